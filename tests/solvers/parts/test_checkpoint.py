import json
import random
import subprocess
import sys
import time

import pytest

from cliqueprune import InputError, maximum_cliques, write_graph
from cliqueprune.solvers import checkpoint
from cliqueprune.solvers.builtin.cliques import plan
from cliqueprune.solvers.builtin.parts import divided, sweep
from cliqueprune.study.datasets.generators import gnp, keller

GRAPH = gnp(140, 0.5, seed=1)
# The command, but saving after every slice, and slow enough to be killed halfway.
HURRIED = """
import time
from cliqueprune.cli import main
from cliqueprune.solvers import checkpoint
from cliqueprune.solvers.builtin.parts import crews, cut
checkpoint.MOST_PAUSE = checkpoint.LEAST_PAUSE = 0
cut.LEAST_NODES, work = 300, crews.search_slice
crews.search_slice = lambda *slice: time.sleep(0.01) or work(*slice)
main()
"""


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.usefixtures("tiny_parts")
@pytest.mark.parametrize("options", [{}, {"one": True}, {"first": 2}], ids=str)
def test_a_search_goes_on_wherever_it_stopped(options, tmp_path, monkeypatch):
    dice, stops = random.Random(1), 0

    def stop_at_random(deadline):
        if dice.random() < 0.1:
            raise dice.choice([TimeoutError, KeyboardInterrupt])

    whole = maximum_cliques(GRAPH, **options)
    monkeypatch.setattr(sweep, "check_deadline", stop_at_random)
    while stops < 500:
        found = maximum_cliques(GRAPH, checkpoint=tmp_path, threads=dice.randint(1, 3), **options)
        if found.status == "solved":
            break
        stops += 1
        assert not found.exact
        monkeypatch.setattr(divided, "cut", divided.cut if options else None)
        monkeypatch.setattr(plan.Plan, "worth_improving", None)  # planning is not redone
    assert stops and (found.omega, found.count) == (whole.omega, whole.count)
    assert found.cliques == whole.cliques


def test_kills_change_no_answer(tmp_path):
    write_graph(keller(4), path := tmp_path / "graph.clq")
    folder, dice, done = tmp_path / "kept", random.Random(2), [0]
    line = [sys.executable, "-c", HURRIED, "solve", path, "--json", "--checkpoint", folder]
    for threads in "1", "3", "2":
        with subprocess.Popen([*line, "--threads", threads], stdout=subprocess.DEVNULL) as process:
            enough = done[-1] + dice.randint(1, 10)
            while parts_begun(folder) < enough:
                assert process.poll() is None, "the search ended before the kill"
                time.sleep(dice.uniform(0, 0.02))
            process.kill()
        done.append(parts_begun(folder))
    found, whole = json.loads(subprocess.check_output(line)), maximum_cliques(path)
    assert (found["omega"], found["count"], found["cliques"]) == (11, 2304, whole.cliques)
    assert done == sorted(set(done)) and not list(folder.glob(".*"))


def parts_begun(folder):
    stored = [checkpoint.load_arrays(p, "checkpoint") for p in folder.glob("[!.]*.progress.npz")]
    return sum(each["next_part"] for each in stored)


def flip_a_bit(path):
    data = bytearray(path.read_bytes())
    data[data.rindex(b"\x93NUMPY") + 128] ^= 1
    path.write_bytes(data)


@pytest.mark.parametrize(
    ("name", "harm", "cause"),
    [
        ("*.progress.npz", flip_a_bit, "damaged"),
        ("*.plan.npz", lambda path: path.write_bytes(path.read_bytes()[:99]), "damaged"),
        ("*.parts.npz", lambda path: path.write_bytes(b""), "damaged"),
        ("*.parts.npz", lambda path: path.unlink(), "damaged"),
        ("question.json", lambda path: path.write_text("{"), "not a cliqueprune checkpoint"),
        ("question.json", lambda path: path.unlink(), "neither empty nor a checkpoint"),
    ],
)
def test_a_damaged_checkpoint_is_refused_and_left_untouched(name, harm, cause, tmp_path):
    maximum_cliques(GRAPH, checkpoint=tmp_path)
    harm(next(tmp_path.glob(name)))
    before = contents(tmp_path)
    with pytest.raises(InputError, match=cause):
        maximum_cliques(GRAPH, checkpoint=tmp_path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("graph", "options", "cause"),
    [
        (gnp(140, 0.5, seed=2), {}, "of another graph"),
        (GRAPH, {"one": True}, "other options: one"),
        (GRAPH, {"complement": True}, "other options: complement"),
        (GRAPH, {"containing": [3]}, "other options: containing"),
        (GRAPH, {"solver": "igraph"}, "need the built-in solver"),
        (GRAPH, {"weights": [1] * 140}, "without weights"),
    ],
)
def test_another_question_is_refused(graph, options, cause, tmp_path):
    maximum_cliques(GRAPH, checkpoint=tmp_path)
    before = contents(tmp_path)
    with pytest.raises(InputError, match=cause):
        maximum_cliques(graph, checkpoint=tmp_path, **options)
    assert contents(tmp_path) == before


def test_two_searches_cannot_share_a_checkpoint(tmp_path):
    with checkpoint.open_checkpoint(tmp_path, GRAPH, {}), pytest.raises(InputError, match="using"):
        maximum_cliques(GRAPH, checkpoint=tmp_path)


@pytest.mark.usefixtures("tiny_parts")
def test_progress_gives_the_share_of_the_tree_and_the_time_left(tmp_path):
    seen = []
    maximum_cliques(GRAPH, checkpoint=tmp_path, progress=lambda *shown: seen.append(shown))
    shares = [share for share, _ in seen]
    assert shares == sorted(shares) and shares[-1] == pytest.approx(1) and len(set(shares)) > 10
    assert "left" in seen[-1][1]
