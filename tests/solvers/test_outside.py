import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from hypothesis import given, settings

from cliqueprune import maximum_cliques, read_graph, write_graph
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.solvers.outside import cliquer, momc
from cliqueprune.solvers.outside.process import Finished
from cliqueprune.study.datasets.generators import gnp, keller
from tests.support import (
    MOMC,
    SHARED,
    brute_force,
    complete,
    from_pairs,
    graphs,
    needs_cliquer,
    needs_momc,
    needs_shared,
    shared_sheet,
)

PATH_OF_THREE = from_pairs(3, [(0, 1), (1, 2)])
FAILURES = {
    "momc_one_single_vertex": ("crashed", None),
    "momc_all_single_vertex": ("crashed", None),
    "cliquer_all_zero_vertices": ("crashed", None),
    "momc_one_too_large_10010": ("too large", None),
    "momc_one_missing": ("crashed", None),
    "momc_all_killed_stdbuf": ("timeout", 43),
    "momc_killed_stdbuf": ("timeout", 43),
}


@needs_shared
@pytest.mark.parametrize(
    "run", shared_sheet("solver_output/INDEX.tsv"), ids=lambda run: run["name"]
)
def test_captured_output(run):
    folder, code = SHARED / "solver_output", int(run["exit_status"])
    finished = Finished(
        (folder / f"{run['name']}.stdout").read_text(),
        code,
        Status.TIMEOUT if code == 124 else None,
    )
    answer = (momc if run["name"].startswith("momc") else cliquer).parse(finished)
    if run["name"] in FAILURES:
        assert (answer.status, answer.size) == FAILURES[run["name"]]
        return
    truth = maximum_cliques(
        read_graph(folder / next(w for w in run["command"].split() if ".clq" in w))
    )
    assert (answer.size, answer.count) == (
        truth.omega,
        truth.count if "_all_" in run["name"] else None,
    )
    found = {tuple(sorted(clique)) for clique in (answer.cliques + 1).tolist()}
    assert len(found) == len(answer.cliques) >= min(answer.count or 1, 999)
    assert found <= set(map(tuple, truth.cliques))


@pytest.mark.parametrize("solver", ["igraph", pytest.param("cliquer", marks=needs_cliquer)])
@given(graph=graphs(10))
def test_against_brute_force(graph, solver):
    assert maximum_cliques(graph, solver=solver).cliques == brute_force(graph)


@needs_momc
@settings(max_examples=400)
@given(graphs(45))
def test_the_real_momc(graph):
    ours, theirs = maximum_cliques(graph), maximum_cliques(graph, solver="momc", binary=MOMC)
    assert (theirs.omega, theirs.count) == (ours.omega, ours.count)
    assert ours.count > 999 or theirs.cliques == ours.cliques


@needs_momc
def test_the_real_momcs_limits():
    solution = maximum_cliques(keller(4), solver="momc", binary=MOMC)
    assert solution.count == 2304 and "printed only" in solution.warnings[0]
    assert run_solver("momc", complete(1300), Request(binary=MOMC)).status == "too large"


def fake(tmp_path, script):
    (path := tmp_path / "fake solver").write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


@pytest.mark.parametrize(
    ("script", "status"),
    [
        ("kill -SEGV $$", "crashed"),
        ("echo 'size=2, weight=2: 1 3'", "crashed"),
        ("echo 'size=2, weight=2: 1 9'", "crashed"),
        ("echo 'size=2, weight=2: 1 x'", "crashed"),
        ("echo 'size=2, weight=2: 1 2'; echo 'size=2, weight=2: 2 1'", "crashed"),
        (f"{sys.executable} -c 'bytearray(2**30)' && echo 'size=2, weight=2: 1 2'", "crashed"),
        ("echo 'size=2, weight=2: 1 2'", "solved"),
    ],
)
def test_a_failure_is_a_status(script, status, tmp_path):
    assert (
        run_solver(
            "cliquer", PATH_OF_THREE, Request(binary=fake(tmp_path, script), memory=2**28)
        ).status
        == status
    )


def test_missing_and_too_large(tmp_path):
    for graph in PATH_OF_THREE, from_pairs(0, []):
        answer = run_solver("momc", graph, Request(binary="no such program"))
        assert (answer.status, answer.seconds) == ("not installed", None)
    for solver in "momc", "cliquer":
        request = Request(binary=fake(tmp_path, "exit 9"), memory=2**20)
        assert run_solver(solver, from_pairs(10_010, []), request).status == "too large"
    assert run_solver("igraph", gnp(300, 0.9, seed=1), Request(timeout=0.1)).status == "timeout"


def eventually(condition):
    for _ in range(400):
        if condition():
            return True
        time.sleep(0.05)
    return False


def has_ended(pid_file):
    try:
        return ") Z" in Path(f"/proc/{pid_file.read_text().strip()}/stat").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return True


def test_a_hanging_solver_leaves_no_process(tmp_path):
    binary = fake(tmp_path, f"trap '' TERM; sleep 99 & echo $! > {tmp_path}/pid; wait")
    assert (
        run_solver("cliquer", PATH_OF_THREE, Request(binary=binary, timeout=1)).status == "timeout"
    )
    assert eventually(lambda: has_ended(tmp_path / "pid"))


def test_a_solver_dies_with_a_killed_parent(tmp_path):
    binary = fake(
        tmp_path, f"sleep 99 & echo $! > {tmp_path}/draft; mv {tmp_path}/draft {tmp_path}/pid; wait"
    )
    write_graph(PATH_OF_THREE, path := tmp_path / "graph.clq")
    arguments = ["solve", path, "--solver", "cliquer", "--binary", binary]
    parent = subprocess.Popen(
        [sys.executable, "-m", "cliqueprune", *arguments],
        env=os.environ | {"TMPDIR": str(tmp_path)},
    )
    assert eventually((tmp_path / "pid").exists)
    parent.send_signal(signal.SIGKILL)
    parent.wait()
    assert eventually(lambda: has_ended(tmp_path / "pid"))
