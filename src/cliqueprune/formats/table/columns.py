"""Chooses the two columns that hold the ends of the edges."""

from dataclasses import replace

from cliqueprune.errors import InputError
from cliqueprune.formats.table.headings import NOT_AN_END, paired_columns, plain
from cliqueprune.formats.table.sample import Pair, Sample
from cliqueprune.formats.text.hints import Unclear
from cliqueprune.formats.text.source import Options, Source, is_number


def find_ends(options: Options, sample: Sample) -> tuple[Pair, bool]:
    """Also whether the header or the user named them."""
    if options.columns:
        tail, head = (column_named(sample, column) for column in options.columns)
        if tail == head:
            raise InputError("--columns A,B takes two different columns")
        return (tail, head), True
    if named := by_headings(sample):
        return named, True
    return _plain_columns(options, sample), False


def further_columns(source: Source, sample: Sample, ends: Pair) -> dict[str, int]:
    """Those that may hold values, by name. `--value` is rewritten to such a name."""
    width = max(len(sample.columns), len(sample.header or ()))
    has_index = 0 not in ends and len(sample.rows) > 1 and counts_up(sample.rows)
    places = {sample.name(c): c for c in range(has_index, width) if c not in ends}
    if str(wanted := source.options.value).isdecimal():
        if int(str(wanted)) - 1 not in places.values():
            raise InputError(f"no values in column {wanted}")
        source.options = replace(source.options, value=sample.name(int(str(wanted)) - 1))
    return places


def column_named(sample: Sample, name: str | int) -> int:
    header = sample.header or []
    if str(name).isdecimal() and int(name) >= 1:
        return int(name) - 1
    for spelling in str(name), str(name).lstrip("#"):
        if spelling in header and not spelling.isdecimal():
            return header.index(spelling)
    raise InputError(f"no column {name!r}; give a number from 1, or one of {header}")


def by_headings(sample: Sample) -> Pair | None:
    """Headings come in pairs, like `IID1` and `IID2`. Some plainly name vertices."""
    sure, unsure = paired_columns(sample.header or [])
    if len(sample.columns) <= 2:
        return next((pair for pair in sure + unsure if max(pair) < 2), None)
    usual = _first_unspent(sample.header or [])
    unsure = [pair for pair in unsure if all(map(sample.holds_ids, pair))]
    sure = [pair for pair in sure if all(map(sample.holds_ids, pair))] or sure[: not unsure]
    if sure or usual in unsure:
        first, rivals = (sure[0], sure[1:]) if sure else (usual, unsure)
        rivals = [pair for pair in rivals if not sample.determines(first, pair)]
        if first == usual:  # what follows the ends describes them, unless it is finer
            rivals = [p for p in rivals if sample.shared(p) and sample.determines(p, first)]
        choice = [first, *rivals]
    elif not any(set(pair) & set(usual) for pair in unsure):
        rivals = [] if sample.shared(usual) else [pair for pair in unsure if sample.shared(pair)]
        if not rivals:
            return None
        choice = [*rivals, usual]
    else:
        beside = [column for column in usual if column not in unsure[0]]
        if len(unsure) == 1 and any(sample.shared((c, end)) for c in beside for end in unsure[0]):
            ways = sample.as_lists(), *sample.ways(unsure[0], usual)
            raise Unclear(f"column {max(unsure[0]) + 1} holds ids of vertices too", *ways)
        choice = unsure
    if len(choice) > 1:
        names = " or ".join(" and ".join(map(sample.name, pair)) for pair in choice[:4])
        raise Unclear(f"the ends of an edge may be {names}", *sample.ways(*choice[:4]))
    return choice[0]


def counts_up(rows: list[list[str]]) -> bool:
    firsts = [row[0] for row in rows]
    return any(firsts == [str(i + start) for i in range(len(rows))] for start in (0, 1))


def _first_unspent(header: list[str]) -> Pair:
    """The first two columns that are headed as no index and no attribute."""
    ends = [c for c, name in enumerate(plain(header)) if not NOT_AN_END.fullmatch(name)]
    return (ends[0], ends[1]) if len(ends) > 1 else (0, 1)


def _plain_columns(options: Options, sample: Sample) -> Pair:
    header, rows = sample.header or [], sample.rows
    if plain(header[:2]) == ["id", "label"]:
        raise InputError("this is a table of vertices; give the table of edges, or --columns A,B")
    if len(sample.columns) <= 2:
        return 0, 1
    if listing := sample.listing_pair():
        return listing
    if (ends := _first_unspent(header)) != (0, 1):
        return ends
    seconds, thirds = sample.cells(1), sample.cells(2)
    if len(seconds) == 1 and seconds <= {"-", "--", "->", "<-", "<->", "=>", "–", "→"}:
        return 0, 2
    if len(rows) > 3 and counts_up(rows) and (options.format is None or sample.shared((1, 2))):
        if not all(map(is_number, seconds)) and not all(map(is_number, thirds)):
            return 1, 2
        if (
            all(cell.removesuffix(".0").lstrip("-").isdigit() for cell in thirds)
            and len(thirds) > 1
        ):
            cause = "the first column counts up, so it may be an index or the vertices"
            lists = [sample.as_lists()] * (len(sample.columns) > 3)
            is_ragged = len(set(map(len, rows))) > 1 and bool(lists)
            raise Unclear(cause, *sample.ways((1, 2), (0, 1)) * (not is_ragged), *lists)
    return 0, 1
