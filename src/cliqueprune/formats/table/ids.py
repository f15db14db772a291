"""Turns the words that name vertices into ids: numbers where they all are, else text."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from cliqueprune.formats.text.hints import AS_NAMES
from cliqueprune.formats.text.source import Edges, Source, is_number, line_error, shown

INTEGER = re.compile(r"0|-?[1-9][0-9]{0,18}")
THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([.,'\s][0-9]{3})+")
TYPED = str.maketrans("‘’“”‐–—", "''\"\"---", "\u200b\u00ad")
MISSING = {"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"}


class Spelled(NamedTuple):
    words: list[str]
    lines: list[int]  # where each first occurs
    pairs: np.ndarray  # of places among the words
    declared: int


def named_edges(
    source: Source, entries: Iterable[tuple[int, str, str]], vertices: Iterable[str] = ()
) -> Edges:
    """`entries` are (line, tail, head). Ids that look mistyped are refused, unless `vertices`
    declares them."""
    return edges_of(source, spelled(entries, vertices))


def spelled(entries: Iterable[tuple[int, str, str]], vertices: Iterable[str] = ()) -> Spelled:
    place = {word: v for v, word in enumerate(dict.fromkeys(vertices))}
    declared = len(place)
    first_line: list[int] = [1] * declared
    ends: list[int] = []
    for number, *pair in entries:
        for word in pair:
            ends.append(vertex := place.setdefault(word, len(place)))  # type: ignore[arg-type]
            if vertex == len(first_line):
                first_line.append(number)
    return Spelled(list(place), first_line, np.array(ends, np.int32).reshape(-1, 2), declared)


def edges_of(source: Source, entries: Spelled) -> Edges:
    words, first_line, pairs, declared = entries
    numbers = None
    if not source.options.names:
        if all(INTEGER.fullmatch(word) and abs(int(word)) < 2**63 for word in words):
            numbers = [int(word) for word in words]
        elif not declared:
            numbers = _spelled_numbers(source, words, first_line, pairs)
    if numbers is None:
        source.notes.append("ids are names")
        if not declared and not source.options.names:
            words, pairs = _one_spelling_each(source, words, pairs)
            _warn_of_look_alikes(source, words)
        return Edges(np.array(words, object), *pairs.T)
    ids, place_of = np.unique(np.array(numbers, np.int64), return_inverse=True)
    return Edges(ids, *place_of[pairs].T)


def under_names(source: Source, names: Sequence[str], edges: Edges) -> Edges:
    """`edges` point into the distinct `names`, which become the ids."""
    ids, place, *_ = named_edges(source, ((0, name, name) for name in names), names)
    if np.array_equal(place, np.arange(len(names))):
        return edges._replace(ids=ids)
    place = place.astype(np.int32)
    return Edges(ids, place[edges.tails], place[edges.heads], edges.values)


def _one_spelling_each(
    source: Source, words: list[str], pairs: np.ndarray
) -> tuple[list[str], np.ndarray]:
    """Unicode can write é as one sign or as two. Such names are one vertex, spelled as at first."""
    place: dict[str, int] = {}
    merged = [place.setdefault(unicodedata.normalize("NFC", word), len(place)) for word in words]
    if len(place) == len(words):
        return words, pairs
    source.warnings.append("names that differ only in Unicode form are one vertex, unless --names")
    firsts = np.unique(merged, return_index=True)[1]
    return [words[v] for v in firsts], np.array(merged, np.int32)[pairs]


def _warn_of_look_alikes(source: Source, words: list[str]) -> None:
    """Typists vary case, spaces, quotes and dashes. Only the user knows if that matters."""
    first: dict[str, str] = {}
    for word in words:
        typed = word if word.isascii() else unicodedata.normalize("NFKC", word).translate(TYPED)
        typed = " ".join(typed.casefold().split()).removesuffix(".") if len(word) > 2 else typed
        if (other := first.setdefault(typed, word)) != word:
            source.warnings.append(f"{shown(other)} and {shown(word)} are different vertices")
            return


def _spelled_numbers(
    source: Source, words: list[str], lines: list[int], pairs: np.ndarray
) -> list[int] | None:
    """The ids if they are whole numbers written like 1.0 or 1e+00, or None if they are names."""

    def refuse(vertex: int, cause: str) -> Exception:
        return line_error(lines[vertex], f"the id {shown(words[vertex])} {cause}", AS_NAMES)

    numeric = np.array([is_number(word) for word in words])
    if not numeric.all():
        stray = int(numeric.argmin())
        if (
            2 * numeric[pairs].all(axis=1).sum() >= max(1, len(pairs))
            and f'"{words[stray]}"'.encode() not in source.data
        ):
            raise refuse(stray, "is no number, though most ids are")
        if missing := MISSING.intersection(words):
            source.warnings.append(f"{min(missing)} is taken as a name, not as a missing value")
        return None
    if all(word.lstrip("+-").isdigit() for word in words):  # 007 is not 7
        if len({word.lstrip("+0") for word in words}) < len(words):
            source.warnings.append("ids that differ in leading zeros are different vertices")
        return None
    plain = any(word.isdigit() for word in words)
    values = [Decimal(word.replace(",", ".")) for word in words]
    for vertex, (word, value) in enumerate(zip(words, values, strict=True)):
        if plain and THOUSANDS.fullmatch(word):
            raise refuse(vertex, "may hold a decimal mark or a thousands separator")
        if value != value.to_integral_value():
            raise refuse(vertex, "is not a whole number")
        rounded = abs(value) >= 10**11 and int(value.as_tuple().exponent) > 0
        if (not word.isdigit() and (rounded or abs(value) > 2**53)) or abs(value) >= 2**63:
            raise refuse(vertex, "has lost digits to rounding")
    source.notes.append("ids written as decimals are whole numbers")
    return [int(value) for value in values]
