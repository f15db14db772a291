"""The array that holds the user's names for the vertices."""

from collections.abc import Sequence
from typing import Any

import numpy as np


def id_array(names: Sequence[Any]) -> np.ndarray:
    """Integers where every name is one, else the names themselves, tuples included."""
    if all(
        (type(name) is int or isinstance(name, np.integer)) and abs(int(name)) < 2**63
        for name in names
    ):
        return np.array(names, np.int64)
    return np.fromiter(names, object, len(names))
