from cliqueprune.graph.csr cimport Csr


cdef extern from "structure/subgraphs.hpp" nogil:
    cdef cppclass BitMatrix:
        int size
    BitMatrix matrix_if_dense(Csr) except +
