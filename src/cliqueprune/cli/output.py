"""Results on standard output; warnings, errors and progress on standard error."""

import json
import shutil
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import IO, Any

import click

from cliqueprune.errors import InputError
from cliqueprune.solvers.protocol import COUNTING

SHOWN_CLIQUES = 20
UNUSABLE, STOPPED = 2, 3
LONG_COUNT_SECONDS = 0.5
EXIT_STATUS = {"solved": 0, "crashed": 1, "timeout": STOPPED, "interrupted": STOPPED}


class Commands(click.Group):
    """Turns what can go wrong with a user's input into one line and exit status 2."""

    def invoke(self, ctx: click.Context) -> Any:
        warnings.showwarning = lambda message, *details, **more: warn([str(message)])
        try:
            with _terminating_like_ctrl_c():
                return super().invoke(ctx)
        except InputError as error:
            cause = str(error)
        except MemoryError:
            cause = "not enough memory for this graph"
        except BrokenPipeError:
            raise
        except OSError as error:
            cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
        except KeyboardInterrupt:
            click.echo("interrupted", err=True)
            sys.exit(130)
        click.echo(f"error: {cause}", err=True)
        sys.exit(UNUSABLE)


@contextmanager
def _terminating_like_ctrl_c() -> Iterator[None]:
    """`timeout` and Slurm send SIGTERM, and their users want the best answer so far too."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, _interrupt_once)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def _interrupt_once(number: int, frame: object) -> None:
    signal.signal(number, lambda number, frame: None)  # `timeout` signals the process and its group
    raise KeyboardInterrupt


def show(as_json: bool, content: Mapping[str, Any], lines: Iterable[str]) -> None:
    click.echo(json.dumps(content) if as_json else "\n".join(lines))


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        click.echo(f"warning: {message}", err=True)


def doubt_lines(warnings: Iterable[str]) -> list[str]:
    """A result that is piped or saved carries the doubts that a terminal has already shown."""
    return [] if sys.stdout.isatty() else [f"in doubt: {warning}" for warning in warnings]


def exit_on_failure(solver: str, status: str, detail: str) -> None:
    """For a solver that gave no answer at all."""
    if status not in ("solved", "timeout", "interrupted"):
        hint = "; --binary gives its path" if status == "not installed" else ""
        click.echo(f"error: {solver}: {status}: {detail}{hint}", err=True)
        sys.exit(EXIT_STATUS.get(status, UNUSABLE))


def spelled(ids: Iterable[Any]) -> str:
    """Ids with spaces between them, quoted where they hold a space or a quote themselves."""
    words = map(str, ids)
    return " ".join(
        json.dumps(word, ensure_ascii=False) if '"' in word or len(word.split()) != 1 else word
        for word in words
    )


def write_cliques(stream: IO[str], cliques: list[list[Any]]) -> None:
    if cliques and isinstance(cliques[0][0], int):
        stream.write("".join([_numbers_line(len(clique)) % tuple(clique) for clique in cliques]))
    else:
        stream.writelines(spelled(clique) + "\n" for clique in cliques)


@cache
def _numbers_line(count: int) -> str:
    return " ".join(["%d"] * count) + "\n"


def pruning_lines(summary: Mapping[str, Any]) -> list[str]:
    if summary["lossless"]:
        promise = "every maximum clique is kept"
    elif summary["risk"] is None:
        promise = "maximum cliques may be lost, at an unknown risk"
    else:
        promise = f"maximum cliques may be lost, on at most {summary['risk']:.1%} of similar graphs"
    sizes = [
        f"{summary[f'{part}_before']:,} to {summary[f'{part}_after']:,} {part}"
        for part in ("vertices", "edges")
    ]
    return [f"pruned from {', '.join(sizes)}", promise]


@contextmanager
def solver_progress(measure: str = "vertices") -> Iterator[Callable[[float, str], None]]:
    """A bar, and a note once ω is proven and the count turns out long."""
    timer: threading.Timer | None = None
    with progress_bar(measure) as bar:

        def update(share: float, remark: str) -> None:
            nonlocal timer
            if timer is None and remark.endswith(COUNTING):
                note = f"{remark} may take long: --one or --first K would end sooner"
                timer = threading.Timer(LONG_COUNT_SECONDS, _note, [note])
                timer.start()
            if bar:
                bar(share, remark)

        try:
            yield update
        finally:
            if timer:
                timer.cancel()


def _note(message: str) -> None:
    erase_bar = "\r\x1b[K" if sys.stderr.isatty() else ""
    click.echo(f"{erase_bar}note: {message}", err=True)


@contextmanager
def progress_bar(measure: str = "vertices") -> Iterator[Callable[[float, str], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm

    layout = "{percentage:3.0f}% of the " + measure + " |{bar}| {elapsed}, {desc}"
    size = shutil.get_terminal_size()  # tqdm draws nothing on a terminal that reports no size
    with tqdm(
        total=1,
        ncols=min(size.columns, 80),
        nrows=size.lines,
        bar_format=layout,
        delay=1,
        leave=False,
        miniters=0,
    ) as bar:

        def update(share: float, remark: str) -> None:
            bar.set_description_str(remark, refresh=False)
            bar.update(share - bar.n)

        yield update
