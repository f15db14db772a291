"""What the Snakefile does as a run opens, starts, ends or is interrupted."""

import logging
import signal
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

import psutil
from snakemake import shell
from snakemake.exceptions import WorkflowError

from cliqueprune.errors import InputError
from cliqueprune.study.runner import start, summary
from cliqueprune.study.runner.needs import check_training_graphs
from cliqueprune.study.runner.study import Study

SO_FAR = "report_so_far"


def open_study(config: Mapping[str, Any], workflow: Any) -> Study:
    with _without_traceback():
        study = Study(config, workflow.current_basedir.get_path_or_uri(secret_free=True))
        check_training_graphs(study)
    runs = workflow.resource_settings.cores and not workflow.output_settings.dryrun
    if runs and workflow.is_main_process and not start.is_claimed(study):
        start.reopen_unavailable(study)
    return study


def on_start(study: Study, workflow: Any, solver_seconds: Mapping[str, float]) -> None:
    """`solver_seconds` holds the most that one job of a rule may spend in solvers."""
    jobs = list(workflow.dag.needrun_jobs())
    if {job.name for job in jobs} == {SO_FAR}:  # it may run beside the study
        return
    fetched = [job.wildcards.graph for job in jobs if job.name == "fetch"]
    searches = any(job.name == "auto_sklearn" for job in jobs)
    most = sum(solver_seconds.get(job.name, 0) for job in jobs)
    with _without_traceback():
        start.claim_results(study)
        print(summary.opening(study, fetched, searches, most), file=sys.stderr)
        start.check_network(study, fetched)
    _drop_idle_rate_limit(workflow)
    # A job that is just starting would answer Ctrl-C with a traceback, so we stop jobs ourselves.
    shell.prefix("set -euo pipefail; trap '' INT; ")
    signal.signal(signal.SIGINT, _interrupt)


def on_end(study: Study, workflow: Any, succeeded: bool) -> None:
    if SO_FAR in workflow.dag_settings.targets and succeeded:
        print(f"The report so far is {study.results}/report_so_far.html", file=sys.stderr)
    elif signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
        print(summary.closing(study, succeeded), file=sys.stderr)


def _interrupt(*_: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    logging.disable()  # or Snakemake would report each stopped job as an error
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            child.terminate()
    print(f"\nInterrupted. {summary.RESUME}", file=sys.stderr)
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
