"""No rounding changes which cliques are the heaviest."""

import decimal
import math
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliqueprune import InputError, maximum_cliques
from cliqueprune.cliques import rounding, states
from cliqueprune.study.datasets.generators import gnp
from tests.cliques.test_heaviest import naively
from tests.support import graphs, multipartite, to_igraph

PAIRS = [(0, 1), (2, 3)]
TINY = "0" * 29
# Each holds ties and near ties that no 63 bits can tell apart.
PALETTES = [
    ["1", "2", "3", f"1.{TINY}1", f"2.{TINY}1", f"0.{TINY}1"],
    ["1e18", "1e-18", "2e-18", "2.5", "0.5", "-0.5", "0"],
    ["1", f"1.{TINY}1", f"1.{TINY}{TINY}1", f"-1.{TINY}1"],
    [str(decimal.Decimal(math.log(k))) for k in (2, 3, 4, 6, 12, 1.0001)],
    ["0.1", "0.2", "0.3", "-0.1"],
]


def drawn(palette, n, seed):
    weights = np.random.default_rng(seed).choice(palette, n).tolist()
    return weights, list(map(Fraction, weights))


@settings(max_examples=200)
@given(graphs(16), st.sampled_from(PALETTES), st.integers(0, 999), st.booleans(), st.data())
def test_against_sums_of_fractions(graph, palette, seed, complement, data):
    graph, (weights, true) = graph.numbered(), drawn(palette, graph.n_vertices, seed)
    meant = graph.complement() if complement else graph
    through = data.draw(st.sampled_from([(), *to_igraph(meant).maximal_cliques()[:1]]))[:2]
    weight, cliques = naively(meant, true, through)
    asked = {"weights": weights, "complement": complement, "containing": list(through)}
    found = maximum_cliques(graph, **asked)
    assert (sorted(map(sorted, found.cliques)), found.count) == (cliques, len(cliques))
    assert found.exact and found.weight == found.weight_bound
    assert found.weight in (weight, float(weight))
    maximum_cliques(graph, sink=(streamed := []).extend, **asked)
    assert streamed == found.cliques
    one = maximum_cliques(graph, one=True, **asked)
    assert (one.weight, one.count, len(one.cliques)) == (found.weight, None, min(1, len(cliques)))
    assert all(sorted(clique) in cliques for clique in one.cliques)
    first = maximum_cliques(graph, first=2, max_cliques=1, **asked)
    assert first.count == (len(cliques) if len(cliques) <= 2 else None)
    assert len(first.cliques) == min(1, len(cliques))


@pytest.mark.parametrize("palette", PALETTES)
@pytest.mark.parametrize(("n", "density"), [(300, 0.03), (120, 0.4), (45, 0.8)])
def test_on_larger_graphs(n, density, palette):
    graph, (weights, true) = gnp(n, density, seed=1).numbered(), drawn(palette, n, seed=1)
    found = maximum_cliques(graph, weights=weights)
    assert found.exact and sorted(found.cliques) == naively(graph, true)[1]


@given(graphs(10), st.integers(0, 99), st.booleans())
def test_the_states_alone(graph, seed, complement):
    graph = graph.numbered()
    weights = np.random.default_rng(seed).integers(1, 4, graph.n_vertices).astype(object)
    weight, cliques = naively(graph.complement() if complement else graph, weights)
    found = states.heaviest_by_states(graph, weights, complement, math.inf)
    assert (found.weight, found.number) == (weight, len(cliques) or 1)
    assert sorted(sorted(set(row) - {-1}) for row in found.rows(-1)) == (cliques or [[]])


@pytest.mark.parametrize("large", [1e13, 1e15, 1e30, 1e300])
def test_a_large_weight_hides_no_small_one(large):
    weights = {0: large, 1: 2.5, 2: 0.5, 3: 0.5}
    found = maximum_cliques([(0, 1), (0, 2), (0, 3), (2, 3)], weights=weights)
    assert (found.cliques, found.weight, found.exact) == ([[0, 1]], large + 2.5, True)


@pytest.mark.parametrize("holder", [np.asarray, pd.Series, list])
@pytest.mark.parametrize(
    ("weights", "kind"),
    [
        ([2**30, 150, 2**30 + 128, 1], np.float32),
        ([2**21 + 0.25, 0.01, 2**21, 0.22], np.float32),
        ([2**60, 280, 2**60 + 256, 1], np.float64),
        ([2**15, 34, 2**15 + 32, 1], np.float16),
        ([1, 2**-60, 1, 2**-61], np.longdouble),
    ],
)
def test_a_float_is_not_taken_for_its_shortened_print(weights, kind, holder):
    found = maximum_cliques(PAIRS, weights=holder(np.array(weights, kind)))
    assert (found.cliques, found.exact) == ([[0, 1]], True)
    assert float(found.weight) == float(weights[0] + weights[1])


@pytest.mark.parametrize(
    "weights",
    [
        np.float32([0.1, 0.2, 0.3]),
        [1e23, 2e23, 3e23],
        [2**-31, 2**-31, 2**-30],
        [1 / 7] * 2 + [2 / 7],
    ],
)
def test_floats_tie_as_they_were_typed_or_computed(weights):
    assert maximum_cliques([(0, 1), (2, 2)], weights=weights).cliques == [[0, 1], [2]]


@pytest.mark.parametrize("kind", [float, str, decimal.Decimal])
def test_the_callers_decimal_settings_change_nothing(kind):
    weights = list(map(kind, ["1.001", "1.001", "1.002", "1.002"]))
    traps = list(decimal.getcontext().traps)
    with decimal.localcontext(prec=3, rounding=decimal.ROUND_UP, Emax=1, traps=traps):
        found = maximum_cliques(PAIRS, weights=weights)
    assert (found.cliques, found.weight, found.exact) == ([[2, 3]], 2.004, True)


@pytest.mark.filterwarnings("ignore:a number and the same")
def test_a_weight_by_number_and_by_text():
    weights = {0: 1, 1: 5, 2: 2, 3: 3}
    found = maximum_cliques(PAIRS, weights=weights | {"1": 5})
    assert (found.cliques, found.warnings) == ([[0, 1]], [])
    with pytest.raises(InputError, match="vertex 1 has two weights"):
        maximum_cliques(PAIRS, weights=weights | {"1": 1})
    assert maximum_cliques([(1, 0), ("1", 0)], weights={0: 1, 1: 2, "1": 3}).weight == 4


@pytest.mark.filterwarnings("ignore:.*no conflict")
@pytest.mark.parametrize("holder", [dict, pd.Series])
def test_items_without_a_conflict_are_chosen_if_they_gain(holder):
    weights = holder({"a": 1, "b": 2.5, "free": 4, "costly": -1})
    found = maximum_cliques([("a", "b")], weights=weights, complement=True)
    assert (found.cliques, found.weight, found.exact) == ([["b", "free"]], 6.5, True)


def test_negative_weights_alone_leave_the_empty_set():
    found = maximum_cliques(PAIRS, weights=[-1, -2, -3, -4])
    assert (found.weight, found.cliques) == (0, []) and "empty set" in found.warnings[0]
    assert maximum_cliques(PAIRS, weights=[-1, -2, -3, -4], containing=3).weight == -4


def test_ties_of_long_weights_are_counted_in_a_large_sparse_graph():
    paths = [(v, v + 1) for v in range(3_000) if v % 3 < 2]
    weights = [math.log(2 + v // 3) * (2 if v % 3 == 1 else 1) * math.pi for v in range(3_000)]
    weights = [str(decimal.Decimal(weight)) for weight in weights]
    found = maximum_cliques(paths, weights=weights, complement=True, max_cliques=3)
    assert (found.count, len(set(map(tuple, found.cliques)))) == (2**1_000, 3)


def test_what_cannot_be_settled_is_not_called_exact(monkeypatch):
    monkeypatch.setattr(states, "MAX_STATES", -math.inf)
    graph, (weights, true) = gnp(150, 0.3, seed=2).numbered(), drawn(PALETTES[2][:3], 150, seed=1)
    found = maximum_cliques(graph, weights=weights)
    assert (found.exact, found.count, len(found.cliques)) == (False, None, 1)
    assert found.weight <= float(naively(graph, true)[0]) < found.weight_bound
    assert "rounding could change the answer" in found.warnings[0]


@pytest.mark.parametrize("palette", PALETTES[:3])
def test_a_stop_in_any_round_leaves_a_clique_and_a_true_bound(palette, monkeypatch):
    graph, (weights, true) = gnp(40, 0.6, seed=2).numbered(), drawn(palette, 40, seed=2)
    solve, best, found, rounds = rounding.solve_weighted, float(naively(graph, true)[0]), None, 0

    def with_no_time_at_last(graph, weights, request):
        timeout = None if next(allowed, False) else 0
        return solve(graph, weights, replace(request, timeout=timeout))

    monkeypatch.setattr(rounding, "solve_weighted", with_no_time_at_last)
    while not (found and found.exact):
        allowed, rounds = iter([True] * rounds), rounds + 1
        found = maximum_cliques(graph, weights=weights, sink=(cliques := []).extend)
        assert float(sum(true[v] for v in cliques[0])) == found.weight <= best <= found.weight_bound
        assert graph.are_cliques(np.array(cliques[:1]))
    assert rounds > 2


def test_a_long_list_of_close_calls_streams_until_the_limit():
    weights = [f"{1 + v // 3}.{TINY}{1 + (v // 3 > 0)}" for v in range(90)]
    taken = []

    def sink(batch):
        taken.extend(batch)
        if len(taken) > 20_000:
            raise TimeoutError

    found = maximum_cliques(multipartite(30, 3), weights=weights, sink=sink)
    assert (found.status, found.weight, found.weight_bound) == ("timeout", 465, 465)
    assert len(set(map(tuple, taken))) == len(taken) > 20_000
