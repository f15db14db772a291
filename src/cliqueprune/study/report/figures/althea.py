"""Figure 6."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from cliqueprune.study.report.data import Data
from cliqueprune.study.report.figures.drawing import curve, legend_entries, panels, spread

METHODS = {
    "althea+fmc-heuristic": "ALTHEA + FMC(H)",
    "fmc-heuristic": "FMC(H)",
    "althea+builtin": "ALTHEA + an exact solver †",
    "random+builtin": "a random centre + an exact solver",
    "rmc-style": "RMC-style",
}


def random_graphs(data: Data) -> Figure:
    """G(n, p). A run is accurate if its clique is at most one short of ω. A random centre shows
    what ALTHEA's choice of a vertex adds. Times are those of the compiled kernels, and are drawn
    only where every run finished. Values are medians over the seeds, and lines their range.
    † marks a fitted reading, which no verdict uses; its exact solver is timed as RMC-style."""
    figure, axes = panels(2, 3, width=3.7)
    rows, times = data["althea_random"], data["althea_random_times"]
    rows = rows.assign(accurate=rows["size"] >= rows["omega"] - 1)
    times = times[times.groupby(["n", "p", "method"])["seconds"].transform(_complete) == 1]
    times = times.replace({"method": {"althea+rmc-style": "althea+builtin"}})
    small, large = rows["n"].min(), rows["n"].max()

    for series, key in (5, "vertex"), (6, "edge"):
        curve(axes[0], rows[rows["n"] == small], "p", f"{key}_ratio", series, f"{key} ratio")
    axes[0].set(title=f"(a) Pruned by ALTHEA, n = {small:.0f}", ylabel="Share pruned")
    axes[0].legend()
    for n, letters, (time, accuracy) in (small, "bc", axes[1:3]), (large, "de", axes[4:6]):
        for series, (method, name) in enumerate(METHODS.items()):
            if len(own := times[(times["n"] == n) & (times["method"] == method)]):
                curve(time, own, "p", "seconds", series, name)
                time.set_yscale("log")
        time.set(title=f"({letters[0]}) Time, n = {n:.0f}", ylabel="Seconds")
        _bars(accuracy, rows[rows["n"] == n])
        accuracy.set(title=f"({letters[1]}) Accuracy, n = {n:.0f}", ylabel="Share of accurate runs")
    for panel in axes:
        panel.set_xlabel("Edge probability p")
    axes[3].set_axis_off()
    axes[3].legend(*legend_entries(axes[1], axes[2]), loc="center")
    return figure


def _complete(seconds: pd.Series) -> float:
    return seconds.notna().mean()


def _bars(panel: Any, rows: pd.DataFrame) -> None:
    for series, (method, name) in enumerate(list(METHODS.items())[:4]):
        densities, shares, errors = spread(rows[rows["method"] == method], "p", "accurate")
        places = np.arange(len(densities)) + 0.2 * series - 0.3
        lines = {"elinewidth": 0.7, "capsize": 0}
        panel.bar(places, shares, 0.2, yerr=errors, color=f"C{series}", label=name, error_kw=lines)
    panel.set_xticks(range(len(densities)), [f"{p:g}" for p in densities])
    panel.set_ylim(0, 1.03)
    panel.yaxis.grid(True)
