"""ALTHEA's chi-square score of each closed neighbourhood."""

import numpy as np

from libc.math cimport ceil, fabs, sqrt
from libc.stdint cimport int64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from cliqueprune.native.csr cimport Csr, view


cdef int assign_symbols(Csr g, vector[int]& symbol) noexcept nogil:
    """Symbol i: the degree is i - 1 whole deviations from the mean. Returns how many there are."""
    cdef double mean = <double>g.indptr[g.n] / g.n, squares = 0, deviation
    cdef int v, symbols = 1
    for v in range(g.n):
        squares += (g.degree(v) - mean) * (g.degree(v) - mean)
    if squares == 0:
        return 1
    deviation = sqrt(squares / (g.n - 1))
    for v in range(g.n):
        if g.degree(v):  # an isolated vertex moves the mean, but lies in no region
            symbol[v] = <int>(fabs(g.degree(v) - mean) / deviation) + 1
            symbols = max(symbols, symbol[v], <int>ceil((g.degree(v) - mean) / deviation) + 1)
    return symbols


def significance(graph):
    cdef Csr g = view(graph)
    scores = np.empty(g.n)
    cdef double[::1] score = scores
    cdef vector[int] symbol = vector[int](g.n, 1), observed, present
    cdef double size, chance, total_chance
    cdef int64_t e
    cdef int i, v, symbols
    with nogil:
        symbols = assign_symbols(g, symbol)
        total_chance = 1 - 1 / ((symbols + 1.0) * (symbols + 1.0))
        observed.resize(symbols + 1)
        for v in range(g.n):
            present.assign(1, symbol[v])
            observed[symbol[v]] = 1
            for e in range(g.indptr[v], g.indptr[v + 1]):
                i = symbol[g.indices[e]]
                if not observed[i]:
                    present.push_back(i)
                observed[i] += 1
            # The sum of (O - E)² / E, multiplied out so that absent symbols cost nothing.
            size = g.degree(v) + 1
            score[v] = size * (total_chance - 2)
            sort(present.begin(), present.end())  # equal neighbourhoods must round alike
            for i in present:
                chance = 1 / (<double>i * i) - 1 / ((i + 1.0) * (i + 1.0))
                score[v] += <double>observed[i] * observed[i] / (size * chance)
                observed[i] = 0
    return scores
