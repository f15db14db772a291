"""A researcher's methods and solvers, from a file of their own."""

import json
import re
import shlex
import shutil

import pandas as pd
import pytest

from cliqueprune import write_graph
from cliqueprune.storage import load_rows
from cliqueprune.study.datasets.generators import gnp
from tests.support import ROOT, csv_rows
from tests.workflow.running import planned, rows, snakemake, table

KNOWING = """
import numpy as np
from cliqueprune import maximum_cliques

def solve(graph):
    return [list(clique) for clique in maximum_cliques(graph.numbered()).cliques]

def knows(graph):
    return np.isin(np.arange(graph.n_vertices), solve(graph)).astype(float)

def lies(graph):
    return [range(graph.n_vertices)]
"""
FAULTY = """
import os, time
from knowing import knows

def negative(graph): return -knows(graph)
def raises(graph): return {}["my key"] if graph.n_vertices == 40 else knows(graph)
def short(graph): return [1, 2]
def nan(graph): return graph.degrees * float("nan")
def hangs(graph): return time.sleep(600) if graph.n_vertices == 40 else knows(graph)
def exits(graph): os._exit(3)
"""


def own_study(folder, **config):
    (folder / "graphs").mkdir(exist_ok=True)
    for n in 40, 50:
        if not (path := folder / f"graphs/g{n}.clq").exists():
            write_graph(gnp(n, 0.6, seed=n, clique=13), path)
    config |= {"folder": "graphs", "timing": {"seconds": 3}}
    (folder / "mine.json").write_text(json.dumps(config))
    return "--configfile", ROOT / "config/own.yaml", folder / "mine.json"


def test_a_method_and_a_solver_reach_the_page_and_an_edit_reruns_only_them(tmp_path):
    (tmp_path / "knowing.py").write_text(KNOWING)
    (tmp_path / "other.py").write_text("def degree(graph): return graph.degrees\n")
    methods = {"knows": {"score": "knowing.py:knows"}, "deg": {"score": "other.py:degree"}}
    options = own_study(tmp_path, methods=methods, solvers={"mine": "knowing.py:solve"})
    snakemake(tmp_path, *options)

    found = rows(tmp_path, "pruning", "own").set_index("method")
    kept = found.loc["knows", ["share_kept", "before_first_loss", "before_omega_loss"]]
    assert (kept == 1).all(axis=None) and list(found.loc["knows", "vertex_ratio"]) == [0.5, 0.5]
    for control in "random", "degree", "search":
        assert list(found.loc[f"{control}-as-knows", "left_vertices"]) == [20, 25]
    page = (tmp_path / "results/own/report.html").read_text()
    assert "“knows” beats random (+1.000, +1.000 to +1.000)" in page

    runs = rows(tmp_path, "pruned_runs", "own").set_index(["solver", "method", "graph"])
    assert runs.loc["mine", "knows", "g40"][["size", "count"]].tolist() == [13, 1]
    shown = next(
        row for row in table(tmp_path, "comparison_graphs", "own") if row["name"] == "knows"
    )
    assert float(shown["mine_seconds"]) == pytest.approx(
        float(shown["prune_seconds"]) + runs["seconds"]["mine", "knows", "g40"]
    )

    (tmp_path / "other.py").write_text("def degree(graph): return -graph.degrees\n")
    jobs = planned(tmp_path, *options)
    assert "own_method" in dict(jobs)
    assert {rule for rule, job in jobs if "pruner=deg" not in job} == {
        *["table", "figure", "report", "all"]
    }


def test_a_fault_is_a_status_and_the_study_goes_on(tmp_path):
    (tmp_path / "knowing.py").write_text(KNOWING)
    (tmp_path / "faulty.py").write_text(FAULTY)
    methods = {name: {"score": f"faulty.py:{name}"} for name in re.findall(r"def (\w+)", FAULTY)}
    options = own_study(tmp_path, methods=methods, solvers={"liar": "knowing.py:lies"})
    lies = "results/own/rows/unpruned_runs/g40/liar.json"
    snakemake(tmp_path, "comparison_controls", lies, *options)

    files = tmp_path.glob("results/own/rows/pruning/*/*.json")
    found = pd.DataFrame(row for file in files for row in load_rows(file)).set_index("method")
    assert {name: list(found.loc[name, "status"]) for name in methods} == {
        "negative": ["pruned", "pruned"],
        "raises": ["crashed", "pruned"],
        "short": ["crashed", "crashed"],
        "nan": ["crashed", "crashed"],
        "hangs": ["timeout", "pruned"],
        "exits": ["crashed", "crashed"],
    }
    assert list(found.loc["negative", "share_kept"]) == [0, 0]
    (log,) = tmp_path.glob("results/own/logs/own_method/raises*")
    assert "faulty.py" in log.read_text() and "KeyError: 'my key'" in log.read_text()
    assert {row["status"] for row in load_rows(tmp_path / lies)} == {"crashed"}


def test_the_manuals_commands_draw_the_example(tmp_path):
    page = (ROOT / "docs/own-method.md").read_text()
    for folder in "config", "examples":
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for language, name in ("python", "mine.py"), ("yaml", "mine.yaml"):
        (tmp_path / name).write_text(re.search(rf"```{language}\n(.*?)```", page, re.S)[1])
    tables = []
    for command in re.findall(r"(?m)^snakemake (.*demo.*)", page):
        words = [tmp_path / word if ".yaml" in word else word for word in shlex.split(command)]
        output = snakemake(tmp_path, *words, "--config", "seed=1")
        tables.append(csv_rows(tmp_path / "results/demo/tables/comparison_controls.csv"))
        # What a user's code can read is what its job depends on.
        inputs = " ".join(re.findall(r"rule own_method:\n +input: (.*)", output))
        assert "graphs/keller4" in inputs and not re.search("labels/(keller4|[^ ]*test)", inputs)
    example, mine = ({row["name"] for row in each if row["share_kept"]} for each in tables)
    assert {"replicator", "forest"} <= example and "triangles" in mine
    assert (tmp_path / "results/demo/figures/comparison_curves.png").stat().st_size > 5000
