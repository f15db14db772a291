"""Errors that an option may settle, and how options are spelled in messages."""

import re
import shlex
from typing import Any, NamedTuple

from cliqueprune.errors import InputError

SWITCHES = {"no-header": "header=False"} | {
    name: f"{name}=True" for name in ("header", "names", "absolute", "weighted")
}
FLAG = re.compile(
    rf"(?<!\S)--(?:({'|'.join(SWITCHES)})\b"
    r"|(format|encoding|separator|columns|above|below|value|pick|weights) "
    r"('[^']*'|[^\s,;]+(?:,[^\s,;]+)?))"
)


class Way(NamedTuple):
    changes: dict[str, Any]  # to the options
    when: str

    def __str__(self) -> str:
        return " ".join(filter(None, [*map(_flag, self.changes, self.changes.values()), self.when]))


class Unclear(InputError):
    """Of its `ways`, the user is told only those that give a plausible reading."""

    def __init__(self, cause: str, *ways: Way) -> None:
        super().__init__(cause)
        self.ways = ways


def way(when: str = "", **changes: Any) -> Way:
    return Way(changes, when)


AS_LISTS = way("if each row lists a vertex and its neighbours", format="adjlist")
AS_NAMES = way("if the ids are meant as they are", names=True)


def as_keywords(message: str) -> str:
    """For Python: `--columns 2,3` becomes `columns=(2, 3)`."""
    return FLAG.sub(_keyword, message)


def _flag(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return f"--{name}" if value else f"--no-{name}"
    text = ",".join(map(str, value)) if isinstance(value, tuple) else str(value)
    return f"--{name} {shlex.quote(text)}"


def _keyword(flag: re.Match[str]) -> str:
    switch, name, argument = flag.groups()
    if switch:
        return SWITCHES[switch]
    words = argument.strip("'").split(",") if name == "columns" else [argument.strip("'")]
    bare = r"-?[0-9.]+|[ABNX]|NAME|FILE"  # numbers and placeholders
    text = ", ".join(word if re.fullmatch(bare, word) else f'"{word}"' for word in words)
    return f"{name}=({text})" if name == "columns" else f"{name}={text}"
