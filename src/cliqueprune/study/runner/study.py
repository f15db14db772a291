"""A study as the Snakefile sees it: its checked config and sheets."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from cliqueprune.errors import InputError
from cliqueprune.solvers.programs import find_program
from cliqueprune.study.datasets.generators import PREFIX
from cliqueprune.study.datasets.obtain import mirrored
from cliqueprune.study.datasets.sheet import FITTED_ROLES, Entry, check, is_address, read_sheets


class Study:
    def __init__(self, config: dict[str, Any], root: str) -> None:
        self.config, self._root = config, Path(root)
        try:
            config.update(_typed(config, schema := self._schema("config")))
            check(config, schema)
        except InputError as error:
            raise InputError(f"config: {error}") from None
        if config["mirror"] and not Path(config["mirror"]).expanduser().is_dir():
            raise InputError(f"config: mirror: {config['mirror']} is not a folder")
        sheets = [self._located(path) for path in config["graphs"]]
        self.entries = {entry.key: entry for entry in read_sheets(sheets, self._schema("graphs"))}
        self.files = {key: self._local_file(entry) for key, entry in self.entries.items()}
        self.results = str(Path(config["results"], config["name"]))
        for role in "train:dense", "train:sparse":
            if not self.keys(role):
                raise InputError(
                    f"the sheets list no graph with the role {role}; to test only graphs of your "
                    "own, list your sheet under `graphs` after the study's"
                )

    def keys(self, *roles: str) -> list[str]:
        """Sorted, so that the order of a sheet's rows changes nothing."""
        return sorted(key for key, entry in self.entries.items() if entry.has_role(*roles))

    def uses(self) -> dict[str, str]:
        return {
            entry.name: next((role for role in FITTED_ROLES if entry.has_role(role)), "test")
            for entry in self.entries.values()
        }

    def regime(self, key: str) -> str:
        return "dense" if self.entries[key].has_role("test:dense", "holdout:dense") else "sparse"

    def binary(self, solver: str) -> str | None:
        """Resolved here, so that installing a solver reruns what lacked it."""
        given = self.config.get(solver)
        return find_program(solver, given) or given

    def record(self, key: str) -> str:
        """The row that says whether a graph could be had."""
        return f"{self.results}/graphs/{key}.json"

    def return_mark(self, key: str) -> Path:
        """Exists once a graph that was unavailable has come back."""
        return Path(self.record(key)).with_suffix(".returned")

    def _local_file(self, entry: Entry) -> str | None:
        source = entry.source
        if source.startswith(PREFIX):
            return None
        if not source or is_address(source):
            return mirrored(self.config["mirror"], entry.name, Path(source).stem or entry.name)
        if Path(path := self._located(source)).is_file():
            return path
        if copy := mirrored(self.config["mirror"], entry.name):
            return copy
        raise InputError(
            f"the source of {entry.name!r} is neither a file nor an address: {source} "
            f"(a relative path starts in {os.getcwd()})"
        )

    def _located(self, path: str) -> str:
        """Relative to the working folder, or else to the workflow's."""
        path = os.path.expanduser(path)
        return (
            str(self._root / path)
            if not os.path.exists(path) and (self._root / path).exists()
            else path
        )

    def _schema(self, name: str) -> dict[str, Any]:
        return yaml.safe_load((self._root / "workflow" / "schemas" / f"{name}.yaml").read_text())


def _typed(value: Any, schema: Mapping[str, Any]) -> Any:
    """`--config` passes all that is nested as text, and a name like 2026 as a number."""
    if isinstance(value, dict):
        inner = schema.get("properties", {})
        return {key: _typed(item, inner.get(key, {})) for key, item in value.items()}
    if isinstance(value, list):
        return [_typed(item, schema.get("items", {})) for item in value]
    kind = schema.get("type")
    if kind == "string" and type(value) is int:
        return str(value)
    if isinstance(value, str) and kind in ("integer", "number", "boolean", ["integer", "array"]):
        with suppress(ValueError):
            return json.loads(value.lower())
    return value
