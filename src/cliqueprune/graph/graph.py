"""A simple undirected graph that cannot change."""

from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cliqueprune.errors import InputError
from cliqueprune.graph import _build
from cliqueprune.limits import check_size
from cliqueprune.parallel import map_rows


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """CSR with sorted rows. Vertices are 0..n-1 inside, and `ids[v]` is the user's name for v.

    Make one with `read_graph` or `Graph.from_edges`.
    """

    indptr: np.ndarray
    indices: np.ndarray
    ids: np.ndarray

    def __post_init__(self) -> None:
        # Kernels read these arrays as raw memory.
        for name, dtype in ("indptr", np.int64), ("indices", np.int32), ("ids", None):
            array = np.ascontiguousarray(getattr(self, name), dtype).view()
            array.flags.writeable = False
            object.__setattr__(self, name, array)

    @classmethod
    def from_edges(
        cls,
        n: int,
        tails: ArrayLike,
        heads: ArrayLike,
        ids: ArrayLike | None = None,
        threads: int = 1,
    ) -> "Graph":
        """Joins tails[i] and heads[i], both in 0..n-1. Loops and repeats are dropped."""
        ends = np.asarray(tails), np.asarray(heads)
        ids = np.arange(n) if ids is None else np.asarray(ids)
        check_size(n, len(ends[0]))
        if ends[0].shape != ends[1].shape or len(ids) != n:
            raise InputError("there must be one head for each tail, and one id for each vertex")
        if any(e.size and (e.dtype.kind not in "iu" or e.min() < 0 or e.max() >= n) for e in ends):
            raise InputError(f"the ends of edges must be whole numbers from 0 to {n - 1}")
        tails, heads = (np.ascontiguousarray(end, np.int32) for end in ends)

        indptr = np.zeros(n + 1, np.int64)
        np.cumsum(_build.count_ends(tails, heads, n), out=indptr[1:])
        indices, row_ends = np.empty(indptr[-1], np.int32), indptr[:-1].copy()
        fill = partial(_build.fill_rows, tails, heads, indptr, indices, row_ends)
        map_rows(fill, indptr, threads, pieces=1)
        if not np.array_equal(row_ends, indptr[1:]):
            _build.close_gaps(indptr, indices, row_ends)
            indices.resize(indptr[-1], refcheck=False)
        return cls(indptr, indices, ids)

    @property
    def n_vertices(self) -> int:
        return len(self.ids)

    @property
    def n_edges(self) -> int:
        return len(self.indices) // 2

    @property
    def density(self) -> float:
        return len(self.indices) / max(1, self.n_vertices * (self.n_vertices - 1))

    @cached_property
    def degrees(self) -> np.ndarray:
        degrees = np.diff(self.indptr)
        degrees.flags.writeable = False
        return degrees

    def neighbours(self, vertex: int) -> np.ndarray:
        return self.indices[self.indptr[vertex] : self.indptr[vertex + 1]]

    def edges(self) -> np.ndarray:
        """One row (u, v) with u < v for each edge, sorted."""
        return _build.edge_ends(self)

    def are_cliques(self, rows: np.ndarray) -> bool:
        """Whether the vertices of each row are distinct and all adjacent."""
        in_range = not rows.size or (rows.min() >= 0 and rows.max() < self.n_vertices)
        return bool(in_range) and _build.are_cliques(self, np.ascontiguousarray(rows, np.int32))

    def subgraph(self, vertices: ArrayLike) -> "Graph":
        """Induced by a mask, or by distinct vertices in the order given. Ids are kept."""
        selection = np.asarray(vertices)
        chosen = np.arange(self.n_vertices, dtype=np.int32)[selection if selection.size else []]
        if selection.dtype == bool and len(chosen) == self.n_vertices:
            return self
        if selection.dtype != bool and np.bincount(chosen, minlength=1).max() > 1:
            raise InputError("a subgraph cannot hold a vertex twice")
        return Graph(*_build.induced(self, chosen), self.ids[chosen])

    def complement(self) -> "Graph":
        check_size(self.n_vertices, self.n_vertices * (self.n_vertices - 1) // 2 - self.n_edges)
        return Graph(*_build.complement(self), self.ids)

    def numbered(self) -> "Graph":
        """The same graph with ids 0..n-1, so that its subgraphs' ids point back into it."""
        return Graph(self.indptr, self.indices, np.arange(self.n_vertices, dtype=np.int32))

    def to_igraph(self) -> Any:
        """The ids become the vertices' `name`."""
        import igraph

        names = {"name": self.ids.tolist()}
        return igraph.Graph(self.n_vertices, self.edges().tolist(), vertex_attrs=names)

    def to_networkx(self) -> Any:
        import networkx

        graph = networkx.Graph()
        graph.add_nodes_from(self.ids.tolist())
        graph.add_edges_from(self.ids[self.edges()].tolist())
        return graph

    def to_scipy(self) -> Any:
        """A symmetric sparse array of ones, with rows and columns in the order of `ids`."""
        from scipy import sparse

        parts = np.ones(len(self.indices), np.int64), self.indices, self.indptr
        return sparse.csr_array(parts, shape=(self.n_vertices,) * 2, copy=True)

    def __repr__(self) -> str:
        return f"Graph({self.n_vertices} vertices, {self.n_edges} edges)"
