"""Loads a command when it is called, as imports are most of the time for a small graph."""

import atexit
import gc
import os
import sys
from collections import UserDict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any

BLAS_THREADS = "OPENBLAS_NUM_THREADS"


class OnDemand(UserDict[str, Any]):
    """Is given the module of each command by name, and gives the command."""

    def __getitem__(self, name: str) -> Any:
        if (module := f"cliqueprune.cli.{self.data[name]}") not in sys.modules:
            with _quickly():
                import_module(module)
        return getattr(sys.modules[module], name)


@contextmanager
def _quickly() -> Iterator[None]:
    """Imports make many objects and no garbage, so the collector is spared them, also at the exit.
    NumPy's threads for linear algebra would spin at their start, and no command needs them."""
    with ExitStack() as stack:
        if BLAS_THREADS not in os.environ:
            os.environ[BLAS_THREADS] = "1"
            stack.callback(os.environ.pop, BLAS_THREADS)
        if gc.isenabled():
            gc.disable()
            stack.callback(gc.enable)
        yield
        gc.freeze()
        atexit.register(gc.freeze)
