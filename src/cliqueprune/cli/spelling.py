"""Cliques as text, from which every id can be read back."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any

import numpy as np

from cliqueprune.cliques.batch import Batch
from cliqueprune.cliques.solution import Cliques

CHUNK_BYTES = 2**20
LONGEST_PADDED = 64  # bytes; one longer word would swell the table of all the others


def word(name: Any, quoted: bool = False) -> str:
    """Bare where that is safe, and else a string of JSON."""
    text = str(name)
    if quoted or not text or " " in text or '"' in text or not text.isprintable():
        return json.dumps(text, ensure_ascii=not text.isprintable())
    return text


def spelled(ids: Iterable[Any]) -> str:
    return " ".join(map(word, ids))


class Layout:
    def __init__(self, spell: Callable[[Any], str], start: str, gap: str, end: str) -> None:
        self._word = cache(lambda name: spell(name).encode())
        self._start, self._gap, self._end = start.encode(), gap.encode(), end.encode()

    def text(self, cliques: Batch | Cliques) -> Iterator[bytes]:
        """In chunks of whole cliques."""
        if not isinstance(cliques, Batch):
            yield self._joined([self._gap.join(map(self._word, clique)) for clique in cliques])
        elif cliques.rows.size:
            yield from self._by_table(cliques)
        else:
            yield from self.text(cliques.lists())

    def _by_table(self, batch: Batch) -> Iterator[bytes]:
        """NumPy pads the words with zeros, which no word holds, and copies them into place."""
        given, ids, rows = batch
        is_used = np.zeros(len(ids) + 1, bool)
        is_used[rows] = True
        words = [self._gap + self._word(name) for name in ids[is_used[:-1]].tolist()]
        if max(map(len, words), default=0) > LONGEST_PADDED:
            yield from self.text(batch.lists())
            return
        table, places = np.array([*words, b""]), np.cumsum(is_used) - 1
        table = table.astype(f"S{-(-table.itemsize // 8) * 8}")  # whole machine words copy faster
        head, skipped = self._gap.join(map(self._word, given)), 0 if given else len(self._gap)
        width = table.itemsize * rows.shape[1]
        for start in range(0, len(rows), step := CHUNK_BYTES // width + 1):
            lines = table.take(places.take(rows[start : start + step])).view(f"S{width}").ravel()
            yield self._joined([head + line[skipped:] for line in lines.tolist()]).translate(
                None, b"\0"
            )

    def _joined(self, lines: list[bytes]) -> bytes:
        return self._start + (self._end + self._start).join(lines) + self._end if lines else b""


def json_layout() -> Layout:
    """Each clique comes with the comma before it."""
    return Layout(json.dumps, ", [", ", ", "]")


def line_layout(ids: np.ndarray, for_spreadsheet: bool = False) -> Layout:
    """A name is also quoted where the graph has a number that reads the same."""
    mixed = ids.tolist() if ids.dtype == object else []
    numbers = {str(name) for name in mixed if not isinstance(name, str)}

    def spell(name: Any) -> str:
        if not isinstance(name, str):
            return word(name)
        if for_spreadsheet and re.search("(^|[,;]) *[-=+@]", name):  # a cell would be a formula
            return re.sub("[-=+@]", lambda sign: f"\\u{ord(sign[0]):04x}", word(name, True))
        return word(name, quoted=name in numbers)

    return Layout(spell, "", " ", "\n")
