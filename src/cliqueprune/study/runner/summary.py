"""What a run tells its user when it starts and when it ends."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from cliqueprune.solvers.programs import find_program
from cliqueprune.study.experiments.boosting_search import find_python
from cliqueprune.study.report.kinds import SOLVERS
from cliqueprune.study.runner.start import downloads, unavailable
from cliqueprune.study.runner.study import Study

SOURCES = {
    "cliquer": "install Debian's or conda-forge's package cliquer",
    "momc": "build it from Chu-Min Li's page, home.mis.u-picardie.fr/~cli/, and pass "
    "--config momc=PATH",
}
RESUME = "Run the same command again to go on: what has finished is kept."


def opening(study: Study, fetched: Sequence[str], searches: bool, solver_seconds: float) -> str:
    wanted = downloads(study, fetched)
    sizes = [entry.megabytes for entry in wanted if entry.megabytes is not None]
    size = f": {sum(sizes):,.0f} MB" if sizes else ""
    unknown = (
        f", and {len(wanted) - len(sizes)} of unknown size"
        if sizes and len(sizes) < len(wanted)
        else ""
    )
    lines = [
        f"The {study.config['name']} study, in {study.results}",
        f"Seeds: {len(study.seeds)}, of which {len(study.timed_seeds)} timed",
        f"Graphs to get: {len(fetched)}, of which {len(wanted)} to download{size}{unknown}",
        *_solvers(study),
        *([_auto_sklearn(study)] if searches else []),
        f"Solver time: at most {_duration(solver_seconds)}, if every run met its limit",
        "For a report of what has finished, build the target report_so_far at any time.",
    ]
    return _framed(lines)


def closing(study: Study, succeeded: bool) -> str:
    lost, report = unavailable(study), Path(study.results, "report.html")
    lines = [f"Unavailable: {study.entries[key].name}: {cause}" for key, cause in lost.items()]
    lines += [line for line in _solvers(study) if "missing" in line]
    if not succeeded:
        lines.append(f"A job failed; its log is under {study.results}/logs. {RESUME}")
    elif report.exists():
        lines.append(f"The report is {report}")
    else:
        lines.append(f"The results are in {study.results}")
    return _framed(lines)


def _solvers(study: Study) -> Iterator[str]:
    for solver, source in SOURCES.items():
        found = find_program(solver, study.config[solver])
        yield f"{SOLVERS[solver]}: " + (f"found at {found}" if found else f"missing; {source}")


def _auto_sklearn(study: Study) -> str:
    settings = study.config["autosklearn"]
    if not settings["search"]:
        return "auto-sklearn: turned off, so stored parameters are used"
    if python := find_python(settings["python"]):
        return f"auto-sklearn: found a Python 3.9 to install it for, {python}"
    return (
        "auto-sklearn: missing, so stored parameters are used; it needs a Python 3.9, as from "
        "`uv python install 3.9` or envs/auto-sklearn.yaml"
    )


def _duration(seconds: float) -> str:
    for unit, length in ("days", 86400), ("hours", 3600), ("minutes", 60):
        if seconds >= 2 * length:
            return f"{seconds / length:,.0f} {unit}"
    return f"{seconds:.0f} seconds"


def _framed(lines: Sequence[str]) -> str:
    return "\n".join(["=" * 72, *lines, "=" * 72])
