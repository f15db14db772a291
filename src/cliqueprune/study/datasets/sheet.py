"""The sheet of a study's graphs: one row each, with a name, a source, a category and roles."""

import csv
import difflib
import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jsonschema

from cliqueprune.errors import InputError
from cliqueprune.study.datasets import generators

COLUMNS = ("name", "source", "category", "role")
FITTED_ROLES = ("train", "validate", "calibrate")


@dataclass(frozen=True)
class Entry:
    name: str
    source: str  # an address, a path or a generator; empty if only a mirror has the graph
    category: str
    roles: tuple[str, ...]
    edges: int | None = None
    sha256: str | None = None

    @property
    def key(self) -> str:
        """A name that is safe in paths and shell commands."""
        plain = re.sub(r"[^A-Za-z0-9_-]", "_", self.name).lstrip("-")[:80]
        digest = hashlib.sha256(self.name.encode()).hexdigest()[:8]
        return plain if plain == self.name else f"{plain}-{digest}"

    def has_role(self, *roles: str) -> bool:
        """A role such as `test` stands for every `test:...` too."""
        return any(
            own == role or own.startswith(f"{role}:") for own in self.roles for role in roles
        )


def is_address(source: str) -> bool:
    return source.lower().startswith(("http://", "https://"))


def read_sheets(paths: Iterable[str], schema: Mapping[str, Any]) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for path in paths:
        for line, row in _rows(path):
            try:
                check(row, schema)
                entry = _entry(row)
                if entries.setdefault(entry.key.lower(), entry) is not entry:
                    raise InputError(
                        f"{entry.name!r} is listed twice; one row may hold several roles"
                    )
            except InputError as error:
                raise InputError(f"{path}: line {line}: {error}") from None
    return list(entries.values())


def check(content: Mapping[str, Any], schema: Mapping[str, Any]) -> None:
    """Names the first key that breaks the schema, and the key that may have been meant."""
    errors = list(jsonschema.Draft202012Validator(schema).iter_errors(content))
    for error in sorted(errors, key=lambda error: error.validator != "additionalProperties"):
        where, known = "".join(f"{key}: " for key in error.absolute_path), error.schema
        if error.validator == "additionalProperties":
            key = next(key for key in error.instance if key not in known["properties"])
            close = difflib.get_close_matches(str(key), known["properties"], 1)
            raise InputError(
                f"{where}unknown key {key!r}" + (f"; did you mean {close[0]!r}?" if close else "")
            )
        if error.validator == "pattern":
            raise InputError(f"{where}{error.instance!r} is not {known['description']}")
        raise InputError(where + error.message)


def _rows(path: str) -> Iterator[tuple[int, dict[str, str]]]:
    try:
        lines = Path(path).read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        raise InputError(f"{path}: cannot read the sheet: {error}") from None
    header = None
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.startswith("#"):
            continue
        cells = [cell.strip() for cell in next(csv.reader([line], delimiter="\t"))]
        if len(cells) == 1 or (header and any(cells[len(header) :])):
            raise InputError(f"{path}: line {number}: expected one tab between each two columns")
        if header:
            yield number, {key: cell for key, cell in zip(header, cells, strict=False) if cell}
        elif "name" in cells or "role" in cells:
            header = cells
        else:
            raise InputError(f"{path}: line {number}: expected a header: {', '.join(COLUMNS)}")


def _entry(row: Mapping[str, str]) -> Entry:
    roles = tuple(role.strip() for role in row["role"].split(","))
    edges = int(row["edges"]) if "edges" in row else None
    entry = Entry(
        row["name"], row.get("source", ""), row["category"], roles, edges, row.get("sha256")
    )
    if sum(entry.has_role(role) for role in FITTED_ROLES) + entry.has_role("test", "holdout") > 1:
        raise InputError(
            f"{entry.name!r} may serve only one of training, validation, calibration and test"
        )
    if entry.source.startswith(generators.PREFIX):
        generators.recipe(entry.source)
    return entry
