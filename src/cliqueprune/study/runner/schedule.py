"""Which jobs run when: timed ones last, and one on each physical core."""

import time
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import psutil

from cliqueprune.limits import memory_limit
from cliqueprune.parallel import thread_count
from cliqueprune.study.runner import forecast
from cliqueprune.study.runner.study import Study

QUIET_SECONDS = 30  # between two lines on progress


def limit_resources(workflow: Any) -> None:
    """Two threads of one core would slow each other. A limit that the user gives stands."""
    threads_a_core = (logical := psutil.cpu_count() or 1) / (psutil.cpu_count(False) or logical)
    cores = max(1, round(thread_count(None) / threads_a_core))
    for name, limit in ("timed", cores), ("mem_mb", memory_limit() >> 20):
        if not {name, name.removesuffix("_mb")} & set(workflow.global_resources.keys()):
            workflow.register_resource(name, limit)


class Schedule:
    """The jobs that are due, in two rounds: those that need no solver's time, and the rest."""

    def __init__(self, study: Study, workflow: Any) -> None:
        self._study, self._workflow = study, workflow
        self.jobs = set(workflow.dag.needrun_jobs(exclude_finished=False))  # a dry run ends all
        self._expected = {job: forecast.expected(study, job) for job in self.jobs}

        @cache
        def needs_times(job: Any) -> bool:
            before = self.jobs.intersection(workflow.dag.dependencies[job])
            return is_timed(job) or any(map(needs_times, before))

        self._early = {job for job in self.jobs if not needs_times(job)}
        limits = workflow.resource_settings
        self.cores = limits.nodes or limits.cores or 1
        self.timed_slots = self.cores if limits.nodes else self._local_slots()
        self._started, self._said_at, self._is_timing = time.monotonic(), 0.0, False

    def seconds(self, jobs: Iterable[Any]) -> tuple[float, float]:
        """What is expected of each round."""
        early, late = (due := set(jobs)) & self._early, due - self._early
        return (
            forecast.duration([self._expected[job] for job in early], self.cores),
            forecast.duration([self._expected[job] for job in late], self.timed_slots),
        )

    def enforce(self, say: Callable[[str], None]) -> None:
        """Holds timed jobs back while an untimed one is ready or running. An input would do that
        too, but every edit to an untimed result would then make them due again."""
        scheduler = self._workflow.scheduler
        select = scheduler.job_selector

        def selected(ready: Any) -> Any:
            running = _singles(list(scheduler.running))
            if self._early & (running | _singles(ready)):
                ready = [job for job in ready if not any(map(is_timed, _singles([job])))]
            chosen = select(ready) if ready else set()
            for line in self._news(running | _singles(chosen)):
                say(line)
            return chosen

        scheduler.job_selector = selected

    def _news(self, active: set[Any]) -> Iterable[str]:
        if not self._is_timing and any(map(is_timed, active)):
            self._is_timing, self._said_at = True, 0
            yield (
                "The timings begin. The tables and figures that need none are in "
                f"{self._study.results}/tables and /figures, and the target report_so_far makes a "
                "page of all that has finished."
            )
        if active and time.monotonic() - self._said_at > QUIET_SECONDS:
            self._said_at = time.monotonic()
            left = self.jobs & set(self._workflow.dag.needrun_jobs())
            stage = forecast.cost_of(max(active, key=self._expected.__getitem__)).stage
            yield (
                f"{len(self.jobs) - len(left)} of {len(self.jobs)} jobs done, now {stage}; "
                f"about {forecast.in_words(self._seconds_left(left))} left"
            )

    def _seconds_left(self, left: set[Any]) -> float:
        """The further the run, the more its own pace counts."""
        (early, late), (all_early, all_late) = self.seconds(left), self.seconds(self.jobs)
        prior = 0.1 * (all_early + all_late)
        done = all_early + all_late - early - late
        return (early + late) * (time.monotonic() - self._started + prior) / (done + prior)

    def _local_slots(self) -> int:
        if self._study.config["timing"]["alone"]:
            return 1
        return min(self.cores, self._workflow.global_resources["timed"].value)


def is_timed(job: Any) -> bool:
    return "timed" in set(job.rule.resources.keys())


def _singles(jobs: Iterable[Any]) -> set[Any]:
    return {single for job in jobs for single in (job if job.is_group() else [job])}
