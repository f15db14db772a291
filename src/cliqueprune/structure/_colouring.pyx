"""Greedy colouring, and how many colours a vertex or an edge sees."""

import numpy as np

from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t

from cliqueprune.native.csr cimport Csr, prefetch, view


def greedy(graph, const int32_t[::1] order):
    cdef Csr g = view(graph)
    # Colour + 1, or 0. Greedy needs under sqrt(2m) + 2 colours, and narrow cells stay in the cache.
    colours = np.zeros(g.n, np.uint16)
    cdef uint16_t[::1] colour = colours
    cdef int32_t[::1] taken_by = np.full(min(g.n + 2, 1 << 16), -1, np.int32)
    cdef int i, v, free
    cdef int64_t e
    with nogil:
        for i in range(g.n):
            if i + 16 < g.n:
                prefetch(&g.indptr[order[i + 16]])
                prefetch(g.begin(order[i + 8]))
                for e in range(g.indptr[order[i + 1]], g.indptr[order[i + 1] + 1]):
                    prefetch(&colour[g.indices[e]])
            v = order[i]
            for e in range(g.indptr[v], g.indptr[v + 1]):
                taken_by[colour[g.indices[e]]] = v
            free = 1
            while taken_by[free] == v:
                free += 1
            colour[v] = free
    return colours - 1


def count_around(
    graph, const uint16_t[::1] colour, bint earlier_only, int32_t[::1] out, int start, int stop
):
    cdef Csr g = view(graph)
    cdef int32_t[::1] seen_by = np.full(np.max(colour, initial=0) + 1, -1, np.int32)
    cdef int u, v, count
    cdef int64_t e
    with nogil:
        for v in range(start, stop):
            count = 0
            for e in range(g.indptr[v], g.indptr[v + 1]):
                g.fetch_ahead(&colour[0], e)
                u = g.indices[e]
                if earlier_only and u > v:
                    break
                count += seen_by[colour[u]] != v
                seen_by[colour[u]] = v
            out[v] = count


def keep_colourful_edges(
    graph, const uint16_t[::1] colour, int needed, uint8_t[::1] keep, int start, int stop
):
    """Marks one entry of each edge whose common neighbours show `needed` colours."""
    cdef Csr g = view(graph)
    cdef int32_t[::1] colour_near = np.zeros(g.n, np.int32)  # colour + 1 of v's neighbours, else 0
    cdef int64_t[::1] seen_by = np.full(np.max(colour, initial=0) + 2, -1, np.int64)
    cdef int u, v, count, shade
    cdef int64_t e, f
    with nogil:
        for v in range(start, stop):
            for e in range(g.indptr[v], g.indptr[v + 1]):
                colour_near[g.indices[e]] = colour[g.indices[e]] + 1
            for e in range(g.indptr[v], g.indptr[v + 1]):
                u = g.indices[e]
                if g.degree(u) > g.degree(v) or (g.degree(u) == g.degree(v) and u < v):
                    continue  # walk the shorter of the two rows
                count, seen_by[0] = 0, e
                for f in range(g.indptr[u], g.indptr[u + 1]):
                    shade = colour_near[g.indices[f]]
                    count += seen_by[shade] != e
                    seen_by[shade] = e
                    if count >= needed:
                        break
                keep[e] = count >= needed
            for e in range(g.indptr[v], g.indptr[v + 1]):
                colour_near[g.indices[e]] = 0
