"""What happens before a study's first job."""

import os
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from cliqueprune.errors import InputError
from cliqueprune.solvers import Status
from cliqueprune.storage import load_rows, try_lock
from cliqueprune.study.datasets.download import any_host_answers, cache_path
from cliqueprune.study.datasets.entry import Entry, addresses, is_address
from cliqueprune.study.datasets.obtain import obtain
from cliqueprune.study.runner.study import Study


def claim_results(study: Study) -> None:
    """Locks the results folder, and clears away what a killed run left half written."""
    Path(study.results).mkdir(parents=True, exist_ok=True)
    if not try_lock(os.open(study.results, os.O_RDONLY)):
        raise InputError(f"another run is writing to {study.results}")
    for draft in Path(study.results).rglob(".*.part"):
        draft.unlink()


def is_claimed(study: Study) -> bool:
    if not Path(study.results).is_dir():
        return False
    folder = os.open(study.results, os.O_RDONLY)
    free = try_lock(folder)
    os.close(folder)
    return not free


def downloads(study: Study, fetched: Iterable[str]) -> list[Entry]:
    """Those of the graphs that no file, mirror or cache holds."""
    cache = study.config["download"]["cache"]
    remote = [study.entries[key] for key in fetched if not study.files[key]]
    return [
        entry
        for entry in remote
        if is_address(entry.source)
        and not any(cache_path(address, cache).exists() for address in addresses(entry.source))
    ]


def check_network(study: Study, fetched: Iterable[str]) -> None:
    """A few dead addresses only cost their graphs. If most are needed and dead, the run stops."""
    wanted = downloads(study, fetched)
    urls = [address for entry in wanted for address in addresses(entry.source)]
    if 2 * len(wanted) > len({*fetched, *_recorded(study)}) and not any_host_answers(urls):
        raise InputError(
            f"{len(wanted)} graphs must be downloaded, and no server answers. Name a folder that "
            "holds them with `--config mirror=DIR`, or run `make demo`, which needs no network."
        )


def unavailable(study: Study) -> dict[str, str]:
    """The cause for each graph that a run could not get."""
    records = {key: load_rows(study.record(key))[0] for key in _recorded(study)}
    return {key: r["detail"] for key, r in records.items() if r["status"] == Status.UNAVAILABLE}


def reopen_unavailable(study: Study) -> None:
    """Tries dead addresses again. Only a graph that is back gets the mark that makes its fetch
    rerun, as all that uses it then reruns too."""
    download = {**study.config["download"], "attempts": 1}
    for key in unavailable(study):
        entry = study.entries[key]
        if is_address(entry.source) and not study.files[key]:
            with suppress(InputError):
                obtain(entry.source, None, entry.edges, entry.sha256, download, entry.options)
                study.return_mark(key).write_text(f"{time.time()}\n")


def _recorded(study: Study) -> list[str]:
    return [key for key in study.entries if study.record(key).exists()]
