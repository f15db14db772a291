"""Finds the separator of a table, and splits its lines into cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from cliqueprune.errors import InputError
from cliqueprune.formats.table.ids import is_number
from cliqueprune.formats.text.source import Source, line_error

SAMPLE_ROWS = 200
BLANKS = " "
SEPARATOR_NAMES = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", BLANKS: "space"}
REMARK = re.compile(r"\s(\{.*\}|#(\s.*)?)$")  # NetworkX's attributes, or a comment
QUOTED_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)')


class Row(NamedTuple):
    line: int
    cells: list[str]


class Table:
    def __init__(self, source: Source) -> None:
        self.source = source
        lines = [line.text for line in islice(source.data_lines(), SAMPLE_ROWS)]
        hint = re.fullmatch(r'"?sep=(.?)"?', lines[0], re.IGNORECASE) if lines else None
        self._start = source.data.find(b"\n") + 1 if hint else 0
        given = source.options.separator or (hint and (hint[1] or "\t"))
        self.separator = _named(given) if given else _likeliest_separator(lines)
        source.notes.append(f"separator: {SEPARATOR_NAMES.get(self.separator, self.separator)}")

        self._tag_width = 0
        self._sample()
        # Among names, "#tag" at the start of a full row is a name too, and no comment.
        if not self.sample or not all(is_number(row.cells[0] or "0") for row in self.sample[-2:]):
            self._tag_width = self.width or 2
            self._sample()

    def rows(self) -> Iterator[Row]:
        """Without comments and empty rows, and without empty cells at the end."""
        for row in self._split():
            while row.cells and not row.cells[-1]:
                row.cells.pop()
            if row.cells:
                yield row

    def _sample(self) -> None:
        self.sample = list(islice(self.rows(), SAMPLE_ROWS))
        widths = Counter(len(row.cells) for row in reversed(self.sample))
        self.width = widths.most_common(1)[0][0] if widths else 0

    def _is_comment(self, line: str) -> bool:
        if not line.startswith(("#", "%", "//")):
            return False
        is_tag = re.match(r"[#%]\w", line) or line[1:2] == self.separator != BLANKS
        return not (is_tag and len(_cells(line, self.separator)) == self._tag_width)

    def _split(self) -> Iterator[Row]:
        stream = io.BytesIO(self.source.data)
        stream.seek(self._start)
        lines = (
            "" if self._is_comment(line.lstrip()) else line for line in map(bytes.decode, stream)
        )
        skipped = int(self._start > 0)
        if self.separator == BLANKS:
            for number, line in enumerate(lines, skipped + 1):
                yield Row(number, _cells(line.strip(), BLANKS))
            return
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True)
        begins = skipped + 1
        try:
            for cells in reader:
                yield Row(begins, [cell.strip() for cell in cells])
                begins = skipped + reader.line_num + 1
        except csv.Error as error:
            raise line_error(begins, f"a quote or a cell is broken: {error}") from None


def _cells(line: str, separator: str) -> list[str]:
    if separator != BLANKS:
        return re.sub(r'"[^"]*"', "x", line).rstrip().rstrip(separator).split(separator)
    if "{" in line or "#" in line:
        line = REMARK.sub("", line)
    if '"' not in line:
        return line.split()
    return [quoted.replace('""', '"') or bare for quoted, bare in QUOTED_WORD.findall(line)]


def _named(separator: str) -> str:
    by_name = {name: sign for sign, name in SEPARATOR_NAMES.items()} | {"\\t": "\t"}
    sign = by_name.get(separator, separator)
    if len(sign) != 1 or not sign.isascii() or sign.isalnum() or sign in '"\n\r\0':
        raise InputError(f"the separator must be one sign or one of {', '.join(by_name)}")
    return sign


def _likeliest_separator(lines: list[str]) -> str:
    lines = [REMARK.sub("", line) for line in lines if line.strip(',;"')]

    def fit(separator: str) -> tuple[int, int]:
        """How many lines have the commonest number of cells, and that number."""
        widths = [width for line in lines if (width := len(_cells(line, separator))) > 1]
        width, count = Counter(widths).most_common(1)[0] if widths else (0, 0)
        return (len(widths) + count, width) if 2 * len(widths) >= len(lines) else (0, 0)

    tab, semicolon, comma, bar, blanks = map(fit, SEPARATOR_NAMES)
    words = [line.split() for line in lines]
    numbers_first = sum(
        len(w) > 1 and all(re.fullmatch(r"[0-9.e+]+", x) for x in w[:2]) for w in words
    )
    if tab[0] and tab[0] >= max(semicolon[0], comma[0]):
        mixed = numbers_first > len(lines) / 2 and not all("\t" in line for line in lines[1:])
        mixed |= any(re.match(r"[0-9]+( +[0-9]+\t|\t[0-9]+ [-+.e0-9\s]+$)", line) for line in lines)
        return BLANKS if mixed else "\t"
    only_decimal_commas = not any(re.search(r"(?<![0-9]),|,(?![0-9])", line) for line in lines)
    if numbers_first > len(lines) / 2:
        return BLANKS
    if semicolon[0] and (semicolon >= comma or _commas_split_names(lines, ";")):
        return ";"
    if bar[0] >= comma[0] and 0 < bar[1] < comma[1] and _commas_split_names(lines, "|"):
        return "|"
    if comma[0] and not (only_decimal_commas and blanks[1] > 2 and blanks[0] >= comma[0]):
        return ","
    return "|" if bar[0] > blanks[0] or (bar[0] and any("|" in w for w in words)) else BLANKS


def _commas_split_names(lines: list[str], sign: str) -> bool:
    """As in `Lee, Ann;Ray, Bob`, where the second cell by commas would hold the other sign."""
    return all(sign in "".join(_cells(line, ",")[:2]) for line in lines)
