import numpy as np
import pytest

from cliqueprune.solvers import Request, run_solver
from cliqueprune.solvers.builtin.cliques import plan, share, solver
from cliqueprune.solvers.builtin.cliques._search import Pass
from cliqueprune.solvers.builtin.engine import running
from cliqueprune.study.datasets.generators import gnp, hidden, spread


@pytest.fixture
def eager(monkeypatch):
    """No local search before the exact one, and a short turn at each poll."""
    monkeypatch.setattr(plan, "ROUND_WORK", ())
    monkeypatch.setattr(running, "POLL_SECONDS", 1e-4)
    monkeypatch.setattr(share, "LEAD_SECONDS", 0)
    monkeypatch.setattr(share, "TURN_SECONDS", 0)
    monkeypatch.setattr(share, "FAIR", 1)


def test_the_share_is_small_for_a_search_within_reach_and_large_otherwise():
    assert share.seconds_due(60, 60) == share.seconds_due(60, 1) == 3
    assert (share.seconds_due(60, 10_000), share.seconds_due(60, 1e9)) == (60, 180)


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("graph", [hidden(200, 0.7, 21, seed=1), spread(200, 0.6, 1, seed=1)])
def test_turns_of_the_local_search_change_no_answer(graph, threads, request):
    truth = run_solver("builtin", graph, Request())
    request.getfixturevalue("eager")
    every, one = (run_solver("builtin", graph, Request(one, threads=threads)) for one in (0, 1))
    assert every.count == truth.count and np.array_equal(every.cliques, truth.cliques)
    assert one.cliques.tolist()[0] in truth.cliques.tolist()


def stopped(graph, polls, monkeypatch, **asked):
    left = iter(range(polls))

    def progress(done, remark):
        if next(left, None) is None:
            raise KeyboardInterrupt

    monkeypatch.setattr(share, "seconds_due", lambda exact, estimate: 1e9)
    monkeypatch.setattr(share, "WORK_PER_SECOND", 5_000_000)
    return run_solver("builtin", graph, Request(progress=progress, **asked))


def test_a_longer_run_gives_a_better_answer(eager, monkeypatch):
    graph = gnp(600, 0.9, seed=1)
    assert stopped(graph, 0, monkeypatch).size < stopped(graph, 5, monkeypatch).size


def test_a_stopped_search_lists_the_best_cliques_met(eager, monkeypatch):
    graph = spread(900, 0.6, 1, seed=1)
    answer = stopped(graph, 10, monkeypatch)
    assert (answer.status, answer.count) == ("interrupted", None)
    assert len(answer.cliques) > 3 and graph.are_cliques(answer.cliques)
    assert np.array_equal(answer.cliques, np.unique(answer.cliques, axis=0))
    assert stopped(graph, 10, monkeypatch, max_cliques=3).cliques.shape == (3, answer.size)
    assert stopped(graph, 10, monkeypatch, one=True).cliques.shape == (1, answer.size)


def test_after_a_failed_probe_the_share_follows_the_whole_search(eager, monkeypatch):
    estimates = []
    monkeypatch.setattr(share.Share, "take_turns", lambda *given: estimates.append(given[3]))
    search = solver.Search(gnp(200, 0.7, seed=1), Request(), float("inf"))
    problem, size = search.plan.problem, 24
    assert not len(search._probe(problem, size))
    search._race(Pass(problem, size, 1), problem)
    assert estimates[-1] > 10 * search.plan.work(problem, size)
