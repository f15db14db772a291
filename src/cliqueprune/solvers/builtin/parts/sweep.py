"""One pass over the parts: hands them out in slices of time, and joins what comes back."""

import time
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from functools import reduce
from typing import Any

import numpy as np

from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine.running import POLL_SECONDS
from cliqueprune.solvers.builtin.parts.crews import Threads, Workers
from cliqueprune.solvers.builtin.parts.part import Part, halves
from cliqueprune.solvers.builtin.parts.progress import Found, Goal, Progress, Stretch


class Sweep:
    def __init__(
        self, goal: Goal, parts: list[Part], shares: np.ndarray, progress: Progress, enough: float
    ) -> None:
        """A clique of size `enough` ends it."""
        self.goal, self.progress, self._parts, self._shares = goal, progress, parts, shares
        self._enough = enough
        self._running: dict[Future[Any], Stretch] = {}

    @property
    def found(self) -> Found:
        found = (stretch.found for stretch in self.progress.begun)
        return reduce(lambda a, b: a.then(b, self.goal.wanted), found, Found())

    def run(self, crew: Threads | Workers, deadline: float, tick: Callable[[], None]) -> None:
        try:
            while not self._is_over() and self.progress.best_size < self._enough:
                check_deadline(deadline)
                # A slice may wait for one other, and must still be back before the limit.
                in_time = max((deadline - time.monotonic()) / 3, POLL_SECONDS)
                self._hand_out(crew, min(crew.seconds, in_time))
                for future in wait(self._running, POLL_SECONDS, FIRST_COMPLETED).done:
                    self._take(crew, future)
                tick()
        finally:
            crew.close(self._running)
            for future in list(self._running):
                if future.done() and not future.cancelled() and not future.exception():
                    self._take(crew, future)

    def _is_over(self) -> bool:
        number = 0
        for stretch in self.progress.begun:
            number += stretch.found.number
            if not self.goal.counts and number > self.goal.wanted:
                return True
            if len(stretch.rest):
                return False
        return self.progress.next_part == len(self._parts)

    def _hand_out(self, crew: Threads | Workers, seconds: float) -> None:
        """In tree order. Once the parts run out, what is left of one is halved."""
        while len(self._running) < crew.room and (stretch := self._next()):
            if self.progress.next_part == len(self._parts) and len(self._running) + 1 < crew.room:
                stretch = self._halved(stretch)
            self._running[crew.submit(stretch.rest, self._goal_for(stretch), seconds)] = stretch

    def _next(self) -> Stretch | None:
        (begun, part), running = self.progress, set(self._running.values())
        for stretch in begun:
            if len(stretch.rest) and stretch not in running:
                return stretch
        if part == len(self._parts):
            return None
        stretch = Stretch(float(self._shares[part]), Found(), self._parts[part])
        self.progress = Progress((*begun, stretch), part + 1)
        return stretch

    def _halved(self, whole: Stretch) -> Stretch:
        rests = halves(whole.rest)
        both = [
            Stretch(whole.share / len(rests), found, rest)
            for found, rest in zip([whole.found, Found()], rests, strict=False)
        ]
        self.progress = self.progress.with_replaced(whole, both, self.goal.wanted)
        return both[0]

    def _goal_for(self, stretch: Stretch) -> Goal:
        """Spares it the cliques that others have made needless."""
        goal, begun = self.goal, self.progress.begun
        if not goal.climb:
            earlier = sum(other.found.number for other in begun[: begun.index(stretch) + 1])
            return goal._replace(wanted=max(0, goal.wanted - earlier))
        size = max(goal.size, self.progress.best_size)
        ties = sum(other.found.number for other in begun if other.found.size == size)
        return goal._replace(size=size + (ties > goal.wanted))

    def _take(self, crew: Threads | Workers, future: Future[Any]) -> None:
        stretch, wanted = self._running.pop(future), self.goal.wanted
        if outcome := crew.outcome(future):
            further = Stretch(stretch.share, stretch.found.then(outcome[0], wanted), outcome[1])
            self.progress = self.progress.with_replaced(stretch, [further], wanted)
