"""Summaries over seeds: the median, and the interval from the lowest seed to the highest."""

from collections.abc import Sequence

import pandas as pd

from cliqueprune.study.report.table import counted


def over_seeds(frame: pd.DataFrame, keys: Sequence[str], columns: Sequence[str]) -> pd.DataFrame:
    """One row for each value of `keys`, with `x`, `x_low` and `x_high` for each column `x`.
    Several rows of one seed count by their mean."""
    of_seeds = frame.groupby([*keys, "seed"], sort=False)[list(columns)].mean()
    groups = of_seeds.groupby(list(keys), sort=False)
    parts = [groups.median(), groups.min().add_suffix("_low"), groups.max().add_suffix("_high")]
    return pd.concat(parts, axis=1).reset_index()


def over_seeds_or_status(
    frame: pd.DataFrame, keys: Sequence[str], column: str, status: pd.Series
) -> pd.DataFrame:
    """As `over_seeds`, but where a seed has no number, the cell holds its status. A median of the
    other seeds would flatter. The frame has one row for each seed, and the result is indexed."""
    found = over_seeds(frame, keys, [column]).set_index(list(keys)).astype(object)
    failures = status.where(frame[column].isna()).groupby([frame[key] for key in keys], sort=False)
    counts = failures.agg(["first", "count", "size"]).query("count > 0")
    for key, (first, failed, seeds) in counts.iterrows():
        text = first if failed == seeds else f"{first} in {failed} of {seeds} seeds"
        found.loc[key] = [text, None, None]
    return found


def timed_seeds(frame: pd.DataFrame) -> str:
    if not (seeds := frame["seed"].nunique()):
        return "Nothing was timed."
    return f"Times are from {counted(seeds, 'seed')}. {how_timed(frame)}".strip()


def how_timed(runs: pd.DataFrame) -> str:
    ways = {
        0: "Timed jobs ran side by side, one on each physical core.",
        1: "Timed jobs ran alone.",
    }
    return " ".join(ways[alone] for alone in runs["alone"].dropna().unique())
