"""What the figures share."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

MARKERS = "os^Dv<P"
PAPER_MARK: dict[str, Any] = {
    "marker": "x",
    "markersize": 8,
    "markeredgewidth": 1.6,
    "linestyle": "none",
}
Z = 1.96


def panels(
    rows: int, columns: int, width: float = 3.3, height: float = 2.9, **options: Any
) -> tuple[Figure, Any]:
    figure = Figure(figsize=(width * columns, height * rows + 0.4))
    return figure, figure.subplots(rows, columns, squeeze=False, **options).ravel()


def curve(axes: Any, samples: Mapping[float, Sequence[float]], series: int, label: str) -> None:
    """Means with 95 % intervals: Wilson's for yes-or-no samples, else the normal one."""
    points = np.reshape(
        [(x, *interval(values)) for x, values in samples.items() if values], (-1, 4)
    )
    x, mean, low, high = points.T
    errors = np.maximum(0, [mean - low, high - mean])
    axes.errorbar(x, mean, errors, color=f"C{series}", marker=MARKERS[series], label=label)
    axes.yaxis.grid(True)


def interval(values: Sequence[float]) -> tuple[float, float, float]:
    n, mean = len(values), float(np.mean(values))
    if isinstance(values[0], bool):
        centre = (mean + Z**2 / (2 * n)) / (1 + Z**2 / n)
        half = Z * np.sqrt(mean * (1 - mean) / n + Z**2 / (4 * n**2)) / (1 + Z**2 / n)
        return mean, centre - half, centre + half
    half = Z * np.std(values, ddof=1) / np.sqrt(n) if n > 1 else 0
    return mean, max(min(values), mean - half), min(max(values), mean + half)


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


def mark_paper(axes: Any, x: Any, y: Any, colour: str = "black") -> None:
    axes.plot(x, y, color=colour, zorder=5, **PAPER_MARK)
    axes.plot([], [], color="black", label="the paper's value", **PAPER_MARK)
