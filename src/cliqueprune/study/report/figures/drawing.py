"""What the figures share."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from cliqueprune.study.report.seeds import over_seeds

MARKERS = "os^Dv<P"
PAPER_MARK: dict[str, Any] = {
    "marker": "x",
    "markersize": 8,
    "markeredgewidth": 1.6,
    "linestyle": "none",
}


def panels(
    rows: int, columns: int, width: float = 3.3, height: float = 2.9, **options: Any
) -> tuple[Figure, Any]:
    figure = Figure(figsize=(width * columns, height * rows + 0.4))
    return figure, figure.subplots(rows, columns, squeeze=False, **options).ravel()


def spread(rows: pd.DataFrame, x: str, y: str) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each value of `x`, the median of `y` over the seeds, and its error bars."""
    points = over_seeds(rows, [x], [y]).dropna()
    middle, low, high = (points[y + end].to_numpy(float) for end in ("", "_low", "_high"))
    return points[x].to_numpy(), middle, np.array([middle - low, high - middle])


def curve(axes: Any, rows: pd.DataFrame, x: str, y: str, series: int, label: str) -> None:
    style = {"color": f"C{series % len(MARKERS)}", "marker": MARKERS[series % len(MARKERS)]}
    axes.errorbar(*spread(rows.sort_values(x), x, y), label=label, fillstyle="none", **style)
    axes.yaxis.grid(True)


def legend_entries(*axes: Any) -> tuple[list[Any], list[str]]:
    """Each label once."""
    handles = {
        label: h for a in axes for h, label in zip(*a.get_legend_handles_labels(), strict=True)
    }
    return list(handles.values()), list(handles)


def legend_below(figure: Figure, *axes: Any) -> None:
    handles, labels = legend_entries(*axes)
    if handles:
        columns = len(labels) if len(labels) <= 6 else -(-len(labels) // 2)
        figure.legend(handles, labels, loc="outside lower center", ncols=columns)


def mark_paper(axes: Any, x: Any, y: Any) -> None:
    axes.plot(x, y, color="black", zorder=5, label="the paper's value", **PAPER_MARK)
