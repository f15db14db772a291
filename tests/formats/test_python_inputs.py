"""One graph, as users hold it in Python."""

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import rustworkx
from scipy import sparse

import cliqueprune
from cliqueprune import InputError, maximum_cliques, read_graph
from tests.formats.test_kinds import whole
from tests.formats.test_what_users_bring import NUMBERS, PAIRS, PLAIN_WORDS, frame, network
from tests.support import by_ids

GRID = [divmod(v, 3) for v in NUMBERS]
MATRIX = nx.to_numpy_array(network(NUMBERS))


def by_rustworkx(ids):
    graph = rustworkx.PyGraph()
    graph.remove_node(graph.add_node("gone"))
    places = graph.add_nodes_from(ids)
    graph.add_edges_from([(places[u], places[v], 0.5) for u, v in PAIRS])
    return graph


def labelled(ids):
    return pd.DataFrame(MATRIX, index=ids, columns=ids)


def grouped(ids, join):
    return frame(ids).groupby("source", as_index=False).agg(join)


HELD = {
    "pairs": (lambda: PAIRS, NUMBERS),
    "generator": (lambda: ((GRID[u], GRID[v]) for u, v in PAIRS), GRID),
    "sets": (lambda: set(map(frozenset, PAIRS)), NUMBERS),
    "triples": (lambda: [(u, v, 0.5) for u, v in PAIRS], NUMBERS),
    "edge view": (lambda: network(PLAIN_WORDS).edges(data=True), PLAIN_WORDS),
    "lists": (lambda: nx.to_dict_of_lists(network(PLAIN_WORDS)), PLAIN_WORDS),
    "rows": (lambda: np.array(PAIRS), NUMBERS),
    "columns": (lambda: np.array(PAIRS).T, NUMBERS),
    "floats": (lambda: np.array(PAIRS, float), NUMBERS),
    "matrix": (lambda: MATRIX, NUMBERS),
    "truths": (lambda: MATRIX > 0, NUMBERS),
    "nested lists": (lambda: MATRIX.tolist(), NUMBERS),
    "blocks": (lambda: sparse.bsr_array(MATRIX, blocksize=(4, 4)), NUMBERS),
    "table": (lambda: frame(PLAIN_WORDS).assign(year=2020).iloc[:, ::-1], PLAIN_WORDS),
    "labelled": (lambda: labelled(PLAIN_WORDS), PLAIN_WORDS),
    "shuffled": (lambda: labelled(PLAIN_WORDS).iloc[::-1], PLAIN_WORDS),
    "nonzero": (MATRIX.nonzero, NUMBERS),
    "find": (lambda: sparse.find(MATRIX), NUMBERS),
    "unzipped": (lambda: list(zip(*network(PLAIN_WORDS).edges, strict=True)), PLAIN_WORDS),
    "two series": (lambda: (frame(PLAIN_WORDS).source, frame(PLAIN_WORDS).target), PLAIN_WORDS),
    "ragged lists": (lambda: [list(near) for near in network(NUMBERS).adj.values()], NUMBERS),
    "ragged sets": (lambda: [set(near) for near in network(NUMBERS).adj.values()], NUMBERS),
    "headed lists": (
        lambda: [[u, *near] for u, near in network(PLAIN_WORDS).adj.items()],
        PLAIN_WORDS,
    ),
    "items": (lambda: nx.to_dict_of_lists(network(PLAIN_WORDS)).items(), PLAIN_WORDS),
    "lists in cells": (lambda: grouped(NUMBERS, list), NUMBERS),
    "joined in cells": (lambda: grouped(PLAIN_WORDS, ";".join), PLAIN_WORDS),
    "pyarrow": (lambda: pa.Table.from_pandas(frame(PLAIN_WORDS)), PLAIN_WORDS),
    "pyarrow batch": (lambda: pa.RecordBatch.from_pandas(frame(NUMBERS)), NUMBERS),
    "polars": (lambda: pl.from_pandas(grouped(PLAIN_WORDS, list)), PLAIN_WORDS),
    "lazy": (lambda: pl.from_pandas(frame(NUMBERS)).lazy(), NUMBERS),
    "lazy matrix": (
        lambda: pl.from_pandas(labelled(PLAIN_WORDS).reset_index()).lazy(),
        PLAIN_WORDS,
    ),
    "ticks": (lambda: labelled(PLAIN_WORDS).map(lambda v: "x" if v else None), PLAIN_WORDS),
    "networkx": (lambda: network(GRID), GRID),
    "igraph": (lambda: read_graph(network(PLAIN_WORDS)).to_igraph(), PLAIN_WORDS),
    "rustworkx": (lambda: by_rustworkx(PLAIN_WORDS), PLAIN_WORDS),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("kind", HELD)
def test_each_kind_gives_the_same_graph(kind):
    make, ids = HELD[kind]
    assert by_ids(read_graph(make())) == (set(ids), {frozenset((ids[u], ids[v])) for u, v in PAIRS})


def test_every_function_takes_them_with_the_keywords(tmp_path):
    table = labelled(PLAIN_WORDS) + 0.1
    assert maximum_cliques(table, above=0.5, prune=True).count == 2
    assert cliqueprune.prune(table, safe=True, above=0.5).graph.n_vertices == 7
    assert len(cliqueprune.althea(table, regions=8, above=0.5).clique) == 4
    assert cliqueprune.vertex_features(table, above=0.5).shape[1] == len(
        cliqueprune.VERTEX_FEATURES
    )
    assert cliqueprune.edge_features(table, above=0.5).shape == (13, len(cliqueprune.EDGE_FEATURES))
    cliqueprune.write_graph(table, path := tmp_path / "graph.csv", above=0.5)
    assert maximum_cliques(path, complement=True).omega == 3
    assert cliqueprune.train([table], "paper-sparse", above=0.5).stages


@pytest.mark.parametrize(
    ("held", "keywords", "cause"),
    [
        (np.array([[0, 1], [1, 0]]), {}, 'format="matrix" .* format="edges"'),
        (np.array([[1, 2, 5], [2, 3, 1], [1, 3, 2]]), {}, 'format="matrix" .* format="edges"'),
        (np.ones(6), {}, "squareform"),
        ([(1, 2), (2, None)], {}, "missing"),
        (PAIRS, {"above": 1}, "no values to compare with above=X or below=X"),
        (MATRIX, {"absolute": True}, "absolute=True .* need above=X"),
        (frame(NUMBERS).assign(a=1.5, b=NUMBERS[0] + np.arange(13)), {"above": 1}, "value=NAME"),
    ],
)
def test_errors_name_keywords(held, keywords, cause):
    with pytest.raises(InputError, match=cause) as error:
        read_graph(held, **keywords)
    assert "--" not in str(error.value)


def test_reprs_are_short():
    names = "default", "paper-dense", "paper-sparse"
    graph = nx.complete_multipartite_graph(*[3] * 7)
    results = [maximum_cliques(graph), cliqueprune.prune(graph), cliqueprune.althea(graph)]
    assert max(len(repr(x)) for x in [*results, *map(cliqueprune.load_model, names)]) < 600


@pytest.mark.parametrize("edges", [2, 3, 4, 5])
def test_a_few_sources_and_targets(edges):
    path = nx.path_graph([5, 0, 3, 1, 4, 2][: edges + 1])
    assert by_ids(read_graph(tuple(np.array(path.edges).T))) == whole(path)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("kind", [list, tuple, set, np.array])
@pytest.mark.parametrize("degree", [3, 4, 6])
@pytest.mark.parametrize("first", [0, 1])
def test_adjacency_lists_of_one_length(kind, degree, first):
    graph = nx.random_regular_graph(degree, 10, seed=degree)
    graph = nx.relabel_nodes(graph, lambda v: v + first)
    lists = [kind(list(graph[v])) for v in sorted(graph)]
    assert by_ids(read_graph(np.array(lists) if kind is np.array else lists)) == whole(graph)


def test_lists_that_may_be_something_else():
    cycle = nx.cycle_graph(6)
    with pytest.raises(InputError, match=r'format="adjlist" .* format="edges"'):
        read_graph(lists := [list(cycle[v]) for v in cycle])
    assert by_ids(read_graph(lists, "adjlist")) == whole(cycle)
    with pytest.warns(UserWarning, match="neighbours of vertex v"):
        assert by_ids(read_graph([[1, 5], [2], [3], [4], [5], []])) == whole(cycle)
    with pytest.raises(InputError, match="as a dict"):
        read_graph([["a", "b", "c", "d"], ["c", "e"]])


@pytest.mark.filterwarnings("ignore:left out", "ignore:.* no second end")
def test_frames_are_held_to_the_signs_of_files():
    table, graph = frame(PLAIN_WORDS), network(PLAIN_WORDS)
    both = pd.concat([table, table.set_axis(["target", "source"], axis=1)], ignore_index=True)
    for held in (
        pd.crosstab(both.source, both.target, margins=True),
        labelled(PLAIN_WORDS).assign(group="a"),
    ):
        assert by_ids(read_graph(held)) == whole(graph)
    for ids in PLAIN_WORDS, NUMBERS:
        lone = pd.concat([frame(ids[:]), pd.DataFrame({"source": [ids[0] * 2 or 9]})])
        assert by_ids(read_graph(lone))[0] == {*ids, ids[0] * 2 or 9}
    kin = pd.DataFrame({"FID": [*"AABB"], "ID1": [1, 2, 1, 1], "ID2": [2, 3, 2, 3]})
    assert by_ids(read_graph(kin))[0] == {f"{f}:{i}" for f in "AB" for i in (1, 2, 3)}
    contacts = frame(NUMBERS, ["who", "whom"]).reset_index(names="week") * [7, 1, 1]
    with pytest.raises(InputError, match="may be a time"):
        read_graph(contacts)
    with pytest.warns(UserWarning, match="may be a time"):
        read_graph(contacts.to_numpy())
