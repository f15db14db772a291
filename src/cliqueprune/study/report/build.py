"""Builds one table or figure of the catalogue from files of rows."""

import io
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from cliqueprune.storage import replacing
from cliqueprune.study.report.catalogue import ITEMS
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.split import check_split
from cliqueprune.study.report.table import Table

STYLE = Path(__file__).parent / "figures" / "cliqueprune.mplstyle"
SAVING: dict[str, dict[str, Any]] = {
    "pdf": {"metadata": {"CreationDate": None}},
    "webp": {"pil_kwargs": {"lossless": True}},
}


def build_item(
    item: str, files: Sequence[str], paper: Sequence[str], sheet: Sequence[Any], **rows: Any
) -> None:
    check_split(rows["graphs"], sheet)
    data = Data.load(rows, sheet, paper)
    if ITEMS[item].is_figure:
        save_figure(lambda: function_of(item)(data), files)
    else:
        save_table(make_table(item, data), files)


def make_table(item: str, data: Data) -> Table:
    table = function_of(item)(data)
    table.title = ITEMS[item].title
    return table


def save_table(table: Table, files: Sequence[str]) -> None:
    forms = {".csv": table.to_csv, ".md": table.to_markdown, ".tex": table.to_latex}
    for path in files:
        with replacing(path) as stream:
            stream.write(forms[Path(path).suffix]())


def save_figure(draw: Callable[[], Any], files: Sequence[str]) -> None:
    for path, picture in zip(files, drawn(draw, [Path(f).suffix[1:] for f in files]), strict=True):
        with replacing(path, "wb") as stream:
            stream.write(picture)


def drawn(draw: Callable[[], Any], formats: Sequence[str]) -> list[bytes]:
    from matplotlib import style

    with style.context(STYLE):
        figure, pictures = draw(), [io.BytesIO() for _ in formats]
        for picture, format in zip(pictures, formats, strict=True):
            figure.savefig(picture, format=format, **SAVING.get(format, {}))
    return [picture.getvalue() for picture in pictures]


def function_of(item: str) -> Any:
    module, name = ITEMS[item].function.split(":")
    return getattr(import_module(f"cliqueprune.study.report.{module}"), name)
