"""A study as the Snakefile sees it: its checked config, graphs, methods and solvers."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.learning.model import SHIPPED, SHIPPED_FOLDER, load_model
from cliqueprune.study.datasets.entry import Entry, addresses, check_families, is_address
from cliqueprune.study.datasets.folders import each_file, mirrored
from cliqueprune.study.datasets.generators import PREFIX
from cliqueprune.study.datasets.sheet import add_entry, read_sheets
from cliqueprune.study.methods.catalogue import MODEL_NAMES, methods_of
from cliqueprune.study.methods.method import Method
from cliqueprune.study.methods.own import references_in
from cliqueprune.study.methods.references import version_of
from cliqueprune.study.report.kinds import KINDS
from cliqueprune.study.roles import regimes_of
from cliqueprune.study.runner.config import full_config, load_schema
from cliqueprune.study.runner.programs import programs_of


class Study:
    def __init__(self, config: Mapping[str, Any], root: str) -> None:
        self.root = Path(root)
        os.environ["CLIQUEPRUNE_CHECKOUT"] = root  # for envs/job.post-deploy.sh
        with _in_the_config():
            self.config = full_config(config, self.root)
            self.given_models = {name: self._given_model(name) for name in MODEL_NAMES}
            self.programs = programs_of(self.config)
        self.entries = {entry.key: entry for entry in self._entries()}
        check_families(self.entries.values())
        self.files = {key: self._local_file(entry) for key, entry in self.entries.items()}
        self.results = str(Path(self.config["results"], self.config["name"]))
        self.seeds = self.config["seeds"]
        self.timed_seeds = self.seeds[: self.config["timing"]["seeds"]]
        roles = {role for entry in self.entries.values() for role in entry.roles}
        with _in_the_config():
            self.methods = methods_of(self.config, self.results, self.given_models, roles)
            self.versions = {m.batch: _versions(m) for m in self.methods if m.way == "own"}

    def keys(self, *roles: str) -> list[str]:
        """Sorted, so that the order of a sheet's rows changes nothing."""
        return sorted(key for key, entry in self.entries.items() if entry.has_role(*roles))

    def column(self, field: str, *roles: str) -> list[str]:
        """A graph of no family is one of its own."""
        entries = map(self.entries.__getitem__, self.keys(*roles))
        return [getattr(entry, field) or entry.name for entry in entries]

    def sheet(self, *roles: str) -> list[list[str | None]]:
        """As the report's `Data` takes it."""
        entries = map(self.entries.__getitem__, self.keys(*roles))
        return [[e.name, e.category, e.family, ", ".join(e.roles), e.use] for e in entries]

    def rows(self, kind: str) -> str:
        """The pattern of the files with that kind of row."""
        return f"{self.results}/{KINDS[kind].file.replace('{kind}', kind)}"

    def record(self, key: str) -> Path:
        """The row that says whether a graph could be had."""
        return Path(self.rows("graphs").replace("{graph}", key))

    def return_mark(self, key: str) -> Path:
        """Exists once a graph that was unavailable has come back."""
        return self.record(key).with_suffix(".returned")

    def methods_for(self, role: str) -> list[Method]:
        return [method for method in self.methods if set(method.regimes) & set(regimes_of(role))]

    def megabytes(self, key: str) -> float | None:
        """Of the graph's file, as far as that is known."""
        file = self.files[key]
        return self.entries[key].megabytes or (os.path.getsize(file) / 1e6 if file else None)

    def _entries(self) -> list[Entry]:
        sheets = [self._located(path) for path in self.config["graphs"]]
        listed = read_sheets(sheets, load_schema(self.root, "graphs"), self._located)
        if folder := self.config["folder"]:
            listed += each_file(Entry("", folder, "own", ("test:any",)), os.path.expanduser)
        elif not self.config["graphs"]:
            raise InputError("name the folder of your graphs with `--config folder=DIR`")
        entries: dict[str, Entry] = {}
        for entry in listed:
            add_entry(entries, entry)
        return list(entries.values())

    def _given_model(self, model: str) -> str | None:
        if not (given := self.config["models"][model]["from"]):
            return None
        path = str(SHIPPED_FOLDER / f"{given}.json") if given in SHIPPED else self._located(given)
        load_model(path)
        return path

    def _local_file(self, entry: Entry) -> str | None:
        source = entry.source
        if source.startswith(PREFIX):
            return None
        if not source or is_address(source):
            stems = [Path(address).stem for address in addresses(source)]
            return mirrored(self.config["mirror"], entry.name, *stems)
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
        beside = not os.path.exists(path) and (self.root / path).exists()
        return str(self.root / path) if beside else path


def _versions(method: Method) -> list[str]:
    try:
        return [version_of(reference) for reference in references_in(method.settings)]
    except InputError as error:
        raise InputError(f"methods: {method.name}: {error}") from None


@contextmanager
def _in_the_config() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"config: {error}") from None
