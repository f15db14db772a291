"""The figures in the README and the manual are those of the published study and benchmarks."""

import json
import re
from collections import Counter, defaultdict

import pandas as pd
import pytest

from tests.support import ROOT, csv_rows

PUBLISHED, BENCHMARK = ROOT / "results/published", ROOT / "docs/benchmark"
ENDS = "", "_low", "_high"


def prose(page):
    return " ".join((ROOT / page).read_text().split())


@pytest.mark.parametrize("page", ["README.md", "docs/findings.md"])
def test_verdicts_are_counted_as_published(page):
    verdicts = Counter(row["verdict"] for row in csv_rows(PUBLISHED / "scorecard.csv"))
    text = (ROOT / page).read_text()
    assert f"Of {verdicts.total()} claims" in text
    assert (
        f"{verdicts['reproduced']} are reproduced as first read, "
        f"{verdicts['matched after fitting']} are matched after fitting, "
        f"and {verdicts['differs']} differ"
    ) in text


def test_the_findings_intervals_are_the_published_ones():
    published = "".join(table.read_text() for table in PUBLISHED.glob("tables/*.md"))
    for row in csv_rows(PUBLISHED / "scorecard.csv") + csv_rows(PUBLISHED / "readings.csv"):
        ours, low, high = (float(row[key] or "nan") for key in ("ours", "low", "high"))
        published += f" {ours:.3g} ({low:.3g}–{high:.3g})"
    quoted = re.findall(r"[\d.]+ \([\d.]+–[\d.]+\)", (ROOT / "docs/findings.md").read_text())
    assert quoted and not [figure for figure in quoted if f" {figure}" not in published]


def test_the_examples_leads_are_the_measured_ones():
    rows = [row for row in csv_rows(ROOT / "docs/benchmark/example.csv") if row["lead"]]
    leads = [
        "{:+.2f} ({:+.2f} to {:+.2f})".format(*(float(row[f"lead{end}"]) for end in ENDS))
        for row in rows
        if row["name"] in ("replicator", "forest")
    ]
    assert leads and all(lead in (ROOT / "docs/own-method.md").read_text() for lead in leads)


def test_pruning_results_are_the_published_ones():
    text, cells = (ROOT / "docs/pruning.md").read_text(), defaultdict(dict)
    for row in csv_rows(PUBLISHED / "tables/trust_held_out.csv"):
        kept = "–".join(dict.fromkeys([row["all_kept_low"], row["all_kept_high"]]))
        pruned = f"{100 * float(row['vertex_ratio']):.1f} %"
        cells[row["name"]][row["regime"], row["origin"]] = f"{pruned}, {kept}"
    columns = ("sparse", "real"), ("dense", "real"), ("dense", "generated")
    for name in (name for name in cells if ", as many" not in name or f"| {name} |" in text):
        assert " | ".join([name, *map(cells[name].get, columns)]) in text


def test_the_readmes_shares_are_the_published_ones():
    rows = pd.read_csv(PUBLISHED / "readings.csv").set_index(["claim", "reading"])
    pruned = (
        100 * rows.loc["Table 2: median share of vertices that the model prunes"][["ours", "paper"]]
    )
    ours, paper = pruned.loc["real graphs, scaled by graph"]
    mixed = pruned["ours"]["real and benchmark graphs, scaled by graph"]
    assert (
        f"deletes {ours:.0f} % of the vertices, where the paper has {paper:.0f} %; "
        f"with benchmark graphs added to its training, {mixed:.0f} %."
    ) in prose("README.md")


@pytest.mark.parametrize("page", ["README.md", "docs/pruning.md"])
def test_the_default_models_losses_are_the_published_ones(page):
    rows = pd.read_csv(PUBLISHED / "tables/trust_held_out.csv")
    total = rows.query("regime == 'dense' and name == 'default model'").sum(numeric_only=True)
    fewest, most = total["graphs"] - total[["all_kept_high", "all_kept_low"]]
    assert f"on {fewest:.0f} or {most:.0f} of {total['graphs']:.0f} " in prose(page)


def test_the_default_models_speedups_are_the_published_ones():
    rows = pd.read_csv(PUBLISHED / "tables/comparison_summary.csv").set_index(["regime", "name"])
    row, text = rows.loc["dense", "default model"], prose("docs/pruning.md")
    assert (
        f"On {row['graphs']:.0f} timed graphs, the default model made MoMC "
        f"{row['momc_speedup']:.1f} times as fast and cliquer {row['cliquer_speedup']:.1f} times"
    ) in text
    assert f"built-in solver to {row['builtin_speedup']:.2f}," in text


def test_the_graphs_are_counted_as_published():
    graphs = json.loads((PUBLISHED / "provenance.json").read_text())["graphs"]
    origins = Counter(graph["origin"] for graph in graphs)
    real = origins["file"] + origins["download"]
    assert f"on {real} real and {origins['generated']} generated" in prose("docs/findings.md")


@pytest.mark.parametrize(("name", "key"), [("default model", "model"), ("control", "control")])
def test_pruning_of_hard_graphs_is_as_measured(name, key):
    rows = pd.read_csv(BENCHMARK / "pruning.csv")
    kept, deleted, speedup = (rows[f"{key}_{each}"] for each in ("kept", "deleted", "speedup"))
    assert (
        f"| {name} | {kept.sum()} | {100 * deleted.median():.0f} % | {speedup.median():.1f}× "
        f"| {speedup.min():.2f}× |"
    ) in prose("docs/pruning.md")


def test_the_efficiency_of_parts_is_as_measured():
    for row in csv_rows(BENCHMARK / "parts.csv"):
        shown = re.search(
            rf"(?m)^\| {row['graph']} \|(.*)", (ROOT / "docs/benchmarks.md").read_text()
        )
        figures = [float(number) for number in re.findall(r"\d+", shown[1].replace(",", ""))]
        measured = [float(row["parts"]), float(row["cpu_seconds"])]
        for cores in 16, 256, 1024:
            keys = f"computed_efficiency_{cores}", f"with_planning_{cores}"
            measured += [100 * float(row[key]) for key in keys]
        assert figures == pytest.approx(measured, abs=0.51)


@pytest.mark.parametrize("page", ["README.md", "docs/benchmarks.md"])
def test_speeds_are_the_published_ones(page):
    """With the counts of graphs before a ratio, where a table has them."""
    published = (BENCHMARK / "summary.md").read_text()
    cells = r"(?:\| \d+ )*\| [\d.,]+ \([\d.,]+–[\d.,]+\) "
    ratios = re.findall(cells, (ROOT / page).read_text())
    assert ratios and not [ratio for ratio in ratios if ratio not in published]
