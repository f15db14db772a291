"""All claims in one picture."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from cliqueprune.study.report import scorecard
from cliqueprune.study.report.figures.drawing import legend_below, panels

REACH = 4  # margins; what lies further out is drawn at the edge
STYLES = {
    scorecard.REPRODUCED: ("C0", "o"),
    scorecard.MATCHED: ("C2", "^"),
    scorecard.HOLDS: ("C5", "s"),
    scorecard.HOLDS_FITTED: ("C5", "v"),
    scorecard.INCONCLUSIVE: ("0.35", "D"),
    scorecard.FAILS: ("C4", "P"),
    scorecard.DIFFERS: ("C1", "X"),
}


def claims(verdicts: pd.DataFrame) -> Figure:
    """Each tested claim, with the median and range of our values. The green band holds the values
    that agree with the paper, and the scale is in units of each claim's margin. A mark at the edge
    lies further out. † marks a reading that was found by comparing with the paper's numbers."""
    tested = verdicts[verdicts["verdict"].isin(list(STYLES))].to_dict("records")
    half = -(-len(tested) // 2)
    figure, axes = panels(1, 2, width=6.9, height=0.5 + 0.175 * half, sharex=True)
    for panel, rows in zip(axes, (tested[:half], tested[half:]), strict=True):
        for verdict in filter(set(verdicts["verdict"]).__contains__, STYLES):
            colour, marker = STYLES[verdict]
            panel.plot([], [], marker, color=colour, label=verdict)
        for place, row in enumerate(rows):
            _claim(panel, place, row)
        names = [row["claim"] + " †" * row["fitted"] for row in rows]
        panel.set_yticks(range(len(rows)), names, size=7.5)
        panel.tick_params(left=False)
        panel.set_xticks([-REACH, 0, REACH], ["lower", "paper", "higher"])
        panel.set(xlim=(-REACH - 0.3, REACH + 0.3), ylim=(half - 0.4, -0.6))
    legend_below(figure, *axes)
    return figure


def _claim(panel: Any, place: int, row: dict[Any, Any]) -> None:
    colour, marker = STYLES[row["verdict"]]
    least, most = scorecard.accepted(row["rule"], row["paper"])
    scale = np.log if "factor" in row["rule"] else np.asarray
    with np.errstate(divide="ignore"):
        values = scale([least, most, row["low"], row["high"], row["ours"]])
    left, right, low, high, ours = np.clip(_in_margins(*values[:2])(values), -REACH, REACH)
    panel.barh(place, right - left, 0.85, left, color="#d9efe5")
    panel.plot([low, high], [place, place], color=colour)
    panel.plot(ours, place, marker, color=colour)


def _in_margins(least: float, most: float) -> Callable[[np.ndarray], np.ndarray]:
    """A bound has no margin, so it is drawn in the middle, on a scale of a quarter of itself."""
    if np.isfinite([least, most]).all():  # a claim about every graph has no margin
        return lambda values: (2 * values - least - most) / max(most - least, 0.01 * abs(most))
    bound = least if np.isfinite(least) else most
    return lambda values: 4 * (values - bound) / bound
