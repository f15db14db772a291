"""The benchmark's tables and its plot."""

from pathlib import Path
from statistics import geometric_mean

import pandas as pd
from matplotlib import style

from benchmarks.measure import Timing
from cliqueprune.study.report.build import STYLE, save_table
from cliqueprune.study.report.figures.drawing import MARKERS, panels
from cliqueprune.study.report.provenance import hardware
from cliqueprune.study.report.table import Table

CONTEST = {"suite": "Work", "peer": "Against", "threads": "Our threads"}
TIMING_COLUMNS = CONTEST | {
    "graph": "Graph",
    "seconds": "Ours (s)",
    "peer_seconds": "Peer (s)",
    "peer_finished": "Peer finished",
    "ratio": "Ratio",
    "note": "Note",
}
SUMMARY_COLUMNS = CONTEST | {
    "graphs": "Graphs",
    "mean": "Geometric mean ratio",
    "median": "Median",
    "lowest": "Lowest",
    "highest": "Highest",
    "unfinished": "Peer timed out",
    "unsolved": "We timed out",
    "note": "Note",
}
PLOTTED = {
    "Dense graphs": ["all cliques, dense", "one clique, dense"],
    "Sparse graphs": ["all cliques, sparse"],
}


def summarise(timings: list[Timing], folder: Path) -> str:
    folder.mkdir(parents=True, exist_ok=True)
    rows = pd.DataFrame(timings).eval("ratio = peer_seconds / seconds")
    caption = f"The ratio is the peer's time over ours, so above 1 we are faster. {hardware()}."
    everything = Table(caption, TIMING_COLUMNS, rows.to_dict("records"), title="All timings")
    save_table(everything, [f"{folder}/timings.csv", f"{folder}/timings.md"])

    groups = _together(rows).to_dict("records")
    summary = Table(caption, SUMMARY_COLUMNS, groups, title="Benchmark")
    save_table(summary, [f"{folder}/summary.md"])
    if rows["suite"].isin([suite for suites in PLOTTED.values() for suite in suites]).any():
        with style.context(STYLE):
            _plot(rows, folder / "speed.png")
    return summary.to_markdown()


def _together(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.groupby(list(CONTEST), sort=False, as_index=False).agg(
        graphs=("graph", "size"),
        mean=("ratio", geometric_mean),
        median=("ratio", "median"),
        lowest=("ratio", "min"),
        highest=("ratio", "max"),
        unsolved=("note", lambda notes: (notes == "we timed out").sum()),
        unfinished=("peer_finished", lambda finished: (~finished).sum()),
        note=("note", lambda notes: notes.iloc[0] if len(notes) == 1 else ""),
    )


def _plot(rows: pd.DataFrame, path: Path) -> None:
    figure, axes = panels(1, 2, width=5.2, height=4.6)
    for panel, (title, suites) in zip(axes, PLOTTED.items(), strict=True):
        shown = rows[rows.suite.isin(suites) & (rows.threads == 2)]
        for series, (peer, part) in enumerate(shown.groupby("peer", sort=False)):
            lists_all = peer in ("MoMC or cliquer", "igraph")
            label = f"{peer} ({'all cliques' if lists_all else 'one clique'})"
            panel.plot(part.ratio, part.graph, MARKERS[series], label=label)
        panel.axvline(1, color="0.4", linewidth=1)
        panel.set(title=title, xscale="log", xlabel="Times faster than the peer, on two threads")
        panel.invert_yaxis()
        panel.grid(axis="y")
        if len(shown):
            panel.legend(loc="upper center", bbox_to_anchor=(0.4, -0.12), ncols=2)
    figure.savefig(path)
