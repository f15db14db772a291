"""For a small graph, the time of a command is that of its imports."""

import os
import subprocess
import sys

import pytest

from cliqueprune import read_graph, write_graph
from tests.support import ROOT

SLOW = "scipy sklearn igraph pandas tqdm numpy.ma logging pathlib shutil hashlib zipfile socket"
UNNEEDED = "learning pruning local_search formats.write formats.weights solvers.checkpoint"


def imported(*arguments):
    line = [sys.executable, "-c", *map(str, arguments)]
    line[2] = f"import atexit, sys; atexit.register(lambda: print(*sys.modules)); {line[2]}"
    return set(subprocess.check_output(line, text=True).splitlines()[-1].split())


@pytest.mark.parametrize("suffix", ["csv", "edges", "clq", "mtx"])
def test_solving_a_small_file_imports_nothing_slow(suffix, tmp_path):
    graph = read_graph(ROOT / "examples/borders.csv")
    write_graph(graph if suffix == "csv" else graph.numbered(), path := tmp_path / f"g.{suffix}")
    ours = imported("from cliqueprune.cli import main; main()", "solve", path)
    ours -= imported("import numpy, click")
    assert "cliqueprune.cli.search" in ours
    assert not ours & {*SLOW.split(), *(f"cliqueprune.{name}" for name in UNNEEDED.split())}


def test_loading_a_command_leaves_the_process_as_it_was():
    script = (
        "import gc, os; from cliqueprune.cli import main; before = dict(os.environ);"
        "main.commands['solve']; print(gc.isenabled(), os.environ == before)"
    )
    plain = {name: value for name, value in os.environ.items() if "OPENBLAS" not in name}
    assert subprocess.check_output([sys.executable, "-c", script], env=plain) == b"True True\n"
