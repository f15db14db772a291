"""What happens before, or without, a whole study."""

import os
import re
import signal
import socket
import subprocess

import pytest

from cliqueprune import write_graph
from cliqueprune.study.datasets.generators import gnp
from tests.server import archive, serving
from tests.workflow.running import ENVIRONMENT, planned, snakemake, snakemake_line, with_rows


def test_the_papers_study_resolves(tmp_path):
    plan = snakemake(tmp_path, "-n", "--cores", "32", study="config")
    assert "rule auto_sklearn" in plan and not (tmp_path / "results").exists()
    assert "rule time_pruned" in plan and "threads: " not in plan, "no job takes a second core"
    assert re.search(r"to download: \d+ MB.*\nDisk: about .* GB.*\nTime: about \d+ hours", plan)


def test_timed_jobs_may_have_the_machine_alone(tmp_path):
    plan = snakemake(tmp_path, "-n", "table6", "--config", "timing={alone: true}")
    assert re.search(r"rule althea:\n(.+\n)*? +threads: 2", plan)


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("miror=x", "did you mean 'mirror'"),
        ("timing={repeats: 0}", "timing: repeats: 0 is less"),
        ("name=published", "other than"),
        ("cliquer=cliqer", "there is no program 'cliqer'"),
        ("methods={mine: {score: gone.py:f}}", "methods: mine: there is no file gone.py"),
        ("solvers={mine: 'json:solve'}", "json has no function or class 'solve'"),
    ],
)
def test_a_mistyped_key_is_named_before_any_job(setting, cause, tmp_path):
    assert cause in snakemake(tmp_path, "--config", setting, succeeds=False)
    assert not (tmp_path / "results").exists()


def test_a_test_graph_in_training_under_another_name_is_an_error(tmp_path):
    twin = gnp(70, 0.5, seed=1, clique=12)
    write_graph(twin.subgraph(range(69, -1, -1)).numbered(), tmp_path / "my twin.csv")
    output = snakemake(
        tmp_path,
        "results/smoke/models/paper-dense.json",
        *with_rows(tmp_path, ("twin", "my twin.csv", "x", "test:dense")),
        succeeds=False,
    )
    assert "dense-1 (train) and twin (test) are the same graph" in output
    assert not list(tmp_path.glob("results/smoke/models/*.json"))


def test_a_quiet_run_says_why_a_file_failed(tmp_path):
    (tmp_path / "ties.csv").write_text("von,nach\na,b\nb,c\nc,a\n")
    options = with_rows(tmp_path, ("ties", "ties.csv", "x", "test:sparse"))
    target = "results/smoke/graphs/ties.json"
    output = snakemake(tmp_path, target, "--quiet", "rules", *options, succeeds=False, cold=True)
    assert "error: ties: ties.csv: line 1" in output and "the column `options`" in output


def test_a_target_needs_only_its_own_graphs(tmp_path):
    assert not [job for job in planned(tmp_path, "table4") if job[0] == "fetch"]
    assert [job for job in planned(tmp_path, "table6") if job[0] == "fetch"] == [
        ("fetch", "graph=hamming6-4")
    ]


def test_ctrl_c_says_how_to_resume_and_a_report_shows_what_finished(tmp_path):
    line = snakemake_line(tmp_path, "figure2", "table4")
    piped = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(line, env=ENVIRONMENT, start_new_session=True, **piped) as process:
        assert next(text for text in process.stdout if "(Rule: colourings)" in text)
        os.killpg(process.pid, signal.SIGINT)
        output = process.stdout.read()
    assert "Run the same command again" in output and "Traceback" not in output
    assert "report_so_far.html" in snakemake(tmp_path, "report_so_far")
    page = (tmp_path / "results/smoke/report_so_far.html").read_text()
    assert "has not finished" in page and 'id="figure2' in page and 'id="table2' not in page


def remote_rows(url, count):
    return [
        (f"g{i}", f"{url}/{i}.zip", "x", f"train:{('dense', 'sparse')[i % 2]}")
        for i in range(count)
    ]


def test_no_network_names_the_ways_out(tmp_path):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        rows = remote_rows(f"http://127.0.0.1:{closed.getsockname()[1]}", 2)
        output = snakemake(tmp_path, *with_rows(tmp_path, *rows, base=()), succeeds=False)
    assert "2 to download" in output and "Time: about" in output
    assert "mirror=DIR" in output and "make demo" in output


def test_few_connections_a_shared_cache_and_the_mirror_first(tmp_path):
    (tmp_path / "mirror").mkdir()
    (tmp_path / "mirror/g0.edges").write_text("1 2\n")
    with serving(
        {f"/{i}.zip": [archive("g.edges", "1 2\n")] for i in range(5)}, delay=1.5
    ) as server:
        options = [*with_rows(tmp_path, *remote_rows(server.url, 5), base=()), "mirror=mirror"]
        for name in "one", "two":
            snakemake(tmp_path, "fetch_all", "--cores", "5", *options, f"name={name}")
    assert server.requests == {f"/{i}.zip": 1 for i in range(1, 5)} and server.most_active <= 2
