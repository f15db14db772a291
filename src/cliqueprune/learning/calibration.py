"""Conformal calibration over whole graphs.

A graph's score is a threshold that would have kept all its maximum cliques. If a new graph is
exchangeable with n calibration graphs, its score exceeds their k-th lowest with probability at
most 1 - k / (n + 1).
"""

import math
from collections.abc import Sequence

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph

DEFAULT_RISK = 0.05
DENSE = 0.05
LOWEST_THRESHOLD = 0.5  # never delete what the classifier itself takes for a member


def regime(graph: Graph) -> str:
    """Each is calibrated alone, or easy sparse graphs would hide the losses on dense ones."""
    return "dense" if graph.density >= DENSE else "sparse"


def lowest_risk(scores: Sequence[float]) -> float:
    return 1 / (len(scores) + 1)


def rounded_up(risk: float) -> float:
    """For messages: a risk that is typed as shown must be accepted."""
    return math.ceil(round(risk * 1e4, 6)) / 1e4


def check_risk(risk: float) -> None:
    if not 0 < risk < 1:
        raise InputError(f"the risk must lie between 0 and 1, not {risk}")


def threshold(scores: Sequence[float], risk: float, kind: str) -> float:
    check_risk(risk)
    rank = math.ceil(round((len(scores) + 1) * (1 - risk), 9))
    if rank > len(scores):
        lowest = rounded_up(lowest_risk(scores))
        needed = math.ceil(round(1 / risk, 9)) - 1
        raise InputError(
            f"a risk of {risk:g} needs {needed} {kind} calibration graphs; "
            f"the model has {len(scores)}" + (f", enough for {lowest:g}" if scores else "")
        )
    return max(LOWEST_THRESHOLD, sorted(scores)[max(0, rank - 1)])
