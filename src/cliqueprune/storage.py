"""Writes files whole or not at all, and stamps what we store with its format and version."""

import fcntl
import io
import json
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, Any

import numpy as np

from cliqueprune.errors import InputError

PathLike = str | os.PathLike[str]

# Earlier versions are read too. From version 2, a model says whether it learned from cores.
VERSIONS = {"model": 2} | dict.fromkeys(
    ["classifier", "graph", "labels", "features", "samples", "rows", "checkpoint"], 1
)

Row = dict[str, Any]

MAX_LINKS = 40


@contextmanager
def replacing(path: PathLike, mode: str = "w", durable: bool = False) -> Iterator[IO[Any]]:
    """Opens a draft that takes the place of `path` only once it is complete. A `durable`
    one is on the disk by then, so that it also survives a power cut. "-" is standard output."""
    options: dict[str, Any] = {} if "b" in mode else {"encoding": "utf-8", "newline": ""}
    target = os.path.realpath(path)
    folder, name = os.path.split(target)
    draft = os.path.join(folder, f".{name[-50:]}.{os.urandom(6).hex()}.part")
    try:
        if path == "-" and sys.stdout is not sys.__stdout__:  # a caller has redirected it
            yield (held := io.BytesIO() if "b" in mode else io.StringIO())
            text = held.getvalue()
            sys.stdout.write(text.decode() if isinstance(text, bytes) else text)
        elif (descriptor := _descriptor(path)) is not None:  # opened anew, it would lose its place
            print(end="", flush=True)  # what was printed before comes first
            with open(descriptor, mode, closefd=False, **options) as stream:
                yield stream
        elif os.path.exists(path) and not os.path.isfile(path):  # a pipe or device has no draft
            with open(path, mode, **options) as stream:
                yield stream
        else:
            with _drafting(draft, target, mode, options) as stream:
                yield stream
                if durable:
                    stream.flush()
                    os.fsync(stream.fileno())
    except OSError as error:
        if error.errno is not None and error.filename in (None, draft):
            error.filename = os.fspath(path)
        raise


def _descriptor(path: PathLike) -> int | None:
    """The open file of this process that `path` stands for, as /dev/stdout does."""
    if path == "-":
        return 1
    for _ in range(MAX_LINKS):
        folder, name = os.path.split(path)
        if name.isdecimal() and os.path.realpath(folder) == os.path.realpath("/dev/fd"):
            return int(name)
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return None


@contextmanager
def _drafting(draft: str, target: str, mode: str, options: dict[str, Any]) -> Iterator[IO[Any]]:
    """The draft has the old file's owner and permissions before it has any content."""
    old = os.stat(target) if os.path.exists(target) else None
    opener = partial(os.open, mode=0o600 if old else 0o666)
    try:
        with open(draft, mode, opener=opener, **options) as stream:
            if old:
                for owner in (-1, old.st_gid), (old.st_uid, -1):
                    with suppress(OSError):  # only root may give a file away
                        os.fchown(stream.fileno(), *owner)
                with suppress(OSError):  # a file system without permissions
                    os.fchmod(stream.fileno(), old.st_mode & 0o777)
            yield stream
        os.replace(draft, target)
    finally:
        with suppress(FileNotFoundError):
            os.unlink(draft)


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
        with open(path, "rb") as stream:
            content = json.load(stream)
    except ValueError as error:
        raise InputError(f"{path}: not a cliqueprune {kind} file: {error}") from None
    return _unstamped(path, kind, content if isinstance(content, dict) else {})


def save_rows(path: PathLike, rows: Iterable[Row], **more: Any) -> None:
    stored = [{key: plain(value) for key, value in row.items()} for row in rows]
    save_json(path, "rows", {"rows": stored, **more})


def plain(value: Any) -> Any:
    """As JSON and NumPy can store it. A whole number beyond 64 bits becomes its digits."""
    if isinstance(value, int) and abs(value) >= 2**63:
        from decimal import Decimal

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
