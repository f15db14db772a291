from cliqueprune.native.csr cimport Csr


cdef extern from "native/subgraphs.hpp" nogil:
    cdef cppclass BitMatrix:
        int size
    BitMatrix matrix_if_dense(Csr) except +
