import csv
import json
import os
import pty
import re
import resource
import signal
import subprocess
import sys
import threading
from decimal import Decimal

import pytest

from cliqueprune import maximum_cliques, read_graph, write_graph
from cliqueprune.cli import output
from cliqueprune.study.datasets.generators import gnp, johnson
from tests.support import command

PEOPLE = "from,to\nAda,Bo\nBo,Zoë K\nZoë K,Ada\nAda,Ada\nBo,Ada\nBo,Cy\n"


@pytest.fixture
def people(tmp_path):
    (path := tmp_path / "my people.csv").write_text(PEOPLE)
    return path


@pytest.fixture
def hard(tmp_path):
    write_graph(gnp(500, 0.9, seed=1), path := tmp_path / "hard.clq")
    return path


def as_json(*arguments, **options):
    return json.loads(command(*arguments, "--json", check=True, **options).stdout)


def test_info_says_what_was_assumed_and_dropped():
    facts = as_json("info", "-", input=PEOPLE)
    assert [facts[key] for key in ("vertices", "edges", "loops_dropped", "repeats_dropped")] == [
        4,
        4,
        1,
        1,
    ]
    assert "line 1 is a header" in facts["assumed"]


def test_solve(people):
    solution = as_json("solve", people)
    assert [solution[key] for key in ("omega", "count", "exact", "cliques")] == [
        3,
        1,
        True,
        [["Ada", "Bo", "Zoë K"]],
    ]
    assert set(solution["seconds"]) == {"read", "prune", "solve"}
    assert 'omega 3, 1 maximum clique (exact)\nAda Bo "Zoë K"\n' in command("solve", people).stdout
    limited = as_json("solve", people, "--complement", "--max-cliques", 1)
    assert (limited["count"], limited["cliques"]) == (2, [["Ada", "Cy"]])
    one = as_json("solve", people, "--one")
    assert (one["count"], one["exact"], one["upper_bound"]) == (None, False, 3)
    assert as_json("solve", people, "--prune", "--verify")["lost"] == {"omega": 0, "cliques": 0}


def test_cliques_stream_to_a_file(tmp_path):
    write_graph(johnson(14, 2, 4), path := tmp_path / "graph.clq")
    solution = as_json("solve", path, "-o", tmp_path / "cliques")
    assert solution["count"] == len(set((tmp_path / "cliques").read_text().splitlines())) == 135_135


def test_features_prune_and_althea_keep_the_ids(people, tmp_path):
    as_json("features", people, "-o", tmp_path / "f.csv")
    header, *rows = csv.reader((tmp_path / "f.csv").read_text().splitlines())
    assert [name.split("_")[0] for name in header] == ["vertex", *(f"F{i}" for i in range(1, 11))]
    assert {row[0]: float(row[3]) for row in rows} == {"Ada": 2, "Bo": 3, "Zoë K": 2, "Cy": 1}
    sizes = as_json("prune", people, "-o", tmp_path / "out.clq")
    assert [
        sizes[f"{what}_{when}"] for what in ("vertices", "edges") for when in ("before", "after")
    ] == [4, 3, 4, 3]
    assert read_graph(tmp_path / "out.clq").ids.tolist() == ["Ada", "Bo", "Zoë K"]
    assert as_json("althea", people, "--regions", 4)["clique"] == ["Ada", "Bo", "Zoë K"]


@pytest.mark.parametrize("count", [1, 4])
def test_train_then_prune(count, tmp_path):
    for seed in range(count + 1):
        write_graph(gnp(70, 0.5, seed, clique=9), tmp_path / f"{seed}.clq")
    as_json(
        "train",
        *(tmp_path / f"{seed + 1}.clq" for seed in range(count)),
        "-o",
        tmp_path / "model.json",
    )
    solution = as_json("solve", tmp_path / "0.clq", "--prune", tmp_path / "model.json", "--verify")
    assert solution["omega"] == 9 and solution["pruning"]["vertices_after"] < 70


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--prune", "nothing.json"], "no model"),
        (["--one", "--first", "2"], "does not go together"),
        (["--verify"], "together with prune"),
        (["--solver", "momc", "--binary", "nothing"], "not installed"),
        (["--format", "dimacs"], "people.csv: line 1"),
        (["--columns", "a,b"], "no column 'a'"),
        (["-o", "no/such/folder"], "no/such/folder: No such file"),
        (["--threads", "0"], "--threads"),
    ],
)
def test_unusable_input_exits_with_2(people, arguments, cause):
    finished = command("solve", people, *arguments)
    assert (finished.returncode, finished.stdout) == (2, "")
    assert cause in finished.stderr and "Traceback" not in finished.stderr


def test_prune_may_stand_before_the_graph(people):
    assert as_json("solve", "--prune", people)["pruning"]["risk"] == 0.05
    for arguments in [], ["--prune"], ["--prune", "safe"]:
        assert "Missing argument 'GRAPH'" in command("solve", *arguments).stderr


def test_a_time_limit_exits_with_3(hard):
    finished = command("solve", hard, "--timeout", 0.2, "--json")
    solution = json.loads(finished.stdout)
    assert (finished.returncode, solution["exact"], finished.stderr) == (3, False, "")
    assert len(solution["cliques"][0]) == solution["omega"] < solution["upper_bound"]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_terminal_shows_progress_and_a_signal_gets_an_answer(hard, stop):
    screen, terminal = pty.openpty()
    line = [sys.executable, "-m", "cliqueprune", "solve", hard, "--json", "--timeout", "60"]
    process = subprocess.Popen(
        line,
        stdout=subprocess.PIPE,
        stderr=terminal,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(terminal)
    shown = b""
    while b"of the vertices" not in shown:
        shown += os.read(screen, 1000)
    process.send_signal(stop)
    solution = json.loads(process.communicate()[0])
    assert (process.returncode, solution["status"], solution["count"]) == (3, "interrupted", None)
    assert {len(clique) for clique in solution["cliques"]} == {solution["omega"]}


def pairs(count):
    return "".join(f"{v} {v + count}\n" for v in range(count))


def test_independent_sets_need_no_complement_and_any_count_is_exact():
    arguments = "solve", "-", "--complement", "--max-cliques", 1
    solution = as_json(*arguments, input=pairs(125_000), **capped(resource.RLIMIT_AS, 2**30))
    assert (solution["omega"], Decimal(solution["count"])) == (125_000, 2**125_000)
    assert as_json(*arguments, input=pairs(53))["count"] == 2**53
    assert as_json(*arguments, input=pairs(54))["count"] == str(2**54)
    text = command(*arguments, input=pairs(20_000)).stdout
    assert f"omega 20000, {Decimal(2**20_000):f} maximum cliques (exact)" in text
    assert "and about 3.9802768e+6020 more" in text


def test_first_counts_only_if_it_found_all():
    for first, count in (7, None), (8, 8), (9, 8):
        solution = as_json("solve", "-", "--complement", "--first", first, input=pairs(3))
        assert (solution["count"], len(solution["cliques"])) == (count, min(first, 8))


def test_a_long_count_names_the_ways_out(capsys, monkeypatch):
    monkeypatch.setattr(output, "LONG_COUNT_SECONDS", 0)
    with output.solver_progress() as progress:
        maximum_cliques(johnson(14, 2, 4), max_cliques=0, progress=progress)
        for timer in threading.enumerate():
            if isinstance(timer, threading.Timer):
                timer.join()
    assert re.fullmatch("note: ω = 7 is proven.*--one or --first.*\n", capsys.readouterr().err)


def capped(limit, size):
    return {
        "preexec_fn": lambda: resource.setrlimit(limit, (size, size)),
        "env": os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    }


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("p edge 400000000 0", []),
        ("p edge 50000 0", ["--complement", "--solver", "igraph"]),
        (pairs(100), ["--complement", "--json"]),
    ],
)
def test_too_little_memory_is_refused(text, options):
    finished = command("solve", "-", *options, input=text, **capped(resource.RLIMIT_AS, 2**30))
    assert finished.returncode == 2 and "not enough memory" in finished.stderr


@pytest.mark.parametrize("arguments", [["features"], ["prune", "--safe"]])
def test_a_full_disk_leaves_no_half_written_file(hard, arguments):
    finished = command(
        *arguments, hard, "-o", hard.with_name("out.csv"), **capped(resource.RLIMIT_FSIZE, 2000)
    )
    assert finished.returncode == 2 and "out.csv: File too large" in finished.stderr
    assert list(hard.parent.iterdir()) == [hard]
