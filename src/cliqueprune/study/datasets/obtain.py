"""Gets a sheet's graph from a generator, a file, a mirror or its address."""

import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from cliqueprune.errors import InputError
from cliqueprune.formats import read_file
from cliqueprune.graph import Graph
from cliqueprune.study.datasets import generators

SIDE_SUFFIXES = (".html", ".md", ".sha256")


class Obtained(NamedTuple):
    graph: Graph
    sha256: str  # of the file, or of a generated graph's edges


def mirrored(mirror: str | None, *names: str) -> str | None:
    """The mirror's file `<name>.*`. Of `a.edges` and `a.1.edges`, the name `a` takes the first."""
    for name in names if mirror else ():
        files = [
            path
            for path in Path(str(mirror)).expanduser().iterdir()
            if path.name.startswith(f"{name}.")
            and path.name[len(name) + 1 :][:1].isalpha()
            and path.suffix not in SIDE_SUFFIXES
            and path.is_file()
        ]
        if files:
            return str(min(files, key=lambda path: (len(path.suffixes), path.name)))
    return None


def obtain(
    source: str,
    file: str | None,
    edges: int | None,
    sha256: str | None,
    download: Mapping[str, Any],
) -> Obtained:
    """Raises InputError if the graph cannot be had, or is not the one that the sheet describes."""

    def checked(found: Obtained) -> Obtained:
        if sha256 and found.sha256 != sha256.lower():
            raise InputError(f"the checksum is {found.sha256}, and the sheet says {sha256}")
        if edges is not None and found.graph.n_edges != edges:
            raise InputError(
                f"the graph has {found.graph.n_edges} edges, and the sheet says {edges}"
            )
        return found

    if file:
        return checked(_read(Path(file)))
    if source.startswith(generators.PREFIX):
        graph = generators.recipe(source)()
        return checked(Obtained(graph, hashlib.sha256(graph.edges().tobytes()).hexdigest()))
    if not source:
        raise InputError("the sheet gives no source, and no mirror holds the graph")
    from cliqueprune.study.datasets.download import download as fetch  # requests is slow to import

    return fetch(source, lambda path: checked(_read(path)), **download)


def _read(path: Path) -> Obtained:
    reading = read_file(path, threads=1)
    for note in reading.notes + reading.warnings:
        print(note)
    with path.open("rb") as stream:
        return Obtained(reading.graph, hashlib.file_digest(stream, "sha256").hexdigest())
