"""What a run tells its user when it starts and when it ends."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from cliqueprune.study.experiments.boosting_search import find_python
from cliqueprune.study.report.kinds import SOLVERS
from cliqueprune.study.runner.forecast import DISK_PER_MB, GENERATED_MB, in_words
from cliqueprune.study.runner.schedule import Schedule
from cliqueprune.study.runner.start import downloads, unavailable
from cliqueprune.study.runner.study import Study

WITHOUT = {
    "cliquer": "its times in Tables 2 and 3 and the comparison stay empty. Install Debian's or "
    "conda-forge's package cliquer",
    "momc": "its times in Tables 2, 3, 6 and 7 and the comparison stay empty. Build it from "
    "Chu-Min Li's page, home.mis.u-picardie.fr/~cli/, and pass --config momc=PATH",
}
AUTO_SKLEARN_MB = 500
RESUME = "Run the same command again to go on: what has finished is kept."


def opening(study: Study, schedule: Schedule) -> str:
    fetched = fetched_in(schedule)
    wanted = downloads(study, fetched)
    sizes = [entry.megabytes for entry in wanted if entry.megabytes is not None]
    size = f": {_size(sum(sizes))}" if sizes else ""
    if sizes and len(sizes) < len(wanted):
        size += f", and {len(wanted) - len(sizes)} of unknown size"
    searches = any(job.name == "auto_sklearn" for job in schedule.jobs)
    stored = DISK_PER_MB * sum(study.megabytes(key) or GENERATED_MB for key in fetched)
    cached = sum(sizes) + AUTO_SKLEARN_MB * (searches and study.config["autosklearn"]["search"])
    untimed, timed = schedule.seconds(schedule.jobs)
    lines = [
        f"The {study.config['name']} study, in {study.results}",
        f"Seeds: {len(study.seeds)}, of which {len(study.timed_seeds)} timed",
        f"Graphs to get: {len(fetched)}, of which {len(wanted)} to download{size}",
        f"Disk: about {_size(stored + len(schedule.jobs) / 10)} there, and {_size(cached)} in "
        f"{study.config['download']['cache']}",
        f"Time: about {in_words(untimed + timed)} on {schedule.cores} cores, with "
        f"{schedule.timed_slots} for timed jobs; "
        f"the untimed results after about {in_words(untimed)}",
        *_solvers(study),
        *([_auto_sklearn(study)] if searches else []),
        "For a report of what has finished, build the target report_so_far at any time.",
    ]
    return _framed(lines)


def fetched_in(schedule: Schedule) -> list[str]:
    return [job.wildcards.graph for job in schedule.jobs if job.name == "fetch"]


def closing(study: Study, succeeded: bool) -> str:
    lost, report = unavailable(study), Path(study.results, "report.html")
    lines = [f"Unavailable: {study.entries[key].name}: {cause}" for key, cause in lost.items()]
    lines += [line for line in _solvers(study) if ": missing" in line]
    if not succeeded:
        lines.append(f"A job failed; its log is under {study.results}/logs. {RESUME}")
    elif report.exists():
        lines.append(f"The report is {report}")
    else:
        lines.append(f"The results are in {study.results}")
    return _framed(lines)


def _solvers(study: Study) -> Iterator[str]:
    for solver, without in WITHOUT.items():
        program = study.programs[solver]
        if program["version"]:
            yield f"{SOLVERS[solver]}: found at {program['binary']}"
        else:
            yield f"{SOLVERS[solver]}: missing, so unless they have finished, {without}"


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


def _size(megabytes: float) -> str:
    return f"{megabytes / 1000:.1f} GB" if megabytes >= 1000 else f"{megabytes:.0f} MB"


def _framed(lines: Sequence[str]) -> str:
    return "\n".join(["=" * 72, *lines, "=" * 72])
