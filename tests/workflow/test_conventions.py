"""What users of Snakemake expect of any workflow."""

import subprocess
import sys
import zipfile

import pytest

from tests.support import ROOT
from tests.workflow.running import ENVIRONMENT, snakemake

MODULE = """
module cliqueprune:
    snakefile: "{root}/Snakefile"
    config: {{"name": "inner", "graphs": ["config/graphs/smoke.tsv"], "parts": ["method"]}}

use rule * from cliqueprune as cliqueprune_*
"""


def without_cores(folder, *arguments):
    line = [sys.executable, "-m", "snakemake", "--directory", folder, *arguments]
    finished = subprocess.run(line, capture_output=True, text=True, env=ENVIRONMENT, cwd=ROOT)
    assert finished.returncode == 0, finished.stderr[-4000:]
    return finished.stdout + finished.stderr


@pytest.mark.parametrize(
    ("option", "shown"),
    [
        ("--dag", "digraph"),
        ("--rulegraph", "train_dense"),
        ("--summary", "report.html"),
        ("--lint", "good condition"),
    ],
)
def test_looking_needs_no_cores(option, shown, tmp_path):
    assert shown in without_cores(tmp_path, option, "--configfile", ROOT / "config/smoke.yaml")


def test_the_workflow_is_a_module(tmp_path):
    (outer := tmp_path / "Snakefile").write_text(MODULE.format(root=ROOT))
    figure = "results/inner/figures/figure2_chromatic_density.png"
    without_cores(tmp_path, figure, "--snakefile", outer, "--cores", "1")
    assert (tmp_path / figure).read_bytes().startswith(b"\x89PNG")


@pytest.mark.xdist_group("smoke")
def test_snakemakes_report_holds_the_tables_and_figures(smoke, tmp_path):
    snakemake(smoke, "--report", tmp_path / "report.zip")
    names = {name.split("/")[-1] for name in zipfile.ZipFile(tmp_path / "report.zip").namelist()}
    assert {"table2_dense.csv", "figure3_importances.png"} <= names
