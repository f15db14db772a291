"""Suggests an option only after a trial has shown that it gives a plausible reading."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from cliqueprune.errors import InputError
from cliqueprune.formats.text.hints import Unclear, Way
from cliqueprune.formats.text.source import Edges, Source

Parser = Callable[[Source], tuple[str, Edges]]
TRIED_BYTES = 2**20  # of a longer text, so that a refusal stays quick


def with_hints(parser: Parser, source: Source) -> tuple[str, Edges]:
    options = source.options
    try:
        return parser(source)
    except Unclear as error:
        trial = replace(source, options=options, on_trial=True)
        if len(trial.data) > TRIED_BYTES and b"\0" not in trial.data[:TRIED_BYTES]:
            trial.data = trial.data[: trial.data.find(b"\n", TRIED_BYTES) + 1 or None]
        hints = ", or ".join(dict.fromkeys(map(str, _plausible(parser, trial, error.ways, 2))))
        raise InputError(f"{error}; pass {hints}" if hints else str(error)) from None


def _is_next_question(way: Way) -> bool:
    return way.changes.keys() <= {"header", "columns"} or way.changes == {"format": "lists"}


def _plausible(parser: Parser, source: Source, ways: Iterable[Way], depth: int) -> Iterator[Way]:
    """An option that only leads to the next question is suggested with its answers."""
    for way in ways:
        if (options := replace(source.options, **way.changes)) == source.options:
            continue
        trial = replace(source, options=options, notes=[], warnings=[])
        try:
            _, edges = parser(tried := replace(trial))
        except Unclear as error:
            if depth > 1:
                asked = (w for w in error.ways if _is_next_question(w))
                for more in _plausible(parser, trial, asked, depth - 1):
                    if not more.changes.keys() & way.changes.keys():
                        yield Way(way.changes | more.changes, way.when)
        except InputError:
            continue
        else:
            lacks_values = options.by_value and edges.values is None and not tried.compared
            if (edges.tails != edges.heads).any() and not lacks_values:
                yield way
