"""Where every public function gets its graph: from a file, or from what a user holds in Python."""

import os
import warnings
from dataclasses import replace
from typing import TypedDict

from cliqueprune.errors import InputError
from cliqueprune.formats.read import Reading, finished, read_file
from cliqueprune.formats.text.hints import as_keywords
from cliqueprune.formats.text.source import Apart, Options, Source
from cliqueprune.formats.trials import with_hints
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.parallel import thread_count


class ReadingKeywords(TypedDict, total=False):
    """Those of `read_graph` but `format`, which `write_graph` has a use of its own for."""

    complement: bool
    encoding: str | None
    separator: str | None
    header: bool | None
    columns: tuple[str | int, str | int] | None
    names: bool
    above: float | None
    below: float | None
    absolute: bool
    value: str | int | None
    pick: str | int | None


class Keywords(ReadingKeywords, total=False):
    format: str | None


def read_graph(
    path: GraphLike,
    format: str | None = None,
    *,
    complement: bool = False,
    encoding: str | None = None,
    separator: str | None = None,
    header: bool | None = None,
    columns: tuple[str | int, str | int] | None = None,
    names: bool = False,
    above: float | None = None,
    below: float | None = None,
    absolute: bool = False,
    value: str | int | None = None,
    pick: str | int | None = None,
    threads: int | None = None,
) -> Graph:
    """Reads a file, standard input for "-", or a graph held in Python, as a simple undirected one.

    The content decides whatever is not given. `columns` are two names, or numbers from 1, and
    `names` keeps ids as text. `above` and `below` keep the edges whose value is at least or at most
    that, by its size if `absolute`; `value` names its column or attribute. `pick` is one of several
    graphs. A doubtful assumption is a warning, and what cannot be read for certain an InputError.
    """
    keywords = Keywords(
        format=format,
        complement=complement,
        encoding=encoding,
        separator=separator,
        header=header,
        columns=columns,
        names=names,
        above=above,
        below=below,
        absolute=absolute,
        value=value,
        pick=pick,
    )
    return load(path, threads, keywords).graph


def load(
    graph: GraphLike,
    threads: int | None,
    keywords: Keywords,
    weights: str | bool | Apart | None = None,
    conflicts: bool = False,
) -> Reading:
    """Doubts about the reading are also raised as warnings, at the public function's caller."""
    if unknown := keywords.keys() - Keywords.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    given: dict = dict(keywords, weights=weights, conflicts=conflicts)
    complement, is_path = given.pop("complement", False), isinstance(graph, str | os.PathLike)
    try:
        reading = (read_file if is_path else _read_object)(graph, Options(**given), threads)
    except InputError as error:
        raise InputError(as_keywords(str(error))) from None
    reading = replace(reading, warnings=list(map(as_keywords, reading.warnings)))
    for warning in reading.warnings:
        warnings.warn(f"{graph}: {warning}" if is_path else warning, stacklevel=3)
    return replace(reading, graph=reading.graph.complement()) if complement else reading


def _read_object(graph: GraphLike, options: Options, threads: int | None) -> Reading:
    if isinstance(graph, Graph) and not options.by_value:
        if options.reads_weights:
            raise InputError("a Graph holds no weights: pass what it was read from, or the weights")
        return Reading(graph, "object", 0, 0, [], [], getattr(options.weights, "given", None))
    from cliqueprune.formats.objects.convert import object_edges

    if hasattr(graph, "__next__"):  # a trial must find it unspent
        graph = list(graph)
    source = Source(b"", "", options, thread_count(threads))
    return finished(source, *with_hints(lambda s: ("object", object_edges(s, graph)), source))
