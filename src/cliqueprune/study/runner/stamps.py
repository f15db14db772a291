"""Stamps tell Snakemake of changes that it cannot see. A job stores its stamp with its rows.

What is merely absent is no change, so a forgotten `mirror=` or `momc=` reruns nothing.
"""

import os
from functools import cache
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.solvers import Status
from cliqueprune.storage import load_json


def of_file(rows: str, file: str | None) -> list[int] | None:
    """Also notices a file that is replaced by an older one."""
    if not file:
        return _stored(rows).get("stamp")
    return [(status := os.stat(file)).st_size, status.st_mtime_ns]


def of_program(rows: str, version: str | None) -> str | None:
    before = _stored(rows).get("stamp")
    if version is None:
        return before
    if not before or not before.startswith(version):
        return version
    lacked = any(row["status"] == Status.NOT_INSTALLED for row in _stored(rows)["rows"])
    return before + "+" * lacked


@cache  # Snakemake deletes the file before the job runs
def _stored(rows: str) -> dict[str, Any]:
    try:
        return load_json(rows, "rows")
    except (OSError, InputError):
        return {}
