"""Reads a sheet of graphs, as forgivingly as a graph's own table."""

import difflib
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.formats.table.headings import plain
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.text.decode import normalise
from cliqueprune.formats.text.source import Options, Source, line_error
from cliqueprune.study.datasets import generators
from cliqueprune.study.datasets.entry import Entry
from cliqueprune.study.datasets.folders import each_file, name_of
from cliqueprune.study.datasets.obtain import reader_for
from cliqueprune.study.datasets.schema import check
from cliqueprune.study.roles import UNSEEN_ROLES

TYPO = 0.8  # how like one of ours a heading must be to be a slip, and not a column of notes


def read_sheets(
    paths: Iterable[str], schema: Mapping[str, Any], locate: Callable[[str], str] = str
) -> list[Entry]:
    """A row whose source is a folder or a glob, once `locate` has placed it, gives many entries."""
    entries: dict[str, Entry] = {}
    for path in paths:
        try:
            for line, row in _rows(path, schema["properties"]):
                try:
                    check(row, schema)
                    for entry in each_file(_entry(row), locate):
                        add_entry(entries, entry)
                except InputError as error:
                    raise line_error(line, str(error)) from None
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
    return list(entries.values())


def add_entry(entries: dict[str, Entry], entry: Entry) -> None:
    if entries.setdefault(entry.key.lower(), entry) is not entry:
        raise InputError(f"{entry.name!r} is listed twice; one row may hold several roles")


def _rows(path: str, known: Collection[str]) -> Iterator[tuple[int, dict[str, str]]]:
    (line, header), *rows = _from_the_header(path)
    for heading in header:
        if heading not in known and (meant := difflib.get_close_matches(heading, known, 1, TYPO)):
            raise line_error(line, f"unknown column {heading!r}; did you mean {meant[0]!r}?")
        if heading in known and header.count(heading) > 1:
            raise line_error(line, f"two columns are headed {heading!r}")
    for line, cells in rows:
        if len(cells) == 1 or len(cells) > len(header):
            raise line_error(line, f"expected {len(header)} columns, as in the header")
        row = {key: cell for key, cell in zip(header, cells, strict=False) if cell and key in known}
        if row:
            yield line, row | ({"role": row["role"].lower()} if "role" in row else {})


def _from_the_header(path: str) -> list[tuple[int, list[str]]]:
    """The separator is the one under which a row has the heading `role`."""
    try:
        source = Source(Path(path).read_bytes(), path, Options())
    except OSError as error:
        raise InputError(f"cannot read the sheet: {error.strerror}") from None
    normalise(source)
    failure = line_error(1, "expected a header: name, source, category, role")
    for separator in "\t;,|":
        table = Source(source.data, path, Options(separator=separator))
        try:
            rows = [row for row in Table(table).rows() if not row.cells[0].startswith("#")]
        except InputError as error:  # as quotes are, under the wrong separator
            with suppress(StopIteration):
                heading = next(t for t in source.data_lines() if "role" in t.text.lower())
                failure = error if separator in heading.text else failure
            continue
        for place, (line, cells) in enumerate(rows):
            if "role" in plain(cells) and len(cells) > 1:
                return [(line, plain(cells)), *((r.line, r.cells) for r in rows[place + 1 :])]
    raise failure


def _entry(row: Mapping[str, str]) -> Entry:
    source, options = row.get("source", ""), row.get("options", "")
    if source.startswith(generators.PREFIX):
        generators.recipe(source)
    if not source and "name" not in row:
        raise InputError("a row needs a name or a source")
    reader_for(options)
    roles = re.split(" *[,;] *", row["role"])
    for spare in [role for role in UNSEEN_ROLES if role in roles][1:]:  # a graph is pruned once
        roles.remove(spare)
    edges = re.sub(r"[.,]0{1,2}$|\D", "", row.get("edges", ""))
    return Entry(
        name=row.get("name") or name_of(source),
        source=source,
        category=row.get("category", "other"),
        roles=tuple("validate:sparse" if role == "validate" else role for role in roles),
        family=row.get("family"),
        options=options,
        edges=int(edges) if edges else None,
        sha256=row.get("sha256"),
        megabytes=float(row["megabytes"].replace(",", ".")) if "megabytes" in row else None,
    )
