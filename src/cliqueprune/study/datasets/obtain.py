"""Gets a sheet's graph from a generator, a file or its address."""

import hashlib
import shlex
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

import click

from cliqueprune.cli.options import Reader, common_options
from cliqueprune.errors import InputError
from cliqueprune.graph import Graph
from cliqueprune.study.datasets import generators
from cliqueprune.study.datasets.entry import addresses


class Obtained(NamedTuple):
    graph: Graph
    sha256: str  # of the file, or of a generated graph's edges
    warnings: list[str]  # about how the file was read
    address: str | None = None  # that served it


def obtain(
    source: str,
    file: str | None,
    edges: int | None,
    sha256: str | None,
    download: Mapping[str, Any],
    options: str = "",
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

    def read(options: str, path: Path) -> Obtained:
        return checked(_read(path, options))

    if file:
        return read(options, Path(file))
    if source.startswith(generators.PREFIX):
        graph = generators.recipe(source)()
        graph = graph.complement() if reader_for(options).complement else graph
        return checked(Obtained(graph, hashlib.sha256(graph.edges().tobytes()).hexdigest(), []))
    if not source:
        raise InputError("the sheet gives no source, and no mirror holds the graph")
    from cliqueprune.study.datasets.download import download as fetch  # requests is slow to import

    failures = []
    for address in addresses(source):
        url, _, own_options = address.partition("#")
        reading = f"{options} {unquote(own_options) if own_options.startswith('--') else ''}"
        is_last = address == addresses(source)[-1]
        try:
            return fetch(url, partial(read, reading), is_last, **download)._replace(address=url)
        except InputError as error:
            print(error)
            failures.append(str(error))
    raise InputError("; ".join(failures))


@cache
def reader_for(options: str) -> Reader:
    """The command's own parser reads a row's options, so that its hints apply as they are."""
    readers = []

    @click.command(add_help_option=False)
    @common_options
    def parse(reader: Reader, as_json: bool) -> None:
        readers.append(reader)

    try:
        parse.main(["--threads=1", *shlex.split(options)], "options", standalone_mode=False)
    except click.ClickException as error:
        raise InputError(f"options: {error.format_message()}") from None
    except ValueError as error:
        raise InputError(f"options: {error}") from None
    return readers[0]


def _read(path: Path, options: str) -> Obtained:
    reading = reader_for(options).read(str(path))
    print(*reading.notes, sep="\n")
    with path.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256").hexdigest()
    return Obtained(reading.graph, digest, reading.warnings)
