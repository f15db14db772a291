"""What a parser is given, and what it returns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.text import _scan


@dataclass(frozen=True)
class Options:
    """Settles what a file leaves open. None lets the content decide."""

    format: str | None = None
    encoding: str | None = None
    separator: str | None = None
    header: bool | None = None
    columns: tuple[str | int, str | int] | None = None
    names: bool = False  # ids are text, whatever they look like


class Edges(NamedTuple):
    """Entries as the file lists them, loops and repeats too, as positions in `ids`."""

    ids: np.ndarray
    tails: np.ndarray
    heads: np.ndarray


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


def line_error(number: int, cause: str) -> InputError:
    return InputError(f"line {number}: {cause}")


def whole_numbers(text: str) -> list[int] | None:
    """The numbers of a line that holds nothing else."""
    words = text.replace(",", " ").split()
    if all(re.fullmatch(r"[0-9]{1,30}", word) for word in words):
        return [int(word) for word in words]
    return None


def shown(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")
