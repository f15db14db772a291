import pytest

from cliqueprune import maximum_cliques
from cliqueprune.study.datasets.generators import gnp
from tests.support import (
    by_degree,
    from_pairs,
)


@pytest.mark.parametrize(
    ("at_least", "lost"),
    [
        (1, {"omega": 0, "cliques": 0}),
        (3, {"omega": 0, "cliques": 1}),
        (4, {"omega": 3, "cliques": 2}),
    ],
)
def test_verifying_gives_the_exact_answer_and_the_loss(at_least, lost):
    graph = from_pairs(9, [(0, 1), (0, 2), (1, 2), (3, 4), (3, 5), (4, 5), (0, 6), (1, 7), (2, 8)])
    solution = maximum_cliques(graph, prune=by_degree(at_least), verify=True)
    assert (solution.cliques, solution.exact, solution.lost) == ([[0, 1, 2], [3, 4, 5]], True, lost)


def test_a_time_limit_covers_pruning():
    solution = maximum_cliques(gnp(400, 0.9, seed=1), prune="default", timeout=0)
    assert (solution.status, solution.pruning, len(solution.cliques)) == ("timeout", None, 1)
