"""What the two ends of an edge have in common."""

import numpy as np

from libc.stdint cimport int32_t, int64_t, uint16_t

from cliqueprune.native.csr cimport Csr, view


def common_neighbours(
    graph, const int32_t[:, ::1] edges, const double[::1] weight, const uint16_t[::1] colour,
    double[:, ::1] out, int64_t start, int64_t stop,
):
    """For each edge: their number, the sum of their weights, and how many colours they show."""
    cdef Csr g = view(graph)
    cdef int32_t[::1] near = np.full(g.n, -1, np.int32)
    cdef int64_t[::1] seen_by = np.full(np.max(colour, initial=0) + 1, -1, np.int64)
    cdef int64_t i, e
    cdef int u, v, w, count, colours
    cdef double total
    with nogil:
        for i in range(start, stop):
            u, v = edges[i, 0], edges[i, 1]
            if i == start or edges[i - 1, 0] != u:
                for e in range(g.indptr[u], g.indptr[u + 1]):
                    near[g.indices[e]] = u
            count, colours, total = 0, 0, 0
            for e in range(g.indptr[v], g.indptr[v + 1]):
                w = g.indices[e]
                if near[w] == u:
                    count += 1
                    total += weight[w]
                    colours += seen_by[colour[w]] != i
                    seen_by[colour[w]] = i
            out[0, i], out[1, i], out[2, i] = count, total, colours
