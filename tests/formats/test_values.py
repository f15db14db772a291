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
