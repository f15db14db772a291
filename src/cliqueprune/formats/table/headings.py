"""The words that people put above the columns of a table of edges."""

import re

_THING = "(?:node|vertex|gene|protein|user)?"
END_NAMES = [
    re.compile(f"{_THING}(?:{words}){_THING}(?:id|name)?")
    for words in (
        "source|src|from|start|origin|tail|sender",
        "target|tgt|dst|to|end|dest|destination|head|receiver",
    )
]
PAIRED_NAME = re.compile(r"(node|vertex|gene|protein|user|id|name|interactor)(?:id)?([12ab])")
SHORT_NAMES = (["u", "v"], ["i", "j"], ["row", "col"], ["v1", "v2"])
NOT_AN_END = re.compile(
    r"|unnamed\d*|index|idx|no|nr|id|suid|edge(id)?|key|weight|score|value|count|date|time(stamp)?"
    r"|type|label|interaction|relation"
)
WEIGHT = re.compile(r"weights?|score|value|count|strength|ties?|connected|linked")
VALUE = re.compile(
    r"(edge)?(weights?|score|value|strength)|combinedscore|r2?|rho|(cor|corr|correlation)|kinship"
    r"|pihat|dist(ance)?|sim(ilarity)?|p|[pqe]val(ue)?|padj|fdr"
)
NOT_A_VALUE = re.compile(r"|unnamed\d*|index|idx|id|suid|edgeid|key")
TOTAL = re.compile(
    r"(grand|row|col|column)?(totals?|sums?|all|mean|average|degree|summe|gesamt|totale?|somme)"
)
# Above True and False, a LINK says whether there is an edge, and a FLAG only describes it.
LINK = re.compile(
    r"(is|are|has)?(edge|link(ed)?|tie[ds]?|connect(ed|ion)|adjacent|related|compatible|conflicts?"
    r"|interacts?|knows|friends?|similar|match(es)?|exists|present|significant|keep|value|weight)"
)
FLAG = re.compile(r"(is)?((un)?directed|selected|mutual|reciprocal|hidden|visible|dashe[ds])")
MARKS = re.findall(
    r"(\w+)/(\w+)",
    "1/2 a/b i/j u/v x/y source/target src/dst src/tgt from/to left/right first/second "
    "query/subject query/target home/away",
)
VERTEX_STEM = re.compile(r"(iid|snp|rsid|variant|marker|sample|indv?|individual)(id|name)?")
TWO_SIDES = re.compile(
    r"(user|customer|author|actor|person|member|student)(id)?"
    r" (item|product|movie|film|paper|book|song|group|event|course)(id)?"
)
ROLE = re.compile(
    "(account|actor|alter|article|author|buyer|callee|caller|character|child|cited|citing|city|co"
    "|coauthor|collaborator|colleague|concept|contact|country|customer|doctor|drug|ego|employee"
    "|entity|first|followed|followee|follower|friend|gene|id|item|last|left|manager|member|mentee"
    "|mentor|name|neighbor|neighbour|node|object|other|page|paper|parent|partner|patient|person"
    "|player|product|project|protein|recipient|respondent|right|second|seller|sender|species"
    "|student|subject|team|term|user|vertex|word|conflict|course)s?"
)


def end_columns(header: list[str]) -> tuple[int, int] | None:
    names = plain(header)
    tails, heads = ([c for c, name in enumerate(names) if end.fullmatch(name)] for end in END_NAMES)
    if tails and heads:
        return tails[0], heads[0]
    paired = [(c, match) for c, name in enumerate(names) if (match := PAIRED_NAME.fullmatch(name))]
    for column, match in paired[1:]:
        if match[1] == paired[0][1][1]:
            return paired[0][0], column
    return None


def paired_columns(header: list[str]) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
    """The pairs of headings that plainly name vertices, and the other pairs."""
    names, words = plain(header), [_words(cell) for cell in header]
    place = {cell: column for column, cell in reversed(list(enumerate(words)))}
    sure: list[tuple[int, int]] = []
    unsure: list[tuple[int, int]] = []
    for column, cell in enumerate(words):
        for at, word in enumerate(cell):
            before, after = cell[:at], cell[at + 1 :]
            if word in "1a" and any((*before, mark, *after) in place for mark in "03c"):
                continue  # a series
            for first, second in MARKS:
                if word == first and (other := place.get((*before, second, *after))) is not None:
                    pair = column, other
                    stem = "".join(before + after)
                    known = VERTEX_STEM.fullmatch(stem) or end_columns([names[c] for c in pair])
                    (sure if known else unsure).append(pair)
    named = end_columns(header)
    if named and not any(set(named) & set(pair) for pair in sure):
        is_span = names[named[0]] == "start" and (sure or any(max(p) < named[0] for p in unsure))
        (unsure if is_span else sure).append(named)
    return sorted(sure), sorted(unsure)


def are_headings(cells: list[str], names: set[str]) -> bool:
    """Whether these are roles, as in `Author, Co-author`, or a pair, as in `Town A, Town B`.

    `User 1` is no heading among `names` like `User 7`.
    """
    stems = [_stem(cell) for cell in cells]
    if not all(stems) or set(stems) & set(map(_stem, names)):
        return False
    marks = "".join(cell[-1] for cell in cells).lower()
    is_pair = stems[0] == stems[1] and len("".join(stems[0])) > 2 and marks in ("12", "ab")
    return is_pair or all(ROLE.fullmatch(word) for stem in stems for word in stem)


def plain(cells: list[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", cell.lower()) for cell in cells]


def _words(cell: str) -> tuple[str, ...]:
    apart = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell).lower()
    return tuple(re.findall(r"[^\W\d_]+|\d+", apart))


def _stem(cell: str) -> tuple[str, ...]:
    """Its words, without numbers and single letters."""
    return tuple(word for word in _words(cell) if len(word) > 1 and not word.isdecimal())
