"""Where every public function gets its graph: from a file, or from what a user holds in Python."""

import os
import warnings
from dataclasses import replace
from typing import TypedDict

from cliqueprune.formats.read import Reading, read_file
from cliqueprune.formats.text.source import Options
from cliqueprune.graph import GraphLike, as_graph


class Keywords(TypedDict, total=False):
    """Those of `read_graph`."""

    format: str | None
    complement: bool
    encoding: str | None
    separator: str | None
    header: bool | None
    columns: tuple[str | int, str | int] | None
    names: bool


def load(graph: GraphLike, threads: int | None, keywords: Keywords) -> Reading:
    """Doubts about the reading are also raised as warnings, at the public function's caller."""
    if unknown := keywords.keys() - Keywords.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    given: dict = dict(keywords)
    complement = given.pop("complement", False)
    if isinstance(graph, str | os.PathLike):
        reading = read_file(graph, Options(**given), threads)
    else:
        reading = Reading(as_graph(graph), "object", 0, 0, [], [])
    for warning in reading.warnings:
        warnings.warn(warning, stacklevel=3)
    return replace(reading, graph=reading.graph.complement()) if complement else reading
