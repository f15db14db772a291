import asyncio
import json
import multiprocessing
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import ExitStack

import pytest

from cliqueprune import InputError, maximum_cliques, write_graph
from cliqueprune.cli.cluster import dask_executor
from cliqueprune.solvers.checkpoint import open_checkpoint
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


def test_a_forked_pool_does_not_keep_the_lock_of_a_checkpoint(tmp_path):
    graph = gnp(140, 0.5, seed=1)
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as executor:
        found = [maximum_cliques(graph, executor=executor, checkpoint=tmp_path) for _ in range(2)]
    assert found[0].cliques == found[1].cliques == maximum_cliques(graph).cliques


def test_children_that_outlive_a_killed_search_do_not_keep_its_lock(tmp_path):
    script = """if True:
        import os, sys
        from cliqueprune import Graph
        from cliqueprune.solvers.checkpoint import open_checkpoint
        with open_checkpoint(sys.argv[1], Graph.from_edges(0, [], []), {}):
            if not os.fork():
                print("forked", flush=True)
            sys.stdin.read()
    """
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], **pipes) as search:
        search.stdout.readline()
        with pytest.raises(InputError, match="using"), open_checkpoint(tmp_path, gnp(0, 0, 0), {}):
            pass
        search.kill()
        search.wait()
        with open_checkpoint(tmp_path, gnp(0, 0, 0), {}) as kept:
            assert kept


@pytest.mark.parametrize("stop", [TimeoutError, KeyboardInterrupt])
def test_a_stop_is_silent_while_dask_carries_a_result(stop, monkeypatch, caplog):
    from distributed import Client, LocalCluster

    gather, on_its_way, failed = Client._gather, [], threading.Event()

    async def once_cancelled(client, futures):
        on_its_way.append(futures)
        while futures[0].status != "cancelled":
            await asyncio.sleep(0.01)
        try:
            return await gather(client, futures)
        finally:
            failed.set()

    def progress(*shown):
        if on_its_way:
            raise stop

    monkeypatch.setattr(Client, "_gather", once_cancelled)
    local = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=1, processes=False, **local) as cluster,
        dask_executor(cluster.scheduler_address) as executor,
    ):
        found = maximum_cliques(keller(4), executor=executor, progress=progress)
        assert failed.wait(60) and found.cliques and not found.exact
    assert not [record for record in caplog.records if record.name == "tornado.application"]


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
