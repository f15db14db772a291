"""The values of edges: which column or attribute holds them, and which of them make an edge."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice
from math import nan
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.table.headings import FLAG, LINK, NOT_A_VALUE, VALUE, WEIGHT, plain
from cliqueprune.formats.table.rows import SAMPLE_ROWS
from cliqueprune.formats.text.source import ABSENT, Options, Source, shown

FALSE = ("false", "no", "falsch", "faux", "falso", "f", "n")
TRUE = ("true", "yes", "wahr", "vrai", "verdadero", "vero", "t", "y")
WORDS = dict.fromkeys(FALSE, 0.0) | dict.fromkeys(TRUE, 1.0) | dict.fromkeys(ABSENT, nan)


def number(cell: Any) -> float:
    """NaN for a missing value, and a ValueError for anything else that is no number."""
    if isinstance(cell, int | float):
        return float(cell)
    text = str(cell).strip().lower()
    if "_" in text:  # which float() would pass over
        raise ValueError(text)
    return WORDS[text] if text in WORDS else float(text.replace(",", ".").replace("−", "-"))


def numbers(cells: Sequence[Any] | np.ndarray, name: str) -> np.ndarray:
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "biuf":
        return cells
    values = np.empty(len(cells))
    for place, cell in enumerate(cells):
        try:
            values[place] = number(cell)
        except (ValueError, OverflowError):
            raise InputError(f"{name} holds {shown(str(cell))}, which is no number") from None
    texts = [cell for cell in cells if isinstance(cell, str) and "," in cell]
    if texts and all(re.fullmatch(r"-?[1-9][0-9]{0,2},[0-9]{3}", text) for text in texts):
        raise InputError(f"in {name}, the comma of {texts[0]} may mark decimals or thousands")
    return values


def kept(options: Options, values: np.ndarray) -> np.ndarray:
    """A missing value is never kept."""
    values = values.astype(float) if values.dtype.kind != "f" else values
    sizes = np.abs(values) if options.absolute else values
    above, below = options.above, options.below
    # Python's floats are compared at the array's own precision, so a float32 0.7 is at least 0.7.
    return (sizes >= (-np.inf if above is None else float(above))) & (
        sizes <= (np.inf if below is None else float(below))
    )


def values_of(
    source: Source, further: Mapping[str, Sequence[Any] | np.ndarray], declared: bool = False
) -> np.ndarray | None:
    """Those of the column or attribute that decides on the edges, if one does."""
    samples = {}
    for name, cells in further.items():
        sample = list(islice((cell for cell in cells if cell is not None), SAMPLE_ROWS))
        samples[name] = list(set(map(str, cells))) if are_truths(sample) else sample
    chosen = choose_values(source, samples, declared)
    return None if chosen is None else numbers(further[chosen], chosen)


def choose_values(
    source: Source, further: Mapping[str, Sequence[Any]], declared: bool = False
) -> str | None:
    """Which of the columns or attributes beside the ends decides on the edges, if one does.

    A sample of each is enough. A column without a heading goes by its number. An edge that is
    `declared` as one, unlike a table's row, stays whatever it says of itself.
    """
    numeric = {name: values for name, cells in further.items() if (values := _numbers(cells))}
    keys = dict(zip(further, plain(list(further)), strict=True))
    measures = [name for name in numeric if not NOT_A_VALUE.fullmatch(keys[name])]
    truths = [name for name in measures if are_truths(further[name])]
    source.has_values = any(len(numeric[name]) > 1 for name in measures)
    if not source.options.by_value:
        for name in measures:
            flagged = name.isdecimal() and len(further) == 1 and numeric[name] == {0, 1}
            named = WEIGHT.fullmatch(keys[name]) or LINK.fullmatch(keys[name])
            if (declared or name not in truths) and 0 in numeric[name] and (named or flagged):
                what = f"column {name}" if flagged else keys[name]
                entries, zero = "pairs" if declared else "rows", "false" if name in truths else 0
                cause = f"{entries} whose {what} is {zero} are edges too, unless --above X"
                source.warnings.append(cause)
        falsehoods = [name for name in truths if 0 in numeric[name] and not declared]
        return _by_truth(source, falsehoods, len(further) == 1)

    if (wanted := source.options.value) is not None:
        if str(wanted) not in further:
            raise InputError(f"no values named {wanted!r}; there are {list(further) or 'none'}")
        return str(wanted)
    measures = [name for name in measures if name not in truths] or truths or list(numeric)
    likely = [name for name in measures if VALUE.fullmatch(keys[name])] or measures
    if len(likely) > 1:
        raise InputError(f"the value may be any of {', '.join(likely)}; pass --value NAME")
    if not likely and len(further) != 1:
        raise no_values()
    chosen = (likely or list(further))[0]
    source.notes.append(f"the values are in {'column ' * chosen.isdecimal()}{chosen}")
    return chosen


def no_values() -> InputError:
    return InputError("the edges have no values to compare with --above X or --below X")


def are_truths(cells: Sequence[Any]) -> bool:
    words = {str(cell).lower() for cell in cells}.difference(ABSENT, ["nan"])
    is_letter = len(words) == 1 and len(min(words)) == 1  # a column of F may well be a sex
    return bool(words) and words <= {*TRUE, *FALSE} and not is_letter


def _by_truth(source: Source, names: list[str], alone: bool) -> str | None:
    """`names` hold True and False, which may or may not say whether there is an edge."""
    for name, key in zip(names, plain(names), strict=True):
        what = f"column {name}" if name.isdecimal() else name
        if LINK.fullmatch(key) and len(names) == 1:
            source.notes.append(f"rows whose {what} is false are no edges")
            source.options = replace(source.options, above=1, value=name)
            return name
        if not FLAG.fullmatch(key):
            option = f"--value {name if name.isalnum() else repr(name)} --above"
            hint = f"{option} 1 leaves them out, and {option} 0 keeps them"
            if alone and not source.options.columns:
                raise InputError(f"rows whose {what} is false may be no edges; {hint}")
            source.warnings.append(f"rows whose {what} is false are edges too; {hint}")
    return None


def _numbers(cells: Sequence[Any]) -> set[float]:
    """The distinct ones, if the cells hold nothing else."""
    try:
        return {value for value in map(number, cells) if value == value}
    except (ValueError, OverflowError):
        return set()
