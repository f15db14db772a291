"""Calls the function that a Snakemake rule names, with the rule's files and settings."""

import inspect
import os
import sys
from importlib import import_module
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.storage import save_rows


def run_job(job: Any) -> None:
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


def _call(job: Any) -> None:
    """Named inputs, outputs and params become arguments. What is returned goes to `rows`."""
    arguments = {**dict(job.input.items()), **dict(job.output.items()), **dict(job.params.items())}
    module, name = arguments.pop("call").split(":")
    function = getattr(import_module(f"cliqueprune.study.{module}"), name)
    if "threads" in inspect.signature(function).parameters:
        arguments["threads"] = job.threads
    rows = arguments.pop("rows", None)
    arguments.pop("after", None)  # an input that only sets the order
    result = function(**arguments)
    if rows:
        save_rows(rows, result)
    print(f"{module}:{name} is done")
