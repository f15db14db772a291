"""The second end of a row may name no vertex, or several."""

import re
from collections import Counter
from collections.abc import Collection, Set
from itertools import chain

import numpy as np

from cliqueprune.formats.table.headings import TOTAL, plain
from cliqueprune.formats.table.ids import Spelled, spelled
from cliqueprune.formats.text.hints import AS_NAMES, Unclear, way
from cliqueprune.formats.text.source import Source, line_error, shown

NOBODY = {"NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "none", "-"}
SIGNS = ";|\n,/&+ "  # the likeliest first
WRAPPED = re.compile(r"(?s)(?:c|set|list)?[\[{(](.*)[)}\]]")
MAY_LIST = re.compile(rf"[{SIGNS}]|[)}}\]]$")
SENTENCE = re.compile(r".+ .+[.!?]")
AS_LISTED = way("if such a cell lists vertices", format="lists")

Lists = dict[str, list[str]]


def unlisted(source: Source, entries: Spelled) -> tuple[Spelled, np.ndarray | slice]:
    """One entry for each vertex that a second end names, and the row that each comes from."""
    words, lines, pairs, _ = entries
    used = (np.flatnonzero(np.bincount(ends)) for ends in pairs.T)  # np.unique is slow to load
    tails, heads = ([words[v] for v in ends.tolist()] for ends in used)
    if not (lists := listed_in(source, set(tails), heads, NOBODY)):
        pairs, lists = pairs[:, ::-1], listed_in(source, set(heads), tails, ())
    if not lists:
        return entries, slice(None)
    rows = [(row, u, v) for row, (u, v) in enumerate(pairs.tolist())]
    named = [(row, u, v, head) for row, u, v in rows for head in lists.get(words[v], [words[v]])]
    lone = [u for _, u, v in rows if lists.get(words[v]) == []]
    found = spelled(
        chain(
            ((lines[v], words[u], head) for _, u, v, head in named),
            ((lines[u], words[u], words[u]) for u in lone),
        )
    )
    found = found._replace(pairs=found.pairs[: len(named)])
    if lone:
        linked = set(found.words[: found.pairs.max(initial=-1) + 1])
        if len(lone) == 1 and words[pairs[-1, 1]] == "" and words[lone[0]] in linked:
            raise line_error(lines[pairs[-1, 1]], "an edge needs two vertices: is it cut short?")
        _check_lone(source, [(lines[u], words[u]) for u in lone], linked, len(named))
    return found, np.array([row for row, *_ in named], int)


def listed_in(
    source: Source, tails: Set[str], heads: Collection[str], nobody: Collection[str]
) -> Lists:
    """The vertices in each of the distinct `heads` that is not just one.

    A list never begins a row itself, and is known by its pieces, which are vertices elsewhere.
    """
    asked, strangers = source.options.format == "lists", [h for h in heads if h not in tails]
    if source.options.names and not asked:
        return {"": []} if "" in strangers else {}
    empty: Lists = {head: [] for head in strangers if not head or head in nobody}
    if not (cells := [head for head in strangers if MAY_LIST.search(head) and head not in empty]):
        return empty
    vertices = {name.removesuffix(".0") for name in (*tails, *heads) if name not in empty}
    sign = _sign(cells[:2000], vertices)
    lists = {cell: pieces for cell in cells if (pieces := _pieces(cell, sign)) != [cell]}
    pieces = [piece for listed in lists.values() for piece in listed]
    share = sum(piece in vertices for piece in pieces) / max(1, len(pieces))
    several = [cell for cell, listed in lists.items() if len(listed) > 1]
    sure = [cell for cell in several if vertices.issuperset(lists[cell])]
    in_tails = any(sign in tail for tail in tails)
    in_names = in_tails or sign in "/&+ "
    evident = len(sure) > 2 and share > 0.8 if in_names else len(lists) > 2 and share > 0.5
    if asked or (evident and not in_tails):
        source.notes.append("a cell may list several vertices")
        return empty | lists
    if not several or (in_names and not (sure and share > 0.5)):
        return empty
    cause = f"{shown((sure or several)[0])} may be one name or a list of vertices"
    if sign != " " and (sure or (share > 0.2 and len(several) > 2)):
        raise Unclear(cause, AS_LISTED, AS_NAMES)
    if share > 0 or _recur(pieces):
        source.warnings.append(f"{cause}; read as one, unless --format lists")
    return empty


def _check_lone(source: Source, lone: list[tuple[int, str]], linked: Set[str], edges: int) -> None:
    """`lone` begin the rows without a second end. Such a row may be a remark or a spoilt edge."""
    words = max((len(name.split()) for name in linked), default=9)
    colons, new = any(":" in name for name in linked), [row for row in lone if row[1] not in linked]
    for line, name in new:
        pieces = re.split(r"[-\s,;|>]+", name)
        is_pair = len(pieces) > 1 and linked >= set(pieces[:2])
        is_remark = len(name.split()) > words + 1 or (":" in name and not colons)
        is_prose = SENTENCE.fullmatch(name) and len(linked) == 2 * edges  # no vertex recurs
        key = plain([name])[0]
        if is_pair or is_remark or is_prose or not key or TOTAL.fullmatch(key):
            raise line_error(line, f"an edge needs two vertices, found {shown(name)}")
    source.warnings.append(lone_rows(len(lone), (new or lone)[0][1]))


def lone_rows(count: int, example: object) -> str:
    rows = "1 row has" if count == 1 else f"{count:,} rows have"
    return f"{rows} no second end, and only a vertex, such as {shown(str(example))}"


def _sign(cells: list[str], vertices: Set[str]) -> str:
    """That which leaves the most vertices."""
    used = [sign for sign in SIGNS if any(sign in cell for cell in cells)] or [","]

    def found(sign: str) -> int:
        lists = ((cell, _pieces(cell, sign)) for cell in cells)
        return sum(v in vertices for cell, listed in lists for v in listed if v != cell)

    best = max(used, key=found)
    return best if found(best) > 2 * found(used[0]) else used[0]


def _pieces(cell: str, sign: str) -> list[str]:
    """Without the brackets and quotes that Python, R and JSON print."""
    if not (wrapped := WRAPPED.fullmatch(cell)):
        return list(filter(None, map(str.strip, cell.split(sign))))
    piece = rf"""\s*(?:np\.\w+\()?(?:'([^']*)'|"([^"]*)"|([^{re.escape(sign)})]+))\)?"""
    return list(filter(None, ("".join(found).strip() for found in re.findall(piece, wrapped[1]))))


def _recur(pieces: list[str]) -> bool:
    """Whether most stand in several cells."""
    return 2 * sum(count for count in Counter(pieces).values() if count > 1) > len(pieces)
