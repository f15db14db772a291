"""How a command ends: its exit statuses, and the signals that stop it."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import click

from cliqueprune.errors import InputError

UNUSABLE, STOPPED = 2, 3
INTERRUPTED, CLOSED_PIPE = 128 + signal.SIGINT, 128 + signal.SIGPIPE  # as a shell reports them
EXIT_STATUS = {"solved": 0, "crashed": 1, "timeout": STOPPED, "interrupted": STOPPED}


@contextmanager
def exiting_plainly() -> Iterator[None]:
    """Turns what can go wrong with a user's input or output into one line and a status."""
    try:
        with _handling(_interrupt_once, signal.SIGTERM):
            yield
        return
    except InputError as error:
        status, line = UNUSABLE, f"error: {error}"
    except MemoryError:
        status, line = UNUSABLE, "error: not enough memory for this graph"
    except BrokenPipeError:
        status, line = CLOSED_PIPE, ""
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename else error
        status, line = UNUSABLE, f"error: {cause}"
    except KeyboardInterrupt:
        status, line = INTERRUPTED, "interrupted"
    with suppress(OSError):
        click.echo(line, nl=bool(line), err=True)
    for stream in filter(None, [sys.stdout, sys.stderr]):
        try:
            stream.flush()
        except OSError:  # Python would try again at its end, and exit with a status of its own
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)


def exit_on_failure(solver: str, status: str, detail: str) -> None:
    """For a solver that gave no answer at all."""
    if status not in ("solved", "timeout", "interrupted"):
        hint = "; --binary gives its path" if status == "not installed" else ""
        click.echo(f"error: {solver}: {status}: {detail}{hint}", err=True)
        sys.exit(EXIT_STATUS.get(status, UNUSABLE))


@contextmanager
def uninterrupted() -> Iterator[None]:
    """A signal waits until the end, so that it cuts no line short. A second Ctrl-C ends all."""
    waiting: list[int] = []

    def hold(number: int, frame: object) -> None:
        if number == signal.SIGINT and number in waiting:
            sys.exit(INTERRUPTED)
        waiting.append(number)

    with _handling(hold, signal.SIGINT), _handling(hold, signal.SIGTERM):
        yield
    for number in waiting[:1]:
        signal.raise_signal(number)


def _interrupt_once(number: int, frame: object) -> None:
    """`timeout` and Slurm send SIGTERM, and their users want the best answer so far too."""
    signal.signal(number, lambda number, frame: None)  # `timeout` signals the process and its group
    raise KeyboardInterrupt


@contextmanager
def _handling(handler: Callable[[int, Any], None], number: int) -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(number, handler)
    try:
        yield
    finally:
        signal.signal(number, before)
