import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings

from cliqueprune import maximum_cliques, write_graph
from cliqueprune.solvers import Request, run_solver
from cliqueprune.solvers.builtin.cliques import plan, small
from cliqueprune.study.datasets.generators import gnp, hamming, hidden, johnson, keller, spread
from tests.solvers.structured import constraints
from tests.support import (
    brute_force,
    command,
    complete,
    graphs,
    larger_graphs,
    multipartite,
    needs_cliquer,
    needs_shared,
    shared_graph,
    shared_sheet,
)

SLOW_TO_SOLVE = {"p-hat500-3"}


@pytest.mark.parametrize("small_vertices", [0, small.MAX_VERTICES])
@settings(max_examples=150)
@given(graph=graphs(12))
def test_against_brute_force(graph, small_vertices, monkeypatch):
    monkeypatch.setattr(small, "MAX_VERTICES", small_vertices)
    expected, solution = brute_force(graph), maximum_cliques(graph)
    assert (solution.cliques, solution.count, solution.exact) == (expected, len(expected), True)
    assert maximum_cliques(graph, one=True).cliques in [
        [clique] for clique in expected or [None]
    ] + [expected]


@needs_cliquer
@pytest.mark.parametrize("planning", [True, False])
@given(graph=larger_graphs())
def test_against_cliquer(graph, planning, monkeypatch):
    """Without planning the search starts from a poor clique; with it, it may change its order."""
    monkeypatch.setattr(small, "MAX_VERTICES", 0)
    monkeypatch.setattr(plan, "EASY_NODES", 0 if planning else np.inf)
    theirs, ours = (
        run_solver("cliquer", graph, Request()),
        run_solver("builtin", graph, Request(threads=3)),
    )
    assert ours.count == theirs.count and np.array_equal(ours.members, theirs.members)
    assert sorted(ours.cliques.tolist()) == theirs.cliques.tolist()
    assert (
        run_solver("builtin", graph, Request(one=True)).cliques[0].tolist()
        in theirs.cliques.tolist()
    )


@pytest.mark.parametrize(
    ("graph", "omega", "count"),
    [
        (keller(4), 11, 2304),
        (johnson(16, 2, 4), 8, 2_027_025),
        (hamming(10, 2), 512, 2),
        (complete(1490), 1490, 1),
        (multipartite(12, 3), 12, 3**12),
        (gnp(3000, 0, seed=0), 1, 3000),
    ],
)
def test_known_answers(graph, omega, count):
    solution = maximum_cliques(graph, max_cliques=1)
    assert (solution.omega, solution.count, len(solution.cliques)) == (omega, count, 1)


@pytest.mark.parametrize(
    "graph",
    [
        johnson(14, 2, 4),
        multipartite(11, 3),
        hidden(200, 0.7, 19, seed=1),
        spread(220, 0.5, 1, seed=1),
    ],
)
def test_order_does_not_depend_on_threads_or_limits(graph):
    first = run_solver("builtin", graph, Request()).cliques
    assert len(np.unique(first, axis=0)) == len(first) and graph.are_cliques(first)
    one = run_solver("builtin", graph, Request(one=True)).cliques
    for threads in 2, 7:
        batches = []
        run_solver("builtin", graph, Request(threads=threads, sink=batches.append))
        assert np.array_equal(np.concatenate(batches), first)
        assert np.array_equal(
            run_solver("builtin", graph, Request(threads=threads, max_cliques=5)).cliques, first[:5]
        )
        assert np.array_equal(
            run_solver("builtin", graph, Request(threads=threads, one=True)).cliques, one
        )


def test_portable_code_gives_the_same_list(tmp_path):
    portable = os.environ | {"CLIQUEPRUNE_PORTABLE": "1"}
    module = "cliqueprune.solvers.builtin.cliques._search"
    probe = f"from {module} import instruction_set; print(instruction_set())"
    assert subprocess.check_output([sys.executable, "-c", probe], env=portable) == b"portable\n"
    for graph in spread(400, 0.1, 1, seed=2), johnson(14, 2, 4), constraints(14, 8, 0.3, seed=1):
        write_graph(graph, path := tmp_path / "graph.clq")
        command("solve", path, "-o", tmp_path / "fast", check=True)
        command("solve", path, "-o", tmp_path / "portable", check=True, env=portable)
        assert (tmp_path / "fast").read_text() == (tmp_path / "portable").read_text() != ""


@pytest.mark.parametrize("timeout", [0, 0.3])
@pytest.mark.parametrize("graph", [gnp(500, 0.9, seed=1), johnson(28, 2, 4)])
def test_a_time_limit_gives_a_clique_and_a_bound(graph, timeout):
    answer = run_solver("builtin", graph, Request(timeout=timeout, threads=2))
    assert (answer.status, answer.count) == ("timeout", None)
    assert 14 <= answer.size == answer.cliques.shape[1] <= answer.upper_bound
    assert len(answer.cliques) >= 1 and graph.are_cliques(answer.cliques)


def test_an_interrupt_during_progress_gives_the_best_so_far():
    def interrupt(share, remark):
        assert 0 <= share <= 1 and "ω" in remark
        raise KeyboardInterrupt

    solution = maximum_cliques(gnp(500, 0.9, seed=1), progress=interrupt)
    assert (solution.status, solution.exact, len(solution.cliques[0])) == (
        "interrupted",
        False,
        solution.omega,
    )


@needs_shared
def test_real_graphs():
    for row in shared_sheet("graphs/INDEX.tsv"):
        if row["omega"] and row["name"] not in SLOW_TO_SOLVE:
            answer = run_solver(
                "builtin", shared_graph(row["name"]), Request(max_cliques=0, threads=2)
            )
            found = answer.size, answer.count, answer.members.sum()
            assert found == (
                int(row["omega"]),
                int(row["cliques"]),
                int(row["members"] or found[2]),
            ), row["name"]
