"""What a parser is given, and what it returns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.text import _scan
from cliqueprune.formats.text.hints import Unclear, Way

NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?")
ABSENT = ("", "na", "n/a", "#n/a", "<na>", "null", "none", "-", ".")


class Apart(NamedTuple):
    """Weights that do not come with the graph: a table's path, a mapping or a sequence."""

    given: Any


@dataclass(frozen=True)
class Options:
    """Settles what a file leaves open. None lets the content decide."""

    format: str | None = None
    encoding: str | None = None
    separator: str | None = None
    header: bool | None = None
    columns: tuple[str | int, str | int] | None = None
    names: bool = False  # ids are text, whatever they look like
    above: float | None = None
    below: float | None = None
    absolute: bool = False
    value: str | int | None = None
    pick: str | int | None = None  # one of several graphs, by name or by number from 1
    # Of the vertices: True for their own, an attribute's name, or those given apart.
    weights: str | bool | Apart | None = None
    conflicts: bool = False  # the edges are, so that an item without one matters

    def __post_init__(self) -> None:
        for bound in self.above, self.below:
            if bound is not None and (not isinstance(bound, Real) or bound != bound):
                raise InputError(f"--above X and --below X take a number, not {bound!r}")
        if self.above is not None and self.below is not None and self.above > self.below:
            raise InputError(f"no value is at least {self.above:g} and at most {self.below:g}")
        if not self.by_value and (self.absolute or self.value is not None):
            raise InputError("--absolute and --value NAME need --above X or --below X")
        if self.columns is not None and (isinstance(self.columns, str) or len(self.columns) != 2):
            raise InputError("--columns A,B takes two names or numbers")

    @property
    def by_value(self) -> bool:
        return self.above is not None or self.below is not None

    @property
    def reads_weights(self) -> bool:
        return bool(self.weights) and not isinstance(self.weights, Apart)


class Edges(NamedTuple):
    """Entries as the file lists them, loops and repeats too, as positions in `ids`."""

    ids: np.ndarray
    tails: np.ndarray
    heads: np.ndarray
    values: np.ndarray | None = None  # if the options choose by them, and that is still to do


class Line(NamedTuple):
    number: int
    start: int
    end: int  # where the next line starts
    text: str


@dataclass
class Source:
    data: bytes
    name: str  # of the innermost file, without the suffix of its compression
    options: Options
    threads: int = 1
    notes: list[str] = field(default_factory=list)  # what was assumed
    warnings: list[str] = field(default_factory=list)  # assumptions that may well be wrong
    weights: Any = None  # by id, if the options ask for them
    only_edges: bool = False  # the vertices are not declared, so one without edges may be missing
    only_weights: bool = False  # it is a table of weights, not a graph
    has_values: bool = False  # the entries carry numbers that differ
    compared: bool = False  # --above or --below was applied
    picked: bool = False
    on_trial: bool = False  # read only to see whether an option is worth suggesting

    def doubt(self, cause: str, *ways: Way, overruled: bool = False) -> None:
        """Refuses the reading, or only warns if the user has asked for just this one."""
        if self.on_trial or not overruled:
            raise Unclear(cause, *ways)
        self.warnings.append(cause)

    def pick(self, names: Sequence[str | None], usual: int | None = None) -> int:
        """The place of the one that is meant among several graphs."""
        wanted = self.options.pick
        if len(names) == 1 and (self.picked or wanted is None):
            return 0
        known = [name for name in names if name]
        listed = f" ({', '.join(known[:8])}{', ...' * (len(known) > 8)})" if known else ""
        held = f"the file holds {len(names):,} graph{'s' * (len(names) != 1)}{listed}"
        if wanted is None or self.picked:
            if usual is None:
                choose = "; choose one with --pick N, by its number from 1 or its name"
                raise InputError(held + choose * (bool(names) and not self.picked))
            self.warnings.append(f"{held}; took {names[usual]}, unless --pick NAME")
            return usual
        self.picked = True
        if wanted in names:
            return names.index(wanted)
        if str(wanted).isdecimal() and 1 <= int(wanted) <= len(names):
            return int(wanted) - 1
        raise InputError(f"no graph {wanted!r}: {held}")

    def count_lines(self) -> int:
        return _scan.count_lines(self.data, 0, len(self.data))

    def lines(self, start: int = 0) -> Iterator[Line]:
        """Stripped lines, empty ones too."""
        number = self.data.count(b"\n", 0, start)
        while start < len(self.data):
            end = self.data.find(b"\n", start) + 1 or len(self.data)
            number += 1
            yield Line(number, start, end, self.data[start:end].decode(errors="replace").strip())
            start = end

    def data_lines(self, start: int = 0) -> Iterator[Line]:
        return (line for line in self.lines(start) if line.text and line.text[0] not in "#%")


def line_error(number: int, cause: str, *ways: Way) -> InputError:
    return Unclear(f"line {number}: {cause}", *ways)


def cell_at(cells: Sequence[str], column: int) -> str:
    """A short row has empty cells at its end."""
    return cells[column] if column < len(cells) else ""


def is_number(word: str) -> bool:
    return NUMBER.fullmatch(word) is not None


def whole_numbers(text: str) -> list[int] | None:
    """The numbers of a line that holds nothing else."""
    words = text.replace(",", " ").split()
    if all(re.fullmatch(r"[0-9]{1,30}", word) for word in words):
        return [int(word) for word in words]
    return None


def shown(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")
