"""The fast path: lines that begin with two whole numbers, read on several threads."""

import re
from typing import NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.text import _scan
from cliqueprune.formats.text.source import Edges, Line, Source, line_error, shown
from cliqueprune.limits import check_size
from cliqueprune.parallel import map_threads

BYTES_PER_THREAD = 2**19


class Pairs(NamedTuple):
    tails: np.ndarray
    heads: np.ndarray
    values: np.ndarray | None
    zeros: int  # lines whose third field is 0
    ragged: bool  # lines differ in their number of fields
    stopped_at: Line | None


def scan(
    source: Source,
    start: int,
    *,
    separator: str | None = None,
    prefix: str = "\0",
    comments: bytes = b"#%",
    vertices: int | None = None,
    wide: bool = False,
    value_column: int | None = None,
) -> Pairs:
    """With a declared number of `vertices`, ids count from 1 and come back as positions."""
    data = source.data
    parts = max(1, min(source.threads, (len(data) - start) // BYTES_PER_THREAD))
    guesses = (start + (len(data) - start) * part // parts for part in range(1, parts))
    cuts = [start, *(data.find(b"\n", guess) + 1 or len(data) for guess in guesses), len(data)]
    lines = map_threads(lambda p: _scan.count_lines(data, *cuts[p : p + 2]), range(parts), parts)
    offsets = np.cumsum([0, *lines])
    check_size(0, int(offsets[-1]))
    ends = np.empty((2, offsets[-1]), np.int64 if wide else np.int32)
    values = np.empty(offsets[-1] if value_column else 0)
    largest = np.iinfo(np.int64 if wide else np.int32).max
    bounds: tuple[int, int] = (0, largest) if vertices is None else (1, vertices)
    syntax = ord(separator or "\0"), ord(prefix), comments, vertices is not None

    def scan_part(p: int) -> tuple[int, int, int, int, int]:
        tails, heads = ends[:, offsets[p] :]
        further = value_column or 0, values[offsets[p] :]
        return _scan.scan_pairs(
            data, cuts[p], cuts[p + 1], *syntax, *bounds, tails, heads, *further
        )

    scanned = map_threads(scan_part, range(parts), parts)
    counts, fewest, most, zeros, stops = zip(*scanned, strict=True)
    size = counts[0]
    for offset, count in zip(offsets[1:], counts[1:], strict=False):
        for column in *ends, values:
            column[size : size + count] = column[offset : offset + count]
        size += count
    stopped_at = next((next(source.lines(stop)) for stop in stops if stop >= 0), None)
    read, ragged = values[:size] if value_column else None, min(fewest) < max(most)
    return Pairs(ends[0, :size], ends[1, :size], read, sum(zeros), ragged, stopped_at)


def refusal(line: Line, vertices: int | None) -> InputError:
    """Says what is wrong with the line at which a scan stopped."""
    words = line.text.replace(",", " ").removeprefix("e").split()[:2]
    for word in words:
        is_number = re.fullmatch(r"-?[0-9]{1,30}", word)
        if vertices is not None and is_number and not 1 <= int(word) <= vertices:
            return line_error(line.number, f"vertex {word} is outside the declared 1 to {vertices}")
    expected = "two vertex numbers" + " and a value" * all(map(str.isdecimal, words[1:] or ["-"]))
    return line_error(line.number, f"expected {expected}, found {shown(line.text)}")


def numbered_edges(tails: np.ndarray, heads: np.ndarray, values: np.ndarray | None = None) -> Edges:
    """Makes a vertex of each number that occurs."""
    return _renumbered(tails, heads)._replace(values=values)


def _renumbered(tails: np.ndarray, heads: np.ndarray) -> Edges:
    if not len(tails):
        return Edges(np.empty(0, np.int64), tails, heads)
    lowest, highest = min(tails.min(), heads.min()), int(max(tails.max(), heads.max()))
    if lowest < 0 or highest > 8 * len(tails) + 2**16:
        ids, places = np.unique(np.concatenate([tails, heads]), return_inverse=True)
        return Edges(ids.astype(np.int64), places[: len(tails)], places[len(tails) :])
    occurs = np.zeros(highest + 1, bool)
    occurs[tails] = occurs[heads] = True
    ids = np.flatnonzero(occurs)
    if len(ids) == highest + 1 - lowest:
        return Edges(ids, tails - lowest, heads - lowest) if lowest else Edges(ids, tails, heads)
    place = np.cumsum(occurs, dtype=np.int32) - 1
    return Edges(ids, place[tails], place[heads])
