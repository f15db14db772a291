"""Python's handles on the C++ code for independent sets."""

from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp cimport bool
from libcpp.atomic cimport atomic
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.arrays cimport as_array
from cliqueprune.native.clock cimport Clock
from cliqueprune.native.csr cimport Csr, view

import numpy as np

from cliqueprune.graph import Graph


cdef extern from "solvers/builtin/independent/counter.hpp" nogil:
    const uint64_t MANY "Diagram::MANY"

    cdef cppclass Part:
        vector[int] vertices, indices
        vector[int64_t] indptr

    cdef cppclass CKernel "Kernel":
        CKernel(Csr, Clock, int, const int64_t*) except +
        vector[Part] parts
        int64_t settled()
        const int64_t* weights()
        vector[int] lift(vector[int]) except +

    cdef cppclass Node "Diagram::Node":
        int one, other
        bint is_product

    cdef cppclass Diagram:
        int n
        vector[Node] nodes
        uint64_t count(int)
        int any_of(vector[int]) except +
        int all_of(vector[int]) except +
        void append_set(int, uint64_t, vector[int]&) except +
        vector[int] last_uses(int) except +

    cdef cppclass CCounter "Counter":
        CCounter(Csr, Clock, int, uint64_t, const int64_t*) except +
        Diagram diagram
        vector[int] choices, stand_ins
        vector[Part] parts
        int settled
        int eliminate(vector[int], int64_t) except +
        int branch_on(vector[int], vector[int]) except +


cdef extern from "solvers/builtin/independent/sparse.hpp" nogil:
    cdef cppclass CSparseSearch "SparseSearch":
        CSparseSearch(Csr, Clock, int, const int64_t*) except +
        atomic[int64_t] upper_bound
        atomic[bool] is_assisted
        vector[int] vertices() except +
        int64_t weight()
        void offer(vector[int]) except +
        void guess() except +
        void run(int64_t) except +
        void eliminate(int64_t) except +
        void assist(uint64_t, Clock) except +
        vector[vector[int]] cliques() except +


cdef extern from "solvers/builtin/independent/transversal.hpp" nogil:
    cdef cppclass CTransversal "Transversal":
        CTransversal(Csr, Clock) except +
        vector[int] found
        int upper_bound
        bint search(int64_t) except +


cdef const int64_t* first_of(const int64_t[::1] weights) noexcept:
    if weights is None:
        return NULL
    return &weights[0]


cdef list as_graphs(vector[Part]& parts):
    graphs = [
        Graph(parts[i].indptr, as_array(parts[i].indices), as_array(parts[i].vertices))
        for i in range(parts.size())
    ]
    parts.clear()
    return graphs


cdef class Kernel:
    cdef unique_ptr[CKernel] kernel
    cdef readonly object graph, deadline, parts, settled, weights

    def __init__(self, graph, deadline, int effort, weights=None):
        self.graph, self.deadline = graph, deadline
        cdef Csr csr = view(graph)
        cdef Clock clock = Clock(deadline)
        cdef const int64_t* weighing = first_of(weights)
        with nogil:
            self.kernel.reset(new CKernel(csr, clock, effort, weighing))
        self.parts, self.settled = as_graphs(self.kernel.get().parts), self.kernel.get().settled()
        if weights is not None:
            self.weights = np.array(<int64_t[: csr.n]><int64_t*>self.kernel.get().weights())

    def lift(self, vertices):
        return as_array(self.kernel.get().lift(vertices))


cdef class SparseSearch:
    cdef unique_ptr[CSparseSearch] search
    cdef readonly object graph, deadline

    def __init__(self, graph, deadline, int effort, weights=None):
        self.graph, self.deadline = graph, deadline
        self.search.reset(new CSparseSearch(view(graph), Clock(deadline), effort, first_of(weights)))

    def guess(self):
        self.search.get().guess()

    def run(self, int64_t most_sweeps=2**62):
        with nogil:
            self.search.get().run(most_sweeps)

    def eliminate(self, int64_t effort):
        with nogil:
            self.search.get().eliminate(effort)

    def assist(self, uint64_t seed):
        cdef Clock clock = Clock(self.deadline)
        with nogil:
            self.search.get().assist(seed, clock)

    def set_assisted(self, bool is_assisted):
        self.search.get().is_assisted.store(is_assisted)

    def offer(self, vertices, upper_bound):
        self.search.get().offer(vertices)
        self.search.get().upper_bound.store(min(upper_bound, self.upper_bound))

    def cliques(self):
        return self.search.get().cliques()

    @property
    def vertices(self):
        return as_array(self.search.get().vertices())

    @property
    def weight(self):
        return self.search.get().weight()

    @property
    def upper_bound(self):
        return self.search.get().upper_bound.load()


cdef class Transversal:
    cdef unique_ptr[CTransversal] transversal
    cdef readonly object graph, deadline

    def __init__(self, graph, deadline):
        self.graph, self.deadline = graph, deadline
        cdef Csr csr = view(graph)
        cdef Clock clock = Clock(deadline)
        with nogil:
            self.transversal.reset(new CTransversal(csr, clock))

    def search(self, int64_t work):
        cdef bint is_open
        with nogil:
            is_open = self.transversal.get().search(work)
        return is_open

    @property
    def found(self):
        return as_array(self.transversal.get().found)

    @property
    def upper_bound(self):
        return self.transversal.get().upper_bound


cdef class Counter:
    """Families of sets are numbers here: nodes of one diagram."""

    cdef unique_ptr[CCounter] counter
    cdef Diagram* diagram
    cdef readonly object graph, deadline, parts, settled, stand_ins

    def __init__(self, graph, deadline, int effort, enough, weights=None):
        self.graph, self.deadline = graph, deadline
        cdef Csr csr = view(graph)
        cdef Clock clock = Clock(deadline)
        cdef uint64_t most = MANY + 1 if enough is None else min(enough, MANY + 1)
        cdef const int64_t* weighing = first_of(weights)
        with nogil:
            self.counter.reset(new CCounter(csr, clock, effort, most, weighing))
        self.diagram = &self.counter.get().diagram
        self.parts, self.settled = as_graphs(self.counter.get().parts), self.counter.get().settled
        self.stand_ins = as_array(self.counter.get().stand_ins)

    def eliminate(self, vector[int] part, int64_t effort):
        cdef int family
        with nogil:
            family = self.counter.get().eliminate(part, effort)
        return None if family < 0 else family

    def branch_on(self, vector[int] part, vector[int] example):
        cdef int family
        with nogil:
            family = self.counter.get().branch_on(part, example)
        return family

    def any_of(self, families):
        return self.diagram.any_of(families)

    def all_of(self, families):
        return self.diagram.all_of(families)

    def family_of(self, const int32_t[:, ::1] sets):
        """These sets, with their vertices' twins."""
        cdef vector[int] options, factors = vector[int](sets.shape[1])
        for row in range(sets.shape[0]):
            for column in range(sets.shape[1]):
                factors[column] = self.counter.get().choices[sets[row, column]]
            options.push_back(self.diagram.all_of(factors))
        return self.diagram.any_of(options)

    @property
    def nodes(self):
        return self.diagram.nodes.size()

    def forget(self, size_t nodes):
        self.diagram.nodes.resize(nodes)

    def at_least(self, int family):
        """The count if it is below 2**62, else that."""
        return self.diagram.count(family)

    def count(self, int family):
        cdef vector[int] users = self.diagram.last_uses(family)
        cdef Clock clock = Clock(self.deadline)
        cdef Node node
        cdef int i
        large = {}  # each only until its last use, as all together could fill the memory
        for i in range(self.diagram.n + 1, family + 1):
            if users[i] and self.diagram.count(i) == MANY:
                node = self.diagram.nodes[i]
                one = large.get(node.one) or self.diagram.count(node.one)
                other = large.get(node.other) or self.diagram.count(node.other)
                large[i] = one * other if node.is_product else one + other
                clock.spend(64 + large[i].bit_length())
                for operand in node.one, node.other:
                    if users[operand] == i:
                        large.pop(operand, None)
        return large.get(family) or self.diagram.count(family)

    def members(self, int family):
        return as_array(self.diagram.last_uses(family))[: self.diagram.n] > 0

    def sets(self, int family, uint64_t start, uint64_t stop, size_t width=0):
        """Sets that differ in size are filled up to `width` with the number of vertices."""
        cdef vector[int] vertices
        cdef uint64_t rank
        with nogil:
            for rank in range(start, stop):
                self.diagram.append_set(family, rank, vertices)
                if width:
                    vertices.resize((rank + 1 - start) * width, self.diagram.n)
        return as_array(vertices).reshape(stop - start, vertices.size() // (stop - start))
