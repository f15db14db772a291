"""Figures 4 and 5."""

from collections import Counter

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cliqueprune.study.report.figures.drawing import (
    curve,
    interval,
    legend_below,
    mark_paper,
    panels,
)
from cliqueprune.study.report.rows import Paper, Rows, grouped, numbers, where

MEASURES = {  # our key: the label, and the paper's column
    "vertex_accuracy": ("Vertex accuracy", "trained_accuracy"),
    "vertex_ratio": ("Share of vertices pruned", "vertex_ratio"),
    "all_kept": ("Clique accuracy", "clique_accuracy"),
}


def accuracy(planted: Rows, paper: Paper) -> Figure:
    """Models trained on (n, k) and tested on new graphs with larger planted cliques. Bars are 95 %
    intervals over the samples; crosses are the values of the paper's Tables 4 and 5."""
    figure, axes = panels(1, 3)
    printed = paper["table4"] + [row | {"planted": int(row["k"]) + 1} for row in paper["table5"]]
    models = grouped(where(planted, model="own"), "n", "k")
    for panel, letter, (key, (label, column)) in zip(axes, "abc", MEASURES.items(), strict=True):
        for series, ((n, k), rows) in enumerate(models.items()):
            by_size = {
                size: numbers(part, key)
                for size, part in grouped(rows, "planted").items()
                if size > k
            }
            curve(panel, by_size, series % 7, f"trained on ({n}, {k})")
            for row in where(printed, n=str(n), k=str(k)):
                if column in row:
                    mark_paper(panel, int(row["planted"]), float(row[column]), f"C{series % 7}")
        panel.set(title=f"({letter}) {label}", xlabel="Size of the planted clique", ylabel=label)
        panel.xaxis.set_major_locator(MaxNLocator(integer=True))
    legend_below(figure, *axes)
    return figure


def extracted(planted: Rows, paper: Paper) -> Figure:
    """The largest clique left after pruning with the model of the smallest graphs. The black bar is
    the planted size; the lines are 95 % intervals."""
    sizes = sorted(grouped(planted, "n", "k"))[1:]
    figure, axes = panels(1, len(sizes), sharey=True)
    for panel, (n, k) in zip(axes, sizes, strict=True):
        size = k if (n, k) == (256, 13) else k + 1  # the paper's choice of panels
        found = numbers(where(planted, n=n, planted=size, model="smallest"), "extracted")
        for value in sorted(Counter(found)):
            share, low, high = interval([other == value for other in found])
            errors = [[max(0, share - low)], [max(0, high - share)]]
            panel.bar(
                value, share, yerr=errors, color="black" if value == size else "C5", ecolor="C1"
            )
        if (n, size) == (128, 13):
            mark_paper(panel, size - 0.25, float(paper.claimed("extracted_128")), "C4")
        panel.set(
            title=f"n = {n}, planted {size}, {len(found)} samples",
            xlabel="Size of the extracted clique",
        )
        panel.set_xticks(range(int(min(size, *found)), int(max(size, *found)) + 1))
    axes[0].set_ylabel("Share of samples")
    legend_below(figure, *axes)
    return figure
