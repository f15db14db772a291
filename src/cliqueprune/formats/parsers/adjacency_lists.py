"""Files whose lines begin with a vertex: adjacency lists, LGL, and Cytoscape's SIF."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from cliqueprune.errors import InputError
from cliqueprune.formats.signs.names import check_lists, check_names
from cliqueprune.formats.table.brackets import SHOW, hidden
from cliqueprune.formats.table.headings import are_headings, end_columns
from cliqueprune.formats.table.ids import named_edges
from cliqueprune.formats.table.lists import NOBODY, listed_in
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.values import values_of
from cliqueprune.formats.text.hints import way
from cliqueprune.formats.text.signatures import POINTED, is_by_networkx, is_lgl_weight
from cliqueprune.formats.text.source import Edges, Source, is_number, line_error, shown


def read_adjacency_lists(source: Source) -> Edges:
    rows = _networkx_lists(source) or _pointed_lists(source) or list(Table(source).rows())
    has_header, source.only_edges = source.options.header, True
    if has_header is None and len(rows) > 1 and not source.data.startswith(b"#"):
        has_header = _is_header(rows)
    lists = [[row.cells[0], *filter(None, row.cells[1:])] for row in rows[bool(has_header) :]]
    for cells in lists:
        cells[0] = cells[0].removesuffix(":")
    if not source.data.startswith(b"#"):
        lists = _split_further(source, lists)
    check_lists(source, lists)
    entries = ((0, cells[0], cell) for cells in lists for cell in cells[1:])
    check_names(source, edges := named_edges(source, entries, [cells[0] for cells in lists]))
    return edges


def _split_further(source: Source, lists: list[list[str]]) -> list[list[str]]:
    """One sign may part a vertex from its list, and another the neighbours."""
    heads = dict.fromkeys(cell for cells in lists for cell in cells[1:])
    firsts = [cells[0].split(maxsplit=1) or [""] for cells in lists]
    by_word, by_cell = (len(heads.keys() & {row[0] for row in rows}) for rows in (firsts, lists))
    if by_word > max(2 * by_cell, len(heads) / 2):
        lists = [[*first, *cells[1:]] for first, cells in zip(firsts, lists, strict=True)]
    listed = listed_in(source, {cells[0] for cells in lists}, heads, NOBODY)
    return [[u, *(v for cell in near for v in listed.get(cell, [cell]))] for u, *near in lists]


def _is_header(rows: list[Row]) -> bool:
    """Its words occur nowhere else."""
    (line, top), *body = rows
    names = {cell for row in body for cell in row.cells}
    if len(top) < 2 or not names.isdisjoint(top) or all(map(is_number, top)):
        return False
    if end_columns(top) or all(map(is_number, filter(None, names))) or are_headings(top[:2], names):
        return True
    if len(body) > 2:
        cause = f"{shown(' '.join(top))} may be a header, as its names occur nowhere else"
        raise line_error(line, cause, way(header=True), way(header=False))
    return False


def _networkx_lists(source: Source) -> list[Row] | None:
    """NetworkX quotes no name, but gives each vertex one row: that tells its separator."""
    if not is_by_networkx(source) or source.options.format or source.options.separator:
        return None
    for separator in None, " ", "\t", ",", ";", "|":
        options = replace(source.options, separator=separator)
        with suppress(InputError):
            rows = list(Table(replace(source, options=options, notes=[])).rows())
            vertices = {row.cells[0] for row in rows}
            known = all(vertices.issuperset(row.cells) for row in rows)
            unsplit = not any(row.cells[1:] for row in rows) and set(" \t,;|") & set(
                "".join(vertices)
            )
            if known and len(vertices) == len(rows) and not unsplit:
                return rows
    raise InputError("some neighbours have no row of their own: names seem to be split")


def _pointed_lists(source: Source) -> list[Row] | None:
    """The rows, if each has a colon or an arrow behind its vertex."""
    rows = []
    for line in source.data_lines():
        if not (match := POINTED.fullmatch(line.text)):
            return None
        listed = hidden(re.sub(r"^[\[{](.*)[\]}],?$", r"\1", match[2]))
        words = re.split(r"\s*[,;]\s*" if re.search("[,;]", listed) else r"\s+", listed)
        cells = [re.sub(r"^(['\"])(.*)\1$", r"\2", word) for word in (match[1], *words)]
        rows.append(Row(line.number, [cell.translate(SHOW) for cell in cells]))
    # The House of Graphs leaves an empty line between graphs.
    starts = [
        place
        for place, row in enumerate(rows)
        if not place or (row.cells[0] == rows[0].cells[0] and row.line > rows[place - 1].line + 1)
    ]
    chosen = source.pick([None] * len(starts))
    return rows[slice(*[*starts, None][chosen : chosen + 2])]


def are_lists(table: Table) -> bool:
    """Whether each row is a vertex and its neighbours, as every edge then stands at both ends."""

    def mirrored(rows: list[Row], whole: bool) -> bool:
        lists = {row.cells[0]: set(row.cells[1:]) for row in rows}
        pairs = [(u, v) for u in lists for v in lists[u] if whole or v in lists]
        both_ways = all(u != v and u in lists.get(v, ()) for u, v in pairs)
        return len(lists) == len(rows) > 3 and len(pairs) > 3 and both_ways

    names = {cell for row in table.sample[1:] for cell in row.cells}
    skip = names.isdisjoint(table.sample[0].cells)  # a header, or an isolated vertex
    if max(len(row.cells) for row in table.sample) < 3 or not mirrored(table.sample[skip:], False):
        return False
    return mirrored(list(table.rows())[skip:], True)


def read_multiline_lists(source: Source) -> Edges:
    """A line `VERTEX DEGREE`, then a line for each neighbour."""
    rows, vertices, entries = Table(source).rows(), [], []
    for row in rows:
        if len(row.cells) != 2 or not row.cells[1].isdecimal():
            raise line_error(row.line, "expected a vertex and its number of neighbours")
        vertices.append(row.cells[0])
        for _ in range(int(row.cells[1])):
            if (neighbour := next(rows, None)) is None:
                raise line_error(row.line, "fewer neighbours than declared: the file is cut short")
            entries.append((neighbour.line, row.cells[0], neighbour.cells[0]))
    check_names(source, edges := named_edges(source, entries, vertices))
    return edges


def read_lgl(source: Source) -> Edges:
    """A line `# VERTEX`, then a line for each neighbour, with or without a weight."""
    vertices, entries, values = [], [], []
    for line in source.lines():
        match line.text.split():
            case ["#", vertex]:
                vertices.append(vertex)
            case [neighbour, *weight] if vertices and is_lgl_weight(weight):
                entries.append((line.number, vertices[-1], neighbour))
                values.append("".join(weight))
            case [_, *_]:
                raise line_error(line.number, "expected `# VERTEX`, or a neighbour and its weight")
    weights = values_of(source, {"weight": values} if any(values) else {}, declared=True)
    return named_edges(source, entries, vertices)._replace(values=weights)


def read_sif(source: Source) -> Edges:
    separator = "\t" if b"\t" in source.data else None
    rows = [
        Row(line.number, [cell.strip() for cell in line.text.split(separator) if cell.strip()])
        for line in source.lines()
        if line.text and not line.text.startswith("# ")
    ]

    def entries() -> Iterator[tuple[int, str, str]]:
        for row in rows:
            if len(row.cells) == 2:
                raise line_error(row.line, "expected a vertex, a kind of edge and other vertices")
            yield from ((row.line, row.cells[0], cell) for cell in row.cells[2:])

    edges = named_edges(source, entries(), [row.cells[0] for row in rows])
    kinds = {row.cells[1] for row in rows if len(row.cells) > 1}
    named = kinds & {row.cells[0] for row in rows}
    if len(named) > 1 and (2 * len(named) > len(kinds) or not any(map(is_number, named))):
        source.doubt("the second column holds vertices, not kinds of edge", way(format="edges"))
    if not kinds:
        check_lists(source, [row.cells for row in rows])
    check_names(source, edges)
    return edges
