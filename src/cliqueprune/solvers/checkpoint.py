"""A folder in which the search for one question keeps its plan and its progress."""

import fcntl
import hashlib
import os
import time
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph
from cliqueprune.storage import PathLike, load_arrays, load_json, save_arrays, save_json, try_lock

QUESTION = "question.json"
LEAST_PAUSE, MOST_PAUSE, SAVING_SHARE = 1, 50, 0.01  # seconds between saves, and their cost


class Checkpoint:
    """With no folder, it keeps nothing."""

    def __init__(self, folder: Path | None) -> None:
        self._folder, self._due = folder, time.monotonic() + LEAST_PAUSE

    @property
    def is_due(self) -> bool:
        return self._folder is not None and time.monotonic() > self._due

    def load(self, name: str) -> dict[str, Any] | None:
        if self._folder and (path := self._folder / f"{name}.npz").exists():
            return load_arrays(path, "checkpoint")
        return None

    def save(self, name: str, content: Mapping[str, Any]) -> None:
        if self._folder:
            started = time.monotonic()
            save_arrays(self._folder / f"{name}.npz", "checkpoint", content, durable=True)
            pause = (time.monotonic() - started) / SAVING_SHARE
            self._due = time.monotonic() + min(max(pause, LEAST_PAUSE), MOST_PAUSE)


@contextmanager
def open_checkpoint(
    path: PathLike, graph: Graph, options: Mapping[str, Any]
) -> Iterator[Checkpoint]:
    """Changes nothing in a folder that is in use, damaged or of another question."""
    (folder := Path(path)).mkdir(parents=True, exist_ok=True)
    with _locked(folder):
        question = {"graph": digest(graph.indptr, graph.indices), "options": dict(options)}
        if (folder / QUESTION).exists():
            _check_question(folder, question)
            _check_files(folder)
        elif any(not entry.name.startswith(".") for entry in folder.iterdir()):
            raise InputError(f"{folder} is neither empty nor a checkpoint: it has no {QUESTION}")
        else:
            save_json(folder / QUESTION, "checkpoint", question)
        for draft in folder.glob(".*.npz.*.part"):  # left by a kill
            draft.unlink()
        yield Checkpoint(folder)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    _locks.add(lock := os.open(folder, os.O_RDONLY))
    try:
        if not try_lock(lock):
            raise InputError(f"another search is using the checkpoint {folder}")
        yield
    finally:
        with suppress(OSError):  # closing is not enough while a new child still holds a copy
            fcntl.flock(lock, fcntl.LOCK_UN)
        _locks.discard(lock)
        os.close(lock)


def _leave_locks_to_the_parent() -> None:
    """A pool's workers are forked during the search, and may outlive even a killed one."""
    while _locks:
        os.close(_locks.pop())


_locks: set[int] = set()
os.register_at_fork(after_in_child=_leave_locks_to_the_parent)


def digest(*values: Any) -> str:
    hashed = hashlib.sha256()
    for value in values:
        is_array = isinstance(value, np.ndarray)
        hashed.update(np.ascontiguousarray(value).data if is_array else repr(value).encode())
    return hashed.hexdigest()[:20]


def _check_question(folder: Path, question: Mapping[str, Any]) -> None:
    stored = load_json(folder / QUESTION, "checkpoint")
    if stored.get("graph") != question["graph"]:
        raise InputError(f"the checkpoint {folder} is of another graph")
    old, new = stored.get("options", {}), question["options"]
    if others := [key for key in old | new if (old.get(key) or None) != (new.get(key) or None)]:
        raise InputError(
            f"the checkpoint {folder} was made with other options: {', '.join(others)}"
        )


def _check_files(folder: Path) -> None:
    """Each file has checksums of its own."""
    for path in folder.glob("*.npz"):
        try:
            load_arrays(path, "checkpoint")
            if ".progress" in path.name:
                path.with_name(path.name.replace(".progress", ".parts")).stat()
        except InputError:
            raise
        except (OSError, ValueError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as e:
            raise InputError(f"the checkpoint {folder} is damaged: {path.name}: {e}") from None
