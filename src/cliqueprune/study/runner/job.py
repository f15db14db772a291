"""Calls the function that a Snakemake rule names, with the rule's files and settings."""

import inspect
import os
import resource
import signal
import sys
import time
from importlib import import_module
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.storage import save_rows


def run_job(job: Any) -> None:
    started = time.monotonic()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it clears up
    with open(os.dup(sys.stderr.fileno()), "w") as terminal, open(job.log[0], "w") as log:
        for stream in sys.stdout, sys.stderr:
            os.dup2(log.fileno(), stream.fileno())
        try:
            _call(job)
        except InputError as error:
            print(f"error: {error}", file=terminal)  # a quiet Snakemake shows no logs
            sys.exit(f"error: {error}")
        except Exception:
            print(f"error: see {job.log[0]}", file=terminal)
            raise
    print(f"done in {time.monotonic() - started:.1f} s and {_peak_megabytes()} MB")


def _call(job: Any) -> None:
    """Named inputs, outputs and params become arguments, and so do the wildcards and threads that
    the function asks for. What is returned goes to `rows`, with the job's seed and stamp."""
    arguments = {**dict(job.input.items()), **dict(job.output.items()), **dict(job.params.items())}
    module, name = arguments.pop("call").split(":")
    function = getattr(import_module(f"cliqueprune.study.{module}"), name)
    wildcards = dict(job.wildcards.items())
    seed = {"seed": int(wildcards["seed"])} if "seed" in wildcards else {}
    offered, wanted = wildcards | seed | {"threads": job.threads}, inspect.signature(function)
    arguments = {key: offered[key] for key in wanted.parameters if key in offered} | arguments
    rows = arguments.pop("rows", None)
    arguments.pop("after", None)  # inputs that are not passed on by their own name
    stamp = arguments.pop("stamp", None)  # a change to it reruns the job
    result = function(**arguments)
    if rows:
        save_rows(rows, [seed | row for row in result], stamp=stamp)


def _peak_megabytes() -> int:
    """The job's own, and that of its largest solver."""
    users = resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN
    peak = sum(resource.getrusage(user).ru_maxrss for user in users)
    return peak >> (20 if sys.platform == "darwin" else 10)
