"""What the formats that number their vertices from 1 to a declared n have in common."""

import json
import re

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.table.pairs import Pairs
from cliqueprune.formats.text.source import Edges, Line, Source, line_error
from cliqueprune.graph.ids import id_array
from cliqueprune.limits import check_size

# These formats cannot leave a number out or name a vertex, so our writers add comments that do.
KEPT, NAMED = "cliqueprune-vertices", "cliqueprune-ids"


def check_declared(line: Line, vertices: int, edges: int) -> None:
    try:
        check_size(vertices, edges)
    except InputError as error:
        raise line_error(line.number, str(error)) from None


def check_count(source: Source, line: Line, declared: int, found: int) -> None:
    counts = f"{declared} entries declared and {found} found"
    if found < declared:
        raise line_error(line.number, f"{counts}: the file is cut short")
    if found > declared:
        source.warnings.append(f"{counts}: read them all")


def value_column(source: Source) -> int | None:
    """In these formats a value has no name, and follows the two ends."""
    if source.options.value not in (None, 3, "3", "weight", "value"):
        raise InputError("this format has no names for values; leave out --value NAME")
    return 2 if source.options.by_value else None


def declared_edges(source: Source, size_line: Line, vertices: int, pairs: Pairs) -> Edges:
    preamble = source.data[: size_line.start].decode()
    try:
        if named := _listed(preamble, NAMED):
            if len(named) == len(set(named)) == vertices:
                return Edges(id_array(named), *pairs[:3])
        elif kept := _listed(preamble, KEPT):
            ids = np.union1d(np.array(kept, np.int64), np.union1d(pairs.tails, pairs.heads) + 1)
            tails, heads = (ids.searchsorted(ends + 1) for ends in pairs[:2])
            return Edges(ids, tails, heads, pairs.values)
        else:
            return Edges(np.arange(1, vertices + 1), *pairs[:3])
    except (ValueError, TypeError, OverflowError):
        pass
    raise InputError("the comments that list the vertices' ids are damaged")


def _listed(preamble: str, tag: str) -> list[int | str]:
    lines = re.findall(rf"^[c%] {tag} (.*)$", preamble, re.MULTILINE)
    return [name for line in lines for name in json.loads(line)]
