"""Python's handles on the search for heaviest cliques."""

import numpy as np

from libc.stdint cimport int32_t, uint64_t
from libcpp.atomic cimport atomic
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.arrays cimport as_array, as_rows
from cliqueprune.native.bit_matrix cimport matrix_if_dense
from cliqueprune.native.clock cimport Clock
from cliqueprune.native.csr cimport Csr, view
from cliqueprune.solvers.builtin.engine._pass cimport BasePass, CPass, CProblem, Goal


cdef extern from "solvers/builtin/weighted/weighing.hpp" nogil:
    cdef cppclass Scales:
        const uint64_t* weights
        const uint64_t* bounds
        atomic[uint64_t] target, best
        vector[int] ties

    cdef cppclass Weighing:
        Weighing(CPass&, Scales&) except +
        void run() except +


cdef extern from "solvers/builtin/weighted/start.hpp" nogil:
    void colour_bounds(Csr, const uint64_t*, const int32_t*, bint, uint64_t*, Clock) except +
    void push_vertices(Csr, const uint64_t*, int, vector[int]&, Clock) except +


def weight_bounds(graph, const uint64_t[::1] weights, colours, bint earlier_only, deadline):
    bounds = np.empty(graph.n_vertices, np.uint64)
    cdef uint64_t[::1] out = bounds
    cdef const int32_t[::1] colour = colours.astype(np.int32)
    cdef Csr csr = view(graph)
    cdef Clock clock = Clock(deadline)
    with nogil:
        colour_bounds(csr, &weights[0], &colour[0], earlier_only, &out[0], clock)
    return bounds


def heavy_clique(graph, const uint64_t[::1] weights, int moves, deadline, offer):
    """Hands its best to `offer`, even if it is stopped."""
    cdef vector[int] best
    cdef Csr csr = view(graph)
    cdef Clock clock = Clock(deadline)
    try:
        with nogil:
            push_vertices(csr, &weights[0], moves, best, clock)
    finally:
        offer(as_array(best))


cdef class WeightedPass(BasePass):
    """An OverflowError from `work` holds the vertex that made a clique too heavy."""

    cdef CProblem problem
    cdef Scales scales
    cdef object graph
    cdef const uint64_t[::1] weights, bounds
    cdef const int32_t[::1] widths

    def __init__(self, graph, weights, bounds, int width, target, wanted, climb=False, counts=True):
        self.graph, self.weights, self.bounds, self.size = graph, weights, bounds, width
        self.widths = np.where(bounds >= target, width, 0).astype(np.int32)  # 0 skips a root
        self.problem.graph = view(graph)
        self.problem.whole = matrix_if_dense(self.problem.graph)
        self.problem.bounds = &self.widths[0]
        self.scales.weights, self.scales.bounds = &self.weights[0], &self.bounds[0]
        self.scales.target.store(target)
        cdef Goal goal = Goal(width, climb, wanted, 0, counts)
        self.shared.reset(new CPass(self.problem, goal))

    def work(self):
        cdef unique_ptr[Weighing] worker
        with nogil:
            worker.reset(new Weighing(self.shared.get()[0], self.scales))
            worker.get().run()

    def ties(self):
        return as_rows(self.scales.ties, self.size)
