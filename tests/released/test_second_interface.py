"""What the second release added keeps working. Add to these tests; change none."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pytest

import cliqueprune
from cliqueprune.cli import main
from tests.released.test_interface import BORDERS, CLIQUE, assert_signature_holds, run
from tests.support import ROOT

SIGNATURES = {
    "maximum_cliques": "graph, *, first=None, weighted=False, weights=None, containing=None, "
    "checkpoint=None, executor=None",
    "maximal_cliques": "graph, *, min_size=1, containing=None, max_cliques=None, timeout=None, "
    "threads=None, sink=None, progress=None",
}
MAXIMAL_KEYS = {"count", "sizes", "cliques", "status", "seconds", "containing", "warnings"}
TRIANGLES = [(0, 1), (0, 2), (1, 2), (2, 3), (2, 4), (3, 4)]
VALUES = "a,b,r,n\nx,y,0.9,1\ny,z,-0.8,2\nx,z,0.7,3\nz,w,0.1,4\n"


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    shutil.copy(BORDERS, tmp_path / "g.csv")
    shutil.copy(ROOT / "examples/areas.csv", tmp_path)
    (tmp_path / "values.csv").write_text(VALUES)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_names_places_and_defaults(name):
    assert_signature_holds(name, SIGNATURES[name])


def test_weights_by_mapping_array_attribute_and_file(tmp_path):
    graph = nx.Graph(TRIANGLES)
    nx.set_node_attributes(graph, dict(enumerate([1, 1, 1, 1, 5])), "weight")
    for how in (
        {"weighted": True},
        {"weights": "weight"},
        {"weights": np.array([1, 1, 1, 1, 5])},
        {"weights": dict(enumerate([1, 1, 1, 1, 5]))},
    ):
        found = cliqueprune.maximum_cliques(graph, **how)
        assert (found.weight, found.weight_bound, found.cliques) == (7, 7, [[2, 3, 4]])
        assert (found.omega, found.upper_bound, found.exact) == (None, None, True)
    found = run("solve g.csv --weights areas.csv --complement")
    assert (found["weight"], found["weight_bound"]) == (9556, 9556)
    assert found["cliques"] == [["Brazil", "Chile", "Ecuador"]]
    (tmp_path / "w.clq").write_text("p edge 3 1\nn 1 1\nn 2 2\nn 3 4\ne 1 2\n")
    assert run("solve w.clq --weighted")["weight"] == 4


def test_maximal_cliques():
    found, batches = cliqueprune.maximal_cliques([*TRIANGLES, (4, 5)], min_size=3), []
    assert all(hasattr(found, key) for key in MAXIMAL_KEYS)
    assert (found.count, found.sizes, sorted(found.cliques)) == (2, {3: 2}, [[0, 1, 2], [2, 3, 4]])
    cliqueprune.maximal_cliques(TRIANGLES, containing=[0], sink=batches.extend)
    assert batches == [[0, 1, 2]]
    printed = run("maximal g.csv --min-size 3 --containing Argentina --max-cliques 1 --timeout 60")
    assert printed.keys() >= MAXIMAL_KEYS and printed["seconds"].keys() >= {"read", "solve"}
    assert (printed["count"], printed["cliques"]) == (3, [CLIQUE])


@pytest.mark.parametrize(
    ("options", "keywords", "edges"),
    [
        ("--value r --above 0.5", {"value": "r", "above": 0.5}, 2),
        ("--value r --above 0.5 --absolute", {"value": "r", "above": 0.5, "absolute": True}, 3),
        ("--value n --below 1.5", {"value": "n", "below": 1.5}, 1),
    ],
)
def test_bounds_on_values(options, keywords, edges):
    assert run(f"info values.csv {options}")["edges"] == edges
    assert cliqueprune.read_graph("values.csv", **keywords).n_edges == edges
    assert len(cliqueprune.edge_features("values.csv", **keywords)) == edges


def test_first_and_containing():
    found = cliqueprune.maximum_cliques(TRIANGLES, first=1)
    assert (found.omega, found.count, len(found.cliques)) == (3, None, 1)
    assert len(run("solve g.csv --complement --first 2")["cliques"]) == 2
    found = cliqueprune.maximum_cliques(TRIANGLES, containing=[4])
    assert (found.containing, found.cliques) == ([4], [[4, 2, 3]])
    assert run("solve g.csv --containing Chile,Peru")["cliques"] == [["Chile", "Peru", "Bolivia"]]


def test_an_executor_and_a_checkpoint():
    graph = nx.gnp_random_graph(80, 0.6, seed=1)
    with ThreadPoolExecutor(2) as pool:
        found = cliqueprune.maximum_cliques(graph, executor=pool, checkpoint="kept")
    assert sorted(found.cliques) == sorted(cliqueprune.maximum_cliques(graph).cliques)
    assert run("solve g.csv --checkpoint other")["cliques"] == [CLIQUE]


def test_the_other_names():
    graph = cliqueprune.read_graph(BORDERS)
    assert graph.to_igraph().ecount() == graph.to_networkx().number_of_edges() == 25
    assert graph.to_scipy().nnz == 50
    assert (len(cliqueprune.VERTEX_FEATURES), len(cliqueprune.EDGE_FEATURES)) == (10, 9)
    assert run("althea g.csv")["warnings"] == []
    flags = {flag for option in main.commands["solve"].params for flag in option.opts}
    assert flags >= {"--scheduler", "--pick"}
