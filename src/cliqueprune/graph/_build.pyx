"""Builds CSR arrays with sorted rows."""

import numpy as np

from libc.stdint cimport int32_t, int64_t
from libcpp.algorithm cimport binary_search, is_sorted, sort, unique

from cliqueprune.native.csr cimport Csr, prefetch, view


def count_ends(const int32_t[::1] tails, const int32_t[::1] heads, int n):
    counts = np.zeros(n, np.uint32)
    cdef unsigned int[::1] count = counts
    cdef int64_t e
    with nogil:
        for e in range(tails.shape[0]):
            if e + 32 < tails.shape[0]:
                prefetch(&count[tails[e + 32]])
                prefetch(&count[heads[e + 32]])
            if tails[e] != heads[e]:
                count[tails[e]] += 1
                count[heads[e]] += 1
    return counts


def fill_rows(
    const int32_t[::1] tails, const int32_t[::1] heads, const int64_t[::1] indptr,
    int32_t[::1] indices, int64_t[::1] ends, int start, int stop,
):
    """Fills rows start..stop, sorted and without repeats, and moves `ends` to where they end."""
    cdef int64_t e
    cdef int u, v
    cdef int32_t* first
    cdef int32_t* last
    if start == stop:
        return
    with nogil:
        for e in range(tails.shape[0]):
            if e + 32 < tails.shape[0]:
                prefetch(&ends[tails[e + 32]])
                prefetch(&ends[heads[e + 32]])
                u, v = tails[e + 16], heads[e + 16]
                prefetch(&indices[ends[u if start <= u < stop else start]])
                prefetch(&indices[ends[v if start <= v < stop else start]])
            u, v = tails[e], heads[e]
            if u == v:
                continue
            if start <= u < stop:
                indices[ends[u]] = v
                ends[u] += 1
            if start <= v < stop:
                indices[ends[v]] = u
                ends[v] += 1
        for v in range(start, stop):
            first, last = &indices[0] + indptr[v], &indices[0] + ends[v]
            if not is_sorted(first, last):
                sort(first, last)
            ends[v] = indptr[v] + (unique(first, last) - first)


def close_gaps(int64_t[::1] indptr, int32_t[::1] indices, const int64_t[::1] ends):
    cdef int64_t e, first, size = 0
    cdef int v
    with nogil:
        for v in range(ends.shape[0]):
            first, indptr[v] = indptr[v], size
            for e in range(first, ends[v]):
                indices[size] = indices[e]
                size += 1
        indptr[ends.shape[0]] = size


def induced(graph, const int32_t[::1] vertices):
    """The subgraph in which vertices[i] has become i."""
    cdef Csr g = view(graph)
    cdef int n = vertices.shape[0], i, u
    cdef int64_t e, size = 0
    cdef bint in_order = True
    cdef int32_t[::1] place = np.full(g.n, -1, np.int32)
    with nogil:
        for i in range(n):
            place[vertices[i]] = i
            size += g.degree(vertices[i])
            in_order &= i == 0 or vertices[i - 1] < vertices[i]
    indptr, indices = np.zeros(n + 1, np.int64), np.empty(size + 1, np.int32)
    cdef int64_t[::1] start = indptr
    cdef int32_t[::1] out = indices
    with nogil:
        size = 0
        for i in range(n):
            if i + 2 < n:
                prefetch(g.begin(vertices[i + 2]))
            for e in range(g.indptr[vertices[i]], g.indptr[vertices[i] + 1]):
                g.fetch_ahead(&place[0], e)
                u = place[g.indices[e]]
                out[size] = u
                size += u >= 0
            start[i + 1] = size
    if not in_order:
        return indptr, transposed(indptr, indices[:size])
    out = None
    indices.resize(size, refcheck=False)
    return indptr, indices


cdef transposed(const int64_t[::1] indptr, const int32_t[::1] indices):
    """Appending v to its neighbours' rows, for rising v, sorts the rows of a symmetric matrix."""
    cdef int64_t e, size = indices.shape[0]
    result = np.empty(size, np.int32)
    cdef int32_t[::1] out = result
    cdef int64_t[::1] end = np.array(indptr)
    cdef int v
    with nogil:
        for v in range(indptr.shape[0] - 1):
            for e in range(indptr[v], indptr[v + 1]):
                if e + 32 < size:
                    prefetch(&end[indices[e + 32]])
                    prefetch(&out[end[indices[e + 16]]])
                out[end[indices[e]]] = v
                end[indices[e]] += 1
    return result


def edge_ends(graph):
    cdef Csr g = view(graph)
    edges = np.empty((g.indptr[g.n] // 2, 2), np.int32)
    cdef int32_t[:, ::1] out = edges
    cdef int64_t e, size = 0
    cdef int v
    with nogil:
        for v in range(g.n):
            for e in range(g.indptr[v], g.indptr[v + 1]):
                if g.indices[e] > v:
                    out[size, 0], out[size, 1] = v, g.indices[e]
                    size += 1
    return edges


def complement(graph):
    cdef Csr g = view(graph)
    indices = np.empty(<int64_t>g.n * (g.n - 1) - g.indptr[g.n], np.int32)
    cdef int32_t[::1] out = indices
    cdef int64_t e, size = 0
    cdef int u, v
    with nogil:
        for v in range(g.n):
            e = g.indptr[v]
            for u in range(g.n):
                if e < g.indptr[v + 1] and g.indices[e] == u:
                    e += 1
                elif u != v:
                    out[size] = u
                    size += 1
    return np.arange(g.n + 1) * (g.n - 1) - graph.indptr, indices


def are_cliques(graph, const int32_t[:, ::1] rows):
    cdef Csr g = view(graph)
    cdef int64_t row
    cdef int i, j, v
    for row in range(rows.shape[0]):
        for i in range(rows.shape[1]):
            v = rows[row, i]
            for j in range(i):
                if not binary_search(g.begin(v), g.end(v), rows[row, j]):
                    return False
    return True
