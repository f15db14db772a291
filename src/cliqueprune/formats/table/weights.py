"""Takes the weights that a file or a library's graph holds for its vertices, if they are wanted."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import Source

USUAL = ("weight", "Weight")


def take_weights(
    source: Source, ids: Iterable[Any], attributes: Mapping[str, Sequence[Any]]
) -> None:
    wanted = source.options.weights
    if not source.options.reads_weights:
        if any(len(set(map(str, attributes.get(key, ())))) > 1 for key in USUAL):
            unused_weights(source)
        return
    for key in USUAL if wanted is True else [str(wanted)]:
        if key in attributes:
            source.weights = dict(zip(ids, attributes[key], strict=True))
            return
    raise no_weights(source, attributes)


def unused_weights(source: Source) -> None:
    if source.options.weights is None:
        source.warnings.append("the vertices have weights, used only to solve with --weighted")


def no_weights(source: Source, attributes: Iterable[str] = ()) -> InputError:
    wanted, others = source.options.weights, ", ".join(attributes)
    if wanted is True:
        hint = f"--weights NAME takes one of {others}" if others else "--weights FILE gives them"
        return InputError(f"the vertices have no weights; {hint}")
    hint = f"; they have {others}" if others else ""
    return InputError(f"{wanted!r} is no file of weights, and no attribute of the vertices{hint}")
