from itertools import combinations

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.kinds import kings
from cliqueprune import maximum_cliques, read_graph
from cliqueprune.solvers import Request, run_solver
from cliqueprune.solvers.builtin.independent._sets import Counter, Kernel, Transversal
from cliqueprune.solvers.counts import in_full
from cliqueprune.study.datasets.generators import gnp, johnson
from tests.solvers.deadlines import Countdown
from tests.solvers.methods import METHODS, solving_by
from tests.solvers.structured import cycles, side_by_side, structured_graphs, with_twins
from tests.support import (
    SHARED,
    brute_force,
    from_pairs,
    needs_cliquer,
    needs_shared,
    shared_sheet,
)


def check(conflicts, expected, first):
    members = np.isin(np.arange(conflicts.n_vertices), expected)
    for graph, complement in (conflicts, True), (conflicts.complement(), False):

        def solve(graph=graph, complement=complement, **asked):
            return run_solver("builtin", graph, Request(complement=complement, **asked))

        every, counted, some = solve(), solve(max_cliques=2), solve(first=first)
        assert sorted(every.cliques.tolist()) == expected
        assert np.array_equal(counted.cliques, every.cliques[:2])
        for answer in every, counted:
            assert answer.count == len(expected) and np.array_equal(answer.members, members)
        assert solve(one=True).cliques[0].tolist() in expected
        assert some.count == (len(expected) if len(expected) <= first else None)
        assert len(np.unique(some.cliques, axis=0)) == min(first, len(expected))
        assert all(clique in expected for clique in some.cliques.tolist())


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=40)
@given(structured_graphs(9), st.integers(1, 6))
def test_against_brute_force(method, conflicts, first):
    with solving_by(method):
        check(conflicts, brute_force(conflicts.complement()), first)


@needs_cliquer
@settings(max_examples=50)
@given(structured_graphs(42), st.integers(1, 40))
def test_against_cliquer(conflicts, first):
    expected = run_solver("cliquer", conflicts, Request(complement=True)).cliques.tolist()
    check(conflicts, expected, first)
    for method in METHODS:
        with solving_by(method):
            check(conflicts, expected, first)


@pytest.mark.parametrize("seed", range(8))
def test_the_methods_agree_on_larger_graphs(seed):
    conflicts, found = cycles(90, np.random.default_rng(seed)), set()
    for method in METHODS:
        with solving_by(method):
            answer = run_solver("builtin", conflicts, Request(complement=True, max_cliques=3))
        assert conflicts.complement().are_cliques(answer.cliques)
        found.add((answer.size, answer.count, answer.members.tobytes()))
    assert len(found) == 1


def grid(*sides, circular=False):
    lattice = igraph.Graph.Lattice(sides, circular=circular)
    return from_pairs(lattice.vcount(), lattice.get_edgelist())


@pytest.mark.parametrize(
    ("conflicts", "size", "count"),
    [
        (grid(50_000), 25_000, 25_001),
        (grid(50_001, circular=True), 25_000, 50_001),
        (grid(21, 21, 21), 4631, 1),
        (grid(20, 20, 20, circular=True), 4000, 2),
        (side_by_side([grid(5, circular=True)] * 7_000), 14_000, 5**7_000),
        (from_pairs(100_000, []), 100_000, 1),
    ],
    ids=["path", "cycle", "odd cube", "torus", "pentagons", "no edges"],
)
def test_known_answers(conflicts, size, count):
    solution = maximum_cliques(conflicts, complement=True, max_cliques=1)
    assert (solution.omega, solution.exact) == (size, True) and solution.count == count
    assert not conflicts.subgraph(solution.cliques[0]).n_edges and len(repr(solution)) < 300


def test_the_relaxation_settles_bipartite_graphs_without_a_search():
    assert not Kernel(grid(12, 12, 12, circular=True), np.inf, 0).parts
    assert not Counter(grid(11, 11, 11), np.inf, 0, None).parts


def test_a_long_list_has_one_order():
    twins = with_twins(gnp(40, 0.4, seed=3), np.random.default_rng(1))
    conflicts = side_by_side([johnson(7, 2, 4).complement(), twins, *[grid(5, circular=True)] * 3])
    for method in METHODS:
        with solving_by(method):
            whole = run_solver("builtin", conflicts, Request(complement=True))
            batches = []
            request = Request(complement=True, threads=3, max_cliques=9_000, sink=batches.append)
            run_solver("builtin", conflicts, request)
        assert len(np.unique(whole.cliques, axis=0)) == whole.count > 10_000
        assert conflicts.complement().are_cliques(whole.cliques)
        assert np.array_equal(np.concatenate(batches), whole.cliques[:9_000])


@pytest.mark.parametrize("solver", ["builtin", "igraph"])
def test_first_proves_omega_and_leaves_the_count_open(solver):
    solution = maximum_cliques(johnson(12, 2, 4), first=5, solver=solver)
    assert (solution.count, solution.exact, len(solution.cliques)) == (None, False, 5)
    assert (solution.status, solution.upper_bound) == ("solved", solution.omega)


@pytest.mark.parametrize("one", [True, False])
@pytest.mark.parametrize("looks", [0, 1, 2, 4, 9])
def test_a_stop_at_any_look_gives_a_set_and_a_bound(looks, one, monkeypatch):
    monkeypatch.setattr(Request, "deadline", lambda self: Countdown(looks))
    conflicts = side_by_side([gnp(2000, 0.005, seed=1), gnp(300, 0.1, seed=1), grid(99)])
    solution = maximum_cliques(conflicts, complement=True, one=one)
    assert solution.status == "timeout" and 500 < solution.omega < solution.upper_bound < 1500
    assert not conflicts.subgraph(solution.cliques[0]).n_edges


@needs_shared
def test_hard_graphs_that_other_programs_solved():
    for row in shared_sheet("hard/INDEX.tsv"):
        if row["known_by"] not in ("", "published"):
            graph, complement = (
                read_graph(SHARED / "hard" / row["file"]),
                row["complement"] == "yes",
            )
            answer = run_solver("builtin", graph, Request(one=True, complement=complement))
            size, edges = int(row["omega"]), graph.subgraph(answer.cliques[0]).n_edges
            assert (answer.size, edges) == (size, 0 if complement else size * (size - 1) // 2)
            if row["cliques"] or "digits" in row["what"]:
                count = maximum_cliques(graph, complement=complement, max_cliques=0).count
                digits = in_full(count).replace(",", "")
                assert digits == row["cliques"] or (len(digits), digits[:8]) == (1775, "24289858")


def formula_graph(clauses, variables):
    """A set has a vertex for each clause and each variable just if the clauses can be satisfied."""
    pairs = [(2 * x, 2 * x + 1) for x in range(variables)]
    n = 2 * variables
    for clause in clauses:
        own, n = range(n, n + len(clause)), n + len(clause)
        pairs += [*combinations(own, 2), *zip(own, clause ^ 1, strict=True)]
    return from_pairs(n, pairs).numbered()


@pytest.mark.parametrize(("long", "short"), [(66, 0), (30, 0), (12, 20)])
@pytest.mark.parametrize("seed", range(30))
def test_a_tight_cover_is_met_or_refuted(seed, long, short):
    random, variables = np.random.default_rng(seed), 14
    chosen = [random.choice(variables, k, replace=False) for k in [3] * long + [2] * short]
    clauses = [2 * each + random.integers(0, 2, len(each)) for each in chosen]
    values = np.arange(2**variables)[:, None]
    holds = [((values >> each // 2 & 1) != each % 2).any(axis=1) for each in clauses]
    is_satisfiable = np.all(holds, axis=0).any()
    conflicts, size = formula_graph(clauses, variables), variables + len(clauses)
    transversal = Transversal(conflicts, np.inf)
    cover = transversal.upper_bound
    assert cover == size or short  # among short clauses, the greedy cover may have more cliques
    assert not transversal.search(2**40)
    expected = (size, size) if is_satisfiable and cover == size else (0, cover - 1)
    assert (len(transversal.found), transversal.upper_bound) == expected
    assert not conflicts.subgraph(transversal.found).n_edges


@pytest.mark.parametrize("seed", range(4))
def test_a_hidden_set_that_meets_the_cover_ends_the_search(seed):
    random, variables = np.random.default_rng(seed), 170
    clauses = random.integers(0, 2 * variables, (1_000, 3))
    clauses = clauses[(clauses % 2).sum(axis=1) % 3 > 0]  # all true, or all false, satisfies them
    conflicts = formula_graph(clauses, variables)
    answer = run_solver("builtin", conflicts, Request(one=True, complement=True, timeout=10))
    assert (answer.status, answer.size) == ("solved", variables + len(clauses))
    assert not conflicts.subgraph(answer.cliques[0]).n_edges


def test_a_stop_with_a_set_that_meets_the_bound_is_no_timeout(monkeypatch):
    monkeypatch.setattr(Request, "deadline", lambda self: Countdown(0))
    solution = maximum_cliques(grid(999), complement=True, one=True)
    assert (solution.status, solution.omega) == ("solved", 500)


@pytest.mark.parametrize("seed", range(3))
def test_dissection_counts_a_lattice_as_branching_does(seed):
    conflicts, found = kings(12, seed), set()
    for method in "dissection", "branching":
        with solving_by(method):
            answer = run_solver("builtin", conflicts, Request(complement=True, max_cliques=0))
        found.add((answer.size, answer.count, answer.members.tobytes()))
    assert len(found) == 1


def test_a_wide_lattice_is_counted_whatever_its_numbering():
    counter = Counter(lattice := kings(26, 1), np.inf, 0, None)
    assert max(part.n_vertices for part in counter.parts) > 300
    assert all(counter.eliminate(part.ids, lattice.n_vertices**2) for part in counter.parts)
