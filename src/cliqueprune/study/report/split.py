"""Refuses a graph that serves two uses, such as training and test, under different names."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.storage import Row, load_rows


def check_split(graphs: Sequence[str], sheet: Sequence[Any]) -> list[Row]:
    """Returns the twins that serve one use, which do no harm."""
    uses, twins = {row[0]: row[-1] for row in sheet}, defaultdict(list)
    for record in load_rows(*graphs):
        if "fingerprint" in record:
            twins[record["fingerprint"]].append(record["graph"])
    for names in twins.values():
        if len({uses[name] for name in names}) > 1:
            raise InputError(
                " and ".join(f"{n} ({uses[n]})" for n in names) + " are the same graph"
            )
    return [{"twins": names} for names in twins.values() if len(names) > 1]
