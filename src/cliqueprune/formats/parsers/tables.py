"""Tells by its rows what a text without the marks of a format is, and reads it."""

from itertools import islice

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.edge_list import read_edge_list
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.text.hints import way
from cliqueprune.formats.text.source import Edges, Source, whole_numbers


def read_table(source: Source) -> tuple[str, Edges]:
    """The parsers that a plain list of edges has no use for are imported late."""
    if source.options.header is None and _may_be_metis(source):
        from cliqueprune.formats.parsers.metis import read_metis

        try:
            return "metis", read_metis(source)
        except InputError as error:
            named_metis = source.name.lower().endswith((".graph", ".metis"))
            if named_metis and len({len(line.text.split()) for line in source.data_lines()}) > 1:
                source.doubt(f"as METIS, {error}", way(format="edges"), way(format="adjlist"))
    table = Table(source)
    if not table.sample:
        raise InputError("the file holds only comments")
    if {len(row.cells) for row in table.sample} != {2}:
        from cliqueprune.formats.parsers.adjacency_lists import are_lists, read_adjacency_lists
        from cliqueprune.formats.parsers.adjacency_matrix import digit_matrix, evident_matrix

        if matrix := digit_matrix(source) or evident_matrix(table):
            return "matrix", matrix.edges(source)
        if are_lists(table):
            return "adjlist", read_adjacency_lists(source)
    return "edges", read_edge_list(source, table)


def _may_be_metis(source: Source) -> bool:
    """Whether there are about as many lines as the first one declares vertices."""
    top = next(source.data_lines(), None)
    size = (top and "," not in top.text and whole_numbers(top.text)) or []
    if not top or not 2 <= len(size) <= 4 or not 0 < size[1] < len(source.data) / 4:
        return False
    numbers_per_line = 2 * size[1] / max(1, size[0])
    sample = [len(line.text.split()) for line in islice(source.lines(top.end), 200)]
    if len(sample) == 200 and len(set(sample)) == 1 and sample[0] < numbers_per_line:
        return False
    return size[0] / 2 <= source.count_lines() <= 3 * size[0] + 100
