"""Figures 1 to 3."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from scipy.interpolate import NearestNDInterpolator

from cliqueprune.study.readings import HISTOGRAM_GAIN, MAIN
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.figures.drawing import legend_below, mark_paper, panels, spread

PLACES = np.array([(0, 0), (-1, 0), (-1.8, 0.55), (-1.8, -0.55), (1, 0), (1.8, 0.55), (1.8, -0.55)])
POINTS: dict[tuple[bool, bool], dict[str, Any]] = {  # by member and deleted
    (False, True): {"label": "pruned", "marker": ".", "color": "0.75"},
    (False, False): {"label": "in no maximum clique", "facecolor": "white", "edgecolor": "C0"},
    (True, False): {"label": "in a maximum clique", "marker": "*", "color": "black", "s": 40},
    (True, True): {"label": "in one, but pruned", "marker": "X", "color": "C3", "s": 50},
}


def framework(data: Data) -> Figure:
    """A real fit on two features of one random graph with a planted clique. The exact boundary is
    that of the nearest neighbour. Logistic regression draws a simple one, prunes only where it is
    confident, and is fitted again to what is left."""
    stages = [rows for _, rows in data["boundaries"].groupby("stage")]
    figure, axes = panels(1, 4, width=2.9, sharex=True, sharey=True)
    titles = ["(a) Exact boundary", "(b) Simple boundary", "(c) Pruning", "(d) Repeated"]
    for panel, title, done in zip(axes, titles, [0, 0, 1, len(stages)], strict=True):
        points = stages[done - 1] if done else stages[0].assign(deleted=0)
        for (member, deleted), style in POINTS.items():
            chosen = points[(points["member"] == member) & (points["deleted"] == deleted)]
            panel.scatter(chosen["degree"], chosen["lcc"], **{"s": 16} | style)
        for stage in stages[:done]:
            _linear_boundary(panel, stage, stage["confidence"].iloc[0], "dashed")
        lost = (points["member"] * points["deleted"]).sum()
        left = f": {(points['deleted'] == 0).sum()} of {len(points)} left, {lost:.0f} lost"
        panel.set(title=title + left * bool(done), xlabel="Degree (F3)")
    _exact_boundary(axes[0], stages[0])
    _linear_boundary(axes[1], stages[0], 0.5, "solid")
    axes[0].set_ylabel("Clustering coefficient (F4)")
    legend_below(figure, axes[0])
    return figure


def chromatic_density(data: Data) -> Figure:
    """Of all optimal colourings of this graph, one that shows v the most colours and one that shows
    it the fewest. The second gives the local chromatic density. Numbers name the colours."""
    figure, axes = panels(1, 2, height=1.3)
    colourings = data["colourings"].astype(int).groupby(["seen", "colours"], sort=False)
    for panel, ((seen, colours), edges) in zip(axes, colourings, strict=True):
        ends, colouring = edges[["u", "v"]].to_numpy(), np.zeros(len(PLACES), int)
        colouring[ends] = edges[["u_colour", "v_colour"]]
        panel.plot(*PLACES[ends].T, color="0.3", zorder=1)
        fills = [["white", "C4", "C5"][colour] for colour in colouring]
        panel.scatter(*PLACES.T, s=300, c=fills, edgecolor="black", zorder=2)
        for place, colour in zip(PLACES, colouring, strict=True):
            panel.text(*place, colour + 1, ha="center", va="center")
        panel.text(0, 0.33, "v", ha="center", style="italic", size=11)
        panel.set(title=f"v sees {seen} of {colours} colours", aspect=1)
        panel.set(xlim=(-2.1, 2.1), ylim=(-0.85, 0.85))
        panel.set_axis_off()
    return figure


def importances(data: Data) -> Figure:
    """The paper names neither its boosted trees nor its measure. The scorecard judges classic trees
    that all count alike, a reading found by comparing with the paper's numbers. Beside it are the
    trees that prune here, by their gain. Bars are medians over the seeds, and lines their range."""
    figure, axes = panels(1, 2, width=4.6, height=3.3, sharex=True, sharey=True)
    every, printed = data["importances"], data.paper.numbers("claims")["paper"]
    for panel, letter, regime in zip(axes, "ab", ["dense", "sparse"], strict=True):
        for series, reading in enumerate([MAIN["figure3"], HISTOGRAM_GAIN]):
            rows = every[(every["regime"] == regime) & (every["reading"] == reading)]
            features, shares, errors = spread(rows, "feature", "importance")
            places = np.arange(len(features)) + 0.4 * series - 0.2
            panel.barh(places, shares, 0.4, xerr=errors, label=reading, color=["C5", "C4"][series])
        for place, feature in enumerate(features):
            mark_paper(panel, printed.get(f"{regime}_{feature.split('_')[0]}", np.nan), place - 0.2)
        names = [f.replace("_", " ").replace("chi2", "χ²").replace("lcc", "LCC") for f in features]
        panel.set_yticks(range(len(names)), names)
        panel.set(title=f"({letter}) {regime.capitalize()} graphs", xlabel="Importance")
    axes[0].invert_yaxis()
    legend_below(figure, *axes)
    return figure


def _plane(points: pd.DataFrame) -> tuple[np.ndarray, ...]:
    steps = np.linspace(-0.05, 1.05, 200)
    sides = (points[key].min() + steps * np.ptp(points[key]) for key in ("degree", "lcc"))
    return tuple(np.meshgrid(*sides))


def _exact_boundary(panel: Any, points: pd.DataFrame) -> None:
    nearest = NearestNDInterpolator(points[["degree", "lcc"]], points["member"], rescale=True)
    panel.contour(*_plane(points), nearest(*_plane(points)), [0.5], colors="C1")


def _linear_boundary(panel: Any, points: pd.DataFrame, confidence: float, style: str) -> None:
    """The scores are linear in the features, so three weights give them everywhere."""
    known = points.assign(one=1)[["degree", "lcc", "one"]]
    (a, b, c), (x, y) = np.linalg.lstsq(known, points["log_odds"])[0], _plane(points)
    level = np.log((1 - confidence) / confidence)
    panel.contour(x, y, a * x + b * y + c, [level], colors="C1", linestyles=style)
