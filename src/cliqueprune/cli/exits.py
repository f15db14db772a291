"""How a command ends: its exit statuses, and the signals that stop it."""

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from math import inf

import click

from cliqueprune.errors import InputError

UNUSABLE, STOPPED = 2, 3
INTERRUPTED, CLOSED_PIPE = 128 + signal.SIGINT, 128 + signal.SIGPIPE  # as a shell reports them
EXIT_STATUS = {"solved": 0, "crashed": 1, "timeout": STOPPED, "interrupted": STOPPED}
ECHO_SECONDS = 1  # signals so close are one, as `timeout` signals both the process and its group


@contextmanager
def exiting_plainly() -> Iterator[None]:
    """Turns what can go wrong with a user's input or output into one line and a status."""
    try:
        with _signals.as_interrupts():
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


class _Signals:
    """`timeout` and Slurm send SIGTERM, and their users want the best answer so far too."""

    def __init__(self) -> None:
        self._latest, self._is_holding, self._is_waiting = -inf, False, False

    @contextmanager
    def as_interrupts(self) -> Iterator[None]:
        is_main, entered = threading.current_thread() is threading.main_thread(), time.monotonic()
        before = {
            number: signal.signal(number, self._receive)
            for number in (signal.SIGINT, signal.SIGTERM)
            if is_main and signal.getsignal(number) != signal.SIG_IGN
        }
        try:
            yield
        finally:
            if self._latest < entered:  # otherwise an echo may still come
                for number, handler in before.items():
                    signal.signal(number, handler)

    @contextmanager
    def held(self) -> Iterator[None]:
        """A signal waits until the end, so that it cuts no line short. A second one ends all."""
        self._is_holding, self._is_waiting = True, False
        try:
            yield
        finally:
            self._is_holding = False
        if self._is_waiting:
            raise KeyboardInterrupt

    def _receive(self, number: int, frame: object) -> None:
        if time.monotonic() < self._latest + ECHO_SECONDS:
            return
        self._latest = time.monotonic()
        if not self._is_holding:
            raise KeyboardInterrupt
        if self._is_waiting:
            os._exit(INTERRUPTED)  # a flush would wait for the same reader as the write does
        self._is_waiting = True


_signals = _Signals()
uninterrupted = _signals.held
