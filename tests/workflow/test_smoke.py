import json
import re
import shutil

import pandas as pd
import pytest

from cliqueprune.study.report.catalogue import FIGURES, ITEMS
from cliqueprune.study.report.kinds import KINDS, NUMBERS
from cliqueprune.study.report.scorecard import VERDICTS
from tests.server import archive, serving
from tests.support import too_large_for_a4
from tests.workflow.running import rows, snakemake, table, with_rows

pytestmark = pytest.mark.xdist_group("smoke")


def test_every_table_and_figure_is_made(smoke):
    results = smoke / "results/smoke"
    tables = ITEMS.keys() - FIGURES - {"validation_controls"}
    assert {f"{item}.{suffix}" for item in tables for suffix in ("csv", "md", "tex")} == {
        path.name for path in (results / "tables").iterdir()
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
    assert kept["sparse", "random, as many as default model"]["all_kept"] == "0"
    assert len(table(smoke, "comparison_graphs")) == 2 * 6


def test_the_figures_data(smoke):
    assert set(rows(smoke, "colourings")["seen"]) == {1, 2}
    sums = rows(smoke, "importances").groupby(["seed", "regime", "reading"])["importance"].sum()
    assert list(sums) == pytest.approx([1] * 16)
    assert list(rows(smoke, "althea_random").groupby("n")["sample"].nunique()) == [20, 2]
    assert rows(smoke, "orbits")["orbit_size"].sum() == 2304


def test_a_table_and_its_intervals_can_be_redone_from_the_tidy_rows(smoke):
    planted = rows(smoke, "planted").query("n == 64 and planted == 11")
    own = planted[planted["reading"] == "smallest graphs' model, scaled by graph"]
    of_seeds, shown = own.groupby("seed")["vertex_ratio"].mean(), table(smoke, "table4")[0]
    assert list(of_seeds.index) == [1, 2] and of_seeds.min() < of_seeds.max()
    assert [float(shown[f"vertex_ratio{end}"]) for end in ("_low", "", "_high")] == pytest.approx(
        [of_seeds.min(), of_seeds.median(), of_seeds.max()]
    )


def test_tidy_rows_keep_numbers_apart_and_explain_every_column(smoke):
    explained = (smoke / "results/smoke/rows/README.md").read_text()
    for kind in KINDS.keys() - {"boosting"}:
        frame = rows(smoke, kind)
        assert len(frame) and all(f"`{column}`" in explained for column in frame)
        assert all(frame[column].dtype.kind in "if" for column in NUMBERS if column in frame), kind


def test_the_verdicts(smoke):
    card = pd.read_csv(smoke / "results/smoke/scorecard.csv").set_index("claim")
    known = card.dropna(subset="ours")
    assert ((known["low"] <= known["ours"]) & (known["ours"] <= known["high"])).all()
    assert set(VERDICTS) >= set(card["verdict"]) >= {"reproduced", "differs"}
    for claim, verdict, basis in [
        ("Table 2: share of graphs whose number", "reproduced", "1 of the paper's graphs"),
        ("Table 2: median share of vertices that the model", "not tested here", "generated"),
        ("Table 4: share pruned at n = 64", "matched after fitting", "400 vectors"),
        ("Table 4: share pruned at n = 512", "not tested here", "lacks"),
        ("Table 4: speedup of igraph at n = 64", "inconclusive", "one run"),
        ("Table 6: share of graphs where ALTHEA + FMC(H) finds", "fails on stand-ins", "none of"),
        (
            "Table 7: share of graphs where ALTHEA + FMC(H) is no",
            "holds on stand-ins after fitting",
            "none",
        ),
    ]:
        (row,) = card[card.index.str.startswith(claim)].to_dict("records")
        assert row["verdict"] == verdict and basis in row["basis"], claim
    readings = pd.read_csv(smoke / "results/smoke/readings.csv").set_index(["claim", "reading"])
    assert readings["verdict"]["Table 4: share pruned at n = 64, k + 1", "own model"] == "differs"


def test_the_report(smoke):
    results = smoke / "results/smoke"
    page = (results / "report.html").read_text()
    facts = json.loads((results / "provenance.json").read_text())
    assert page.index("claims were judged") < page.index("<img") < page.index("<table")
    assert page.count("<img") == len(FIGURES) + 1 and "stored from an earlier" in page
    assert "sparse &lt;b&gt;&amp;" in page and "sparse <b>" not in page and str(smoke) not in page
    assert not re.search(r'(src|href)="(?!data:|#)', page)
    assert set(re.findall(r'href="#(\w+)', page)) <= set(re.findall(r'id="(\w+)', page))
    assert all(counts["disagree"] == 0 for counts in facts["solver_runs"].values())
    graphs, lossless_methods, repeats = 2, 5, 2
    agreeing = facts["solver_runs"]["builtin"]["agree with the labels"]
    assert agreeing == graphs * lossless_methods * repeats


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_every_table_fits_a_page_of_a4(smoke, tmp_path):
    assert not too_large_for_a4((smoke / "results/smoke").rglob("*.tex"), tmp_path)


def test_untimed_results_come_first(smoke):
    results = smoke / "results/smoke"
    untimed = "tables/table1*", "tables/scaling*", "tables/table5*", "figures/figure3*"
    written = [path.stat().st_mtime for pattern in untimed for path in results.glob(pattern)]
    assert max(written) < min(path.stat().st_mtime for path in results.glob("rows/*_runs/*/*"))


def test_a_dead_address_is_reported_and_tried_again(smoke, tmp_path):
    shutil.copytree(smoke, tmp_path, dirs_exist_ok=True)
    with serving({}) as server:
        row = ("gone", f"{server.url}/gone.zip", "x", "test:dense,test:althea_easy")
        options = [*with_rows(tmp_path, row), "parts=[pruning, heuristics]"]
        assert re.search("Unavailable: gone: .*404", snakemake(tmp_path, *options))
        assert table(tmp_path, "table2")[0]["omega"] == "graph unavailable"
        assert "Unavailable: gone" in (tmp_path / "results/smoke/report.html").read_text()
        server.replies["/gone.zip"] = [archive("gone.edges", "1 2\n2 3\n1 3\n3 4\n")]
        assert "Unavailable" not in snakemake(tmp_path, "table6", *options)
        assert table(tmp_path, "table6")[0]["omega"] == "3"
