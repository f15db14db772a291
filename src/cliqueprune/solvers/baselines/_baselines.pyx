"""Python's handles on FMC and RMC-style. Each returns a clique and how the run ended."""

from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

from cliqueprune.native.csr cimport Csr, view


cdef extern from "solvers/baselines/fmc.hpp" nogil:
    cdef cppclass Clock:
        bint timed_out, interrupted
        void start(double)

    cdef cppclass Fmc:
        Fmc(Csr, Clock&)
        vector[int] exact() except +
        vector[int] heuristic(bint) except +


cdef extern from "solvers/baselines/rmc.hpp" nogil:
    cdef cppclass Rmc:
        Rmc(Csr, Clock&) except +
        vector[int] improve(int, int) except +


cdef str ending(Clock& clock):
    return "interrupted" if clock.interrupted else "timeout" if clock.timed_out else "solved"


def fmc(graph, double seconds, bint exact, bint by_degree):
    cdef Clock clock
    cdef unique_ptr[Fmc] search
    cdef vector[int] clique
    search.reset(new Fmc(view(graph), clock))
    with nogil:
        clock.start(seconds)
        if exact:
            clique = search.get().exact()
        else:
            clique = search.get().heuristic(by_degree)
    return clique, ending(clock)


def rmc(graph, double seconds, int lower, int upper):
    cdef Clock clock
    cdef unique_ptr[Rmc] search
    cdef vector[int] clique
    search.reset(new Rmc(view(graph), clock))
    with nogil:
        clock.start(seconds)
        clique = search.get().improve(lower, upper)
    return clique, ending(clock)
