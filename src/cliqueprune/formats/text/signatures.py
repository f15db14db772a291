"""The marks by which a format is known, apart from its parser so that only one is imported."""

import re
from itertools import islice

from cliqueprune.formats.text.source import Source, is_number

# `1: 2 5 6` or `a -> [b, c]`
POINTED = re.compile(r"([^\s:,;\"]+)\s*(?::(?=[\s\[{]|[0-9, ]*$)|\s->)\s*(.*)")
TIME_OF_DAY = re.compile(r"[0-2]?[0-9]:[0-5][0-9](:[0-5][0-9])?(?![0-9:])")


def is_binary_dimacs(data: bytes) -> bool:
    """Begins with the length of a preamble that holds a `p` line."""
    length = re.match(rb" *([0-9]{1,9}) *\n(?=[cp]\s)", data)
    return bool(length and re.search(rb"\np\s", data[: length.end() + int(length[1])]))


def is_by_networkx(source: Source) -> bool:
    return re.match(rb"\s*#.*\n(#.*\n)?# GMT .*\n#", source.data[:4096]) is not None


def are_pointed(lines: list[str]) -> bool:
    """An arrow alone does not tell, as in `a -> b 0.5`, nor does the colon of `1:200 1:300`."""
    matches = [POINTED.fullmatch(line) for line in lines]
    if not matches or not all(matches) or all(map(TIME_OF_DAY.match, lines)):
        return False
    return any(re.match(r"[^\s:]+\s*:(\s|.*[\s,])|\S+\s+->\s*[\[{]", line) for line in lines)


def is_lgl(source: Source) -> bool:
    """Whether comments name vertices, and the rows below each name others, once each."""
    groups: list[list[str]] = []
    for words in (line.text.split() for line in islice(source.lines(), 1000) if line.text):
        if len(words) == 2 and words[0] == "#":
            groups.append(words[1:])
        elif groups and is_lgl_weight(words[1:]):
            groups[-1].append(words[0])
        else:
            return False
    linked = {group[0] for group in groups} & {name for group in groups for name in group[1:]}
    return bool(linked) and all(len(set(group)) == len(group) for group in groups)


def is_lgl_weight(words: list[str]) -> bool:
    return len(words) <= 1 and all(map(is_number, words))
