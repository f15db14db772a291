"""A table, and its forms as CSV, Markdown and LaTeX. Names stay text in each."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from cliqueprune.storage import Row
from cliqueprune.study.report.latex import typeset

MARKS = {  # a status in a printed table
    "timeout": "t/o",
    "crashed": "cr",
    "too large": "mem",
    "not installed": "n/i",
    "graph unavailable": "n/a",
    "not solved": "?",
    "not pruned": "n/p",
    "ω unknown": "ω?",
    "no result": "n/r",
}
IN_SOME_SEEDS = "+"
INTERVALS = "A value is the median over the seeds, with the lowest and the highest in brackets."


@dataclass
class Table:
    """A column `x` has an interval if the rows also hold `x_low` and `x_high`. A column such as
    `{x} ({y})` joins values. Headings that begin alike up to a colon form a group."""

    caption: str
    columns: dict[str, str]  # key and heading
    rows: list[Row]
    paper: list[Row] = field(default_factory=list)
    keys: tuple[str, ...] = ("graph",)  # which match a row with the paper's
    title: str = ""
    layout: "Table | None" = None  # the paper's, for Markdown and LaTeX; it has no intervals

    def shown(self) -> tuple[list[str], list[list[str]]]:
        """Headings and cells for people, with the paper's row below ours. If the paper has none
        of our graphs, its rows follow at the end."""
        if not self.paper:
            return list(self.columns.values()), [self._cells(row) for row in self.rows]
        lines = []
        for row in self.rows:
            lines.append(["ours", *self._cells(row)])
            if theirs := self._theirs(row):
                lines.append(["paper", *self._cells(theirs)])
        if len(lines) == len(self.rows):
            lines += [["paper", *self._cells(row)] for row in self.paper]
        return ["Source", *self.columns.values()], lines

    def laid_out(self, columns: dict[str, str], **changes: Any) -> "Table":
        return replace(self, layout=replace(self, columns=columns, **changes))

    def printed(self) -> tuple[list[str], list[list[str]], str]:
        """As `shown`, in the layout and with marks for statuses, and the key to those."""
        headings, lines = (table := self.layout or self).shown()
        used: dict[str, str] = {}

        def mark(found: re.Match[str]) -> str:
            used[MARKS[found[1]]] = found[1]
            used.update({IN_SOME_SEEDS: "in some seeds only"} if found[2] else {})
            return MARKS[found[1]] + IN_SOME_SEEDS * bool(found[2])

        names = table.naming_columns()
        status = re.compile(rf"({'|'.join(MARKS)})( in \d+ of \d+ seeds)?")
        lines = [[*line[:names], *(status.sub(mark, c) for c in line[names:])] for line in lines]
        key = "; ".join(f"{mark}: {meaning}" for mark, meaning in used.items())
        return headings, lines, f"{key}." if key else ""

    def naming_columns(self) -> int:
        return bool(self.paper) + len(self.keys)

    def to_csv(self) -> str:
        """Our rows in full precision, with the paper's values as `paper_` columns."""
        printed = [
            k for k in self.columns if k not in self.keys and any(k in row for row in self.paper)
        ]
        writer = csv.writer(out := io.StringIO(), lineterminator="\n")
        ours = [
            key + end
            for key in self.columns
            for end in ("", "_low", "_high")
            if not end or any(key + end in row for row in self.rows)
        ]
        writer.writerow([*ours, *(f"paper_{key}" for key in printed)])
        for row in self.rows:
            cells = [*map(row.get, ours), *map(self._theirs(row).get, printed)]
            # A spreadsheet would run a cell that begins like a formula.
            writer.writerow(
                f"'{c}" if isinstance(c, str) and c.startswith(tuple("=+-@")) else c for c in cells
            )
        return out.getvalue()

    def to_markdown(self) -> str:
        headings, lines, key = self.printed()
        rows = [
            "| " + " | ".join(re.sub(r"([\\|<>*_`\[\]&$~])", r"\\\1", cell) for cell in line) + " |"
            for line in [headings, ["---"] * len(headings), *lines]
        ]
        return "\n".join([f"## {self.title}", "", self._printed_caption(), "", *rows, "", key, ""])

    def to_latex(self) -> str:
        headings, lines, key = self.printed()
        body = typeset(headings, lines, (self.layout or self).naming_columns(), key)
        return f"% {self.title}. Needs the booktabs package.\n% {self._printed_caption()}\n{body}"

    def _printed_caption(self) -> str:
        medians = "A value is the median over the seeds; the CSV file has their range."
        return self.caption.replace(INTERVALS, medians) if self.layout else self.caption

    def _theirs(self, row: Row) -> Row:
        return next(
            (p for p in self.paper if all(p[key] == str(row[key]) for key in self.keys)), {}
        )

    def _cells(self, row: Row) -> list[str]:
        values = defaultdict(lambda: shown(None), {key: shown(row[key]) for key in row})
        return [
            re.sub(r" \((–|none|)\)$", "", key.format_map(values))
            if "{" in key
            else values[key] + shown_interval(row.get(f"{key}_low"), row.get(f"{key}_high"))
            for key in self.columns
        ]


def across(rows: list[Row], down: Sequence[str], group: Callable[[Row], Any]) -> list[Row]:
    """One row for each value of `down`, in which a column `x` becomes `x_<group>`."""
    merged: dict[tuple[Any, ...], Row] = {}
    for row in rows:
        wide = merged.setdefault(tuple(row[key] for key in down), {key: row[key] for key in down})
        wide |= {f"{key}_{group(row)}": value for key, value in row.items()}
    return list(merged.values())


def records(frame: pd.DataFrame) -> list[Row]:
    """A table's rows: a missing value is None, and a whole number is an int."""

    def cell(value: Any) -> Any:
        whole = isinstance(value, float) and value.is_integer() and abs(value) <= 2**53
        return None if pd.isna(value) else int(value) if whole else value

    return [{key: cell(value) for key, value in row.items()} for row in frame.to_dict("records")]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def shown_interval(low: float | None, high: float | None) -> str:
    ends = dict.fromkeys([shown(low), shown(high)])
    return "" if len(ends) == 1 else f" ({(' to ' if (low or 0) < 0 else '–').join(ends)})"


def shown(cell: Any) -> str:
    if cell is None:
        return "–"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int):
        return f"{cell:,}"
    if isinstance(cell, float):
        if 0.9995 <= cell < 1:  # rounding would claim that nothing is left
            return f"{min(cell, 0.9999):.4f}"
        return f"{cell:,.0f}" if 999.5 <= abs(cell) < 1e15 else f"{cell:.3g}"
    return str(cell)
