"""Writes files whole or not at all, and stamps what we store with its format and version."""

import fcntl
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import IO, Any

import numpy as np

from cliqueprune.errors import InputError

PathLike = str | os.PathLike[str]

# Earlier versions are read too. From version 2, a model says whether it learned from cores.
VERSIONS = {"model": 2} | dict.fromkeys(
    ["classifier", "graph", "labels", "features", "samples", "rows", "checkpoint"], 1
)

Row = dict[str, Any]


@contextmanager
def replacing(path: PathLike, mode: str = "w", durable: bool = False) -> Iterator[IO[Any]]:
    """Opens a draft that takes the place of `path` only once it is complete. A `durable`
    one is on the disk by then, so that it also survives a power cut."""
    options: dict[str, Any] = {} if "b" in mode else {"encoding": "utf-8", "newline": ""}
    if os.path.exists(path) and not os.path.isfile(path):  # a pipe or device has no draft
        with open(path, mode, **options) as stream:
            yield stream
        return
    target = Path(path).resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with open(draft, mode, **options) as stream:
            yield stream
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        draft.replace(target)
    except OSError as error:
        if error.errno is not None and error.filename in (None, str(draft)):
            error.filename = os.fspath(path)
        raise
    finally:
        draft.unlink(missing_ok=True)


def try_lock(folder: int) -> bool:
    """Unlike a lock file, this ends with the process, even a killed one."""
    try:
        fcntl.flock(folder, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    except OSError:
        pass  # a file system without locks
    return True


def save_json(path: PathLike, kind: str, content: Mapping[str, Any]) -> None:
    with replacing(path) as stream:
        json.dump({**_stamp(kind), **content}, stream, allow_nan=False, separators=(",", ":"))
        stream.write("\n")


def load_json(path: PathLike, kind: str) -> dict[str, Any]:
    try:
        content = json.loads(Path(path).read_bytes())
    except ValueError as error:
        raise InputError(f"{path}: not a cliqueprune {kind} file: {error}") from None
    return _unstamped(path, kind, content if isinstance(content, dict) else {})


def save_rows(path: PathLike, rows: Iterable[Row], **more: Any) -> None:
    stored = [{key: plain(value) for key, value in row.items()} for row in rows]
    save_json(path, "rows", {"rows": stored, **more})


def plain(value: Any) -> Any:
    """As JSON and NumPy can store it. A whole number beyond 64 bits becomes its digits."""
    if isinstance(value, int) and abs(value) >= 2**63:
        return f"{Decimal(value):f}"  # str() refuses over 4,300 digits
    return value.item() if isinstance(value, np.generic) else value


def load_rows(*paths: PathLike) -> list[Row]:
    return [row for path in paths for row in load_json(path, "rows")["rows"]]


def save_arrays(
    path: PathLike, kind: str, content: Mapping[str, Any], durable: bool = False
) -> None:
    arrays: dict[str, Any] = {k: np.asarray(v) for k, v in {**_stamp(kind), **content}.items()}
    if any(array.dtype.hasobject for array in arrays.values()):  # NumPy would pickle them
        raise TypeError(f"{path}: only arrays of numbers and text can be stored")
    with replacing(path, "wb", durable) as stream:
        np.savez(stream, **arrays)


def load_arrays(path: PathLike, kind: str) -> dict[str, Any]:
    with np.load(path) as archive:
        content = {name: a.item() if a.ndim == 0 else a for name, a in archive.items()}
    return _unstamped(path, kind, content)


def _stamp(kind: str) -> dict[str, Any]:
    return {"format": f"cliqueprune-{kind}", "version": VERSIONS[kind]}


def _unstamped(path: PathLike, kind: str, content: dict[str, Any]) -> dict[str, Any]:
    if content.pop("format", None) != f"cliqueprune-{kind}":
        raise InputError(f"{path}: not a cliqueprune {kind} file")
    version = content.pop("version", None)
    if version not in range(1, VERSIONS[kind] + 1):
        raise InputError(
            f"{path}: {kind} format version {version}, but this release reads version "
            f"{VERSIONS[kind]}; upgrade cliqueprune"
        )
    return content
