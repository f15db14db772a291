"""The values in a table of edges: in a column, or among NetworkX's attributes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from cliqueprune.formats.table.columns import further_columns
from cliqueprune.formats.table.layout import Layout
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.values import FALSE, are_truths, choose_values, number, numbers
from cliqueprune.formats.text.source import Line, cell_at, line_error, shown

ATTRIBUTE = re.compile(r"""['"]([^'"]+)['"]: (?:np\.\w+\()?(?:np\.)?'?([^,'})]*?)_?[,'})]""")


@dataclass
class Values:
    """Collects the value of each row that it is shown."""

    name: str
    column: int | None  # None for an attribute
    lines: Iterator[Line]
    cells: list[str] = field(default_factory=list)

    def take(self, row: Row) -> None:
        if self.column is None:
            line = next(line for line in self.lines if line.number == row.line)
            cell = dict(ATTRIBUTE.findall(line.text)).get(self.name, "")
        else:
            cell = cell_at(row.cells, self.column)
        try:
            number(cell)
        except ValueError:
            raise line_error(row.line, f"the value {shown(cell)} is no number") from None
        self.cells.append(cell)

    def taken(self) -> np.ndarray:
        return numbers(self.cells, "the values")


def find_values(table: Table, layout: Layout) -> Values | None:
    source, sample = table.source, layout.sample
    if not sample.rows:
        return None
    texts = [line.text for line in islice(source.data_lines(), len(table.sample))]
    if attributes := [dict(ATTRIBUTE.findall(text)) for text in texts if text.endswith("}")]:
        names = dict.fromkeys(name for found in attributes for name in found)
        further = {name: [found.get(name, "") for found in attributes] for name in names}
        name = choose_values(source, further)
        return Values(name, None, source.lines()) if name else None

    places = further_columns(source, sample, layout.columns)
    further = {name: _cells(table, layout, column) for name, column in places.items()}
    name = choose_values(source, further)
    return Values(name, places[name], source.lines()) if name else None


def _cells(table: Table, layout: Layout, column: int) -> list[str]:
    """Those of the first rows; and if these are all true, a false one from further down."""
    cells = [row[column] for row in layout.sample.rows if column < len(row)]
    if are_truths(cells) and all(map(number, cells)):
        below = (row.cells[column : column + 1] for row in table.rows())
        cells += next((cell for cell in below if "".join(cell).lower() in FALSE), [])
    return cells
