"""However the tree is cut, the answer is that of the undivided search."""

from concurrent.futures import ThreadPoolExecutor
from math import inf

import numpy as np
import pytest

from cliqueprune.reductions.core import clique_and_core
from cliqueprune.solvers import Request
from cliqueprune.solvers.builtin.cliques import plan, solver
from cliqueprune.solvers.builtin.engine import listing
from cliqueprune.solvers.builtin.parts import crews
from cliqueprune.solvers.builtin.parts.cut import cut
from cliqueprune.solvers.builtin.parts.divided import DividedSearch
from cliqueprune.solvers.builtin.parts.part import halves
from cliqueprune.solvers.builtin.parts.progress import Goal
from cliqueprune.study.datasets.generators import gnp, keller, power_law
from tests.support import to_igraph

pytestmark = pytest.mark.usefixtures("tiny_parts")

GRAPHS = [
    *(gnp(n, p, seed=n) for n, p in [(36, 0.85), (50, 0.7), (70, 0.5), (100, 0.2)]),
    power_law(200, 1200, clique=6, seed=1, groups=10),
]
QUESTIONS = [{}, {"one": True}, {"first": 2}, {"max_cliques": 3}]


def answers(graph, **options):
    request = Request(threads=2, **options)
    found = [kind(graph, request, inf).finish() for kind in (DividedSearch, solver.Search)]
    return [(a.size, a.count, a.cliques.tolist(), np.asarray(a.members).tolist()) for a in found]


@pytest.mark.parametrize("options", QUESTIONS, ids=str)
@pytest.mark.parametrize("poor_start", [False, True])
def test_the_answer_is_the_same(options, poor_start, monkeypatch):
    monkeypatch.setattr(listing, "SORTED_CLIQUES", 2)  # so that the order is the tree's
    monkeypatch.setattr(solver, "SORTED_CLIQUES", 2)
    if poor_start:
        monkeypatch.setattr(plan.Plan, "_offer", offer_too_little)
        monkeypatch.setattr(plan.Plan, "worth_improving", lambda self: False)
    for graph in GRAPHS:
        divided, whole = answers(graph, **options)
        assert divided == whole
        if not options:
            assert divided[1] == len(to_igraph(graph).largest_cliques())


def offer_too_little(self, clique):
    self.clique = clique[:-1]


@pytest.mark.parametrize("options", [{}, {"first": 30}, {"max_cliques": 30}], ids=str)
def test_a_list_too_long_to_keep_is_searched_for_again(options, monkeypatch):
    monkeypatch.setattr(f"{DividedSearch.__module__}.KEPT_VERTICES", 50)
    monkeypatch.setattr(solver, "SORTED_CLIQUES", 2)
    divided, whole = answers(gnp(100, 0.3, seed=3), **options)
    assert divided == whole and len(divided[2]) > 12


def test_parts_and_their_halves_hold_each_clique_once_and_in_order():
    problem = plan.Plan(clique_and_core(keller(4).numbered()), Request(), inf).problem
    parts, shares = cut(problem, 11, inf)
    assert len(parts) > 100 and shares.sum() == pytest.approx(1)

    def cliques(parts):
        found = [crews.search_slice(problem, p, Goal(11, False, 3000, True), inf)[0] for p in parts]
        return np.sort(np.concatenate([each.cliques for each in found])).tolist()

    whole = cliques(parts)
    assert len(set(map(tuple, whole))) == len(whole) == 2304
    assert cliques(half for part in parts for half in halves(part)) == whole


def test_a_failed_slice_is_tried_again_and_the_graph_is_sent_once(monkeypatch):
    calls, work = [], crews._on_a_worker

    def unreliable(call, key, payload, *rest):
        calls.append(payload is not None)
        if len(calls) % 7 == 0 and not payload:
            raise ConnectionError
        return work(call, key, payload, *rest)

    monkeypatch.setattr(crews, "_on_a_worker", unreliable)
    monkeypatch.setattr(crews, "_problems", {})
    with ThreadPoolExecutor(1) as executor:
        divided, whole = answers(GRAPHS[1], executor=executor)
    assert divided == whole and len(calls) > 7 and sum(calls) == 1
