"""Figures 4 and 5."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cliqueprune.study.readings import MAIN
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.figures.drawing import curve, legend_below, panels, spread
from cliqueprune.study.report.tables.planted import training_size

MEASURES = {
    "vertex_accuracy": "Vertex accuracy",
    "vertex_ratio": "Share of vertices pruned",
    "all_kept": "Clique accuracy",
}


def accuracy(data: Data) -> Figure:
    """A model for each (n, k), tested on new graphs with larger planted cliques. Features are
    standardised within each test graph, a reading found by comparing with the paper's numbers.
    Marks are medians over the seeds, and bars their range."""
    figure, axes = panels(1, 3)
    rows = data["planted"].query("planted > k")
    rows = rows[rows["reading"] == MAIN["figure4"]]
    for panel, letter, (key, label) in zip(axes, "abc", MEASURES.items(), strict=True):
        for series, ((n, k), own) in enumerate(rows.groupby(["n", "k"])):
            curve(panel, own, "planted", key, series, f"trained on ({n:.0f}, {k:.0f})")
        panel.set(title=f"({letter}) {label}", xlabel="Size of the planted clique", ylabel=label)
        panel.xaxis.set_major_locator(MaxNLocator(integer=True))
    figure.suptitle(training_size(data), size="medium")
    legend_below(figure, *axes)
    return figure


def extracted(data: Data) -> Figure:
    """The largest clique left after pruning as in Table 4, whose reading is fitted. The black bar
    is the planted size. Bars are medians over the seeds, and lines their range."""
    rows = data["planted"].query("n > n.min()")
    sizes = rows[rows["reading"] == MAIN["table4"]].groupby(["n", "k"])
    figure, axes = panels(1, len(sizes), sharey=True)
    for panel, ((n, k), own) in zip(axes, sizes, strict=True):
        size = k if (n, k) == (256, 13) else k + 1  # the paper's choice of panels
        own = own[own["planted"] == size]
        shares = pd.crosstab(own["seed"], own["extracted"], normalize="index").stack()
        found, share, errors = spread(shares.rename("share").reset_index(), "extracted", "share")
        colours = ["black" if value == size else "C5" for value in found]
        panel.bar(found, share, yerr=errors, color=colours, ecolor="C1")
        title = f"n = {n:.0f}, planted {size:.0f}, {own['sample'].nunique()} samples a seed"
        panel.set(title=title, xlabel="Size of the extracted clique")
        panel.set_xticks(range(int(min(size, *found)), int(max(size, *found)) + 1))
    axes[0].set_ylabel("Share of samples")
    figure.suptitle(training_size(data), size="medium")
    return figure
