"""Finds the separator of a table, and splits a line by it."""

import re
from collections import Counter

from cliqueprune.errors import InputError

BLANKS = " "
SEPARATOR_NAMES = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", BLANKS: "space"}
REMARK = re.compile(r"\s(\{.*\}|#(\s.*)?)$")  # NetworkX's attributes, or a comment
QUOTED_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)')


def split(line: str, separator: str) -> list[str]:
    if separator != BLANKS:
        return re.sub(r'"[^"]*"', "x", line).rstrip().rstrip(separator).split(separator)
    if "{" in line or "#" in line:
        line = REMARK.sub("", line)
    if '"' not in line:
        return line.split()
    return [quoted.replace('""', '"') or bare for quoted, bare in QUOTED_WORD.findall(line)]


def named_separator(separator: str) -> str:
    by_name = {name: sign for sign, name in SEPARATOR_NAMES.items()} | {"\\t": "\t"}
    sign = by_name.get(separator, separator)
    if len(sign) != 1 or not sign.isascii() or sign.isalnum() or sign in '"\n\r\0':
        raise InputError(f"the separator must be one sign or one of {', '.join(by_name)}")
    return sign


def likeliest_separator(lines: list[str]) -> str:
    if lines and all(re.search(r"[^,;|\t] \{('.*)?\}$", line) for line in lines):
        return BLANKS  # NetworkX puts its separator before the attributes too
    lines = [REMARK.sub("", line) for line in lines if line.strip(',;"')]
    # A vertex without edges tells nothing, however many there are.
    lines = [line for line in lines if re.search(r"[\s,;|]", line.rstrip(",;|"))] or lines
    if sign := _sign_before_lists(lines):
        return sign

    def fit(separator: str) -> tuple[int, int]:
        """How many lines have the commonest number of cells, and that number."""
        widths = [width for line in lines if (width := len(split(line, separator))) > 1]
        width, count = Counter(widths).most_common(1)[0] if widths else (0, 0)
        return (len(widths) + count, width) if 2 * len(widths) >= len(lines) else (0, 0)

    tab, semicolon, comma, bar, blanks = map(fit, SEPARATOR_NAMES)
    words = [line.split() for line in lines]
    numbers_first = sum(
        len(w) > 1 and all(re.fullmatch(r"[0-9.e+]+", x) for x in w[:2]) for w in words
    )
    if tab[0] and tab[0] >= max(semicolon[0], comma[0]):
        mixed = numbers_first > len(lines) / 2 and not all("\t" in line for line in lines[1:])
        mixed |= any(re.match(r"[0-9]+( +[0-9]+\t|\t[0-9]+ [-+.e0-9\s]+$)", line) for line in lines)
        return BLANKS if mixed else "\t"
    only_decimal_commas = not any(re.search(r"(?<![0-9]),|,(?![0-9])", line) for line in lines)
    if numbers_first > len(lines) / 2:
        return BLANKS
    if semicolon[0] and (semicolon >= comma or _commas_split_names(lines, ";")):
        return ";"
    if bar[0] >= comma[0] and 0 < bar[1] < comma[1] and _commas_split_names(lines, "|"):
        return "|"
    if comma[0] and not (only_decimal_commas and blanks[1] > 2 and blanks[0] >= comma[0]):
        return ","
    return "|" if bar[0] > blanks[0] or (bar[0] and any("|" in w for w in words)) else BLANKS


def _sign_before_lists(lines: list[str]) -> str | None:
    """As the comma in `a,b;c;d`: the commoner sign only parts the neighbours of a vertex."""
    found = [re.fullmatch(r'([^\s,;|"]+)([\t ,;|]) *(.*)', line) for line in lines]
    rows = [row.groups() for row in found if row]
    if len(rows) < max(3, len(lines)) or any(rows[0][1] != s or s in rest for _, s, rest in rows):
        return None
    vertices, lists = {row[0] for row in rows}, [re.split(r"[\s,;|]+", row[2]) for row in rows]
    known = [neighbour in vertices for near in lists for neighbour in near]
    is_ragged = min(map(len, lists)) < max(map(len, lists))
    are_lists = is_ragged and len(vertices) == len(rows) and sum(known) > len(known) / 3
    return rows[0][1] if are_lists else None


def _commas_split_names(lines: list[str], sign: str) -> bool:
    """As in `Lee, Ann;Ray, Bob`, where the second cell by commas would hold the other sign."""
    return all(sign in "".join(split(line, ",")[:2]) for line in lines)
