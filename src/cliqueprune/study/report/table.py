"""A table, and its forms as CSV, Markdown and LaTeX. Names stay text in each."""

import csv
import io
import re
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from cliqueprune.storage import Row

LATEX = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # which would attach to a line break before them
    **{sign: f"${sign}$" for sign in "<>|"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "ω": r"$\omega$",
    "α": r"$\alpha$",
    "′": "$'$",
    "×": r"$\times$",
    "±": r"$\pm$",
}


@dataclass
class Table:
    """A column `x` has an interval if the rows also hold `x_low` and `x_high`."""

    caption: str
    columns: dict[str, str]  # key and heading
    rows: list[Row]
    paper: list[Row] = field(default_factory=list)
    keys: tuple[str, ...] = ("graph",)  # which match a row with the paper's
    title: str = ""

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
        headings, lines = self.shown()
        rows = [
            "| " + " | ".join(re.sub(r"([\\|<>*_`\[\]&$~])", r"\\\1", cell) for cell in line) + " |"
            for line in [headings, ["---"] * len(headings), *lines]
        ]
        return "\n".join([f"## {self.title}", "", self.caption, "", *rows, ""])

    def to_latex(self) -> str:
        headings, lines = self.shown()
        head, *body = (" & ".join(map(_latex, line)) + r" \\" for line in [headings, *lines])
        begin = rf"\begin{{tabular}}{{{'l' * len(headings)}}}"
        comments = [f"% {self.title}. Needs the booktabs package.", f"% {self.caption}"]
        return "\n".join(
            [
                *comments,
                begin,
                r"\toprule",
                head,
                r"\midrule",
                *body,
                r"\bottomrule",
                r"\end{tabular}",
                "",
            ]
        )

    def _theirs(self, row: Row) -> Row:
        return next(
            (p for p in self.paper if all(p[key] == str(row[key]) for key in self.keys)), {}
        )

    def _cells(self, row: Row) -> list[str]:
        return [
            shown(row.get(key)) + shown_interval(row.get(f"{key}_low"), row.get(f"{key}_high"))
            for key in self.columns
        ]


def records(frame: pd.DataFrame) -> list[Row]:
    """A table's rows: a missing value is None, and a whole number is an int."""

    def cell(value: Any) -> Any:
        whole = isinstance(value, float) and value.is_integer() and abs(value) <= 2**53
        return None if pd.isna(value) else int(value) if whole else value

    return [{key: cell(value) for key, value in row.items()} for row in frame.to_dict("records")]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def shown_interval(low: float | None, high: float | None) -> str:
    return "" if shown(low) == shown(high) else f" ({shown(low)}–{shown(high)})"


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


def _latex(text: str) -> str:
    """Letters that pdfLaTeX has no glyph for are written as their code points."""
    return "".join(
        LATEX.get(sign)
        or (sign if sign.isascii() or sign in "–äöüéèàçñßëÄÖÜ" else f"(U+{ord(sign):04X})")
        for sign in text
    )
