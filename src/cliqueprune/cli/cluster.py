"""Connects to a Dask cluster."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from cliqueprune.errors import InputError

if TYPE_CHECKING:
    from concurrent.futures import Executor

CONNECT_SECONDS = 3


@contextmanager
def dask_executor(address: str | None) -> "Iterator[Executor | None]":
    if address is None:
        yield None
        return
    import logging

    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install cliqueprune[cluster]") from None
    # Dask mentions each message that a closing connection drops, and with a traceback.
    logging.getLogger("distributed").setLevel(logging.WARNING)
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, AssertionError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        yield client.get_executor(pure=False)
