"""Finds graph files in folders: those of a source that names many, and a mirror's copies."""

import glob
import os
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from cliqueprune.errors import InputError
from cliqueprune.study.datasets.entry import Entry, is_address
from cliqueprune.study.datasets.generators import PREFIX

SIDE_SUFFIXES = (".html", ".md", ".sha256")


def name_of(source: str) -> str:
    """A file's name without its suffixes. The 9 of `C125.9.clq` is none."""
    if source.startswith(PREFIX):
        return source.removeprefix(PREFIX)
    return re.sub(r"(?<=.)(\.[A-Za-z]\w*)+$", "", Path(source).name)


def each_file(entry: Entry, locate: Callable[[str], str]) -> list[Entry]:
    """The entry itself, or one for each file if its source is a folder or a glob."""
    if not entry.source or is_address(entry.source) or entry.source.startswith(PREFIX):
        return [entry]
    source = locate(entry.source)
    if Path(source).is_dir():
        source = f"{glob.escape(source)}/**"
    elif Path(source).exists() or glob.escape(source) == source:
        return [entry]
    files = [f for f in sorted(glob.glob(source, recursive=True)) if _may_be_a_graph(Path(f))]
    if not files:
        raise InputError(f"no graph file is found at {entry.source}")
    short = Counter(name_of(file).lower() for file in files)
    shared_folder = os.path.commonpath(files)
    return [
        replace(
            entry,
            name=name_of(file)
            if short[name_of(file).lower()] == 1
            else os.path.relpath(file, shared_folder),
            source=file,
            listed=False,
        )
        for file in files
    ]


def mirrored(mirror: str | None, *names: str) -> str | None:
    """The mirror's file `<name>.*`. Of `a.edges` and `a.1.edges`, the name `a` takes the first."""
    for name in names if mirror else ():
        files = [
            path
            for path in Path(str(mirror)).expanduser().iterdir()
            if path.name.startswith(f"{name}.")
            and path.name[len(name) + 1 :][:1].isalpha()
            and _may_be_a_graph(path)
        ]
        if files:
            return str(min(files, key=lambda path: (len(path.suffixes), path.name)))
    return None


def _may_be_a_graph(path: Path) -> bool:
    about = path.suffix in SIDE_SUFFIXES or path.stem.lower() in ("readme", "license", "licence")
    return path.is_file() and not about
