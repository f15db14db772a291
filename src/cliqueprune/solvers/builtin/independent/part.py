"""One heaviest independent set of a connected part that the rules have left."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.cliques.solver import Search
from cliqueprune.solvers.builtin.independent._sets import SparseSearch
from cliqueprune.solvers.builtin.parts.search import search_for
from cliqueprune.solvers.protocol import Request

# A part goes to the clique search, as its complement, if that is small or hardly larger.
DENSE_DEGREE, DENSE_VERTICES, DENSITY = 7, 1_500, 0.03
TABLE_ENTRIES = 8_192  # that elimination may spend on each vertex before any search
WITHIN_REACH = 1e8  # nodes of the clique search
FIRST_SWEEPS, TRIAL_SWEEPS = 64, 512  # of the sparse search
SPARSE = 0.1  # a denser part has no narrow cuts, unless it is small
# With weights: the gap, as a share of the bound, that the clique search closes sooner.
WIDE_GAP = 0.1
TABLE_SWEEPS, HIGHS_SWEEPS, MAX_HIGHS_VERTICES = 2_048, 16_384, 20_000
LARGE_CLIQUE, NARROW_GAP = 3.8, 0.04  # without weights: where prices are tried, and kept


class Bracket(NamedTuple):
    vertices: np.ndarray  # an independent set
    upper_bound: int


def is_dense(part: Graph) -> bool:
    affordable = part.n_vertices <= DENSE_VERTICES or part.density >= DENSITY
    return affordable and 2 * part.n_edges >= DENSE_DEGREE * part.n_vertices


def dissection_effort(part: Graph) -> int:
    """Table entries for each vertex. Searching a small part beats filling large tables."""
    return part.n_vertices**2 if part.density < SPARSE else 0


def in_units(weights: np.ndarray | None) -> tuple[np.ndarray | None, int]:
    """Weights that are all equal are none, and a unit."""
    if weights is not None and weights.min() == weights.max():
        return None, int(weights[0])
    return weights, 1


class PartSearch:
    def __init__(self, part: Graph, weights: np.ndarray | None, deadline: float) -> None:
        weights, self._unit = in_units(weights)
        self.part, self._weights, self._deadline = part, weights, deadline
        self._sparse = SparseSearch(part, deadline, TABLE_ENTRIES, weights)
        self.needs_cliques = weights is None and is_dense(part)

    @property
    def is_open(self) -> bool:
        return self._sparse.weight < self._sparse.upper_bound

    def bracket(self) -> Bracket:
        if self.is_open:
            self._sparse.guess()
        return Bracket(self._sparse.vertices, self._unit * self._sparse.upper_bound)

    def begin(self, sweeps: int) -> None:
        """A short search, so that a stop finds a good set and a bound in every part."""
        sparse, part = self._sparse, self.part
        is_futile = part.density > (SPARSE if sweeps <= FIRST_SWEEPS else DENSITY)
        if not self.is_open or (self.needs_cliques and is_futile):
            return
        sparse.run(sweeps)
        if self._weights is not None and is_dense(part) and part.density >= DENSITY:
            self.needs_cliques = sparse.weight < (1 - WIDE_GAP) * sparse.upper_bound

    def finish(self, request: Request) -> None:
        if self._weights is None:
            self._eliminate()
            if self.is_open and self._has_large_cliques():
                self._try_prices()
        if self.is_open and self._weights is None:
            if self.needs_cliques or self.part.n_vertices <= DENSE_VERTICES:
                self._search_cliques(request)
        elif self.is_open and self._weights is not None and self.needs_cliques:
            self._search_heavy_cliques(self._weights, request)
        if self.is_open:
            with self._assisted(request.threads - 1):
                if self._weights is not None:
                    self._escalate(self._weights)
                self._sparse.run()

    def _eliminate(self) -> None:
        if self.is_open:
            self._sparse.eliminate(dissection_effort(self.part))

    def _has_large_cliques(self) -> bool:
        is_sparse = self.part.density < DENSITY
        return is_sparse and self.part.n_vertices >= LARGE_CLIQUE * self._sparse.upper_bound

    def _try_prices(self) -> None:
        """Goes on as if with weights, if their bound leaves only a narrow gap."""
        plain, ones = self._sparse, np.ones(self.part.n_vertices, np.int64)
        priced = SparseSearch(self.part, self._deadline, TABLE_ENTRIES, ones)
        priced.offer(plain.vertices, plain.upper_bound)
        try:
            priced.run(2 * FIRST_SWEEPS)
        finally:
            bound_before = plain.upper_bound
            plain.offer(priced.vertices, priced.upper_bound)
        is_narrow = (1 - NARROW_GAP) * priced.upper_bound <= priced.weight
        if is_narrow and priced.upper_bound < bound_before:
            self._sparse, self._weights, self.needs_cliques = priced, ones, False

    def _escalate(self, weights: np.ndarray) -> None:
        """Each method gets its turn once the search has run about as long as it may take."""
        self._sparse.run(TABLE_SWEEPS)
        self._eliminate()
        if self.part.n_vertices <= MAX_HIGHS_VERTICES:
            self._sparse.run(HIGHS_SWEEPS)
            if self.is_open:
                from cliqueprune.solvers.builtin.independent.highs import ask_highs

                cliques = self._sparse.cliques()
                self._sparse.offer(*ask_highs(self.part, weights, cliques, self._deadline))

    def _search_cliques(self, request: Request) -> None:
        """The clique search is far quicker for each node, but cannot reduce or split."""
        sparse = self._sparse
        if not self.needs_cliques:
            request = replace(request, known=sparse.vertices, upper_bound=sparse.upper_bound)
        search: Search = search_for(self.part.complement(), request, self._deadline)
        try:
            if self.needs_cliques or search.planned().nodes <= WITHIN_REACH or search.is_proven:
                search.finish()
        finally:
            sparse.offer(search.clique, search.upper_bound)

    def _search_heavy_cliques(self, weights: np.ndarray, request: Request) -> None:
        from cliqueprune.solvers.builtin.weighted.search import HeaviestCliques

        gaps = self.part.numbered().complement()
        search = HeaviestCliques(gaps, weights.view(np.uint64), request, self._deadline)
        try:
            search.finish()
        finally:
            self._sparse.offer(search.clique, search.bound)

    @contextmanager
    def _assisted(self, threads: int) -> Iterator[None]:
        """Further threads anneal meanwhile. What stops them stops the search too."""
        self._sparse.set_assisted(True)
        with ThreadPoolExecutor(max(1, threads)) as pool:
            try:
                for seed in range(threads):
                    pool.submit(self._sparse.assist, seed + 1)
                yield
            finally:
                self._sparse.set_assisted(False)
