"""Python's handles on FMC and RMC-style. Each returns a clique and how the run ended."""

from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.clock cimport Clock
from cliqueprune.native.csr cimport Csr, view


cdef extern from "solvers/baselines/fmc.hpp" nogil:
    cdef cppclass Fmc:
        vector[int] best
        Fmc(Csr, Clock)
        void exact() except +
        void heuristic(bint) except +


cdef extern from "solvers/baselines/rmc.hpp" nogil:
    cdef cppclass Rmc:
        vector[int] best
        Rmc(Csr, Clock) except +
        void improve(int, int) except +


cdef str ending(stop):
    return "timeout" if isinstance(stop, TimeoutError) else "interrupted"


def fmc(graph, deadline, bint exact, bint by_degree):
    cdef unique_ptr[Fmc] search
    search.reset(new Fmc(view(graph), Clock(deadline)))
    try:
        with nogil:
            if exact:
                search.get().exact()
            else:
                search.get().heuristic(by_degree)
    except (TimeoutError, KeyboardInterrupt) as stop:
        return search.get().best, ending(stop)
    return search.get().best, "solved"


def rmc(graph, deadline, int lower, int upper):
    cdef unique_ptr[Rmc] search
    search.reset(new Rmc(view(graph), Clock(deadline)))
    try:
        with nogil:
            search.get().improve(lower, upper)
    except (TimeoutError, KeyboardInterrupt) as stop:
        return search.get().best, ending(stop)
    return search.get().best, "solved"
