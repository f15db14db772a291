"""Learned pruning beside simpler methods."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from cliqueprune.study.report.data import Data
from cliqueprune.study.report.figures.drawing import legend_below, panels, spread
from cliqueprune.study.report.kinds import SOLVERS
from cliqueprune.study.report.tables.comparison import METHODS, measured, retention

PRUNERS = list(METHODS)[1:]
SHARES = {"vertex_ratio": "Median share of vertices pruned", "kept": "Graphs with all cliques kept"}


def methods(data: Data) -> Figure:
    """Left and middle: what each method prunes and keeps on all test and held-out graphs, as the
    median over the seeds and their range. Right: one mark for each timed graph that was solved both
    ways, with pruning included. Beyond the line pruning pays, unless the answer is wrong."""
    kept = retention(data["pruning"], ["regime", "method", "seed"]).reset_index()
    kept = kept[kept["method"].isin(PRUNERS)].assign(kept=kept["all_kept"] / kept["graphs"])
    timed, regimes = measured(data), sorted(set(kept["regime"])) or ["no"]
    ratios = {"width_ratios": [1, 1, 1.8]}
    figure, axes = panels(len(regimes), 3, 3.7, 3.1, sharey=True, gridspec_kw=ratios)
    for regime, (*shares, times) in zip(regimes, axes.reshape(-1, 3), strict=True):
        for panel, (key, label) in zip(shares, SHARES.items(), strict=True):
            names, values, errors = spread(kept[kept["regime"] == regime], "method", key)
            places = [PRUNERS.index(name) for name in names]
            panel.barh(places, values, 0.6, xerr=errors, color="0.7")
            panel.set(xlabel=label, xlim=(0, 1.02))
        shares[0].set_title(f"{regime.capitalize()} graphs", loc="left", weight="bold")
        _speedups(times, timed[(timed["regime"] == regime) & timed["method"].isin(PRUNERS)])
    axes[0].set_yticks(range(len(PRUNERS)), [METHODS[method] for method in PRUNERS])
    axes[0].set_ylim(len(PRUNERS) - 0.5, -0.5)
    legend_below(figure, *axes)
    return figure


def _speedups(panel: Any, rows: pd.DataFrame) -> None:
    for series, (solver, name) in enumerate(SOLVERS.items()):
        own = rows[rows["solver"] == solver].dropna(subset="speedup")
        places = own["method"].map(PRUNERS.index).to_numpy(float) + (series - 1) / 4
        wrong, style = (own["share_kept"] < 1).to_numpy(), {"color": f"C{series}", "ls": "none"}
        if len(own):
            speedups = own["speedup"].to_numpy()
            panel.plot(speedups[~wrong], places[~wrong], "o", mfc="none", label=name, **style)
            panel.plot(speedups[wrong], places[wrong], "x", **style)
    panel.plot([], [], "x", color="black", label="a wrong answer: cliques were lost")
    panel.axvline(1, color="0.4", linewidth=1)
    panel.set_yticks(np.arange(len(PRUNERS) - 1) + 0.5, minor=True)
    panel.yaxis.grid(True, "minor")
    panel.set(xlabel="Speedup over no pruning", xscale="log")
