"""Signs that the wrong columns were taken for the ends of the edges."""

import numpy as np

from cliqueprune.formats.table.headings import NOT_AN_END, TWO_SIDES, VALUE, plain
from cliqueprune.formats.table.sample import MAX_COLUMNS, Pair, Sample, kinds
from cliqueprune.formats.text.hints import Unclear, Way, way
from cliqueprune.formats.text.source import Edges, Source, is_number

AS_MATRIX = way(format="matrix")
LIKE_A_MATRIX = "this looks like a matrix, but it is not square, or its labels differ"


def check_columns(source: Source, sample: Sample, ends: Pair, named: bool) -> None:
    """What the first rows show. A header or the user that names the ends is believed."""
    if named or len(sample.columns) <= 2:
        return
    _check_shape(sample, ends)
    cells = sample.cells(ends[0]) | sample.cells(ends[1])
    if len(sample.rows) > 2 and cells <= {"0", "1", "0.0", "1.0", "False", "True", "FALSE", "TRUE"}:
        raise Unclear(LIKE_A_MATRIX, AS_MATRIX)
    names = sample.words(ends[0]) | sample.words(ends[1])
    for column in _others(sample, ends):
        if len((words := sample.words(column)) & names) > max(1, len(words) / 10):
            cause = f"column {column + 1} holds names of vertices too"
            raise Unclear(cause, *_lists_or_columns(sample))
    if size := _group_size(sample):
        cause = f"each vertex seems to take {size} columns, or to have a name that was split"
        raise Unclear(cause, *sample.ways())


def check_ends(source: Source, sample: Sample, ends: Pair, named: bool, edges: Edges) -> None:
    """What only all rows show."""
    overruled = named and not source.on_trial
    further, options = len(sample.columns) > 2, source.options
    if further and len(sample.rows) > 1:
        _check_loops(source, sample, edges, named)
    tails, heads = (kinds(sample.cells(column)) for column in ends)
    if "fraction" in tails | heads and edges.ids.dtype == object and "word" not in tails & heads:
        alike = tails <= heads or heads <= tails
        if not (alike and options.names and (not further or sample.shared(ends))):
            cause = "a column of measurements was taken for ids"
            source.doubt(cause, *sample.ways(), AS_MATRIX, overruled=options.names or overruled)
    elif sample.shared(ends) or _share_a_vertex(edges):
        headings = " ".join(plain([sample.name(column) for column in ends]))
        if edges.ids.dtype != object and TWO_SIDES.fullmatch(headings):
            source.warnings.append(f"{headings.replace(' ', ' and ')} share one set of ids")
    elif further and (better := _better_ends(sample, ends)) and (options.columns or not named):
        cause = "columns {} and {} share no vertex, as {} and {} do".format(
            *map(sample.name, ends + better)
        )
        source.doubt(cause, *sample.ways(), overruled=named)
    elif further and not named and _holds_two_halves(sample, ends):
        raise Unclear(f"column {ends[1] + 1} joins the halves of two names; quote the names")
    elif tails and heads and not tails & heads and not named:
        cause = f"one column holds a {min(tails)} and the other a {min(heads)}, in every row"
        if {"tuple", "date"} & (tails | heads) and further:
            raise Unclear(cause, *sample.ways())
        source.warnings.append(f"{cause}: read as a bipartite graph")


def _check_shape(sample: Sample, ends: Pair) -> None:
    """Edges have many rows for their few columns, and rows of one length."""
    rows, width = sample.rows, len(sample.columns)
    numeric = sum(not sample.words(column) for column in range(width))
    if len(rows) < 4 or numeric < max(3, 0.7 * width):
        return
    steps = np.diff(list(map(len, rows)))
    if max(np.mean(steps == 1), np.mean(steps == -1)) > 0.7:
        cause = "the rows grow or shrink as in a triangle of a matrix"
        raise Unclear(cause, AS_MATRIX, sample.as_lists())
    is_wide = width > max(5, 0.8 * len(rows)) and not steps.any()
    if is_wide and (not sample.shared(ends) or width == len(rows) or (sample.header and width > 7)):
        raise Unclear(f"{LIKE_A_MATRIX}; a table of edges this wide needs --columns A,B")


def _lists_or_columns(sample: Sample) -> list[Way]:
    """Where three columns or more hold vertices, any two of them leave edges out."""
    ways = sample.ways()
    if len({column for pair in sample.linked_pairs() for column in pair}) < 3:
        return [*ways, sample.as_lists()]
    is_ragged = len(set(map(len, sample.rows))) > 1
    return [
        sample.as_lists(),
        *(Way(w.changes, "to ignore the rest") for w in ways[: not is_ragged]),
    ]


def _others(sample: Sample, ends: Pair) -> list[int]:
    return [c for c in range(min(len(sample.columns), MAX_COLUMNS)) if c not in ends]


def _group_size(sample: Sample) -> int | None:
    """In how many columns each end is described, if the rows begin with two such groups."""
    for size in range(2, min(len(sample.columns) // 2, 5) + 1):
        rows = [row for row in sample.rows if len(row) >= 2 * size]
        tails, heads = ({tuple(row[at : at + size]) for row in rows} for at in (0, size))
        groups = tails | heads
        has_key = any(len({group[c] for group in groups}) == len(groups) for c in range(size))
        has_words = all(not all(map(is_number, group)) for group in groups)
        alike = all(kinds(sample.cells(c)) == kinds(sample.cells(c + size)) for c in range(size))
        common = len(tails & heads)
        if alike and common and (has_words or (has_key and 2 * common > min(len(tails), 4))):
            return size
    return None


def _check_loops(source: Source, sample: Sample, edges: Edges, named: bool) -> None:
    loops = edges.tails[edges.tails == edges.heads]
    if 2 * len(loops) > len(edges.tails):
        cause = f"{len(loops):,} of {len(edges.tails):,} rows join a vertex to itself"
        once_each = len(np.unique(loops)) == len(loops) < len(edges.tails)  # as in a matrix
        if not once_each:
            source.doubt(cause, *sample.ways(), AS_MATRIX, overruled=named)


def _share_a_vertex(edges: Edges) -> bool:
    is_tail = np.zeros(len(edges.ids), bool)
    is_tail[edges.tails] = True
    return bool(is_tail[edges.heads].any())


def _holds_two_halves(sample: Sample, ends: Pair) -> bool:
    """As the second cell of `Lee, Ann Ray, Bob` does: it ends as the first begins."""
    tails, heads = map(sample.cells, ends)
    return all(" " in cell for cell in heads) and any(c.split()[-1] in tails for c in heads)


def _better_ends(sample: Sample, ends: Pair) -> Pair | None:
    """Two columns that share their ids, and are not headed as attributes."""
    headings = plain([sample.name(column) for column in range(len(sample.columns))])
    for pair in sample.linked_pairs():
        if any(NOT_AN_END.fullmatch(headings[c]) or VALUE.fullmatch(headings[c]) for c in pair):
            continue
        shared, (tails, heads) = sample.shared(pair), map(sample.cells, pair)
        words = len(shared & sample.words(pair[0]))
        mostly = len(shared) > 3 and 2 * len(shared) > max(len(tails), len(heads))
        if mostly or words > (0 if set(pair) & set(ends) else 2):
            return pair
    return None
