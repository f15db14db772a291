"""Tells a text's format by its content. The file's name only breaks ties."""

import re
from itertools import islice

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.graph6 import is_graph6
from cliqueprune.formats.text.signatures import are_pointed, is_by_networkx, is_lgl
from cliqueprune.formats.text.source import Source

# What the head of the text begins with, once it is in lower case.
BEGINNINGS = {
    "mtx": r"%+ ?matrixmarket",
    # Or as Python prints it; or below a comment, which the error then names.
    "json": r"(//.*\n)*([{\[]\s*[\"{\[(]|\{\s*(-?[0-9]+|'[^']*')\s*:)",
    "graphml": r"<(?s:.*?)<graphml|<graphml",
    "gexf": r"<(?s:.*?)<gexf|<gexf",
    "graph6": r">>(graph|digraph|sparse)6<<",
}
REFUSED = {
    r"<!doctype html|<(html|head|body)\b|<[?!](?s:.*?)<html": "a web page; did a download fail?",
    r"<\?xml": "XML, but neither GraphML nor GEXF",
    r"(strict\s+)?(di)?graph\b[^\n\[]*\s*\{": "Graphviz DOT; save it as GraphML or an edge list",
    r"dl[\s,]+n\s*=?\s*[0-9]": "UCINET's DL; save it as Pajek or an edge list",
    r"nodedef>": "GDF; save it as GraphML or an edge list",
    r"leda\.graph": "LEDA's format; save it as GraphML or an edge list",
    r"version https://git-lfs": "a Git LFS pointer; run `git lfs pull` to get the graph",
}
SUFFIXES = {name: name for name in ("sif", "adjlist", "lad", "lgl")}
SUFFIXES |= {"g6": "graph6", "s6": "graph6"}
SIF_KINDS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts", "interacts with"}


def detect(source: Source) -> str | None:
    """A format, or None where the rows must be looked at."""
    if signed := signed_format(source):
        return signed
    head, lines = _head(source), _first_lines(source)
    if head.startswith(("# cliqueprune edge list", 'source,target\n"')):
        return "edges"
    if is_by_networkx(source):
        return "multiline-adjlist" if re.search(r"\n.+ \{", head) else "adjlist"
    if is_lgl(source):
        return "lgl"
    if _is_sif([line.lower() for line in lines]):
        return "sif"
    if are_pointed(lines) and not source.options.separator:
        return "adjlist"
    return SUFFIXES.get(source.name.lower().rpartition(".")[2])


def signed_format(source: Source) -> str | None:
    """The format, if the text bears marks that no table has."""
    head = _head(source)
    for name, beginning in BEGINNINGS.items():
        if re.match(beginning, head):
            return name
    for beginning, what in REFUSED.items():
        if re.match(beginning, head) and not source.options.columns:
            raise InputError(f"this is {what}")

    lines = _first_lines(source)
    if lines and all(map(is_graph6, lines)) and not source.options.separator:
        return "graph6"
    lines = [line.lower() for line in lines]
    statements = (line.text.lower() for line in source.data_lines())
    statement = next((text for text in statements if not re.match(r"c(\s|$)|c[^\w,;]", text)), "")
    if re.match(r"p\s+([a-z]+\s+[0-9]+\s+[0-9]|(edges?|col)\s)", statement):
        return "dimacs"
    if statement and all(re.match(r"e\s+[0-9]+\s+[0-9]+|c(\s|$)", line) for line in lines):
        return "dimacs"
    if lines and re.match(r"\*(vertices|network)", lines[0]):
        return "pajek"
    if re.match(r"((creator|version)\s.*\n)*graph\s*\[", "\n".join(lines)):
        return "gml"
    return None


def _is_sif(lines: list[str]) -> bool:
    rows = [line.split("\t" if "\t" in line else None) for line in lines]
    kinds = {row[1] for row in rows if len(row) > 1}
    return bool(kinds) and kinds <= SIF_KINDS and all(len(row) != 2 for row in rows)


def _head(source: Source) -> str:
    return source.data[:4096].decode(errors="ignore").lstrip().lower()


def _first_lines(source: Source) -> list[str]:
    return [line.text for line in islice(source.data_lines(), 50)]
