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
ROLE = re.compile(
    "account|actor|alter|article|author|buyer|callee|caller|character|child|cited|citing|city|co"
    "|coauthor|collaborator|colleague|concept|contact|country|customer|doctor|drug|ego|employee"
    "|entity|first|followed|followee|follower|friend|gene|id|item|last|left|manager|member|mentee"
    "|mentor|name|neighbor|neighbour|node|object|other|page|paper|parent|partner|patient|person"
    "|player|product|project|protein|recipient|respondent|right|second|seller|sender|species"
    "|student|subject|team|term|user|vertex|word"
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


def _stem(cell: str) -> tuple[str, ...]:
    """Its words, without numbers and single letters."""
    return tuple(re.findall(r"[^\W\d_]{2,}", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell).lower()))
