"""Results on standard output; warnings, errors and progress on standard error."""

import json
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import click

from cliqueprune.solvers.protocol import COUNTING

LONG_COUNT_SECONDS = 0.5


def show(as_json: bool, content: Mapping[str, Any], lines: Iterable[str]) -> None:
    """With `-o -`, standard output carries the file and nothing else."""
    is_taken = click.get_current_context().params.get("output") == "-"
    click.echo(json.dumps(content) if as_json else "\n".join(lines), err=is_taken)


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        click.echo(f"warning: {message}", err=True)


def doubt_lines(warnings: Iterable[str]) -> list[str]:
    """A result that is piped or saved carries the doubts that a terminal has already shown."""
    is_seen = sys.stdout and sys.stdout.isatty()
    return [] if is_seen else [f"in doubt: {warning}" for warning in warnings]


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
    import shutil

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
