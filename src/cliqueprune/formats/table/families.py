"""To PLINK and KING, a person is a family and an id together."""

import re
from collections.abc import Iterable
from itertools import chain
from typing import Any

from cliqueprune.formats.table.headings import paired_columns, plain
from cliqueprune.formats.table.sample import Pair, Sample
from cliqueprune.formats.text.source import Source, cell_at

FAMILY = r"(fid|fam(ily)?|ped(igree)?|household|hh)(id)?"
PERSON = r"(i?id|ind(iv|ividual)?|person|member|sample)(id)?[12ab]"


def family_columns(sample: Sample, ends: Pair) -> Pair | None:
    """That of each end. Within families, one column serves both."""
    names = plain(sample.header or [])
    for pair in chain(*paired_columns(sample.header or [])):
        if re.fullmatch(f"{FAMILY}.", names[pair[0]]) and not set(pair) & set(ends):
            return pair if ends[0] < ends[1] else (pair[1], pair[0])
    shared = [column for column, name in enumerate(names) if re.fullmatch(FAMILY, name)]
    persons = all(re.fullmatch(PERSON, cell_at(names, end)) for end in ends)
    if not shared or not persons:
        return None
    counts_rows = sample.cells(shared[0]) == set(map(str, range(len(sample.rows))))
    return None if counts_rows else (shared[0], shared[0])  # as the FID of a map's table does


def share_ids(source: Source, people: Iterable[tuple[Any, Any]]) -> bool:
    """Whether an id occurs in two families, so that each needs its family's before it."""
    family_of: dict[Any, Any] = {}
    for family, person in people:
        if family_of.setdefault(person, family) != family:
            source.notes.append(f"ids repeat across families, so are as in {family}:{person}")
            return True
    return False
