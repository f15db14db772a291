"""One graph, as users hold it in Python."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from scipy import sparse

import cliqueprune
from cliqueprune import InputError, maximum_cliques, read_graph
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
