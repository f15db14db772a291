"""The solvers that a study times: where each is, and which version."""

import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cliqueprune import __version__
from cliqueprune.errors import InputError
from cliqueprune.solvers.programs import PROGRAMS, find_program
from cliqueprune.study.methods.references import version_of

Program = dict[str, str | None]  # `binary` or `reference`, and `version` unless it is absent


def programs_of(config: Mapping[str, Any]) -> dict[str, Program]:
    programs = {name: _outside(name, config[name]) for name in PROGRAMS}
    programs["builtin"] = {"version": __version__}
    for name, reference in config["solvers"].items():
        if name in programs:
            raise InputError(f"solvers: the study has a {name!r} itself; choose another name")
        try:
            programs[name] = {"reference": reference, "version": version_of(reference)}
        except InputError as error:
            raise InputError(f"solvers: {name}: {error}") from None
    return programs


def _outside(name: str, given: str | None) -> Program:
    if binary := find_program(name, given):
        version = hashlib.sha256(Path(binary).read_bytes()).hexdigest()[:16]
        return {"binary": binary, "version": version}
    if given and given != f"no-{name}":
        raise InputError(
            f"{name}: there is no program {given!r}. Correct it, leave it out to search PATH, or "
            f"write no-{name} to run without"
        )
    return {"binary": given, "version": None}
