from libc.stdint cimport int64_t


cdef extern from "native/clock.hpp":
    cdef cppclass Clock:
        Clock() nogil
        Clock(object deadline)
        void spend(int64_t work) except + nogil
