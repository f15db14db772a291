import json
import subprocess

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from cliqueprune import Graph, InputError, maximum_cliques, read_graph
from cliqueprune.cli import main
from cliqueprune.solvers.builtin.independent import part as limits
from cliqueprune.study.datasets.generators import gnp
from tests.support import (
    SHARED,
    complete,
    graphs,
    larger_graphs,
    multipartite,
    needs_cliquer,
    shared_sheet,
    to_igraph,
)

PAIRS = [("a", "b"), ("a", "c"), ("b", "c"), ("c", "d")]
WEIGHTS = {"a": 1, "b": 2, "c": 3, "d": 4}


def random_weights(graph, most, seed, least=1):
    return np.random.default_rng(seed).integers(least, most + 1, graph.n_vertices)


def naively(graph, weights, through=()):
    """From igraph's maximal cliques, less their vertices that weigh 0 or less."""
    maximal = [c for c in to_igraph(graph).maximal_cliques() if set(through) <= set(c)]
    cliques = {tuple(sorted(v for v in c if weights[v] > 0 or v in through)) for c in maximal}
    cliques -= {()}
    best = max((sum(weights[v] for v in clique) for clique in cliques), default=0)
    return best, sorted(list(c) for c in cliques if sum(weights[v] for v in c) == best)


def as_dimacs(graph, weights):
    lines = [f"p edge {graph.n_vertices} {graph.n_edges}"]
    lines += [f"n {v + 1} {weight}" for v, weight in enumerate(weights)]
    return "\n".join(lines + [f"e {u} {v}" for u, v in graph.edges() + 1]) + "\n"


@settings(max_examples=150)
@given(graphs(18), st.sampled_from([1, 2, 5, 2**57]), st.integers(0, 99), st.booleans(), st.data())
def test_against_a_naive_twin(graph, most, seed, complement, data):
    graph, weights = graph.numbered(), random_weights(graph, most, seed, [0, 1, -most][seed % 3])
    meant = graph.complement() if complement else graph
    through = data.draw(st.sampled_from([(), *to_igraph(meant).maximal_cliques()[:2]]))[:2]
    weight, cliques = naively(meant, weights, through)
    asked = {"weights": weights, "complement": complement, "containing": list(through)}
    found = maximum_cliques(graph, **asked)
    assert (found.weight, sorted(map(sorted, found.cliques))) == (weight, cliques)
    assert (found.count, found.exact, found.weight_bound) == (len(cliques), True, weight)
    assert found.omega is found.upper_bound is None
    one = maximum_cliques(graph, one=True, **asked)
    assert (one.weight, one.count, len(one.cliques)) == (weight, None, min(1, len(cliques)))
    assert all(sorted(clique) in cliques for clique in one.cliques)
    first = maximum_cliques(graph, first=2, **asked)
    assert first.count == (len(cliques) if len(cliques) <= 2 else None)
    assert len(first.cliques) == min(2, len(cliques))


@needs_cliquer
@settings(max_examples=25)
@given(larger_graphs(), st.sampled_from([2, 10, 200]), st.integers(0, 99))
def test_against_cliquer(tmp_path, graph, most, seed):
    (path := tmp_path / "graph.clq").write_text(as_dimacs(graph, random_weights(graph, most, seed)))
    printed = subprocess.check_output(["cliquer", "-a", "-q", "-q", path], text=True).splitlines()
    expected = sorted(sorted(map(int, line.partition(":")[2].split())) for line in printed)
    found = maximum_cliques(path, weighted=True, threads=3)
    assert sorted(found.cliques) == expected and f"weight={found.weight}:" in printed[0]


@pytest.mark.parametrize("row", shared_sheet("weighted/INDEX.tsv"), ids=lambda row: row["file"])
def test_published_instances(row):
    found = maximum_cliques(SHARED / "weighted" / row["file"], weighted=True)
    assert (found.weight, found.exact, found.warnings) == (int(row["weight"]), True, [])
    assert found.count == int(row["cliques"] or len(found.cliques))


@settings(max_examples=40)
@given(st.lists(graphs(9, 1), max_size=3), st.sampled_from([1, 2, 30]), st.integers(0, 99))
def test_parts_are_solved_apart(monkeypatch, parts, most, seed):
    monkeypatch.setattr(limits, "TABLE_ENTRIES", seed % 3)  # leaves some to a search
    graph = read_graph(sparse.block_diag([part.to_scipy() for part in [*parts, gnp(9, 0.4, seed)]]))
    weight, expected = naively(graph.complement(), weights := random_weights(graph, most, seed))
    found = maximum_cliques(graph, weights=weights, complement=True)
    assert (found.weight, found.count, sorted(found.cliques)) == (weight, len(expected), expected)


def test_independent_sets_of_a_large_sparse_graph_are_counted():
    paths = [(v, v + 1) for v in range(30_000) if v % 3 < 2]
    asked = {"weights": [1, 2, 1] * 10_000, "complement": True, "max_cliques": 2}
    found = maximum_cliques(paths, **asked)
    assert (found.weight, found.count, len(found.cliques)) == (20_000, 2**10_000, 2)
    stopped = maximum_cliques(paths, timeout=0, **asked)
    assert stopped.status == "timeout" and stopped.weight <= 20_000 <= stopped.weight_bound


def test_the_complement_of_a_large_sparse_part_is_never_built(monkeypatch):
    monkeypatch.delattr(Graph, "complement")
    graph = read_graph(nx.random_regular_graph(8, 6_000, seed=1)).numbered()
    asked = {"weights": random_weights(graph, 11, 0, least=10), "complement": True}
    found = maximum_cliques(graph, timeout=0.2, **asked)
    assert found.status == "timeout" and found.weight < found.weight_bound
    assert graph.subgraph(found.cliques[0]).n_edges == 0


def test_many_ties_stream_in_one_order():
    graph, weights = multipartite(10, 4), [2, 2, 2, 1] * 10
    whole = maximum_cliques(graph, weights=weights, threads=1)
    assert whole.count == len(set(map(tuple, whole.cliques))) == 3**10
    maximum_cliques(graph, weights=weights, threads=5, sink=(streamed := []).extend)
    assert streamed == whole.cliques


@pytest.mark.parametrize("keywords", [{"timeout": 0}, {"progress": lambda *_: stop()}])
def test_a_stopped_search_gives_its_best_and_a_bound(keywords):
    graph = gnp(400, 0.9, 1).numbered()
    found = maximum_cliques(graph, weights=(weights := random_weights(graph, 200, 0)), **keywords)
    assert (found.exact, found.count) == (False, None) and found.status != "solved"
    assert graph.are_cliques(np.array(found.cliques))
    assert 0 < weights[found.cliques[0]].sum() == found.weight < found.weight_bound


def stop():
    raise KeyboardInterrupt


def test_decimals_tie_as_they_are_written():
    found = maximum_cliques([(0, 1), (2, 2)], weights=[0.1, 0.2, 0.3])
    assert (found.weight, found.cliques) == (0.3, [[0, 1], [2]])
    assert maximum_cliques([(0, 1), (2, 2)], weights=[1e-30, 0.5, 0.5]).cliques == [[0, 1]]


def test_whole_weights_are_exact_to_the_last_bit():
    found = maximum_cliques([(0, 1), (2, 3)], weights=[2**62, 2**62 - 1, 2**62, 2**62 - 2])
    assert (found.weight, found.cliques) == (2**63 - 1, [[0, 1]])


def network(attribute="weight"):
    nx.set_node_attributes(graph := nx.Graph(PAIRS), WEIGHTS, attribute)
    return graph


def test_every_source_of_weights(tmp_path):
    nx.write_graphml(network(), tmp_path / "g.graphml")
    nx.write_gml(network("size"), tmp_path / "g.gml")
    (tmp_path / "g.json").write_text(json.dumps(nx.node_link_data(network())))
    named = read_graph(PAIRS).to_igraph()
    named.vs["weight"] = [1, 2, 3, 4]
    for graph, weights in [
        (network(), None),
        (network("size"), "size"),
        (named, None),
        (tmp_path / "g.graphml", None),
        (tmp_path / "g.gml", "size"),
        (tmp_path / "g.json", None),
        (PAIRS, WEIGHTS),
        (PAIRS, pd.Series(WEIGHTS).iloc[::-1]),
        (PAIRS, np.arange(1.0, 5)),
    ]:
        found = maximum_cliques(graph, weighted=True, weights=weights)
        assert (found.weight, found.cliques, found.warnings) == (7, [["c", "d"]], [])
    (path := tmp_path / "g.graph").write_text("4 4 10\n1 2 3\n2 1 3\n3 1 2 4\n4 3\n")
    assert maximum_cliques(path, weighted=True).cliques == [[3, 4]]


def solve(tmp_path, table, *options):
    (graph := tmp_path / "graph.csv").write_text("from,to\n" + "\n".join(map(",".join, PAIRS)))
    (weights := tmp_path / "weights").write_bytes(table.encode())
    return CliRunner().invoke(main, ["solve", str(graph), "--weights", str(weights), *options])


@pytest.mark.parametrize(
    "table",
    [
        "a 1\nb 2\nc 3\nd 4\n",
        "\ufeffPreise\r\n\r\nName;Preis\r\nd;4,0\r\nc;3\r\nb;2\r\na;1,5\r\n",
        "1,a\n2,b\n3,c\n4,d\n",
        "weight,label,id\n1,x,a\n2,y,b\n3,z,c\n4,w,d\n",
        pd.Series(WEIGHTS).to_csv(),
        pd.Series(WEIGHTS).rename_axis("gene").reset_index(name="mass").to_csv(),
    ],
)
def test_tables_of_weights(table, tmp_path):
    found = json.loads(solve(tmp_path, table, "--json").stdout)
    assert (found["weight"], found["cliques"], found["warnings"]) == (7, [["c", "d"]], [])


@pytest.mark.parametrize(
    ("last", "options", "said"),
    [
        ("", [], "vertex d has no weight"),
        ("d,", [], "vertex d has no weight"),
        ("d,1e-999999999", [], "vertex d has over 1,100 decimals"),
        ("d,heavy", [], "vertex d is no number"),
        ("d,inf", [], "vertex d is no number"),
        ("d,4\nd,5", [], "vertex d has two weights"),
        ('d,"1,000"', [], "vertex d: the ',' of"),
        (f"d,{2**63}", [], "vertex d exceeds"),
        (f"d,{2**63 - 2}", [], "a sum of weights exceeds"),
        ("d,4", ["--solver", "igraph"], "cannot honour weights"),
        ("d,4", ["--prune", "default"], "cannot honour weights"),
    ],
)
def test_refusals(last, options, said, tmp_path):
    result = solve(tmp_path, f"a,1\nb,2\nc,3\n{last}\n", *options)
    assert result.exit_code == 2 and said in result.stderr


def test_a_point_may_mark_thousands(tmp_path):
    table = "a;1\nb;2\nc;3\nd;1.000\n"
    assert solve(tmp_path, table).exit_code == 2
    assert "read as decimals" in solve(tmp_path, table.replace(";", ",")).stderr


def test_what_is_left_out_is_a_warning(tmp_path):
    result = solve(tmp_path, "a,0\nb,2\nc,3\nd,1\ne,9\n")
    assert "weight 5, 1 heaviest clique (exact)\nb c\n" in result.stdout
    assert "1 of the vertices weigh 0" in result.stderr and "that of e" in result.stderr


@pytest.mark.parametrize(
    ("graph", "weights", "cause"),
    [
        (network("size"), None, "weights=NAME takes one of size"),
        (PAIRS, None, "weights=FILE gives them"),
        (network(), "mass", "no file of weights, and no attribute"),
        (complete(3), None, "a Graph holds no weights"),
        (PAIRS, [1, 2], "each of the 4 vertices"),
        (complete(3), [2**62] * 3, "with vertex [012], a sum"),
    ],
)
def test_errors_in_python(graph, weights, cause):
    with pytest.raises(InputError, match=cause):
        maximum_cliques(graph, weighted=True, weights=weights)
