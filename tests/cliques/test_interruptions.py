"""Wherever Ctrl-C comes, the best cliques so far remain."""

import json

import numpy as np
import pytest
from click.testing import CliRunner

from cliqueprune import maximal_cliques, maximum_cliques, write_graph
from cliqueprune.cli import listing, main
from cliqueprune.cliques import largest
from cliqueprune.learning import effort
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.pruning import prune
from cliqueprune.reductions import rules
from cliqueprune.solvers import Answer, Status
from cliqueprune.study.datasets.generators import gnp
from tests.support import TWO_TRIANGLES, by_degree, multipartite

DENSE = gnp(150, 0.85, seed=1).numbered()


def interrupt(*arguments, **keywords):
    raise KeyboardInterrupt


@pytest.fixture
def sizes_met(monkeypatch):
    """By the local searches of the pruning."""
    sizes = [1]

    class Observed(LocalSearch):
        def run(self, *effort):
            super().run(*effort)
            sizes.append(self.findings.size)

    monkeypatch.setattr(rules, "LocalSearch", Observed)
    return sizes


@pytest.mark.parametrize("complement", [False, True])
@pytest.mark.parametrize(
    ("model", "module", "step"),
    [
        ("default", prune, "load_model"),
        ("default", effort, "Forecast"),
        ("default", rules, "apply_rules"),
        ("default", prune, "evidence_from"),
        ("default", prune, "probability_outside"),
        ("default", largest, "_loss"),
        ("safe", rules, "apply_rules"),
        ("safe", prune, "Pruned"),
        (by_degree(3), prune, "vertex_features"),
    ],
)
def test_at_any_step_of_pruning(model, module, step, complement, sizes_met, monkeypatch):
    monkeypatch.setattr(module, step, interrupt)
    graph = DENSE.complement() if complement else DENSE
    found = maximum_cliques(graph, prune=model, verify=True, complement=complement)
    assert (found.status, found.count, found.exact) == ("interrupted", None, False)
    assert max(sizes_met) <= found.omega <= maximum_cliques(DENSE).omega <= found.upper_bound
    assert set(map(len, found.cliques)) == {found.omega} and found.omega > 15
    assert DENSE.are_cliques(np.array(found.cliques))


def test_an_outside_solver_leaves_what_pruning_met(sizes_met, monkeypatch):
    run_solver = largest.run_solver

    def interrupted(name, *task):
        return run_solver(name, *task) if name == "builtin" else Answer(Status.INTERRUPTED)

    monkeypatch.setattr(largest, "run_solver", interrupted)
    found = maximum_cliques(DENSE, prune="safe", solver="igraph", sink=(taken := []).extend)
    assert (found.status, found.omega, len(taken[0])) == ("interrupted", *[max(sizes_met)] * 2)


@pytest.mark.parametrize("batches_before", [0, 1])
@pytest.mark.parametrize(
    ("find", "graph", "options"),
    [
        (maximum_cliques, TWO_TRIANGLES, {}),
        (maximum_cliques, TWO_TRIANGLES, {"solver": "igraph"}),
        (maximum_cliques, TWO_TRIANGLES, {"prune": "safe", "verify": True}),
        (maximum_cliques, TWO_TRIANGLES, {"containing": [0, 1, 2]}),
        (maximum_cliques, TWO_TRIANGLES, {"containing": [0]}),
        (maximum_cliques, TWO_TRIANGLES, {"weights": [1, 2, 3, 3, 2, 1]}),
        (maximum_cliques, TWO_TRIANGLES, {"weights": [1e-30, 2, 3, 3, 2, 1e-30]}),
        (maximum_cliques, gnp(200, 0.3, seed=1), {}),
        (maximum_cliques, gnp(200, 0.3, seed=1), {"one": True}),
        (maximum_cliques, multipartite(11, 3), {}),
        (maximum_cliques, multipartite(11, 3).complement(), {"complement": True}),
        (maximal_cliques, TWO_TRIANGLES, {}),
        (maximal_cliques, TWO_TRIANGLES, {"containing": [0, 1, 2]}),
        (maximal_cliques, multipartite(11, 3), {}),
    ],
)
def test_the_batch_that_a_sink_did_not_finish_is_returned(find, graph, options, batches_before):
    batches = []

    def sink(batch):
        batches.append(batch)
        if len(batches) > batches_before:
            raise KeyboardInterrupt

    found, whole = find(graph, sink=sink, **options), find(graph, **options)
    offered = [clique for batch in batches for clique in batch]
    assert offered and offered == whole.cliques[: len(offered)]
    if len(batches) <= batches_before:
        assert (found.status, found.cliques, offered) == ("solved", [], whole.cliques)
        return
    assert (found.status, found.count, found.cliques) == ("interrupted", None, batches[-1])
    assert len(batches) == batches_before + 1
    for figure in "omega", "weight":
        assert getattr(found, figure, None) == getattr(whole, figure, None)


@pytest.mark.parametrize("name", ["solve", "maximal"])
def test_the_command_prints_a_batch_that_it_had_not_begun(name, tmp_path, monkeypatch):
    holding = listing.uninterrupted

    def interrupt_once():
        monkeypatch.setattr(listing, "uninterrupted", holding)
        raise KeyboardInterrupt

    monkeypatch.setattr(listing, "uninterrupted", interrupt_once)
    write_graph(TWO_TRIANGLES, path := tmp_path / "graph.edges")
    result = CliRunner().invoke(main, [name, str(path), "--json"])
    assert result.exit_code == 3
    assert json.loads(result.stdout)["cliques"][:2] == [[0, 1, 2], [3, 4, 5]]
