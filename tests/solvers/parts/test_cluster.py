import json
import multiprocessing
import socket
import subprocess
import sys
import time
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import ExitStack

import pytest

from cliqueprune import InputError, maximum_cliques, write_graph
from cliqueprune.study.datasets.generators import gnp, keller
from tests.solvers.parts.test_checkpoint import HURRIED, parts_begun
from tests.support import command

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.mark.usefixtures("tiny_parts")
def test_any_executor_gives_the_same_answer():
    graph = gnp(140, 0.5, seed=1)
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        assert maximum_cliques(graph, executor=executor).cliques == maximum_cliques(graph).cliques
    with pytest.raises(InputError, match="takes no more work"):
        maximum_cliques(graph, executor=executor)


def test_an_executor_without_free_workers_cannot_outlast_the_limit():
    class Idle(Executor):
        def submit(self, *call):
            return Future()

    found = maximum_cliques(keller(4), executor=Idle(), timeout=0.3)
    assert (found.status, found.exact) == ("timeout", False)


def test_a_dask_cluster_survives_the_loss_of_a_worker(tmp_path):
    write_graph(keller(4), path := tmp_path / "graph.clq")
    described, folder = tmp_path / "scheduler.json", tmp_path / "kept"
    with ExitStack() as stack:

        def start(*line, **options):
            process = stack.enter_context(subprocess.Popen(list(map(str, line)), **options))
            stack.callback(process.kill)
            return process

        def dask(*line):
            shared = [*LOOPBACK, "--scheduler-file", described]
            return start(sys.executable, "-m", "dask", *line, *shared, stderr=subprocess.PIPE)

        dask("scheduler", "--port", "0")
        workers = [dask("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)]
        for worker in workers:
            assert any(b"Registered to" in line for line in worker.stderr)
        options = ["--scheduler", json.loads(described.read_text())["address"]]
        options += ["--json", "--checkpoint", folder, "--timeout", 300]
        search = start(
            sys.executable, "-c", HURRIED, "solve", path, *options, stdout=subprocess.PIPE
        )
        while parts_begun(folder) < 15:
            assert search.poll() is None, "the search ended before the kill"
            time.sleep(0.01)
        workers[0].kill()
        found = json.loads(search.stdout.read())
    assert (found["count"], found["cliques"]) == (2304, maximum_cliques(path).cliques)


def test_an_address_that_does_not_answer(tmp_path):
    write_graph(keller(2), path := tmp_path / "graph.clq")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        finished = command("solve", path, "--scheduler", f"127.0.0.1:{closed.getsockname()[1]}")
    assert finished.returncode == 2 and finished.stderr.startswith("error: no Dask scheduler")
