"""Nothing is lost or changed on the way out."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
import time

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from cliqueprune import Graph, maximal_cliques, maximum_cliques, write_graph
from cliqueprune.cli import exits, listing, main, spelling
from cliqueprune.cliques.batch import Batch
from cliqueprune.graph.ids import id_array
from tests.support import ROOT, command, complete, multipartite

BORDERS = ROOT / "examples/borders.csv"
COMMAND = [sys.executable, "-m", "cliqueprune"]
WRITERS = {
    "solve": [],
    "maximal": [],
    "features": [],
    "prune": ["--safe"],
    "train": ["--method", "paper-sparse"],
}
ODD_IDS = [7, "7", -3, "a", " a", "a ", "", "a\tb", "a\nb", '"', "\\", "é", "\xa0", "\0", "x" * 99]
FORMULAS = ["=1+1", "+1", "-x", "@SUM(A1)", "a,=1", "a;=1", " =1", "\t=1"]


def run(*arguments):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result


def read_back(line, ids):
    """As the manual says: a quoted word is a string of JSON, and a bare one a number or name."""
    numbers = {str(name): name for name in ids if isinstance(name, int)}
    words = re.findall(r'"(?:\\.|[^"\\])*"|\S+', line)
    return [json.loads(word) if word[0] == '"' else numbers.get(word, word) for word in words]


@pytest.fixture
def endless(tmp_path):
    """It has 3**20 maximum cliques."""
    write_graph(multipartite(20, 3), path := tmp_path / "endless.clq")
    return path


@given(
    st.lists(st.sampled_from(ODD_IDS + FORMULAS) | st.text() | st.integers(), unique=True),
    st.integers(0, 2),
    st.booleans(),
    st.data(),
)
def test_every_id_reads_back_from_every_layout(names, given, for_spreadsheet, data):
    ids, n = id_array(names[given:]), len(names[given:])
    members = st.sets(st.integers(0, n - 1), min_size=1).map(sorted) if n else st.just([])
    rows = [row + [n] * (n - len(row)) for row in data.draw(st.lists(members, max_size=4))]
    batch = Batch(names[:given], ids, np.array(rows, np.int32).reshape(len(rows), n))
    for cliques in batch, batch.lists():
        layout = spelling.line_layout(id_array(names), for_spreadsheet)
        lines = b"".join(layout.text(cliques)).decode().splitlines()
        assert [read_back(line, names) for line in lines] == batch.lists()
        in_json = b"".join(spelling.json_layout().text(cliques))
        assert json.loads(b"[" + in_json[2:] + b"]") == batch.lists()


@pytest.mark.parametrize("name", ["solve", "maximal"])
@pytest.mark.parametrize("ids", [ODD_IDS, ODD_IDS[:-1], [1, "a", 2]], ids=len)
def test_mixed_ids_survive_each_way_out(name, ids, tmp_path):
    whole, out = complete(len(ids)), tmp_path / "out"
    write_graph(Graph(whole.indptr, whole.indices, id_array(ids)), path := tmp_path / "g.clq")
    assert json.loads(run(name, path, "--json").stdout)["cliques"] == [ids]
    assert read_back(run(name, path).stdout.splitlines()[-2], ids) == ids
    run(name, path, "-o", out)
    assert read_back(out.read_text(), ids) == ids


@pytest.mark.parametrize("separator", ",;\t")
def test_no_cell_of_a_list_for_spreadsheets_is_a_formula(separator, tmp_path):
    alone = Graph.from_edges(len(FORMULAS), [], [], id_array(FORMULAS))
    write_graph(alone, path := tmp_path / "g.clq")
    run("solve", path, "-o", out := tmp_path / "out.csv")
    lines = out.read_text().splitlines()
    cells = [cell for row in csv.reader(lines, delimiter=separator) for cell in row]
    assert not [cell for cell in cells if cell.strip().startswith(tuple("=+-@"))]
    assert [read_back(line, FORMULAS) for line in lines] == [[name] for name in FORMULAS]


@pytest.mark.parametrize("name", WRITERS)
def test_a_dash_is_standard_output_and_carries_only_the_file(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    piped = run(name, BORDERS, *WRITERS[name], "-o", "-")
    assert not list(tmp_path.iterdir()) and "wrote" in piped.stderr
    run(name, BORDERS, *WRITERS[name], "-o", "./-")
    assert piped.stdout == (tmp_path / "-").read_text()


@pytest.mark.parametrize("output", ["-", "/dev/stdout", "/dev/fd/1"])
def test_a_log_is_appended_to(output, tmp_path):
    (log := tmp_path / "log").write_text("before\n")
    with open(log, "a") as stream:
        subprocess.run([*COMMAND, "solve", BORDERS, "-o", output], stdout=stream, check=True)
    lines = log.read_text().splitlines()
    assert lines[:2] == ["before", "Argentina Bolivia Brazil Paraguay"]
    assert ("omega 4, 1 maximum clique (exact)" in lines) == (output != "-")


@pytest.mark.parametrize(
    "arguments",
    [["solve"], ["solve", "--json"], ["maximal", "-o", "-"], ["info"], ["--help"]],
    ids=" ".join,
)
def test_a_closed_pipe_ends_in_silence_with_141(arguments):
    closed, pipe = os.pipe()
    os.close(closed)
    ended = subprocess.run([*COMMAND, *arguments, BORDERS], stdout=pipe, stderr=subprocess.PIPE)
    os.close(pipe)
    assert (ended.returncode, ended.stderr) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_full_standard_output_is_an_error(options):
    with open("/dev/full", "w") as full:
        line = [*COMMAND, "solve", BORDERS, *options]
        ended = subprocess.run(line, stdout=full, stderr=subprocess.PIPE, text=True)
    assert ended.returncode == 2 and re.fullmatch("error: .*No space left.*\n", ended.stderr)


@pytest.mark.parametrize(
    ("name", "find"), [("solve", maximum_cliques), ("maximal", maximal_cliques)]
)
def test_streamed_json_holds_what_python_returns(name, find, tmp_path, monkeypatch):
    monkeypatch.setattr(listing, "HELD_JSON", 1000)
    monkeypatch.setattr(spelling, "CHUNK_BYTES", 5000)
    write_graph(multipartite(10, 3), path := tmp_path / "g.clq")
    printed = json.loads(run(name, path, "--json").stdout)
    assert (printed["count"], printed["cliques"]) == (3**10, find(path).cliques)


@pytest.mark.parametrize("name", ["solve", "maximal"])
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_json_flows_during_the_search_and_a_signal_leaves_it_whole(name, stop, endless):
    with subprocess.Popen(
        [*COMMAND, name, endless, "--json"],
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONUNBUFFERED": "1"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        start = process.stdout.read(100)
        process.send_signal(stop)  # while it waits for us to read on
        time.sleep(0.02)
        process.send_signal(stop)  # as `timeout` does
        printed = json.loads(start + process.stdout.read())
    assert (process.returncode, printed["status"], printed["count"]) == (3, "interrupted", None)
    assert len(set(map(tuple, printed["cliques"]))) == len(printed["cliques"]) > 10_000
    assert set(map(len, printed["cliques"])) == {20}


def test_a_later_signal_ends_a_command_whose_reader_has_stalled(endless):
    with subprocess.Popen(
        [*COMMAND, "solve", endless, "--json"], stdout=subprocess.PIPE
    ) as process:
        process.stdout.read(100)
        while process.poll() is None:
            process.terminate()
            time.sleep(0.2)
    assert process.returncode == 130


def test_a_signal_while_reading_exits_with_130(tmp_path):
    os.mkfifo(path := tmp_path / "graph")
    with subprocess.Popen([*COMMAND, "solve", path], stderr=subprocess.PIPE) as process:
        with open(path, "w"):
            process.terminate()
        assert (process.stderr.read(), process.wait()) == (b"interrupted\n", 130)


def test_a_time_limit_ends_the_writing(endless):
    ended = command("solve", endless, "--json", "--timeout", 0.2)
    printed = json.loads(ended.stdout)
    assert (ended.returncode, printed["status"], printed["omega"]) == (3, "timeout", 20)


def test_the_manual_and_the_help_name_every_exit_status():
    statuses = {*exits.EXIT_STATUS.values(), exits.UNUSABLE, exits.INTERRUPTED, exits.CLOSED_PIPE}
    in_manual = re.findall(r"(?m)^\| (\d+) \|", (ROOT / "docs/usage.md").read_text())
    in_help = re.findall(r"\d+", run("--help").stdout.split("Exit status")[1].split("Options")[0])
    assert statuses <= set(map(int, in_manual)) and statuses == set(map(int, in_help))
