"""A claim's values over the seeds, and what limits their weight as evidence."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cliqueprune.study.readings import MAIN
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import counted

FEWEST_SAMPLES = 20  # the least that the paper itself draws


class Measure(NamedTuple):
    claim: str  # its id in config/paper/claims.tsv
    values: Sequence[float]  # one for each seed, or for each repeat of a timing
    basis: str  # what it was measured on
    reading: str | None = None
    paper: float | None = None  # the paper's figure over the same graphs
    varies: bool = True  # between seeds or repeats, so that one value settles nothing
    stand_in: bool = False  # for the paper's graphs, or for a program that it ran
    untested: str | None = None  # why the values are no test of the claim


def per_seed(
    frame: pd.DataFrame, column: str, summary: Callable[[np.ndarray], Any] = np.mean
) -> list[float]:
    """A seed with a missing value has none."""
    return [summary(values.to_numpy(float)) for _, values in frame.groupby("seed")[column]]


def main_first(item: str, readings: Iterable[str]) -> list[str]:
    return sorted(readings, key=lambda reading: reading != MAIN[item])


def doubt_about_training(data: Data, *roles: str) -> str | None:
    generated = data.graphs(*roles)["origin"].dropna() == "generated"
    return "most training graphs are generated" if 2 * generated.sum() > len(generated) else None


def of_samples(claim: str, values: Sequence[float], rows: pd.DataFrame, **more: Any) -> Measure:
    """A measure on random graphs."""
    samples = rows["sample"].nunique()
    few = f"fewer than {FEWEST_SAMPLES} samples" if samples < FEWEST_SAMPLES else None
    basis = f"{counted(samples, 'sample')} a seed"
    if "vectors" in rows and samples:
        basis += f", after training on {rows['vectors'].max():,.0f} vectors"
    return Measure(claim, values, basis, untested=few, **more)


def like_with_like(
    ours: Iterable[str], printed: pd.DataFrame
) -> tuple[list[str], pd.DataFrame, str, bool]:
    """The graphs to judge on, the paper's rows to compare with, how to say so, and whether our
    graphs only stand in for the paper's."""
    ours = sorted(set(ours))
    if shared := [graph for graph in ours if graph in printed.index]:
        return shared, printed.loc[shared], f"{len(shared)} of the paper's graphs", False
    return ours, printed, f"{counted(len(ours), 'graph')}, none of the paper's", True
