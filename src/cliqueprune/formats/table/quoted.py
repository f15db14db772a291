"""The tables of names that we write. Each name is in quotes, and comes back just as it was."""

import re

from cliqueprune.formats.table.ids import named_edges
from cliqueprune.formats.text.source import Edges, Source

MARK = "# cliqueprune edge list\n"
CELL = r'"([^"]*(?:""[^"]*)*)"'
# A spreadsheet would take it for a formula, even in quotes. An apostrophe before it makes it text.
FORMULA = re.compile(r"'*(\s*[-=+@]|\t)")


def as_text(name: str) -> str:
    return "'" + name if FORMULA.match(name) else name


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def read_quoted(source: Source) -> Edges | None:
    """None for any other table: people and other programs quote the header too, or fewer names."""
    top = re.match(rf'(?:source(,)|{MARK}source\t)target\n(?=")'.encode(), source.data[:100])
    options = source.options
    if not top or options.by_value or options.columns or options.separator:
        return None
    text, at, place = source.data.decode(), top.end(), dict[str, str]()
    row, entries = re.compile(CELL + ("," if top[1] else "\t") + CELL + "\n"), []
    while found := row.match(text, at):
        entries.append((place.setdefault(found[1], found[1]), place.setdefault(found[2], found[2])))
        at = found.end()
    if at < len(text) or options.header is False:
        return None
    for cell in place:
        name = cell.replace('""', '"')
        place[cell] = name.removeprefix("'") if top[1] and FORMULA.match(name) else name
    return named_edges(source, ((0, place[u], place[v]) for u, v in entries), place.values())
