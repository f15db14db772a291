"""The weights of vertices as whole numbers, from a table or from what Python holds."""

import os
from collections.abc import Mapping, Sequence
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from math import isfinite, lcm
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import ABSENT, Apart, shown

LARGEST = 2**63 - 1
MAX_DECIMALS = 1_100  # more than any double has


class Weights(NamedTuple):
    units: np.ndarray  # in the order of the ids; Python's integers, unless all weights are whole
    denominator: int | None  # so many units make 1; None for whole weights
    warnings: list[str]

    def value(self, units: int) -> int | float:
        return units if self.denominator is None else units / self.denominator


def own_weights(weighted: bool, weights: Any) -> str | bool | Apart | None:
    """Which weights the graph's reader is to hand back, as `Options.weights`."""
    if weights is None:
        return weighted or None
    is_attribute = isinstance(weights, str) and weights != "-" and not os.path.exists(weights)
    return weights if is_attribute and weights else Apart(weights)


def vertex_weights(ids: np.ndarray, given: Any, encoding: str | None = None) -> Weights:
    """`given` is a table's path, a mapping or Series by id, or a sequence in the order of `ids`."""
    if isinstance(given, str | os.PathLike):
        from cliqueprune.formats.parsers.weight_table import weights_in

        table, warnings = weights_in(given, ids, encoding)
        try:
            found = vertex_weights(ids, table)
        except InputError as error:
            raise InputError(f"{given}: {error}") from None
        return found._replace(warnings=warnings + [f"{given}: {w}" for w in found.warnings])
    if hasattr(given, "columns"):
        raise InputError("weights take one column of a data frame, with the ids as its index")
    if hasattr(given, "items"):
        cells, warnings = _by_id(ids, given)
        return Weights(*_units(ids, cells), warnings)
    if np.ndim(given) != 1 or len(given) != len(ids):
        raise InputError(f"expected a weight for each of the {len(ids):,} vertices, in their order")
    return Weights(*_units(ids, given), [])


def _by_id(ids: np.ndarray, given: Any) -> tuple[list[Any], list[str]]:
    table: Mapping[Any, Any] = dict(given.items())
    if len(table) < len(given):
        raise InputError(f"vertex {given.index[given.index.duplicated()][0]} has two weights")
    names = ids.tolist()
    if len(table) == len(names) and all(name in table for name in names):
        return [table[name] for name in names], []
    own, known = set(names), set(map(str, names))
    as_text = {str(name): cell for name, cell in table.items() if name not in own}  # "7" for 7
    for name in names:
        if name in table and as_text.get(str(name), table[name]) != table[name]:
            raise InputError(f"vertex {name} has two weights, by number and by text")
    cells = [table.get(name, as_text.get(str(name))) for name in names]
    if not (strangers := [name for name in as_text if name not in known]):
        return cells, []
    count, first = len(strangers), strangers[0]
    return cells, [f"{count:,} weights are for no vertex of the graph, such as that of {first}"]


def _units(ids: np.ndarray, cells: Sequence[Any] | np.ndarray) -> tuple[np.ndarray, int | None]:
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "i":
        return cells.astype(np.int64), None
    values = list(map(_weight, ids, cells))
    if all(isinstance(value, int) for value in values):
        return np.array(values, np.int64), None
    common = lcm(*{value.denominator for value in values})
    return np.array([v.numerator * (common // v.denominator) for v in values], object), common


def _weight(vertex: Any, cell: Any) -> int | Fraction:
    """Decimals are only compared here, as their arithmetic rounds by the caller's settings."""
    text = str(cell).strip()
    if isinstance(cell, (float, np.floating)) and isfinite(cell):
        return _meant(cell, text)
    if isinstance(cell, Integral) or (text.isdecimal() and len(text) < 20):
        value: int | Decimal = int(cell)
    elif text.lower() in (*ABSENT, "nan"):
        raise InputError(f"vertex {vertex} has no weight")
    else:
        try:
            value = Decimal(text.replace("_", "?").replace("−", "-"))
        except InvalidOperation:
            value = Decimal("nan")
        if not value.is_finite():
            raise InputError(f"the weight of vertex {vertex} is no number: {shown(text)}")
    if not -LARGEST <= value <= LARGEST:
        raise InputError(f"the weight of vertex {vertex} exceeds the limit of {LARGEST:,}")
    if isinstance(value, Decimal) and value and value.adjusted() < -MAX_DECIMALS:
        raise InputError(f"the weight of vertex {vertex} has over {MAX_DECIMALS:,} decimals")
    return int(value) if value == int(value) else Fraction(value)


def _meant(number: Any, printed: str) -> int | Fraction:
    """A float counts as the decimal that it prints as, if that is so short that the type keeps
    every such decimal. A whole or a computed one counts as just what it is."""
    top, bottom = number.as_integer_ratio()
    if bottom == 1 and abs(top) <= LARGEST:
        return top if abs(top) <= 2**53 else Fraction(top)  # whole only by rounding
    digits = printed.partition("e")[0].replace(".", "").strip("-0")
    kept = 15 if isinstance(number, float) else np.finfo(number.dtype).precision
    return Fraction(Decimal(printed)) if len(digits) <= kept else Fraction(top, bottom)
