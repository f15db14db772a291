"""What happens before a study's first job."""

import fcntl
import os
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from cliqueprune.errors import InputError
from cliqueprune.solvers import Status
from cliqueprune.storage import load_rows
from cliqueprune.study.datasets.download import any_host_answers, cache_path
from cliqueprune.study.datasets.generators import PREFIX
from cliqueprune.study.datasets.obtain import obtain
from cliqueprune.study.datasets.sheet import is_address
from cliqueprune.study.runner.study import Study


def claim_results(study: Study) -> None:
    """Locks the results folder, and clears away what a killed run left half written."""
    Path(study.results).mkdir(parents=True, exist_ok=True)
    try:  # unlike a lock file, this ends with the process, even a killed one
        fcntl.flock(os.open(study.results, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise InputError(f"another run is writing to {study.results}") from None
    except OSError:
        pass  # a file system without locks
    for draft in Path(study.results).rglob(".*.part"):
        draft.unlink()


def check_network(study: Study, fetched: Iterable[str]) -> None:
    """A few dead addresses only cost their graphs. If most are needed and dead, the run stops."""
    cache = study.config["download"]["cache"]
    sources = [study.entries[key].source for key in fetched if not study.files[key]]
    wanted = [s for s in sources if not s.startswith(PREFIX) and not cache_path(s, cache).exists()]
    if 2 * len(wanted) > len(study.entries) and not any_host_answers(filter(None, wanted)):
        raise InputError(
            f"{len(wanted)} graphs must be downloaded, and no server answers. Name a folder that "
            "holds them with `--config mirror=DIR`, or run `make demo`, which needs no network."
        )


def reopen_unavailable(study: Study) -> None:
    """Tries dead addresses again. Only a graph that is back gets the mark that makes its fetch
    rerun, as all that uses it then reruns too."""
    download = {**study.config["download"], "attempts": 1}
    for key, entry in study.entries.items():
        record = Path(study.record(key))
        if study.files[key] or not is_address(entry.source) or not record.exists():
            continue
        if load_rows(record)[0]["status"] == Status.UNAVAILABLE:
            with suppress(InputError):
                obtain(entry.source, None, entry.edges, entry.sha256, download)
                study.return_mark(key).write_text(f"{time.time()}\n")
