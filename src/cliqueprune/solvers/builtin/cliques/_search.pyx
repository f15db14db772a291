"""Python's handles on the C++ search."""

import numpy as np

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint64_t
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.arrays cimport as_array, as_rows
from cliqueprune.native.bit_matrix cimport matrix_if_dense
from cliqueprune.native.clock cimport Clock
from cliqueprune.native.csr cimport Csr, view
from cliqueprune.solvers.builtin.engine._pass cimport BasePass, CPass, CProblem, Goal


cdef extern from "solvers/builtin/engine/worker.hpp" nogil:
    bint use_avx2()

    cdef cppclass Worker:
        Worker(CPass&) except +
        void run() except +


cdef extern from "solvers/builtin/cliques/estimate.hpp" nogil:
    cdef cppclass Estimator:
        Estimator(const CProblem&, int, double, Clock) except +
        double nodes() except +
        vector[double] weigh(const int32_t*, const vector[int]&) except +


cdef extern from "solvers/builtin/parts/slice.hpp" nogil:
    cdef cppclass Slice:
        Slice(const CProblem&, Goal, double) except +
        int size
        uint64_t count
        vector[int] cliques, rest
        vector[char] members
        void search(const int32_t*, const int32_t*) except +


cdef extern from "solvers/builtin/cliques/small.hpp" nogil:
    cdef cppclass SmallSearch:
        SmallSearch(Csr, bint, bint) except +
        int size
        vector[int] cliques


def instruction_set():
    return "avx2" if use_avx2() else "portable"


def small_cliques(graph, bint complement, bint one):
    cdef unique_ptr[SmallSearch] search
    search.reset(new SmallSearch(view(graph), complement, one))
    if not search.get().cliques.empty():
        return as_rows(search.get().cliques, search.get().size)


cdef class Problem:
    """A graph whose vertices are in the order of the search, which may be one by `colours`."""

    cdef CProblem problem
    cdef readonly object graph, bounds, colours

    def __init__(self, graph, bounds, colours=None):
        cdef const int32_t[::1] bound = bounds, colour = colours
        self.graph, self.bounds, self.colours = graph, bounds, colours
        self.problem.graph = view(graph)
        self.problem.whole = matrix_if_dense(self.problem.graph)
        self.problem.bounds = &bound[0]
        self.problem.colours = NULL
        if colours is not None:
            self.problem.colours = &colour[0]

    def estimate(self, int size, double ceiling, deadline):
        cdef Clock clock = Clock(deadline)
        cdef unique_ptr[Estimator] estimator
        cdef double nodes
        with nogil:
            estimator.reset(new Estimator(self.problem, size, ceiling, clock))
            nodes = estimator.get().nodes()
        return nodes

    def weigh(self, const int32_t[::1] part, vector[int] places, int size, deadline):
        cdef Clock clock = Clock(deadline)
        cdef unique_ptr[Estimator] estimator
        cdef vector[double] weights
        with nogil:
            estimator.reset(new Estimator(self.problem, size, INFINITY, clock))
            weights = estimator.get().weigh(&part[0], places)
        return np.array(weights)

    def search(self, const int32_t[::1] part, size, climb, wanted, counts, double seconds):
        cdef unique_ptr[Slice] owner
        owner.reset(new Slice(self.problem, Goal(size, climb, wanted, 0, counts), seconds))
        cdef Slice* done = owner.get()
        with nogil:
            done.search(&part[0], &part[0] + part.shape[0])
        members = np.frombuffer(done.members.data()[: done.members.size()], bool)
        cliques, rest = as_rows(done.cliques, done.size), as_array(done.rest)
        return done.size, done.count, cliques, np.flatnonzero(members), rest


cdef class Pass(BasePass):
    cdef Problem problem

    def __init__(self, Problem problem, size, wanted, first_root=0, climb=False, counts=True):
        self.problem, self.size = problem, size
        cdef Goal goal = Goal(size, climb, wanted, first_root, counts)
        self.shared.reset(new CPass(problem.problem, goal))

    def work(self):
        cdef unique_ptr[Worker] worker
        with nogil:
            worker.reset(new Worker(self.shared.get()[0]))
            worker.get().run()

    def pause(self, bint on):
        self.shared.get().pause(on)

    def raise_target(self, int size):
        self.shared.get().raise_target(size)

    @property
    def best_size(self):
        return self.shared.get().best_size.load()

    @property
    def best_root(self):
        return self.shared.get().best_root

    def ties(self):
        return as_rows(self.shared.get().ties, self.best_size)

    def members(self):
        cdef vector[char]* members = &self.shared.get().members
        return np.frombuffer(members.data()[: members.size()], bool)
