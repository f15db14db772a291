import json
import re
import shutil

import pytest

from cliqueprune.study.report.catalogue import FIGURES, TABLES
from tests.server import archive, serving
from tests.support import csv_rows
from tests.workflow.running import results_without_times, snakemake, table, with_rows

pytestmark = pytest.mark.xdist_group("smoke")


def test_every_table_and_figure_is_made(smoke):
    results = smoke / "results/smoke"
    assert {f"{item}.{suffix}" for item in TABLES for suffix in ("csv", "md", "tex")} == {
        p.name for p in (results / "tables").iterdir()
    }
    for item in FIGURES:
        assert (results / "figures" / f"{item}.pdf").read_bytes().startswith(b"%PDF")
        assert (results / "figures" / f"{item}.png").stat().st_size > 5000


def test_tables_2_and_3(smoke):
    (keller,), (sparse,) = table(smoke, "table2"), table(smoke, "table3")
    assert [
        keller[key] for key in ("vertices", "edges", "omega", "cliques", "paper_cliques_after")
    ] == ["171", "9435", "11", "2304", "37"]
    assert float(keller["core_vertex_ratio"]) == 0
    assert (sparse["graph"], sparse["omega"], sparse["cliques"]) == ("sparse <b>&_%$(x)", "13", "1")
    assert 0.9 < float(sparse["core_vertex_ratio"]) <= float(sparse["vertex_ratio"])
    if shutil.which("cliquer"):
        before, after, pruning = (
            float(keller[f"{key}_seconds"]) for key in ("cliquer_baseline", "cliquer", "prune")
        )
        assert float(keller["cliquer_speedup"]) == pytest.approx(before / (after + pruning))
    if not shutil.which("MoMC"):
        assert (keller["momc_seconds"], keller["momc_speedup"]) == ("not installed", "")


def test_the_other_tables(smoke):
    assert float(table(smoke, "table1")[-1]["with_f10"]) > 0.9
    assert all(0.4 < float(row["vertex_ratio"]) < 0.9 for row in table(smoke, "table4"))
    assert float(table(smoke, "table5")[0]["trained_accuracy"]) > 0.8
    for name in "table6", "table7":
        (hamming,) = table(smoke, name)
        assert (float(hamming["vertex_percent"]), hamming["althea_size"], hamming["rmc_size"]) == (
            100 * (1 - 22 / 64),
            "4",
            "4",
        )
    kept = {(row["regime"], row["name"]): row for row in table(smoke, "trust")}
    assert (
        kept["sparse", "safe rules"]["only_members"]
        == kept["dense", "safe rules"]["all_kept"]
        == "1"
    )
    assert kept["sparse", "random"]["all_kept"] == "0"
    assert len(table(smoke, "comparison_graphs")) == 2 * 7


def test_the_figures_data(smoke):
    rows = {
        path.stem: content["rows"]
        for path, content in results_without_times(smoke).items()
        if "rows" in content
    }
    assert [(row["seen"], row["colours"]) for row in rows["illustrations"] if "seen" in row] == [
        (2, 3),
        (1, 3),
    ]
    assert sum(
        row["importance"] for row in rows["accuracy"] if row.get("regime") == "dense"
    ) == pytest.approx(1)
    assert [{row["sample"] for row in rows[n]} for n in ("24", "40")] == [{0, 1, 2}, {0, 1}]
    assert [row["repeat"] for row in rows["paper-builtin"] if row["method"] == "none"] == [0, 1]


def test_the_report(smoke):
    results = smoke / "results/smoke"
    page, facts = (
        (results / "report.html").read_text(),
        json.loads((results / "provenance.json").read_text()),
    )
    assert (
        "are generated, and its numbers are no test of the paper" in page
        and "stored from an earlier" in page
    )
    assert "sparse &lt;b&gt;&amp;" in page and "sparse <b>" not in page and str(smoke) not in page
    assert not re.search(r'(src|href)="(?!data:|#)', page) and page.count("<img") == len(FIGURES)
    assert {row["verdict"] for row in csv_rows(results / "scorecard.csv")} == {"not tested here"}
    assert all(counts["disagree"] == 0 for counts in facts["solver_runs"].values())
    assert facts["solver_runs"]["builtin"]["agree with the labels"] == 12


def test_a_new_row_reruns_only_what_depends_on_it(smoke):
    assert "Nothing to be done" in snakemake(smoke, "-n")
    plan = snakemake(
        smoke,
        "-n",
        *with_rows(smoke, ("new", "generate:gnp n=50 p=0.5 seed=50", "x", "test:dense")),
    )
    assert set(re.findall(r"^\w*rule (\w+):", plan, re.MULTILINE)) == {
        "fetch",
        "check_split",
        "label",
        "prune",
        "solve",
        "prune_edges",
        "table",
        "figure",
        "report",
        "all",
    }
    assert set(re.findall(r"graph=([\w-]+)", plan)) == {"new"}
    assert all(
        "threads: 2" in job
        for job in plan.split("\n\n")
        if re.search(r"rule (solve|prune\w*):", job)
    )


def test_a_dead_address_is_reported_and_tried_again(smoke, tmp_path):
    shutil.copytree(smoke, tmp_path, dirs_exist_ok=True)
    with serving({}) as server:
        options = with_rows(
            tmp_path, ("gone", f"{server.url}/gone.zip", "x", "test:dense,test:althea_easy")
        )
        snakemake(tmp_path, *options)
        assert table(tmp_path, "table2")[0]["omega"] == "graph unavailable"
        assert "Unavailable: gone" in (tmp_path / "results/smoke/report.html").read_text()
        server.replies["/gone.zip"] = [archive("gone.edges", "1 2\n2 3\n1 3\n3 4\n")]
        snakemake(tmp_path, "report", "table2", *options)
        assert table(tmp_path, "table2")[0]["omega"] == "3"
    page = (tmp_path / "results/smoke/report.html").read_text()
    assert "no test of the paper" in page and "Unavailable" not in page
