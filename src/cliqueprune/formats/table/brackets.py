"""Tables as Python prints them: rows like `(1, 2)`, and names like `(0, 1)`.

A separator inside brackets is hidden behind a private sign while the line is split.
"""

import re

OPENING, CLOSING = "([{", ")]}"
SIGNS = ' \t,;|\n"'
HIDE = {ord(sign): 0xF0000 + ord(sign) for sign in SIGNS}
SHOW = {hidden: sign for sign, hidden in HIDE.items()}
TOKEN = re.compile(r"""(?<![\w'])'[^'\n]*'(?!\w)|"[^"\n]*"|[()\[\]{}]""")


def excess(text: str) -> int:
    """How many more brackets it opens than it closes."""
    return sum(map(text.count, OPENING)) - sum(map(text.count, CLOSING))


def is_wrapped(line: str) -> bool:
    """Whether it is one pair of brackets around several things, and perhaps a comma."""
    line = line.strip().rstrip(",;")
    if not line.startswith(tuple(OPENING)):
        return False
    return _groups(line) == [(0, len(line))] and re.search(r"[\s,;]", line) is not None


def unwrapped(line: str) -> str:
    """The inside of a wrapped line, with Python's quotes turned into those of CSV."""
    if not is_wrapped(line):
        return hidden(line)
    inside = hidden(line.strip().rstrip(",;")[1:-1]).strip()
    return re.sub(r"(^|[\s,])'([^'\"]*)'(?=[\s,]|$)", r'\1"\2"', inside) + "\n"


def hidden(line: str) -> str:
    for start, end in _groups(line):
        line = line[:start] + line[start:end].translate(HIDE) + line[end:]
    return line


def _groups(text: str) -> list[tuple[int, int]]:
    """Where the outermost brackets open and close; nowhere, if they do not match."""
    if not any(sign in text for sign in OPENING):
        return []
    groups, depth, start = [], 0, 0
    for token in TOKEN.finditer(text):
        if token[0] in OPENING:
            start, depth = start if depth else token.start(), depth + 1
        elif token[0] in CLOSING:
            if (depth := depth - 1) < 0:
                return []
            if not depth:
                groups.append((start, token.end()))
    return [] if depth else groups
