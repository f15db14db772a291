from math import inf

import numpy as np
import pytest

from cliqueprune.solvers import Request, run_solver
from cliqueprune.solvers.builtin.cliques._search import Problem
from cliqueprune.study.datasets.generators import gnp
from tests.solvers.deadlines import Countdown

HARD = gnp(600, 0.95, seed=1)


def test_the_estimate_keeps_looking_at_the_clock():
    problem = Problem(HARD, np.full(600, 600, np.int32))
    with pytest.raises(TimeoutError):
        problem.estimate(60, inf, -inf)
    with pytest.raises(KeyboardInterrupt):
        problem.estimate(60, inf, Countdown(5, KeyboardInterrupt))


@pytest.mark.parametrize("solver", ["builtin", "fmc", "rmc-style"])
@pytest.mark.parametrize("looks", [0, 3, 12])
@pytest.mark.parametrize(
    ("error", "status"), [(TimeoutError, "timeout"), (KeyboardInterrupt, "interrupted")]
)
def test_a_stop_at_any_look_gives_a_clique(solver, looks, error, status, monkeypatch):
    monkeypatch.setattr(Request, "deadline", lambda self: Countdown(looks, error))
    answer = run_solver(solver, HARD, Request(threads=2))
    assert (answer.status, answer.count) == (status, None)
    assert answer.size == answer.cliques.shape[1] > 0 and HARD.are_cliques(answer.cliques)
