"""The benchmark's tables and its plot."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from benchmarks.measure import Timing
from cliqueprune.study.report.build import save_figure, save_table
from cliqueprune.study.report.figures.drawing import MARKERS, panels
from cliqueprune.study.report.provenance import hardware
from cliqueprune.study.report.table import Table, records

CONTEST = {"suite": "Work", "peer": "Against", "threads": "Our threads"}
TIMING_COLUMNS = CONTEST | {
    "graph": "Graph",
    "seconds": "Ours (s)",
    "process_seconds": "As a whole process (s)",
    "finished": "We finished",
    "peer_seconds": "Peer (s)",
    "peer_finished": "Peer finished",
    "ratio": "Ratio",
    "note": "Note",
}
SUMMARY_COLUMNS = {
    "graphs": "Graphs",
    "unsolved": "Unsolved by us",
    "peer_unsolved": "By the peer",
    "ratio": "Median ratio (range)",
    "mean": "Geometric mean",
    "process_ratio": "As a whole process",
}


def summarise(timings: list[Timing], limit: float, folder: Path) -> str:
    folder.mkdir(parents=True, exist_ok=True)
    rows = _rows(timings)
    caption = (
        f"A ratio is the peer's time over ours. Each tool had {limit:g} s, which stand for its "
        f"time where it did not finish; a graph that neither finished has no ratio. {hardware()}."
    )
    everything = Table(caption, TIMING_COLUMNS, records(rows), title="All timings")
    save_table(everything, [f"{folder}/timings.csv", f"{folder}/timings.md"])
    summary = _together(rows, CONTEST, caption, "Benchmark")
    save_table(summary, [f"{folder}/summary.md"])
    if len(dense := rows.dropna(subset="family")):
        families = _together(dense, CONTEST | {"family": "Family"}, caption, "By family")
        save_table(families, [f"{folder}/families.md"])
        save_figure(partial(_plot, rows), [f"{folder}/speed.png"])
    return summary.to_markdown()


def _rows(timings: list[Timing]) -> pd.DataFrame:
    ours = pd.DataFrame([timing.ours for timing in timings]).astype({"process_seconds": float})
    theirs = pd.DataFrame([timing.theirs for timing in timings]).add_prefix("peer_")
    rows = pd.concat([pd.DataFrame(timings), ours, theirs], axis=1)
    peer_seconds = rows["peer_seconds"].where(rows["finished"] | rows["peer_finished"])
    whole = rows["process_seconds"].where(rows["finished"], rows["seconds"])
    return rows.assign(ratio=peer_seconds / rows["seconds"], process_ratio=peer_seconds / whole)


def _together(rows: pd.DataFrame, keys: Mapping[str, str], caption: str, title: str) -> Table:
    groups = rows.groupby(list(keys), sort=False, as_index=False).agg(
        graphs=("graph", "size"),
        unsolved=("finished", lambda finished: (~finished).sum()),
        peer_unsolved=("peer_finished", lambda finished: (~finished).sum()),
        mean=("ratio", lambda ratios: np.exp(np.log(ratios).mean())),
        processes=("process_seconds", "count"),
        **{
            ratio + end: (ratio, summary)
            for ratio in ("ratio", "process_ratio")
            for end, summary in (("", "median"), ("_low", "min"), ("_high", "max"))
        },
    )
    groups.loc[groups["processes"] == 0, groups.columns.str.startswith("process_")] = np.nan
    return Table(caption, {**keys, **SUMMARY_COLUMNS}, records(groups), title=title)


def _plot(rows: pd.DataFrame) -> Figure:
    figure, axes = panels(1, 2, width=5.2, height=4.2)
    rows = rows.dropna(subset="ratio")
    shown = {
        "Dense graphs, by family": (rows.dropna(subset="family"), "family"),
        "Sparse graphs": (rows.query("suite == 'all cliques, sparse' and threads == 2"), "graph"),
    }
    for panel, (title, (points, key)) in zip(axes, shown.items(), strict=True):
        names = sorted(set(points[key]), key=str.lower)
        for series, (peer, own) in enumerate(points.groupby("peer", sort=False)):
            places = own[key].map(names.index) + 0.2 * series - 0.15
            panel.plot(own["ratio"], places, MARKERS[series], fillstyle="none", label=peer)
        panel.axvline(1, color="0.4", linewidth=1)
        panel.set_yticks(range(len(names)), names)
        panel.set(title=title, xscale="log", xlabel="Times faster than the peer, without start-up")
        panel.invert_yaxis()
        panel.grid(axis="y")
        if names:
            panel.legend(loc="upper center", bbox_to_anchor=(0.4, -0.12), ncols=3)
    return figure
