"""Counts triangles and 4-cliques through each vertex."""

import numpy as np

from libc.stdint cimport int32_t, int64_t

from cliqueprune.native.csr cimport Csr, view
from cliqueprune.native.bit_matrix cimport BitMatrix, matrix_if_dense


cdef extern from "structure/triangles.hpp" nogil:
    void dense_triangles(Csr, const BitMatrix&, int, int, int64_t*)
    void sparse_triangles(Csr, int, int, int64_t*) except +
    void four_cliques(Csr, const BitMatrix&, int64_t*) except +


def dense_share(graph, int step, int first):
    """Twice the triangles that every `step`-th vertex accounts for."""
    cdef Csr g = view(graph)
    counts = np.zeros(g.n, np.int64)
    cdef int64_t[::1] out = counts
    cdef BitMatrix matrix
    with nogil:
        matrix = matrix_if_dense(g)
        if matrix.size < g.n:
            raise ValueError("the graph is not dense")
        dense_triangles(g, matrix, first, step, &out[0])
    return counts


def sparse_share(const int64_t[::1] indptr, const int32_t[::1] indices, int step, int first):
    cdef Csr up
    up.n, up.indptr, up.indices = indptr.shape[0] - 1, &indptr[0], &indices[0]
    counts = np.zeros(up.n, np.int64)
    cdef int64_t[::1] out = counts
    with nogil:
        sparse_triangles(up, first, step, &out[0])
    return counts


def count_upward(graph, const int32_t[::1] rank, int64_t[::1] counts, int start, int stop):
    """counts[rank[v]] becomes the number of v's neighbours of lower rank."""
    cdef Csr g = view(graph)
    cdef int64_t e, count
    cdef int v
    with nogil:
        for v in range(start, stop):
            count = 0
            for e in range(g.indptr[v], g.indptr[v + 1]):
                g.fetch_ahead(&rank[0], e)
                count += rank[g.indices[e]] < rank[v]
            counts[rank[v]] = count


def fill_upward(
    graph, const int32_t[::1] rank, const int64_t[::1] indptr, int32_t[::1] indices,
    int start, int stop,
):
    cdef Csr g = view(graph)
    cdef int64_t e, size, end
    cdef int v, own, other
    with nogil:
        for v in range(start, stop):
            own, e = rank[v], g.indptr[v]
            size, end = indptr[own], indptr[own + 1]
            while size < end:
                g.fetch_ahead(&rank[0], e)
                other = rank[g.indices[e]]
                indices[size] = other
                size += other < own
                e += 1


def count_four_cliques(graph):
    cdef Csr g = view(graph)
    counts = np.zeros(g.n, np.int64)
    cdef int64_t[::1] out = counts
    with nogil:
        four_cliques(g, matrix_if_dense(g), &out[0])
    return counts
