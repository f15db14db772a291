"""Python's handle on what the threads of any pass share."""

from cliqueprune.native.arrays cimport as_rows


cdef class BasePass:
    """A subclass sets `shared` and the `size` of a row, and gives each thread its `work`."""

    def work(self):
        raise NotImplementedError

    def collect(self, double seconds):
        cdef vector[int] cliques
        cdef bint over
        with nogil:
            over = self.shared.get().collect(seconds, cliques)
        return over, as_rows(cliques, self.size)

    def stop(self):
        self.shared.get().stop()

    @property
    def roots_begun(self):
        return self.shared.get().next_root.load()

    @property
    def count(self):
        return self.shared.get().count.load()
