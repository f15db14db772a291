from libc.stdint cimport int32_t, int64_t


cdef extern from "native/csr.hpp" nogil:
    cdef cppclass Csr:
        int n
        const int64_t* indptr
        const int32_t* indices
        const int32_t* begin(int v)
        const int32_t* end(int v)
        int degree(int v)
        void fetch_ahead(const void* by_vertex, int64_t entry)

    void prefetch "__builtin_prefetch"(const void* address)


cdef inline Csr view(graph) except *:
    """Valid for as long as `graph` lives."""
    cdef Csr csr
    csr.n = len(graph.indptr) - 1
    csr.indptr = <const int64_t*><size_t>graph.indptr.ctypes.data
    csr.indices = <const int32_t*><size_t>graph.indices.ctypes.data
    return csr
