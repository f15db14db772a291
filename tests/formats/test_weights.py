"""The weights of the vertices, from the graph's file or from a table beside it."""

import networkx as nx
import pandas as pd
import pytest

from cliqueprune import InputError, maximum_cliques
from cliqueprune.formats import Options, read_file
from tests.formats.test_kinds import SAVERS

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

CONFLICTS = [("Ash", "Box"), ("Box", "Elm")]
ACRES = {"Ash": 4, "Box": 9.5, "Elm": 3, "Yew": 7}
TABLES = {
    "plain": [["id", "weight"], *ACRES.items()],
    "notes": [["parcel", "acres", "notes"], *([*row, "new, in 2020"] for row in ACRES.items())],
    "notes first": [["notes", "parcel", "acres"], *(["wet", *row] for row in ACRES.items())],
    "a total": [["parcel", "acres"], *ACRES.items(), ["Total", 23.5]],
}


@pytest.mark.parametrize("saver", SAVERS)
@pytest.mark.parametrize("table", TABLES)
def test_an_item_without_a_conflict_is_in_the_independent_set(table, saver, tmp_path):
    (path := tmp_path / "weights").write_bytes(SAVERS[saver](TABLES[table]))
    found = maximum_cliques(CONFLICTS, complement=True, weights=path)
    assert (found.weight, list(map(sorted, found.cliques))) == (16.5, [["Box", "Yew"]])


@pytest.mark.parametrize("weights", [ACRES, pd.Series(ACRES)], ids=type)
def test_a_graph_that_declares_its_vertices_gains_none(weights):
    assert maximum_cliques(CONFLICTS, complement=True, weights=weights).weight == 16.5
    assert maximum_cliques(nx.Graph(CONFLICTS), complement=True, weights=weights).weight == 9.5


def test_two_columns_of_numbers_need_a_heading(tmp_path):
    (path := tmp_path / "weights").write_text("id,acres,year\nAsh,1,2020\nBox,2,2021\nElm,3,2020\n")
    with pytest.raises(InputError, match="one headed `weight`"):
        maximum_cliques(CONFLICTS, weights=path)


def test_a_dimacs_vertex_weighs_1_unless_it_is_said(tmp_path):
    (path := tmp_path / "graph").write_text("p edge 4 2\nn 2 5\ne 1 2\ne 3 4\nn 4 -3\n")
    weights = read_file(path, Options(weights=True)).weights
    assert {v: int(weight) for v, weight in weights.items()} == {1: 1, 2: 5, 3: 1, 4: -3}


def test_graphml_keys_may_share_a_name(tmp_path):
    graph = nx.complete_graph(ACRES)
    nx.set_node_attributes(graph, ACRES, "weight")
    nx.write_graphml(graph, path := tmp_path / "graph")
    assert maximum_cliques(path, weighted=True).weight == 23.5
