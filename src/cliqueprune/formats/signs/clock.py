"""The sign of a list of contacts: a first column that runs like a clock, before the two ends."""

import re
from collections.abc import Callable

import numpy as np

from cliqueprune.formats.table.headings import plain
from cliqueprune.formats.table.sample import Pair, Sample
from cliqueprune.formats.text.hints import Way
from cliqueprune.formats.text.source import Source

TIME = re.compile(
    r"t|ts|(time)?(step|slot|frame)|sec(ond)?s?|min(ute)?s?|hour|day|week|month|year|round|period"
    r"|wave|tick|epoch|session|layer"
)
FEWEST_ROWS = 8


def check_clock(
    source: Source, sample: Sample, ends: Pair, named: bool, whole: Callable[[], np.ndarray]
) -> None:
    """A sorted list of edges rises too. But its ends share their ids, and its values do not.

    `whole` gives the first three columns in full, and is asked only if the sample leaves a doubt.
    """
    if named or ends != (0, 1) or not all(map(sample.holds_numbers, range(3))):
        return
    headed = TIME.fullmatch(plain([sample.name(0)])[0])
    rows = [row[:3] for row in sample.rows if len(row) > 2 and all(row[:3])]
    first = np.array([[float(cell.replace(",", ".")) for cell in row] for row in rows]).T
    if len(rows) < (2 if headed else FEWEST_ROWS) or len(sample.cells(2)) < 3:
        return
    if not (headed or _runs(first[0])) or not np.ptp(first[2]) / (np.ptp(first[1]) or 1) > 0.1:
        return
    times, tails, heads = whole() if len(rows) == len(sample.rows) >= 25 else first
    as_edges, as_contacts = _overlap(times, tails), _overlap(tails, heads)
    if not (headed or _runs(times)) or as_contacts < (0.1 if headed else 0.25):
        return
    if (tails == heads).mean() > (times == tails).mean() and as_contacts < 2 * as_edges:
        return
    distinct = len(np.unique(times + 1j * tails)) == len(times) and (times != tails).all()
    if distinct and not headed and as_contacts < 2 * as_edges:
        if as_contacts > as_edges:
            source.warnings.append("column 1 rises like a time; if it is one, pass --columns 2,3")
        return
    if headed or as_contacts > as_edges or (tails != heads).all():
        contacts, edges = sample.ways((1, 2), (0, 1))
        cause = "column 1 may be a time, as the next two share their ids"
        source.doubt(cause, Way(contacts.changes, "if so"), Way(edges.changes, "if not"))


def _runs(times: np.ndarray) -> bool:
    steps = np.diff(times)
    return bool((steps >= 0).all() or (steps <= 0).all())


def _overlap(one: np.ndarray, other: np.ndarray) -> float:
    """The share of all their ids that both hold."""
    one, other = np.unique(one), np.unique(other)
    common = len(np.intersect1d(one, other, assume_unique=True))
    return common / (len(one) + len(other) - common)
