"""Turns a sheet of an Excel or OpenDocument workbook into the text of a table."""

import csv
import io
import re
from dataclasses import replace
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import Source

OF_PROSE = r"(?i)read ?me|notes?|about|info(rmation)?|legend|instructions|meta ?data|codebook"
OF_WEIGHTS = r"(?i).*(weight|node|vertices|item).*"


def open_workbook(source: Source) -> None:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(source.data))
        shown = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        sheets = {name: book.get_sheet_by_name(name) for name in shown}
    except CalamineError as error:
        raise InputError(f"not a readable workbook ({error}); save the sheet as CSV") from None
    if not (names := [name for name, sheet in sheets.items() if sheet.height]):
        raise InputError("the workbook is empty")
    if source.options.pick is None:
        names = [name for name in names if not re.fullmatch(OF_PROSE, name)] or names
    name = _of_weights(names) if source.only_weights else names[source.pick(names)]
    sheet = sheets[name]
    rows = [list(map(_text, row)) for row in sheet.to_python()]
    text = io.StringIO()
    text.write("\n" * (sheet.start or [0])[0])  # so that a line's number is that of its row
    if sheet.width == 1:  # as a text file looks that was opened with the wrong separator
        text.writelines(f"{cell}\n" for (cell,) in rows)
    else:
        csv.writer(text, lineterminator="\n").writerows(rows)
        source.options = replace(source.options, separator=",")
    source.data, source.options = text.getvalue().encode(), replace(source.options, encoding=None)
    source.notes.append(f"took the sheet {name} from the workbook")


def _of_weights(names: list[str]) -> str:
    """`--pick` chooses the graph's sheet, so that of the weights goes by its name."""
    likely = [name for name in names if re.fullmatch(OF_WEIGHTS, name)] or names
    if len(likely) > 1:
        raise InputError(f"the weights may be on any of the sheets {', '.join(likely)}; keep one")
    return likely[0]


def _text(cell: Any) -> str:
    """Every number is a float to a spreadsheet, and keeps 15 digits."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)
