"""Installs into a new environment outside the checkout. $PYTHONS names the interpreters to try."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from cliqueprune import write_graph
from cliqueprune.study.datasets.generators import gnp
from tests.support import ROOT

WAYS = ["wheel", *(pytest.param(way, marks=pytest.mark.slow) for way in ("source archive", "git"))]


def run(*line, cwd):
    quick = os.environ | {"CXXFLAGS": "-O0"}  # optimising takes most of a build's time
    finished = subprocess.run(line, cwd=cwd, env=quick, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stdout[-2000:] + finished.stderr[-2000:]
    return finished.stdout


@pytest.mark.parametrize(
    "python", os.environ.get("PYTHONS", sys.executable).split(":"), ids=os.path.basename
)
@pytest.mark.parametrize("way", WAYS)
def test_the_installed_command_works_with_the_shipped_models(way, python, tmp_path):
    run(python, "-m", "venv", "env", cwd=tmp_path)
    pip, command = tmp_path / "env/bin/pip", tmp_path / "env/bin/cliqueprune"
    source = f"git+{ROOT.as_uri()}"
    if way != "git":  # the wheel is built from the source archive, which tests both
        run(sys.executable, "-m", "build", "--sdist", "--outdir", tmp_path, ROOT, cwd=tmp_path)
        (source,) = tmp_path.glob("*.tar.gz")
    if way == "wheel":
        run(pip, "wheel", "--no-deps", source, cwd=tmp_path)
        (source,) = tmp_path.glob("*.whl")
    run(pip, "install", "--no-compile", source, cwd=tmp_path)

    write_graph(gnp(80, 0.5, seed=1, clique=13), tmp_path / "graph.clq")
    assert (
        json.loads(run(command, "solve", "graph.clq", "--prune", "--json", cwd=tmp_path))["omega"]
        == 13
    )
    for model in "default", "paper-dense", "paper-sparse":
        assert "pruned from 80" in run(
            command, "prune", "graph.clq", "--model", model, "-o", "out.clq", cwd=tmp_path
        )
    assert not (tmp_path / "env/bin/snakemake").exists()
    shutil.rmtree(tmp_path / "env")
