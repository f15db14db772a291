import json
import re
from unittest.mock import ANY

import networkx as nx

from cliqueprune import read_graph, write_graph
from cliqueprune.study.datasets.generators import gnp, recipe
from tests.support import ROOT, command
from tests.workflow.running import rows, snakemake, table


def test_a_folder_of_graphs_in_one_command(tmp_path):
    (folder := tmp_path / "my graphs").mkdir()
    nx.write_graphml(nx.karate_club_graph(), folder / "karate.graphml")
    write_graph(gnp(60, 0.6, seed=1, clique=15), folder / "dense.clq")
    sheet = (ROOT / "config/graphs/generated_dense.tsv").read_text()
    source = re.search(r"generate:[^\t]+(?=.*\ttrain)", sheet)[0]
    write_graph(recipe(source)(), folder / "known.clq")
    (folder / "notes.txt").write_text("These came from the lab, in May.\nAsk before sharing.\n")
    output = snakemake(tmp_path, "--config", f"folder={folder}", study="own")
    assert "Unavailable: notes" in output and "The report is results/own/report.html" in output
    assert "rule train" not in output and "0 to download" in output

    assert rows(tmp_path, "labels", "own").set_index("graph")["omega"].dropna().to_dict() == {
        "dense": 15,
        "karate": 5,
        "known": ANY,
    }
    compared = table(tmp_path, "comparison_graphs", "own")
    assert {row["graph"] for row in compared if row["vertex_ratio"]} >= {"dense", "karate"}
    page = (tmp_path / "results/own/report.html").read_text()
    assert "karate" in page and "Table 2" not in page and str(tmp_path) not in page

    assert "“default model” was trained or calibrated on known;" in page
    regimes = rows(tmp_path, "pruning", "own").groupby("graph")["regime"].first()
    assert list(regimes[["dense", "karate"]]) == ["dense", "sparse"]  # karate's density is 0.14

    stored = tmp_path / "results/own/pruned/karate/ours-1.npz"
    assert json.loads(command("info", stored, "--json").stdout)["vertices"] <= 34
    assert read_graph(tmp_path / "results/own/graphs/karate.npz").n_edges == 78
