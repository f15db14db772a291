"""A study as the Snakefile sees it: its checked config, its graphs and its models."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.learning.model import SHIPPED, SHIPPED_FOLDER, load_model
from cliqueprune.solvers.programs import find_program
from cliqueprune.study.datasets.entry import Entry, check_families, is_address
from cliqueprune.study.datasets.folders import each_file, mirrored
from cliqueprune.study.datasets.generators import PREFIX
from cliqueprune.study.datasets.sheet import add_entry, read_sheets
from cliqueprune.study.report.kinds import KINDS
from cliqueprune.study.runner.config import full_config, load_schema

MODEL_NAMES = {"dense": "paper-dense", "sparse": "paper-sparse", "default": "default"}


class Study:
    def __init__(self, config: Mapping[str, Any], root: str) -> None:
        self.root = Path(root)
        os.environ["CLIQUEPRUNE_CHECKOUT"] = root  # for envs/job.post-deploy.sh
        try:
            self.config = full_config(config, self.root)
            self.given_models = {name: self._given_model(name) for name in MODEL_NAMES}
        except InputError as error:
            raise InputError(f"config: {error}") from None
        self.entries = {entry.key: entry for entry in self._entries()}
        check_families(self.entries.values())
        self.files = {key: self._local_file(entry) for key, entry in self.entries.items()}
        self.results = str(Path(self.config["results"], self.config["name"]))
        self.seeds = self.config["seeds"]
        self.timed_seeds = self.seeds[: self.config["timing"]["seeds"]]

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

    def stamp(self, key: str) -> list[int] | None:
        """Snakemake alone would miss a file that is replaced by an older one."""
        status = os.stat(file) if (file := self.files[key]) else None
        return [status.st_size, int(status.st_mtime)] if status else None

    def trained(self, model: str) -> str:
        return f"{self.results}/models/seeds/{{seed}}/{MODEL_NAMES[model]}.json"

    def model(self, model: str, seed: int | str) -> str:
        return self.given_models[model] or self.trained(model).replace("{seed}", str(seed))

    def uses(self, *models: str) -> dict[str, dict[str, Any]]:
        """What the config changes about each model at pruning time."""
        return {name: self.config["models"][name] for name in models}

    def binary(self, solver: str) -> str | None:
        """Resolved here, so that installing a solver reruns what lacked it."""
        given = self.config.get(solver)
        return find_program(solver, given) or given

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
        beside = not os.path.exists(path) and (self.root / path).exists()
        return str(self.root / path) if beside else path
