"""Edges chosen by their values, in every format that has any."""

import json

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import io as scipy_io
from scipy import sparse

from cliqueprune import read_graph
from tests.support import by_ids

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def correlations(n):
    values = np.corrcoef(np.random.default_rng(0).normal(size=(n, 5))).round(3)
    return pd.DataFrame(np.where(values, values, 0.001), *[range(1, n + 1)] * 2)


def network(table):
    return nx.from_pandas_adjacency(table)


def stacked(table):
    return table.stack().rename_axis(["source", "target"]).reset_index(name="r")


WRITERS = {
    "matrix.csv": lambda table, path: table.to_csv(path),
    "commas.csv": lambda table, path: table.to_csv(path, sep=";", decimal=","),
    "long.csv": lambda table, path: stacked(table).to_csv(path, index=False),
    "indexed.csv": lambda table, path: stacked(table).assign(n=5).to_csv(path),
    "bare.txt": lambda table, path: nx.write_weighted_edgelist(network(table), path),
    "attributes.txt": lambda table, path: nx.write_edgelist(network(table), path),
    "g.graphml": lambda table, path: nx.write_graphml(network(table), path),
    "g.gexf": lambda table, path: nx.write_gexf(network(table), path),
    "g.gml": lambda table, path: nx.write_gml(network(table), path),
    "g.net": lambda table, path: nx.write_pajek(network(table), path),
    "g.json": lambda table, path: path.write_text(json.dumps(nx.node_link_data(network(table)))),
    "sparse.mtx": lambda table, path: scipy_io.mmwrite(path, sparse.coo_array(table.to_numpy())),
    "dense.mtx": lambda table, path: scipy_io.mmwrite(path, table.to_numpy()),
}


def check_bounds(graph, table):
    for keywords, kept in [
        ({"above": 0.9}, table >= 0.9),
        ({"above": 0.7, "absolute": True}, table.abs() >= 0.7),
        ({"below": -0.5}, table <= -0.5),
        ({"above": table.iat[0, 1], "below": table.iat[0, 1]}, table == table.iat[0, 1]),
    ]:
        pairs = np.argwhere(np.triu(kept, 1)) + 1
        expected = set(table.index), set(map(frozenset, pairs.tolist()))
        assert by_ids(read_graph(graph, **keywords)) == expected, keywords


@pytest.mark.parametrize("name", WRITERS)
def test_files(name, tmp_path):
    WRITERS[name](table := correlations(9), path := tmp_path / name)
    check_bounds(path, table)
    with pytest.warns(UserWarning, match="every pair has a value.*above=X"):
        assert read_graph(path).density == 1


@pytest.mark.parametrize("name", ["matrix.csv", "commas.csv", "long.csv"])
def test_files_that_take_the_compiled_path(name, tmp_path):
    WRITERS[name](table := correlations(130), path := tmp_path / name)
    check_bounds(path, table)


@pytest.mark.parametrize("held", [pd.DataFrame.copy, pd.DataFrame.stack, stacked, network])
def test_objects(held):
    check_bounds(held(table := correlations(9)), table)


def test_the_value_can_be_named(tmp_path):
    (path := tmp_path / "g.csv").write_text("from,to,a,b\nx,y,1,9\ny,z,9,1\nz,w,9,\n")
    assert by_ids(read_graph(path, above=5, value="b")) == (set("xyzw"), {frozenset("xy")})
    assert read_graph(path, above=5, value=3).n_edges == 2


@pytest.mark.parametrize("form", [np.asarray, sparse.coo_array])
def test_a_skew_matrix_has_both_signs(form, tmp_path):
    lower = np.tril(correlations(9), -1)
    scipy_io.mmwrite(path := tmp_path / "g.mtx", form(lower - lower.T), symmetry="skew-symmetric")
    pairs = set(map(frozenset, (np.argwhere(abs(lower) >= 0.5) + 1).tolist()))
    assert (
        by_ids(read_graph(path, above=0.5))[1] == by_ids(read_graph(path, below=-0.5))[1] == pairs
    )


@pytest.mark.parametrize(
    ("write", "default"),
    [(nx.write_gexf, ' weight="1"'), (nx.write_pajek, " 1\n"), (nx.write_graphml, "")],
)
def test_whole_decimal_and_default_weights_together(write, default, tmp_path):
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 1), ("b", "c", 0.5), ("c", "d", 2), ("d", "a", 2.5)])
    write(graph, path := tmp_path / "graph")
    text = path.read_text()
    assert default in text
    path.write_text(text.replace(default, "\n") if default else text)
    assert by_ids(read_graph(path, above=1))[1] == set(map(frozenset, ["ab", "cd", "ad"]))


@pytest.mark.parametrize("form", [sparse.coo_array, sparse.csr_array, sparse.csc_matrix])
def test_a_stored_zero_is_a_distance(form):
    distances = form(([0.0, 1.0, 9.0], ([0, 1, 2], [1, 2, 3])), shape=(4, 4))
    assert by_ids(read_graph(distances, below=2))[1] == {frozenset([0, 1]), frozenset([1, 2])}
    assert by_ids(read_graph(distances))[1] == {frozenset([1, 2]), frozenset([2, 3])}
