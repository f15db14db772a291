"""Splits the lines of a table into cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from cliqueprune.formats.table import brackets
from cliqueprune.formats.table.separators import (
    BLANKS,
    REMARK,
    SEPARATOR_NAMES,
    likeliest_separator,
    named_separator,
    split,
)
from cliqueprune.formats.text.source import Source, is_number, line_error

SAMPLE_ROWS, FEWEST_SAMPLE_ROWS, SAMPLE_SIZE = 200, 25, 2**18

T = TypeVar("T")


class Row(NamedTuple):
    line: int
    cells: list[str]


class Table:
    def __init__(self, source: Source) -> None:
        self.source = source
        lines = _first((line.text for line in source.data_lines()), len)
        hint = re.fullmatch(r'"?sep=(.?)"?', lines[0], re.IGNORECASE) if lines else None
        self._start = source.data.find(b"\n") + 1 if hint else 0
        given = source.options.separator or (hint and (hint[1] or "\t"))
        self.separator = named_separator(given) if given else likeliest_separator(lines)
        self.prepare = _bracket_reader([REMARK.sub("", line) for line in lines], self.separator)
        if self.prepare and not given:
            self.separator = likeliest_separator([self.prepare(line).strip() for line in lines])
        source.notes.append(f"separator: {SEPARATOR_NAMES.get(self.separator, self.separator)}")

        self._tag_width = 0
        self._sample()
        # Among names, "#tag" at the start of a full row is a name too, and no comment.
        if not self.sample or not all(is_number(row.cells[0] or "0") for row in self.sample[-2:]):
            self._tag_width = self.width or 2
            self._sample()

    def rows(self) -> Iterator[Row]:
        """Without comments and empty rows, and without empty cells at the end."""
        stream = io.BytesIO(self.source.data)
        stream.seek(self._start)
        return self.rows_of(map(bytes.decode, stream), 1 + (self._start > 0))

    def rows_of(self, lines: Iterable[str], number: int) -> Iterator[Row]:
        """`number` is that of the first line."""
        lines = ("" if self.is_comment(line.lstrip()) else line for line in lines)
        for row in self._split(map(self.prepare, lines) if self.prepare else lines, number):
            while row.cells and not row.cells[-1]:
                row.cells.pop()
            if self.prepare:
                row.cells[:] = (cell.translate(brackets.SHOW) for cell in row.cells)
            if row.cells:
                yield row

    def is_comment(self, line: str) -> bool:
        if not line.startswith(("#", "%", "//")):
            return False
        is_tag = re.match(r"[#%]\w", line) or line[1:2] == self.separator != BLANKS
        return not (is_tag and len(split(line, self.separator)) == self._tag_width)

    def _sample(self) -> None:
        self.sample = _first(self.rows(), lambda row: len(row.cells))
        widths = Counter(len(row.cells) for row in reversed(self.sample))
        if self.separator != BLANKS and len(widths) > 1:
            del widths[1]  # titles, and vertices without an edge
        self.width = widths.most_common(1)[0][0] if widths else 0

    def _split(self, lines: Iterable[str], first: int) -> Iterator[Row]:
        if self.separator == BLANKS:
            for number, line in enumerate(lines, first):
                yield Row(number, split(line.strip(), BLANKS))
            return
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True)
        begins = first
        try:
            for cells in reader:
                yield Row(begins, [cell.strip() for cell in cells])
                begins = first + reader.line_num
        except csv.Error as error:
            raise line_error(begins, f"a quote or a cell is broken: {error}") from None


def _first(rows: Iterable[T], size: Callable[[T], int]) -> list[T]:
    """Enough to judge a table by: fewer if they are as long as those of a large matrix."""
    taken, total = [], 0
    for row in rows:
        taken.append(row)
        total += size(row)
        if len(taken) >= (SAMPLE_ROWS if total < SAMPLE_SIZE else FEWEST_SAMPLE_ROWS):
            break
    return taken


def _bracket_reader(lines: list[str], separator: str) -> Callable[[str], str] | None:
    """What keeps brackets whole, if the separator would split them."""
    if 2 * sum(map(brackets.is_wrapped, lines)) > len(lines):
        return brackets.unwrapped
    for line in lines:
        if brackets.hidden(line) != line and any(map(brackets.excess, split(line, separator)[:2])):
            return brackets.hidden
    return None
