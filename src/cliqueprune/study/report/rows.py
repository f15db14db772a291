"""Small tools for tidy rows. A cell is a number, a status in words, or None."""

import csv
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import fmean
from typing import Any

from cliqueprune.storage import Row

Rows = list[Row]


class Paper:
    """The paper's printed values, as text."""

    def __init__(self, folder: str) -> None:
        self._folder = Path(folder)

    def __getitem__(self, name: str) -> Rows:
        with open(self._folder / f"{name}.tsv", encoding="utf-8") as sheet:
            return list(csv.DictReader(sheet, delimiter="\t", restval=""))

    def claimed(self, claim: str) -> str:
        return first(self["claims"], id=claim)["paper"]


def where(rows: Iterable[Row], **wanted: Any) -> Rows:
    return [row for row in rows if all(row.get(key) == value for key, value in wanted.items())]


def first(rows: Iterable[Row], **wanted: Any) -> Row:
    return next(iter(where(rows, **wanted)), {})


def grouped(rows: Iterable[Row], *keys: str) -> dict[Any, Rows]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[keys[0]] if len(keys) == 1 else tuple(row[key] for key in keys)].append(row)
    return dict(groups)


def merged_by_graph(rows: Iterable[Row]) -> Rows:
    return [
        {k: v for row in parts for k, v in row.items()} for parts in grouped(rows, "graph").values()
    ]


def is_number(cell: Any) -> bool:
    return isinstance(cell, int | float)


def numbers(rows: Iterable[Row], key: str) -> list[float]:
    return [row[key] for row in rows if is_number(row.get(key))]


def summary(
    rows: Iterable[Row], key: str, how: Callable[[list[float]], float] = fmean
) -> float | None:
    values = numbers(rows, key)
    return how(values) if values else None


def seconds(runs: Rows) -> float | str | None:
    """The mean over the runs, or the status of the first that failed."""
    failures = [run["status"] for run in runs if run["status"] != "solved"]
    return failures[0] if failures else summary(runs, "seconds")


def speedup(baseline: Rows, pruned: Rows, pruning: float | None) -> float | str | None:
    """Pruning counts against it. Over a baseline that timed out it is a lower bound, as text.
    Deleting the whole graph is no speedup."""
    if first(pruned, size=0):
        return None
    before, after = seconds(baseline), seconds(pruned)
    if pruning is None or not isinstance(after, int | float) or not after + pruning:
        return None
    if before == "timeout":
        return f">{baseline[-1]['limit_seconds'] / (after + pruning):.2f}"
    return before / (after + pruning) if isinstance(before, int | float) else None
