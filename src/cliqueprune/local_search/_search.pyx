"""Heuristics that find large cliques and small colourings."""

import numpy as np

from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.algorithm cimport find
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.arrays cimport as_array
from cliqueprune.native.bit_matrix cimport BitMatrix
from cliqueprune.native.clock cimport Clock
from cliqueprune.native.csr cimport Csr, view


cdef extern from "local_search/search.hpp" nogil:
    enum Phase:
        pass

    cdef cppclass WeightWalk:
        pass

    cdef cppclass CFindings "Findings":
        CFindings(int n, int size) except +
        int size
        vector[int] cliques, meetings, hits, nears, seen, found
        void meet(const vector[int]&, int64_t) except +
        void absorb(CFindings&) except +

    BitMatrix padded_matrix(Csr) except +
    int walk(const BitMatrix&, Phase, WeightWalk&, int64_t, uint64_t, CFindings&, Clock) except +
    int64_t walk_around(
        Csr, const BitMatrix&, const int32_t*, int, int64_t, uint64_t, CFindings&, Clock
    ) except +
    void colour_by_independent_sets(const BitMatrix&, int64_t, int32_t*, Clock) except +


cdef class Findings:
    """What walks have met, as `findings.hpp` describes it. Only one thread may use it at a time."""

    cdef unique_ptr[CFindings] own

    def __init__(self, int n, int size=0):
        self.own.reset(new CFindings(n, size))

    def meet(self, clique):
        self.own.get().meet(clique, 0)

    def absorb(self, Findings other):
        self.own.get().absorb(other.own.get()[0])

    @property
    def size(self):
        return self.own.get().size

    @property
    def cliques(self):
        return as_array(self.own.get().cliques).reshape(self.own.get().meetings.size(), self.size)

    @property
    def meetings(self):
        return as_array(self.own.get().meetings)

    @property
    def hits(self):
        return as_array(self.own.get().hits)

    @property
    def nears(self):
        return as_array(self.own.get().nears)

    @property
    def seen(self):
        return as_array(self.own.get().seen)

    @property
    def found(self):
        return as_array(self.own.get().found)


cdef class EdgeWeights:
    """What one weighted walk has learnt of one graph."""

    cdef WeightWalk walk


cdef class Searcher:
    """Walks in one graph. Several threads may share it."""

    cdef object graph, deadline
    cdef Csr g
    cdef BitMatrix whole

    def __init__(self, graph, deadline):
        self.graph, self.g, self.deadline = graph, view(graph), deadline
        self.whole = padded_matrix(self.g)

    @property
    def is_dense(self):
        return self.whole.size == self.g.n

    def walk(self, int phase, EdgeWeights weights, int64_t work, uint64_t seed, Findings findings):
        cdef Clock clock = self.dense_clock()
        cdef CFindings* met = findings.own.get()
        cdef int size
        with nogil:
            size = walk(self.whole, <Phase>phase, weights.walk, work, seed, met[0], clock)
        return size

    def around(self, const int32_t[::1] anchors, int64_t work, uint64_t seed, Findings findings):
        cdef Clock clock = Clock(self.deadline)
        with nogil:
            work = walk_around(
                self.g, self.whole, &anchors[0], anchors.shape[0], work, seed,
                findings.own.get()[0], clock
            )
        return work

    def independent_set_colours(self, int64_t work):
        cdef Clock clock = self.dense_clock()
        colours = np.zeros(self.g.n, np.int32)
        cdef int32_t[::1] out = colours
        with nogil:
            colour_by_independent_sets(self.whole, work, &out[0], clock)
        return colours

    cdef Clock dense_clock(self) except *:
        if not self.is_dense:
            raise ValueError("only a dense graph can be walked as a whole")
        return Clock(self.deadline)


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
    return as_array(best)
