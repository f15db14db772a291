"""Dense graphs that hide a partition or a join, and nearly complete ones."""

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliqueprune import maximum_cliques, read_graph
from cliqueprune.solvers import Request, run_solver
from cliqueprune.solvers.builtin.cliques import plan, small
from cliqueprune.solvers.builtin.cliques.near_join import bound_by_parts
from cliqueprune.solvers.builtin.cliques.solver import Search
from cliqueprune.study.datasets.generators import gnp
from tests.solvers.structured import constraints, near_join, structured_graphs
from tests.support import SHARED, from_pairs, needs_cliquer, needs_shared

SEEDS = st.integers(0, 10**6)


def famous(name):
    graph = igraph.Graph.Famous(name)
    return from_pairs(graph.vcount(), graph.get_edgelist())


@needs_cliquer
@settings(max_examples=30)
@given(st.builds(constraints, st.integers(6, 11), st.integers(5, 12), st.floats(0.5, 0.8), SEEDS))
def test_an_order_by_colours_against_cliquer(graph):
    theirs = run_solver("cliquer", graph, Request())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plan, "EASY_NODES", 0)
        patch.setattr(plan.Plan, "_cheapest", lambda self, *_: (1.0, self._problems[-1]))
        ours = Search(graph, Request(threads=3), np.inf).finish()
    assert ours.count == theirs.count and np.array_equal(ours.members, theirs.members)
    assert sorted(ours.cliques.tolist()) == theirs.cliques.tolist()


@pytest.mark.parametrize(("n", "p"), [(100, 0.95), (140, 0.98), (330, 0.992), (600, 0.996)])
def test_many_classes_against_the_rules_for_independent_sets(n, p, monkeypatch):
    monkeypatch.setattr(small, "MAX_VERTICES", 0)
    graph = gnp(n, p, seed=n)
    answer = Search(graph, Request(one=True), np.inf).finish()
    assert graph.are_cliques(answer.cliques)
    assert answer.size == maximum_cliques(graph.complement(), complement=True, one=True).omega


@given(structured_graphs(50))
def test_the_bound_by_parts_is_a_bound(conflicts):
    omega = maximum_cliques(conflicts, complement=True, one=True).omega
    assert bound_by_parts(conflicts.complement(), 0, np.inf) >= omega


@pytest.mark.parametrize("name", ["Chvatal", "Grotzsch", "Petersen", "Meredith"])
def test_a_near_join_of_graphs_without_triangles(name):
    part = famous(name)
    part = part.subgraph(np.argsort(~np.isin(part.ids, part.edges()[0]), kind="stable"))
    copies = 250 // part.n_vertices
    assert bound_by_parts(near_join(part, copies, seed=1), 2 * copies, np.inf) == 2 * copies


@needs_shared
@pytest.mark.parametrize(
    ("file", "omega"),
    [
        ("hard/evil-N154-p98-myc11x14.clq.gz", 28),
        ("hard/evil-N180-p98-chv12x15.clq.gz", 30),
        ("hard/evil-N200-p98-s3m25x8.clq.gz", 32),
        ("hard/monoton-7.clq.gz", 19),
        ("hard/frb40-19-3.mis.gz", 40),
        ("graphs/MANN-a27.clq.b", 126),
    ],
)
def test_published_sizes(file, omega):
    graph = read_graph(SHARED / file, complement=".mis" in file)
    answer = run_solver("builtin", graph, Request(one=True, threads=2))
    assert answer.size == answer.upper_bound == omega and graph.are_cliques(answer.cliques)
