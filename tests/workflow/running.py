"""Runs the workflow in a folder of the test's own."""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from tests.support import ROOT, csv_rows
from tests.workflow import warm

ENVIRONMENT = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}


def snakemake_line(folder, *arguments, study="smoke"):
    files = ["--snakefile", ROOT / "Snakefile", "--configfile", ROOT / "config" / f"{study}.yaml"]
    return [
        sys.executable,
        "-m",
        "snakemake",
        *files,
        "--directory",
        folder,
        "--cores",
        "2",
        *arguments,
    ]


def snakemake(folder, *arguments, study="smoke", succeeds=True, cold=False):
    """`cold` starts it, and each job, as a user's shell would."""
    line = snakemake_line(folder, *arguments, study=study)
    with tempfile.TemporaryFile("w+") as file:
        if cold:
            succeeded = not subprocess.call(line, stdout=file, stderr=file, env=ENVIRONMENT)
        else:
            succeeded = warm.run(warm.server(), line[1:], file.fileno())
        file.seek(0)
        output = file.read()
    assert succeeded == succeeds, output[-4000:]
    return output


def with_rows(folder, *added, base=("config/graphs/smoke.tsv",)):
    """The options that add a sheet with these rows."""
    lines = [("name", "source", "category", "role"), *added]
    (folder / "more.tsv").write_text("".join("\t".join(line) + "\n" for line in lines))
    download = {"cache": str(folder / "cache"), "attempts": 1}
    return [
        "--config",
        f"graphs={json.dumps([*base, 'more.tsv'])}",
        f"download={json.dumps(download)}",
    ]


def planned(folder, *arguments, **options):
    """The jobs of a dry run, each as its rule and its wildcards."""
    jobs = re.split(r"(?m)^\w*rule ", snakemake(folder, "-n", *arguments, **options))[1:]
    return [(job.split(":")[0], "".join(re.findall(r"wildcards: (.*)", job))) for job in jobs]


def table(folder, name, study="smoke"):
    (path,) = (folder / "results" / study / "tables").glob(f"{name}*.csv")
    return csv_rows(path)


def rows(folder, kind, study="smoke"):
    return pd.read_csv(folder / "results" / study / "rows" / f"{kind}.csv")


def results_without_times(folder):
    """Every model, and every row less its seconds."""
    found = {}
    for path in (results := folder / "results/smoke").glob("*/**/*.json"):
        content = json.loads(path.read_text())
        for row in content.get("rows", []):
            for key in [key for key in row if key.endswith("seconds")]:
                del row[key]
        found[path.relative_to(results)] = content
    return found
