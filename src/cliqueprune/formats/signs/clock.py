"""The sign of a list of contacts: a first column that runs like a clock, before the two ends."""

import re
from collections.abc import Callable

import numpy as np

from cliqueprune.formats.table.headings import plain
from cliqueprune.formats.table.rows import FEWEST_SAMPLE_ROWS
from cliqueprune.formats.table.sample import Pair, Sample
from cliqueprune.formats.text.hints import Way
from cliqueprune.formats.text.source import Source

TIME = re.compile(
    r"t|ts|(time)?(step|slot|frame)|sec(ond)?s?|min(ute)?s?|hour|day|week|month|year|round|period"
    r"|wave|tick|epoch|session|layer"
)
FEWEST_ROWS, MOST_ROWS = 5, 250_000
FAINT, SURE = -7, 1.5  # as `_as_ends` counts; set by trials on random graphs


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
    spans = np.ptp(first[1:], axis=1)
    if not (headed or _runs(first[0])) or 10 * spans.min() < spans.max():
        return
    columns = whole() if len(sample.rows) >= FEWEST_SAMPLE_ROWS else first
    times, tails, heads = columns[:, :: columns.shape[1] // MOST_ROWS + 1]
    if not (headed or _runs(times)) or (as_contacts := _as_ends(tails, heads)) < FAINT:
        return
    odds = as_contacts - _as_ends(times, tails) + 2 * SURE * bool(headed)
    odds -= 2 * SURE * np.any(tails == heads)  # nobody meets themselves
    odds -= SURE * (len(times) < 2 * FEWEST_ROWS)
    if odds > SURE:
        contacts, edges = sample.ways((1, 2), (0, 1))
        cause = "column 1 may be a time, as the next two share their ids"
        source.doubt(cause, Way(contacts.changes, "if so"), Way(edges.changes, "if not"))
    if odds > 0:
        source.warnings.append("column 1 rises like a time; if it is one, pass --columns 2,3")


def _as_ends(tails: np.ndarray, heads: np.ndarray) -> float:
    """The evidence that two columns are ends, roughly in natural logarithms of odds.

    Ends draw on one set of ids, and yet do not meet in a row as often as chance would have it.
    """
    ids, places = np.unique(np.r_[tails, heads], return_inverse=True)
    one, other = (np.bincount(ends, minlength=len(ids)) for ends in np.split(places, 2))
    by_chance, loops = float(one @ other) / len(tails), np.count_nonzero(tails == heads)
    apart = min(by_chance, 4) if not loops else -2 if 4 * loops > by_chance else 2
    overlap = np.count_nonzero(one * other) / len(ids)
    mingle = min(tails.max(), heads.max()) - max(tails.min(), heads.min()) > np.ptp(ids) / 5
    in_order = mingle and ((tails < heads).all() or (tails > heads).all())
    return apart + 3 * in_order + 4 * np.log(overlap + 0.05)


def _runs(times: np.ndarray) -> bool:
    steps = np.diff(times)
    return bool((steps >= 0).all() or (steps <= 0).all())
