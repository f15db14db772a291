import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from cliqueprune import maximum_cliques
from cliqueprune.cli import main
from cliqueprune.study.datasets.generators import gnp
from tests.support import (
    by_degree,
    from_pairs,
    graphs,
    to_igraph,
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


@given(graphs(10, least=1), st.sampled_from([None, "safe"]), st.booleans(), st.data())
def test_through_given_vertices(graph, prune, complement, data):
    graph = graph.numbered()
    every = to_igraph(graph.complement() if complement else graph).maximal_cliques()
    chosen = data.draw(st.sampled_from(every))[: data.draw(st.integers(1, 3))]
    omega = max(len(clique) for clique in every if set(chosen) <= set(clique))
    expected = sorted(sorted(c) for c in every if set(chosen) <= set(c) and len(c) == omega)
    asked = {"containing": list(chosen), "prune": prune, "complement": complement}
    found = maximum_cliques(graph, **asked)
    assert (found.omega, found.upper_bound, found.count) == (omega, omega, len(expected))
    assert sorted(map(sorted, found.cliques)) == expected and found.exact
    maximum_cliques(graph, sink=(streamed := []).extend, **asked)
    assert streamed == found.cliques


@pytest.mark.parametrize("ids", [["Lee, A"], ['"Lee, A",7'], ["7", "Lee, A"]])
def test_ids_on_the_command_line_may_hold_commas(ids, tmp_path):
    (path := tmp_path / "graph.csv").write_text('from,to\n"Lee, A",7\n7,x\nx,y\ny,7\n')
    options = [f"--containing={text}" for text in ids]
    assert "omega 2, 1 maximum" in CliRunner().invoke(main, ["solve", str(path), *options]).stdout
