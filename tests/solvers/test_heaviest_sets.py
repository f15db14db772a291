import sys
import time
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import kinds
from benchmarks.independent import highs as by_highs
from cliqueprune import maximum_cliques
from cliqueprune.solvers import Request
from cliqueprune.solvers.builtin.independent import part
from cliqueprune.solvers.builtin.independent._sets import Counter, Kernel, SparseSearch
from cliqueprune.solvers.builtin.independent.highs import ask_highs
from cliqueprune.solvers.builtin.weighted.route import solve_weighted
from cliqueprune.study.datasets.generators import gnp
from tests.solvers.deadlines import Countdown
from tests.solvers.methods import METHODS, solving_by
from tests.solvers.structured import structured_graphs
from tests.support import SHARED, shared_sheet, to_igraph

WEIGHTS = [(1, 1), (7, 7), (1, 2), (0, 3), (8, 12), (1, 100), (2**56, 2**56 + 2)]


def brute_force(conflicts, weights):
    """Only a vertex of positive weight is worth having."""
    maximal = to_igraph(conflicts).maximal_independent_vertex_sets()
    sets = {tuple(sorted(v for v in each if weights[v] > 0)) for each in maximal} - {()}
    best = max((sum(weights[v] for v in each) for each in sets), default=0)
    return best, sorted(list(each) for each in sets if sum(weights[v] for v in each) == best)


def weigh(conflicts, weights, vertices):
    assert not conflicts.subgraph(vertices).n_edges
    return weights[vertices].sum()


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=60)
@given(structured_graphs(22), st.sampled_from(WEIGHTS), st.integers(0, 999))
def test_against_brute_force(method, conflicts, limits, seed):
    conflicts, random = conflicts.numbered(), np.random.default_rng(seed)
    weights = random.integers(*limits, conflicts.n_vertices, endpoint=True).tolist()
    weight, sets = brute_force(conflicts, weights)
    with solving_by(method):
        every, one, some = (
            maximum_cliques(conflicts, weights=weights, complement=True, **asked)
            for asked in ({}, {"one": True}, {"first": 2})
        )
    assert every.weight == one.weight == one.weight_bound == some.weight == weight
    assert (every.count, sorted(every.cliques)) == (len(sets), sets)
    assert all(each in sets for each in one.cliques + some.cliques)
    assert len(some.cliques) == min(2, len(sets))
    assert some.count == (len(sets) if len(sets) <= 2 else None)


@pytest.mark.parametrize("seed", range(12))
def test_branching_on_prices_agrees_with_tables(seed):
    """The graphs are large enough for rings, and for annealing to miss the best set."""
    conflicts, weights = kinds.labels(70 + 60 * (seed % 2), seed, 0.8 - 0.2 * (seed % 2))
    weights = weights // [1, 25, 100][seed % 3] + 1
    tables = Counter(conflicts, np.inf, 2**20, None, weights)
    assert not tables.parts
    weight = weigh(conflicts, weights, tables.sets(tables.settled, 0, 1)[0])
    search = SparseSearch(conflicts, np.inf, 0, weights)
    search.run()
    assert weigh(conflicts, weights, search.vertices) == search.upper_bound == weight
    with solving_by("branching"):
        found = maximum_cliques(conflicts, weights=weights, complement=True, max_cliques=1)
    assert (found.weight, found.count) == (weight, tables.count(tables.settled))


@pytest.mark.parametrize("kind", kinds.KINDS)
def test_each_kind_against_highs(kind):
    make, size = kinds.KINDS[kind]
    conflicts, weights = make(size // 2, 1)
    found = maximum_cliques(conflicts, weights=weights, complement=True, one=True, threads=2)
    assert found.status == "solved"
    assert weigh(conflicts, weights, found.cliques[0]) == by_highs(conflicts, weights)


@pytest.mark.parametrize("heaviest", [2, 100])
def test_the_relaxation_settles_bipartite_graphs_without_a_search(heaviest):
    conflicts, weights = kinds.scattered(600, 1, 9, heaviest, bipartite=True)
    kernel = Kernel(conflicts, np.inf, 0, weights)
    assert not kernel.parts
    assert weigh(conflicts, weights, kernel.lift([])) == by_highs(conflicts, weights)


def test_a_part_that_resists_goes_to_highs():
    conflicts, weights = kinds.bids(70, 3)
    stages = {"TRIAL_SWEEPS": 0, "TABLE_SWEEPS": 0, "HIGHS_SWEEPS": 0}
    search = part.PartSearch(conflicts, weights, np.inf)
    with solving_by("branching"), patch.multiple(part, **stages):
        search._escalate(weights)
    vertices, bound = search.bracket()
    assert weigh(conflicts, weights, vertices) == bound == by_highs(conflicts, weights)


def test_highs_proves_nothing_about_weights_beyond_its_tolerances():
    conflicts, weights = kinds.bids(30, 3)
    vertices, bound = ask_highs(conflicts, weights << 40, [], np.inf)
    assert weigh(conflicts, weights, vertices) == by_highs(conflicts, weights)
    assert bound == weights.sum() << 40


def test_highs_may_run_out_of_time_or_fail(monkeypatch):
    conflicts, weights = kinds.bids(400, 3)
    vertices, bound = ask_highs(conflicts, weights, [], time.monotonic())
    assert (len(vertices), bound) == (0, weights.sum())
    monkeypatch.setattr(sys, "executable", "false")
    assert ask_highs(conflicts, weights, [], np.inf)[1] == weights.sum()


@pytest.mark.parametrize("error", [TimeoutError, KeyboardInterrupt])
@pytest.mark.parametrize("one", [True, False])
@pytest.mark.parametrize("looks", [0, 1, 3, 9, 20])
def test_a_stop_at_any_look_gives_a_set_and_a_bound(looks, one, error, monkeypatch):
    monkeypatch.setattr(Request, "deadline", lambda self: Countdown(looks, error))
    conflicts, weights = kinds.labels(1_500, 1)
    answer = solve_weighted(conflicts, weights.view(np.uint64), Request(one, complement=True))
    assert answer.status == ("timeout" if error is TimeoutError else "interrupted")
    weight = weigh(conflicts, weights, answer.cliques[0])
    assert 0.6 * answer.weight_bound < answer.weight == weight < answer.weight_bound


def test_threads_that_assist_end_with_the_search(monkeypatch):
    monkeypatch.setattr(part, "TRIAL_SWEEPS", 0)
    conflicts, weights = kinds.bids(120, 1)
    with patch.multiple(part, SPARSE=0, WIDE_GAP=1):
        found = maximum_cliques(conflicts, weights=weights, complement=True, one=True, threads=3)
    assert found.weight == maximum_cliques(conflicts.complement(), weights=weights).weight


def test_a_dense_part_goes_to_the_clique_search():
    search = part.PartSearch(gnp(150, 0.3, 1).numbered(), np.arange(1, 151), np.inf)
    search.begin(part.FIRST_SWEEPS)
    assert search.needs_cliques


@pytest.mark.parametrize("row", shared_sheet("conflicts/EXPECTED.tsv"), ids=lambda row: row["file"])
def test_shared_conflicts(row):
    weighted = "--weighted" in row["options"]
    asked = {"complement": True, "weighted": weighted, "one": weighted, "max_cliques": 1}
    found = maximum_cliques(SHARED / "conflicts" / row["file"], **asked)
    expected = [int(row[key]) if row[key] else None for key in ("omega", "cliques", "weight")]
    assert [found.omega, found.count, found.weight] == expected and found.status == "solved"
