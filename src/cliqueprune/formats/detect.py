"""Tells a text's format by its content. The file's name only breaks ties."""

import re
from itertools import islice

from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import Source, whole_numbers

# What the head of the text begins with, once it is in lower case.
BEGINNINGS = {
    "mtx": r"%+ ?matrixmarket",
    "json": r"[{\[]\s*[\"{\[]",
    "graphml": r"<(?s:.*?)<graphml|<graphml",
    "gexf": r"<(?s:.*?)<gexf|<gexf",
}
REFUSED = {
    r"<!doctype html|<(html|head|body)\b|<[?!](?s:.*?)<html": "a web page; did a download fail?",
    r"<\?xml": "XML, but neither GraphML nor GEXF",
    r"(strict\s+)?(di)?graph\b[^\n\[]*\s*\{": "Graphviz DOT; save it as GraphML or an edge list",
    r">>(graph|sparse)6<<": "graph6; save it as GraphML or an edge list",
    r"version https://git-lfs": "a Git LFS pointer; run `git lfs pull` to get the graph",
}
SIF_KINDS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts", "interacts with"}


def detect(source: Source) -> str:
    """A format, or "table" where the rows must be looked at."""
    head = source.data[:4096].decode(errors="ignore").lstrip().lower()
    for name, beginning in BEGINNINGS.items():
        if re.match(beginning, head):
            return name
    for beginning, what in REFUSED.items():
        if re.match(beginning, head):
            raise InputError(f"this is {what}")
    if head.startswith("# cliqueprune edge list"):
        return "edges"

    lines = [line.text.lower() for line in islice(source.data_lines(), 50)]
    statements = (line.text.lower() for line in source.data_lines())
    statement = next((text for text in statements if not re.match(r"c(\s|$)|c[^\w,;]", text)), "")
    if re.match(r"p\s+[a-z]+\s+[0-9]+\s+[0-9]", statement) or re.match(
        r"p\s+(edges?|col)\s", statement
    ):
        return "dimacs"
    if (
        lines
        and all(re.match(r"e\s+[0-9]+\s+[0-9]+|c(\s|$)", line) for line in lines)
        and statement
    ):
        return "dimacs"
    if lines and re.match(r"\*(vertices|network)", lines[0]):
        return "pajek"
    if re.match(r"((creator|version)\s.*\n)*graph\s*\[", "\n".join(lines)):
        return "gml"
    if re.match(r"#.*\n(#.*\n)?# gmt .*\n#", head):  # NetworkX signs its adjacency lists so
        return "multiline-adjlist" if re.search(r"\n\S+ \{", head) else "adjlist"
    if _is_sif(lines):
        return "sif"
    suffix = source.name.lower().rpartition(".")[2]
    return suffix if suffix in ("sif", "adjlist") else "table"


def may_be_metis(source: Source) -> bool:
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


def _is_sif(lines: list[str]) -> bool:
    rows = [line.split("\t" if "\t" in line else None) for line in lines]
    kinds = {row[1] for row in rows if len(row) > 1}
    return bool(kinds) and kinds <= SIF_KINDS and all(len(row) != 2 for row in rows)
