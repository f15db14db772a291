"""Learned pruning beside simpler methods."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from cliqueprune.study.report.figures.drawing import MARKERS, interval, legend_below, panels
from cliqueprune.study.report.rows import Paper, Rows, numbers, where
from cliqueprune.study.report.tables.comparison import METHODS, SOLVERS, measured


def methods(pruning: Rows, runs: Rows, paper: Paper) -> Figure:
    """Left: what each method prunes and keeps on all test and held-out graphs, with quartiles
    across and a 95 % interval upwards. Right: one mark for each timed graph that was solved both
    ways, with pruning included; to the right of the line, pruning pays."""
    figure, axes = panels(2, 2, width=4.8, height=3.1)
    timed, pruners = measured(pruning, runs), list(METHODS)[1:]
    for regime, (trade, times) in ("dense", axes[:2]), ("sparse", axes[2:]):
        for series, method in enumerate(pruners):
            _trade_off(trade, where(pruning, regime=regime, method=method), series, METHODS[method])
        trade.set(title=f"{regime.capitalize()} graphs: pruned against kept", ylim=(-0.05, 1.05))
        trade.set(
            xlabel="Median share of vertices pruned", ylabel="Share of graphs with all cliques kept"
        )
        for offset, (solver, name) in enumerate(SOLVERS.items()):
            marks = [
                (speedup, place + (offset - 1) / 4)
                for place, method in enumerate(pruners)
                for speedup in numbers(
                    where(timed, regime=regime, method=method), f"{solver}_speedup"
                )
            ]
            if marks:
                style = {"marker": "o|x"[offset], "color": ["0.55", "black", "C1"][offset]}
                times.plot(
                    *np.transpose(marks), linestyle="none", fillstyle="none", label=name, **style
                )
        times.axvline(1, color="0.6", linewidth=1)
        times.set_yticks(range(len(pruners)), [METHODS[method] for method in pruners])
        times.set(
            title=f"{regime.capitalize()} graphs: time",
            xlabel="Speedup over no pruning",
            xscale="log",
        )
    legend_below(figure, *axes)
    return figure


def _trade_off(panel: Any, rows: Rows, series: int, name: str) -> None:
    if kept := [share == 1 for share in numbers(rows, "share_kept")]:
        left, x, right = np.quantile(numbers(rows, "vertex_ratio"), [0.25, 0.5, 0.75])
        y, low, high = interval(kept)
        across, upwards = [[x - left], [right - x]], np.maximum(0, [[y - low], [high - y]])
        style = {
            "color": f"C{series}",
            "marker": MARKERS[series],
            "markersize": 7,
            "elinewidth": 0.8,
        }
        panel.errorbar(x, y, upwards, across, label=name, linestyle="none", **style)
