"""Python's handle on the search for maximal cliques."""

import gc
from collections import Counter

from libc.stdint cimport int32_t, uint64_t
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.bit_matrix cimport matrix_if_dense
from cliqueprune.native.csr cimport view
from cliqueprune.solvers.builtin.engine._pass cimport BasePass, CPass, CProblem, Goal


cdef extern from "solvers/builtin/maximal/pivoting.hpp" nogil:
    cdef cppclass Pivoting:
        Pivoting(CPass&, const int32_t*) except +
        vector[uint64_t] sizes
        void run() except +


cdef class MaximalPass(BasePass):
    """A row is one entry: a vertex, or the negative number that ends a clique."""

    cdef CProblem problem
    cdef object graph
    cdef const int32_t[::1] bounds, ranks
    cdef list tallies

    def __init__(self, graph, bounds, ranks, int least, uint64_t wanted_entries):
        self.graph, self.bounds, self.ranks, self.tallies = graph, bounds, ranks, []
        self.size = 1
        self.problem.graph = view(graph)
        self.problem.whole = matrix_if_dense(self.problem.graph)
        self.problem.bounds = &self.bounds[0]
        cdef Goal goal = Goal(least, False, (wanted_entries + least - 1) // least, 0, True)
        self.shared.reset(new CPass(self.problem, goal))

    def work(self):
        cdef unique_ptr[Pivoting] worker
        with nogil:
            worker.reset(new Pivoting(self.shared.get()[0], &self.ranks[0]))
            worker.get().run()
        self.tallies.append(dict(enumerate(worker.get().sizes)))

    def sizes(self):
        return dict(sorted(sum(map(Counter, self.tallies), Counter()).items()))


def as_lists(const int32_t[::1] entries, list names):
    """The cliques that `entries` holds whole, under their names."""
    cdef list cliques = [], clique
    cdef Py_ssize_t start = 0, end, i
    collecting = gc.isenabled()
    gc.disable()  # it would walk all earlier lists again and again
    try:
        for end in range(entries.shape[0]):
            if entries[end] < 0:
                clique = [None] * (end - start)
                for i in range(start, end):
                    clique[i - start] = names[entries[i]]
                cliques.append(clique)
                start = end + 1
    finally:
        if collecting:
            gc.enable()
    return cliques
