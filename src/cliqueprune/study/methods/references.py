"""Finds a user's function or class from `FILE.py:NAME` or `package.module:NAME`."""

import hashlib
import os
import sys
from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.solvers.outside.child import Failed, child

IMPORT_SECONDS = 120


def resolve(reference: str) -> Callable[..., Any]:
    where, _, name = reference.rpartition(":")
    if not where:
        raise InputError(f"{name!r} is neither one of the paper's features nor FILE.py:NAME")
    found = getattr(_module(where), name, None)
    if not callable(found):
        raise InputError(f"{where} has no function or class {name!r}")
    return found


def version_of(reference: str) -> str:
    """A digest of its file and of the user's files that it imports. Loading it is tried in a
    child, so that a faulty file can only give an error."""

    def work() -> Iterator[tuple[str | None, list[str]]]:
        before = set(sys.modules)
        try:
            resolve(reference)
        except InputError as error:
            yield str(error), []
        files = [getattr(sys.modules[name], "__file__", None) for name in set(sys.modules) - before]
        yield None, sorted(file for file in files if file and _is_the_users(file))

    try:
        with child(work, traced=True) as receive:
            error, files = receive(IMPORT_SECONDS)
    except Failed as failure:
        error = f"{reference} cannot be loaded: {failure.detail or failure.status}"
    if error:
        raise InputError(error)
    texts = [reference.rpartition(":")[2].encode(), *(Path(file).read_bytes() for file in files)]
    return hashlib.sha256(b"".join(texts)).hexdigest()[:16]


@cache
def _module(where: str) -> ModuleType:
    sys.dont_write_bytecode = True  # it would hide an edit within the same second
    if not where.endswith(".py"):
        sys.path.append(os.getcwd())
        try:
            return import_module(where)
        except ModuleNotFoundError as error:
            raise InputError(f"there is no module {error.name}") from None
    if not (path := Path(where).expanduser().absolute()).is_file():
        raise InputError(f"there is no file {where} (a relative path starts in {os.getcwd()})")
    sys.path.append(str(path.parent))
    module = ModuleType(f"_own_{len(sys.modules)}_{path.stem}")  # it may be called random.py
    module.__file__, sys.modules[module.__name__] = str(path), module
    exec(compile(path.read_bytes(), path, "exec"), vars(module))
    return module


def _is_the_users(file: str) -> bool:
    installed = sys.prefix, sys.base_prefix, Path(__file__).parents[2]
    inside = any(Path(file).is_relative_to(folder) for folder in installed)
    return os.path.isfile(file) and not inside and "site-packages" not in file
