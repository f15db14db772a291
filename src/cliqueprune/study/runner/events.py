"""What the Snakefile does as a run opens, starts, ends or is interrupted."""

import atexit
import logging
import re
import signal
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

import psutil
from snakemake import shell
from snakemake.exceptions import WorkflowError
from snakemake.logging import logger

from cliqueprune.errors import InputError
from cliqueprune.study.runner import start, summary
from cliqueprune.study.runner.needs import check_training_graphs
from cliqueprune.study.runner.schedule import Schedule, limit_resources
from cliqueprune.study.runner.study import Study

SO_FAR = "report_so_far"
SCHEDULERS_CHATTER = re.compile(r"Select jobs to|Execute \d+ jobs")  # no --quiet stops it


def open_study(config: Mapping[str, Any], workflow: Any) -> Study:
    with _without_traceback():
        study = Study(config, workflow.current_basedir.get_path_or_uri(secret_free=True))
        check_training_graphs(study)
    if not workflow.resource_settings.cores or not workflow.is_main_process:
        return study
    if not workflow.resource_settings.nodes:  # a cluster shares out its own cores and memory
        limit_resources(workflow)
    if workflow.output_settings.dryrun:
        atexit.register(_after_dry_run, study, workflow)  # Snakemake calls no hook in one
    elif not start.is_claimed(study):
        start.reopen_unavailable(study)
    return study


def on_start(study: Study, workflow: Any) -> None:
    schedule = Schedule(study, workflow)
    if {job.name for job in schedule.jobs} == {SO_FAR}:  # it may run beside the study
        return
    with _without_traceback():
        start.claim_results(study)
        _say(summary.opening(study, schedule))
        start.check_network(study, summary.fetched_in(schedule))
    schedule.enforce(_say)
    logger.addFilter(lambda record: not SCHEDULERS_CHATTER.match(str(record.msg)))
    _drop_idle_rate_limit(workflow)
    # A job that is just starting would answer Ctrl-C with a traceback, so we stop jobs ourselves.
    shell.prefix("set -euo pipefail; trap '' INT; ")
    signal.signal(signal.SIGINT, _interrupt)


def on_end(study: Study, workflow: Any, succeeded: bool) -> None:
    if SO_FAR in workflow.dag_settings.targets and succeeded:
        _say(f"The report so far is {study.results}/report_so_far.html")
    elif signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
        _say(summary.closing(study, succeeded))


def _after_dry_run(study: Study, workflow: Any) -> None:
    if workflow.scheduler and (schedule := Schedule(study, workflow)).jobs:
        try:
            _say(summary.opening(study, schedule))
        except InputError as error:
            _say(f"error: {error}")


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _interrupt(*_: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    logging.disable()  # or Snakemake would report each stopped job as an error
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            child.terminate()
    _say(f"\nInterrupted. {summary.RESUME}")
    raise KeyboardInterrupt


def _drop_idle_rate_limit(workflow: Any) -> None:
    """Snakemake's default limit never binds here, but for each job it starts a timer that never
    ends. After some hundred jobs those take half a core from the timed ones."""
    limit = workflow.scheduling_settings.max_jobs_per_timespan
    if limit and limit.max_jobs / limit.timespan >= 100:
        workflow.scheduler.job_rate_limiter = None


@contextmanager
def _without_traceback() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise WorkflowError(str(error)) from None
