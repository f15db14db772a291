"""Finds the solvers that the user has to install."""

import os

PROGRAMS = {"cliquer": ["cliquer"], "momc": ["MoMC", "momc"]}  # their names on PATH


def find_program(solver: str, given: str | None) -> str | None:
    import shutil

    names = [given] if given else PROGRAMS.get(solver, [])
    found = (shutil.which(os.path.expanduser(name)) for name in names)
    return next((os.path.abspath(path) for path in found if path), None)
