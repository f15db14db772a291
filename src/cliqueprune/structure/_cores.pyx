"""Core numbers and the degeneracy order."""

import numpy as np

from libc.stdint cimport int32_t, int64_t

from cliqueprune.native.csr cimport Csr, view


def peel(graph):
    """Removes a vertex of least degree until none is left. Returns that order and core numbers."""
    cdef Csr g = view(graph)
    orders, cores = np.empty(g.n, np.int32), np.empty(g.n, np.int32)
    cdef int32_t[::1] order = orders, core = cores
    cdef int32_t[:, ::1] state = np.empty((g.n, 2), np.int32)  # degree and place share a cache line
    cdef int32_t[::1] first = np.zeros(g.n + 2, np.int32)  # where each degree begins in `order`
    cdef int i, u, v, degree, front, deepest = 0
    cdef int64_t e
    with nogil:
        for v in range(g.n):
            first[g.degree(v) + 2] += 1
        for degree in range(g.n):
            first[degree + 2] += first[degree + 1]
        for v in range(g.n):
            degree = g.degree(v)
            state[v, 0], state[v, 1] = degree, first[degree + 1]
            order[first[degree + 1]] = v
            first[degree + 1] += 1
        for i in range(g.n):
            v = order[i]
            deepest = max(deepest, state[v, 0])
            core[v] = deepest
            for e in range(g.indptr[v], g.indptr[v + 1]):
                u = g.indices[e]
                if state[u, 1] > i:
                    front = max(first[state[u, 0]], i + 1)
                    first[state[u, 0]] = front + 1
                    order[state[u, 1]] = order[front]
                    state[order[front], 1] = state[u, 1]
                    order[front] = u
                    state[u, 1] = front
                    state[u, 0] -= 1
    return orders, cores
