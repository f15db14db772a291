"""Graphs that an oracle can solve are so small that the first method would settle them all."""

from contextlib import ExitStack, contextmanager
from unittest.mock import patch

import numpy as np

from cliqueprune.solvers.builtin.cliques import small
from cliqueprune.solvers.builtin.independent import part

NO_TABLES = {"TABLE_ENTRIES": 0, "SPARSE": 0}
METHODS = {
    "elimination": {},
    "dissection": {"TABLE_ENTRIES": 0, "SPARSE": 2, "TRIAL_SWEEPS": 0},
    "branching": NO_TABLES | {"DENSE_DEGREE": np.inf, "TRIAL_SWEEPS": 2**40},
    "trial": NO_TABLES | {"DENSE_DEGREE": np.inf, "TRIAL_SWEEPS": 0},
    "clique search": NO_TABLES | {"DENSE_DEGREE": 0, "WIDE_GAP": -1, "TRIAL_SWEEPS": 0},
    "mixed": {"TABLE_ENTRIES": 12, "DENSE_DEGREE": 5},
}


@contextmanager
def solving_by(method):
    with ExitStack() as stack:
        stack.enter_context(patch.object(small, "MAX_VERTICES", 0))
        for name, value in METHODS[method].items():
            stack.enter_context(patch.object(part, name, value))
        yield
