"""Where the cliques of `solve` and `maximal` go while the search runs."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
from itertools import chain
from typing import Any

import numpy as np

from cliqueprune.cli.exits import uninterrupted
from cliqueprune.cli.output import show
from cliqueprune.cli.spelling import json_layout, line_layout
from cliqueprune.cliques.batch import Batch
from cliqueprune.cliques.solution import Cliques
from cliqueprune.limits import check_list
from cliqueprune.solvers.counts import in_short
from cliqueprune.storage import replacing

SHOWN_CLIQUES = 20
HELD_JSON = 2**20  # bytes; a shorter list waits for the end, so that a failure prints none of it
JSON_START = b'{"cliques": ['


class CliqueList(ExitStack):
    """Streams to a file or into the JSON. Plain lines wait, as the count comes before them."""

    def __init__(self, output: str | None, as_json: bool) -> None:
        super().__init__()
        self._output, self._as_json, self._in_json = output, as_json, as_json and not output
        self._file = self.enter_context(replacing(output, "wb")) if output else None
        self._held, self._has_begun = bytearray(), False
        self.length = 0

    def sink_for(self, ids: np.ndarray) -> Callable[[Batch | Cliques], None]:
        for_spreadsheet = (self._output or "").lower().endswith((".csv", ".tsv"))
        self._layout = json_layout() if self._in_json else line_layout(ids, for_spreadsheet)
        return self._add

    def complete(self, undelivered: Cliques) -> None:
        """A batch that an interrupt met is written whole, unless it came before the writing."""
        if not self.length:
            self._add(undelivered)

    def show(self, content: Mapping[str, Any], heading: Iterable[str], count: int) -> None:
        if self._in_json:
            rest = json.dumps({key: value for key, value in content.items() if key != "cliques"})
            with uninterrupted():
                self._pass_on(f"], {rest[1:]}\n".encode())
        else:
            lines = chain(heading, self._lines(count, content["seconds"]))
            show(self._as_json, {**content, "cliques": []}, lines)

    def _lines(self, count: int, seconds: Mapping[str, float]) -> Iterator[str]:
        if self._held:
            yield self._held.decode().removesuffix("\n")
        if self._output:
            yield f"wrote the cliques to {self._output}"
        elif count > self.length:
            yield f"... and {in_short(count - self.length)} more: see --max-cliques and --output"
        yield ", ".join(f"{step} {time:.3f} s" for step, time in seconds.items() if time)

    def _add(self, cliques: Batch | Cliques) -> None:
        with uninterrupted():
            self.length += len(cliques.rows if isinstance(cliques, Batch) else cliques)
            for chunk in self._layout.text(cliques):
                if self._file:
                    self._file.write(chunk)
                    continue
                self._held += chunk
                if self._in_json and len(self._held) > HELD_JSON:
                    self._pass_on()
            check_list(5 * len(self._held), self.length)  # printing copies it

    def _pass_on(self, end: bytes = b"") -> None:
        if not self._has_begun:
            self._held[:2], self._has_begun = JSON_START, True  # in place of the first comma
        self._held += end
        with replacing("-", "wb") as stream:  # unbuffered, sys.stdout drops text at a signal
            stream.write(self._held)
        self._held.clear()
