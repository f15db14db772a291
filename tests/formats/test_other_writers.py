"""What another library writes is read back as the same graph, or refused; never as another."""

import json
import os
import random
import warnings
from collections import Counter

import igraph
import networkx as nx
import numpy as np
import pytest
from scipy import io as scipy_io
from scipy import sparse

from cliqueprune import InputError
from cliqueprune.formats import read_file

CASES = int(os.environ.get("WRITER_CASES", 2))
WORDS = [first + last for first in ("an", "be", "ca", "do") for last in ("t", "ra", "ll", "dy")]
COLOURS = "red", "tan", "grey"
IDS = {
    "from 0": lambda v: v,
    "from 1": lambda v: v + 1,
    "gaps": lambda v: 37 * v * v + 5,
    "negative": lambda v: v - 4,
    "huge": lambda v: 10**17 + v,
    "padded": lambda v: f"{v:03}",
    "decimals": lambda v: v + 0.5,
    "letters": lambda v: chr(ord("a") + v),
    "words": WORDS.__getitem__,
    "numbered words": lambda v: f"node{v}",
    "spaces": lambda v: f"{WORDS[v]} {COLOURS[v % 3]}",
    "some spaces": lambda v: WORDS[v] + " king" * (v % 4 == 1),
    "commas": lambda v: f"{WORDS[v]}, {COLOURS[v % 3]}",
    "signs": lambda v: WORDS[v] + ":;|-/_.=+&"[v % 10] + "x",
    "loci": lambda v: f"chr{v % 3}:{100 * v}",
    "quotes": lambda v: f"{WORDS[v]}'s" if v % 2 else f'"{WORDS[v]}"s',
    "accents": lambda v: "éßж東"[v % 4] + WORDS[v],
    "tuples": lambda v: divmod(v, 4),
    "tuples of words": lambda v: (WORDS[v // 4], v % 4),
    "dates": lambda v: f"2020-01-{v + 1:02}",
    "mixed": lambda v: v if v % 2 else WORDS[v],
}


def as_text(graph):
    return nx.relabel_nodes(graph, str)


def as_igraph(graph):
    converted = igraph.Graph.from_networkx(as_text(graph), vertex_attr_hashable="name")
    converted.vs["id"] = converted.vs["name"]
    return converted


def dumped(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(as_text(graph))))


def by_igraph(method, **options):
    return lambda graph, path: getattr(as_igraph(graph), method)(str(path), **options)


def pairs_by_pandas(method, **options):
    return lambda graph, path: getattr(nx.to_pandas_edgelist(graph), method)(path, **options)


def matrix_by_pandas(method, **options):
    def write(graph, path):
        getattr(nx.to_pandas_adjacency(as_text(graph)), method)(path, **options)

    return write


def by_numpy(write):
    def with_stream(graph, path):
        with open(path, "wb") as stream:
            write(stream, nx.to_numpy_array(graph))

    return with_stream


# With the suffix of its files, and the number of the first vertex if it drops the ids.
WRITERS = {
    "nx edgelist": (nx.write_edgelist, "edgelist", None),
    "nx bare edgelist": (lambda g, p: nx.write_edgelist(g, p, data=False), "txt", None),
    "nx weighted": (nx.write_weighted_edgelist, "txt", None),
    "nx commas": (lambda g, p: nx.write_edgelist(g, p, delimiter=",", data=False), "csv", None),
    "nx tabs": (lambda g, p: nx.write_edgelist(g, p, delimiter="\t"), "tsv", None),
    "nx adjlist": (nx.write_adjlist, "txt", None),
    "nx multiline": (nx.write_multiline_adjlist, "txt", None),
    "nx graphml": (nx.write_graphml, "graphml", None),
    "nx gexf": (nx.write_gexf, "gexf", None),
    "nx gml": (lambda g, p: nx.write_gml(as_text(g), p), "gml", None),
    "nx pajek": (lambda g, p: nx.write_pajek(as_text(g), p), "net", None),
    "nx graph6": (lambda g, p: nx.write_graph6(numbered(g, 0), p, header=False), "txt", 0),
    "nx sparse6": (lambda g, p: nx.write_sparse6(numbered(g, 0), p), "s6", 0),
    "nx node-link": (dumped(nx.node_link_data), "json", None),
    "nx adjacency": (dumped(nx.adjacency_data), "json", None),
    "nx cytoscape": (dumped(nx.cytoscape_data), "json", None),
    "nx lists": (dumped(nx.to_dict_of_lists), "json", None),
    "nx dicts": (dumped(nx.to_dict_of_dicts), "json", None),
    "printed": (lambda g, p: p.write_text(str(list(g.edges))), "txt", None),
    "igraph edgelist": (by_igraph("write_edgelist"), "txt", 0),
    "igraph ncol": (by_igraph("write_ncol", weights=None), "ncol", None),
    "igraph lgl": (by_igraph("write_lgl", weights=None), "lgl", None),
    "igraph weighted lgl": (by_igraph("write_lgl"), "txt", None),
    "igraph graphml": (by_igraph("write_graphml"), "graphml", None),
    "igraph gml": (by_igraph("write_gml"), "gml", None),
    "igraph pajek": (by_igraph("write_pajek"), "net", None),
    "igraph matrix": (by_igraph("write_adjacency"), "txt", 0),
    "pandas csv": (pairs_by_pandas("to_csv"), "csv", None),
    "pandas tsv": (pairs_by_pandas("to_csv", sep="\t", index=False), "tsv", None),
    "pandas spaces": (pairs_by_pandas("to_csv", sep=" ", index=False), "txt", None),
    "pandas bare": (pairs_by_pandas("to_csv", index=False, header=False), "csv", None),
    "pandas index alone": (pairs_by_pandas("to_csv", header=False), "csv", None),
    "pandas json": (pairs_by_pandas("to_json"), "json", None),
    "pandas records": (pairs_by_pandas("to_json", orient="records"), "json", None),
    "pandas matrix": (matrix_by_pandas("to_csv"), "csv", None),
    "pandas headed matrix": (matrix_by_pandas("to_csv", index=False), "csv", None),
    "pandas matrix json": (matrix_by_pandas("to_json"), "json", None),
    "numpy text": (by_numpy(np.savetxt), "txt", 0),
    "numpy array": (by_numpy(np.save), "npy", 0),
    "scipy npz": (by_numpy(lambda f, a: sparse.save_npz(f, sparse.bsr_array(a))), "npz", 0),
    "scipy mtx": (by_numpy(lambda f, a: scipy_io.mmwrite(f, sparse.coo_array(a))), "mtx", 1),
    "scipy dense mtx": (by_numpy(scipy_io.mmwrite), "mtx", 1),
}


def numbered(graph, first):
    return nx.convert_node_labels_to_integers(graph, first)


def random_graph(dice, name):
    graph = nx.Graph()
    while graph.number_of_edges() < 4:
        graph = nx.gnp_random_graph(dice.randint(4, 16), dice.choice([0.2, 0.5, 0.9]), dice)
    weights = dice.choice([None, [1], [1, 2, 3], [0.25, 0.5, 1.75]])
    for edge in graph.edges if weights else ():
        graph.edges[edge]["weight"] = dice.choice(weights)
    return nx.relabel_nodes(graph, name)


def spelled(pairs):
    return {frozenset(map(str, pair)) for pair in pairs}


@pytest.mark.parametrize("writer", WRITERS)
def test_a_graph_is_read_back_or_refused(writer, tmp_path):
    write, suffix, first = WRITERS[writer]
    path, outcomes = tmp_path / f"graph.{suffix}", Counter()
    for kind, name in IDS.items():
        for case in range(CASES):
            graph = random_graph(random.Random(f"{writer} {kind} {case}"), name)
            try:
                with warnings.catch_warnings(action="ignore"):
                    write(graph, path)
            except igraph.InternalError:  # its lists take no names with spaces
                continue
            try:
                read = read_file(path).graph
            except InputError:
                outcomes["refused"] += 1
                continue
            written = graph if first is None else numbered(graph, first)
            assert spelled(read.ids[read.edges()].tolist()) == spelled(written.edges), (kind, case)
            assert set(map(str, read.ids.tolist())) <= set(map(str, written)), (kind, case)
            outcomes["read"] += 1
    assert outcomes["read"] > outcomes["refused"]
