"""The benchmark's tables and its plot."""

from pathlib import Path
from statistics import geometric_mean

from matplotlib import style

from benchmarks.measure import Timing
from cliqueprune.report.build import STYLE, save_table
from cliqueprune.report.figures.drawing import MARKERS, panels
from cliqueprune.report.provenance import hardware
from cliqueprune.report.rows import Rows, grouped, numbers
from cliqueprune.report.table import Table

PLOTTED = {
    "Dense graphs": ["all cliques, dense", "one clique, dense"],
    "Sparse graphs": ["all cliques, sparse"],
}


def summarise(timings: list[Timing], folder: Path) -> str:
    folder.mkdir(parents=True, exist_ok=True)
    rows = [
        timing._asdict() | {"ratio": timing.peer_seconds / timing.seconds} for timing in timings
    ]
    caption = f"The ratio is the peer's time over ours, so above 1 we are faster. {hardware()}."
    names = {"suite": "Work", "peer": "Against", "threads": "Our threads"}
    columns = {
        "graph": "Graph",
        "seconds": "Ours (s)",
        "peer_seconds": "Peer (s)",
        "peer_finished": "Peer finished",
        "ratio": "Ratio",
        "note": "Note",
    }
    save_table(
        Table(caption, names | columns, rows, title="All timings"),
        [f"{folder}/timings.csv", f"{folder}/timings.md"],
    )

    groups = [
        part[0]
        | {
            "graphs": len(part),
            "mean": geometric_mean(ratios := numbers(part, "ratio")),
            "lowest": min(ratios),
        }
        | {
            "unfinished": sum(not row["peer_finished"] for row in part),
            "note": part[0]["note"] * (len(part) == 1),
        }
        for part in grouped(rows, "suite", "peer", "threads").values()
    ]
    columns = {
        "graphs": "Graphs",
        "mean": "Geometric mean ratio",
        "lowest": "Lowest ratio",
        "unfinished": "Peer timed out",
        "note": "Note",
    }
    table = Table(caption, names | columns, groups, title="Benchmark")
    save_table(table, [f"{folder}/summary.md"])
    with style.context(STYLE):
        _plot(rows, folder / "speed.png")
    return table.to_markdown()


def _plot(rows: Rows, path: Path) -> None:
    figure, axes = panels(1, 2, width=5.2, height=4.6)
    for panel, (title, suites) in zip(axes, PLOTTED.items(), strict=True):
        shown = [row for row in rows if row["suite"] in suites and row["threads"] == 2]
        for series, (peer, part) in enumerate(grouped(shown, "peer").items()):
            lists_all = peer in ("MoMC or cliquer", "igraph")
            label = f"{peer} ({'all cliques' if lists_all else 'one clique'})"
            panel.plot(
                numbers(part, "ratio"), [row["graph"] for row in part], MARKERS[series], label=label
            )
        panel.axvline(1, color="0.4", linewidth=1)
        panel.set(title=title, xscale="log", xlabel="Times faster than the peer, on two threads")
        panel.invert_yaxis()
        panel.grid(axis="y")
        if shown:
            panel.legend(loc="upper center", bbox_to_anchor=(0.4, -0.12), ncols=2)
    figure.savefig(path)
