from libc.stdint cimport int32_t, uint64_t
from libcpp.atomic cimport atomic
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.bit_matrix cimport BitMatrix
from cliqueprune.native.csr cimport Csr


cdef extern from "solvers/builtin/engine/pass.hpp" nogil:
    cdef cppclass CProblem "Problem":
        Csr graph
        BitMatrix whole
        const int32_t* bounds
        const int32_t* colours

    cdef struct Goal:
        int size
        bint climb
        uint64_t wanted
        int first_root
        bint counts

    cdef cppclass CPass "Pass":
        CPass(const CProblem&, Goal) except +
        atomic[int] next_root, best_size
        atomic[uint64_t] count
        int best_root
        vector[int] ties
        vector[char] members
        bint collect(double, vector[int]&)
        void pause(bint)
        void raise_target(int)
        void stop()


cdef class BasePass:
    cdef unique_ptr[CPass] shared
    cdef readonly int size
