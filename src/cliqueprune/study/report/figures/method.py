"""Figures 1 to 3."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from cliqueprune.study.report.figures.drawing import legend_below, mark_paper, panels
from cliqueprune.study.report.rows import Paper, Rows, first, grouped, where

PLACES = np.array([(0, 0), (-1, 0), (-1.8, 0.55), (-1.8, -0.55), (1, 0), (1.8, 0.55), (1.8, -0.55)])
MEASURES = [
    ("importance", "share of all gain", -0.4, "C0"),
    ("per_tree", "mean over trees", 0.4, "C4"),
]


def framework(rows: Rows, paper: Paper) -> Figure:
    """A real fit on two features of one random graph with a planted clique. The exact boundary is
    that of the nearest neighbour. Logistic regression draws a simple one, prunes only where it is
    confident, and is fitted again to what is left."""
    points, exact, *stages = where(rows, part="point"), *where(rows, part="surface")
    figure, axes = panels(1, 4, width=2.9, sharex=True, sharey=True)
    titles = ["(a) Exact boundary", "(b) Simple boundary", "(c) Pruning", "(d) Repeated pruning"]
    for panel, title, done in zip(axes, titles, [0, 0, 1, len(stages)], strict=True):
        pruned = [p for p in points if 0 < p["deleted_in"] <= done]
        left = [p for p in points if p not in pruned]
        _scatter(panel, pruned, "pruned", marker=".", color="0.75")
        _scatter(
            panel,
            where(left, member=False),
            "in no maximum clique",
            facecolor="white",
            edgecolor="C0",
            s=16,
        )
        _scatter(
            panel, where(left, member=True), "in a maximum clique", marker="*", color="black", s=40
        )
        for stage in stages[:done]:
            _boundary(panel, stage, stage["confidence"], "dashed")
        panel.set(
            title=title + (f": {len(left)} of {len(points)} left" if done else ""),
            xlabel="Degree (F3)",
        )
    _boundary(axes[0], exact, 0.5, "solid")
    _boundary(axes[1], stages[0], 0.5, "solid")
    axes[0].set_ylabel("Clustering coefficient (F4)")
    legend_below(figure, axes[0])
    return figure


def chromatic_density(rows: Rows, paper: Paper) -> Figure:
    """Of all optimal colourings of this graph, one that shows v the most colours and one that shows
    it the fewest. The second gives the local chromatic density. Numbers name the colours."""
    figure, axes = panels(1, 2, height=1.3)
    for panel, row in zip(axes, where(rows, part="colouring"), strict=True):
        for edge in row["edges"]:
            panel.plot(*PLACES[edge].T, color="0.3", zorder=1)
        fills = [["white", "C4", "C5"][colour] for colour in row["colouring"]]
        panel.scatter(*PLACES.T, s=300, c=fills, edgecolor="black", zorder=2)
        for place, colour in zip(PLACES, row["colouring"], strict=True):
            panel.text(*place, colour + 1, ha="center", va="center")
        panel.text(0, 0.33, "v", ha="center", style="italic", size=11)
        panel.set(
            title=f"v sees {row['seen']} of {row['colours']} colours",
            aspect=1,
            xlim=(-2.1, 2.1),
            ylim=(-0.85, 0.85),
        )
        panel.set_axis_off()
    return figure


def importances(accuracy: Rows, paper: Paper) -> Figure:
    """Each feature's share of the gain of all splits in the boosted trees, which the scorecard
    judges, and the mean of its shares within each tree. Each series sums to 1."""
    figure, axes = panels(1, 2, width=4.2, height=3.1, sharex=True, sharey=True)
    regimes = grouped(where(accuracy, experiment="importance"), "regime")
    for panel, letter, (regime, rows) in zip(axes, "ab", regimes.items(), strict=True):
        names = [
            row["feature"].replace("_", " ").replace("chi2", "χ²").replace("lcc", "LCC")
            for row in rows
        ]
        for key, label, height, colour in MEASURES:
            shares = [row.get(key, np.nan) for row in rows]
            panel.barh(names, shares, height, align="edge", label=label, color=colour)
        for place, name in enumerate(names):
            if claim := first(paper["claims"], id=f"{regime}_{name.split()[0]}"):
                mark_paper(panel, float(claim["paper"]), place)
        panel.set(title=f"({letter}) {regime.capitalize()} graphs", xlabel="Importance")
    axes[0].invert_yaxis()
    legend_below(figure, *axes)
    return figure


def _scatter(panel: Any, points: Rows, label: str, **style: Any) -> None:
    panel.scatter([p["x"] for p in points], [p["y"] for p in points], label=label, **style)


def _boundary(panel: Any, surface: dict[str, Any], level: float, style: str) -> None:
    values = np.array(surface["values"], float)
    panel.contour(surface["xs"], surface["ys"], values, [level], colors="C1", linestyles=style)
