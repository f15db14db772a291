"""The first rows of a table of edges, and what its columns have in common."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, zip_longest

from cliqueprune.formats.table.values import WORDS
from cliqueprune.formats.text.hints import AS_LISTS, Way, way
from cliqueprune.formats.text.signatures import TIME_OF_DAY
from cliqueprune.formats.text.source import cell_at, is_number

Pair = tuple[int, int]
MAX_COLUMNS = 40  # that are compared with each other


@dataclass
class Sample:
    header: list[str] | None
    rows: list[list[str]]

    @cached_property
    def columns(self) -> list[tuple[str, ...]]:
        return list(zip_longest(*self.rows, fillvalue=""))

    def cells(self, column: int) -> set[str]:
        return set(self.columns[column]) - {""} if column < len(self.columns) else set()

    def words(self, column: int) -> set[str]:
        """Without numbers, and without the words for truths and missing values."""
        cells = self.cells(column)
        return {c for c in cells if not is_number(c) and (len(c) == 1 or c.lower() not in WORDS)}

    def pairs(self, pair: Pair) -> list[tuple[str, str]]:
        return [(row[pair[0]], row[pair[1]]) for row in self.rows if len(row) > max(pair)]

    def holds_numbers(self, column: int) -> bool:
        return kinds(self.cells(column)) == {"whole number"}

    def holds_ids(self, column: int) -> bool:
        return bool(cells := self.cells(column)) and not {"fraction", "date"} & kinds(cells)

    def shared(self, pair: Pair) -> set[str]:
        """The ids that occur on both sides, apart from loops."""
        unequal = [(u, v) for u, v in self.pairs(pair) if u != v]
        return {u for u, _ in unequal} & {v for _, v in unequal} - {""}

    def determines(self, pair: Pair, other: Pair) -> bool:
        """Whether the same id in `pair` always stands beside the same in `other`."""
        beside = {found for ends in zip(pair, other, strict=True) for found in self.pairs(ends)}
        return len(beside) == len(dict(beside))

    def linked_pairs(self) -> list[Pair]:
        """The columns that could be the ends, as they share ids; the likeliest first."""
        able = [c for c in range(min(len(self.columns), MAX_COLUMNS)) if self.holds_ids(c)]
        shared = {pair: len(self.shared(pair)) for pair in combinations(able, 2)}
        return sorted(filter(shared.__getitem__, shared), key=lambda pair: -shared[pair])

    def listing_pair(self) -> Pair | None:
        """A column of ids, and one whose cells each list several of them."""
        able, shares = range(min(len(self.columns), MAX_COLUMNS)), {}
        for listing in able:
            cells = [re.split(r"[,;|\n]", cell) for cell in self.words(listing)]
            pieces = {piece.strip(" '\"[]{}") for cell in cells if len(cell) > 1 for piece in cell}
            for ids in able if len(pieces) > 3 else ():
                shares[ids, listing] = (
                    len(pieces & self.cells(ids)) / len(pieces) * (ids != listing)
                )
        best = max(shares, key=shares.__getitem__, default=None)
        return best if best and shares[best] > 0.5 else None

    def name(self, column: int) -> str:
        """Its heading if that tells it from the others, or else its number."""
        heading = cell_at(self.header or [], column)
        unique = heading and not heading.isdecimal() and (self.header or []).count(heading) == 1
        return heading if unique else str(column + 1)

    def ways(self, *pairs: Pair) -> list[Way]:
        """The options that make these columns the ends, or else the likeliest."""

        def spelled(column: int) -> str | int:
            return name if (name := self.name(column)).isidentifier() else column + 1

        chosen = dict.fromkeys(pairs or self.linked_pairs()[:3])
        return [way(columns=tuple(map(spelled, pair))) for pair in chosen]

    def as_lists(self) -> Way:
        return way(AS_LISTS.when, **AS_LISTS.changes, header=True) if self.header else AS_LISTS


def kinds(cells: set[str]) -> set[str]:
    return set(map(_kind, cells))


def _kind(cell: str) -> str:
    if is_number(cell):
        return "whole number" if float(cell.replace(",", ".")).is_integer() else "fraction"
    if re.match(r"[0-9]{4}-[0-9]{2}-[0-9]|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{2,4}(\s|$)", cell):
        return "date"
    if TIME_OF_DAY.fullmatch(cell):
        return "date"
    return "tuple" if re.fullmatch(r"[(\[{].*,.*[)\]}]:?", cell) else "word"
