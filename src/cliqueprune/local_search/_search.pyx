"""Heuristics that find large cliques and small colourings."""

import numpy as np

from libc.stdint cimport int32_t, uint64_t
from libcpp.algorithm cimport find
from libcpp.vector cimport vector

from cliqueprune.native.csr cimport Csr, view
from cliqueprune.native.bit_matrix cimport BitMatrix, matrix_if_dense


cdef extern from "local_search/search.hpp" nogil:
    vector[int] search_around(
        Csr, const BitMatrix&, const int32_t*, int, int, uint64_t, int32_t*, int32_t*
    ) except +
    void colour_by_independent_sets(const BitMatrix&, int, int32_t*) except +


cdef class Searcher:
    """Tabu searches in one graph. Several threads may share it."""

    cdef object graph
    cdef Csr g
    cdef BitMatrix whole

    def __init__(self, graph):
        self.graph, self.g = graph, view(graph)
        self.whole = matrix_if_dense(self.g)

    def around(self, const int32_t[::1] anchors, int moves, uint64_t seed):
        seen, found = np.zeros(self.g.n, np.int32), np.zeros(anchors.shape[0], np.int32)
        cdef int32_t[::1] seen_ = seen, found_ = found
        cdef vector[int] best
        with nogil:
            best = search_around(
                self.g, self.whole, &anchors[0], anchors.shape[0], moves, seed,
                &seen_[0], &found_[0]
            )
        return np.array(best, np.int32), seen, found

    def independent_set_colours(self, int moves):
        if self.whole.size != self.g.n:
            raise ValueError("only a dense graph can be coloured by independent sets")
        colours = np.zeros(self.g.n, np.int32)
        cdef int32_t[::1] out = colours
        with nogil:
            colour_by_independent_sets(self.whole, moves, &out[0])
        return colours


def greedy_clique(graph, const int32_t[::1] starts, const int32_t[::1] score):
    """Grows a clique from each start, always by the candidate of highest score. A vertex of
    score s must lie in no clique above s + 1, as holds for degrees, cores and colours seen."""
    cdef Csr g = view(graph)
    cdef vector[int] best, clique, candidates
    cdef const int32_t* neighbour
    cdef int i, u, v, chosen, kept
    with nogil:
        for i in range(starts.shape[0]):
            clique.clear()
            chosen = starts[i]
            if find(best.begin(), best.end(), chosen) != best.end():
                continue
            candidates.assign(g.begin(chosen), g.end(chosen))
            while chosen >= 0 and clique.size() + candidates.size() >= best.size():
                clique.push_back(chosen)
                v, chosen, kept = chosen, -1, 0
                neighbour = g.begin(v)
                for u in candidates:
                    while neighbour < g.end(v) - 1 and neighbour[0] < u:
                        neighbour += 1
                    if neighbour[0] == u and score[u] >= <int>best.size():
                        candidates[kept] = u
                        kept += 1
                        if chosen < 0 or score[u] > score[chosen]:
                            chosen = u
                candidates.resize(kept)
            if clique.size() > best.size():
                best = clique
    return np.array(best, np.int32)
