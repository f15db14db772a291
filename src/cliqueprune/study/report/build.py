"""Builds one table or figure of the catalogue from files of rows."""

from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from cliqueprune.storage import load_rows, replacing
from cliqueprune.study.report.catalogue import FIGURES, TABLES, Item
from cliqueprune.study.report.rows import Paper, Rows
from cliqueprune.study.report.table import Table

STYLE = Path(__file__).parent / "figures" / "cliqueprune.mplstyle"


def build_table(item: str, files: Sequence[str], paper: str, **sets: Sequence[str]) -> None:
    save_table(make_table(item, load_sets(sets), Paper(paper)), files)


def build_figure(item: str, files: Sequence[str], paper: str, **sets: Sequence[str]) -> None:
    from matplotlib import style

    with style.context(STYLE):
        figure = _call("figures", FIGURES[item], load_sets(sets), Paper(paper))
        for path in map(Path, files):
            undated = {"CreationDate": None} if path.suffix == ".pdf" else {}
            with replacing(path, "wb") as stream:
                figure.savefig(stream, format=path.suffix[1:], metadata=undated)


def load_sets(sets: Mapping[str, Sequence[str]]) -> dict[str, Rows]:
    return {name: load_rows(*paths) for name, paths in sets.items()}


def make_table(item: str, sets: Mapping[str, Rows], paper: Paper) -> Table:
    table = _call("tables", TABLES[item], sets, paper)
    table.title = TABLES[item].title
    return table


def save_table(table: Table, files: Sequence[str]) -> None:
    forms = {".csv": table.to_csv, ".md": table.to_markdown, ".tex": table.to_latex}
    for path in files:
        with replacing(path) as stream:
            stream.write(forms[Path(path).suffix]())


def figure_caption(item: str) -> str:
    """A figure's caption is the docstring of the function that draws it."""
    return " ".join(_function("figures", FIGURES[item]).__doc__.split())


def _call(package: str, item: Item, sets: Mapping[str, Rows], paper: Paper) -> Any:
    return _function(package, item)(*(sets[name] for name in item.needs), paper)


def _function(package: str, item: Item) -> Any:
    module, name = item.function.split(":")
    return getattr(import_module(f"cliqueprune.study.report.{package}.{module}"), name)
