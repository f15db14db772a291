"""However a study came about, its results are those of its config and sheets."""

import json
import random
import shutil

import pytest

from tests.support import needs_cliquer
from tests.workflow.running import planned, snakemake, with_rows

SPARSE = "generate:power_law n=400 edges=1500 clique=11 groups=5 seed={}"
FIRST_ROLES = ["train:dense", "train:sparse", "test:sparse", "test:sparse"]


class Edited:
    """A small study, and the edits that a user makes to it."""

    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.graphs = {}
        self.config = {
            "parts": ["pruning"],
            "seeds": [1],
            "timing": {"seeds": 0},
            "graphs": ["sheet.tsv"],
        }
        for role in FIRST_ROLES:
            self.add(role)

    def add(self, role):
        number = self.dice.randrange(10**6)
        dense = f"generate:gnp n=50 p=0.5 clique=10 seed={number}"
        self.graphs[f"g{number}"] = [dense if "dense" in role else SPARSE.format(number), role]

    def add_a_test_graph(self):
        self.add("test:sparse")

    def add_a_training_graph(self):
        self.add("train:sparse")

    def remove_a_test_graph(self):
        del self.graphs[self.one_of("test:sparse")]

    def replace_a_source(self):
        self.graphs[self.one_of("train:sparse")][0] = SPARSE.format(self.dice.randrange(10**6))

    def train_on_a_test_graph(self):
        self.add("test:sparse")
        self.graphs[self.one_of("test:sparse")][1] = "train:sparse"

    def change_the_confidence(self):
        self.config["sparse"] = {"confidence": self.dice.randint(60, 90) / 100, "stages": 2}

    def use_fewer_stages(self):
        self.config["models"] = {"sparse": {"stages": 1, "confidence": 0.6}}

    def change_the_seeds(self):
        self.config["seeds"] = [self.dice.randint(2, 9)]

    def one_of(self, role):
        return self.dice.choice([name for name, (_, r) in self.graphs.items() if r == role])

    def options(self, folder):
        lines = [("name", "source", "role"), *((n, *rest) for n, rest in self.graphs.items())]
        (folder / "sheet.tsv").write_text("".join("\t".join(line) + "\n" for line in lines))
        return ["--config", *(f"{key}={json.dumps(value)}" for key, value in self.config.items())]


EDITS = [
    Edited.add_a_test_graph,
    Edited.add_a_training_graph,
    Edited.remove_a_test_graph,
    Edited.replace_a_source,
    Edited.train_on_a_test_graph,
    Edited.change_the_confidence,
    Edited.use_fewer_stages,
    Edited.change_the_seeds,
]


def outcome(folder):
    """What a reader sees. This study times nothing."""
    results = folder / "results/smoke"
    patterns = ["tables/*", "rows/*.csv", "models/*.json", "scorecard.csv"]
    return {path.name: path.read_text() for p in patterns for path in results.glob(p)}


@pytest.mark.parametrize(
    ("seed", "together"),
    [(1, 8), *(pytest.param(seed, 2, marks=pytest.mark.slow) for seed in (2, 3))],
)
def test_edits_end_as_a_clean_run(seed, together, tmp_path_factory):
    study, folder = Edited(seed), tmp_path_factory.mktemp("edited")
    snakemake(folder, *study.options(folder))
    edits = study.dice.sample(EDITS, len(EDITS))
    for at in range(0, len(edits), together):
        before = outcome(folder)
        for edit in edits[at : at + together]:
            edit(study)
        snakemake(folder, *study.options(folder))
        assert not planned(folder, *study.options(folder))
        clean = tmp_path_factory.mktemp("clean")
        snakemake(clean, *study.options(clean))
        assert outcome(folder) == outcome(clean) != before


@pytest.mark.xdist_group("smoke")
def test_a_new_test_graph_refits_nothing(smoke):
    assert not planned(smoke)
    jobs = planned(
        smoke, *with_rows(smoke, ("new", "generate:gnp n=50 p=0.5 seed=50", "x", "test:dense"))
    )
    rules = {rule for rule, _ in jobs}
    assert {"label", "retention", "time_pruned", "table", "report"} <= rules
    assert not [rule for rule in rules if rule.startswith(("train", "auto", "evaluate", "lesson"))]
    assert all("graph=new" in wildcards for _, wildcards in jobs if "graph=" in wildcards)


@pytest.mark.xdist_group("smoke")
def test_a_new_seed_runs_alone(smoke):
    jobs = planned(smoke, "--config", "seeds=[1, 2, 5]")
    assert ("train_dense", "seed=5") in jobs
    shared = {rule for rule, wildcards in jobs if "seed=5" not in wildcards}
    assert shared == {"table", "figure", "report", "all"}


@pytest.mark.xdist_group("smoke")
def test_another_confidence_at_pruning_time_needs_no_training(smoke):
    jobs = planned(smoke, "--config", "models={sparse: {confidence: 0.6, stages: 1}}")
    assert {rule for rule, _ in jobs} == {
        *["retention", "prune", "time_pruned", "table", "figure", "report", "all"]
    }


@needs_cliquer
@pytest.mark.xdist_group("smoke")
def test_a_solver_that_is_absent_leaves_its_finished_rows(smoke):
    assert {rule for rule, _ in planned(smoke, "--config", "cliquer=no-cliquer")} <= {
        "report",
        "all",
    }


@pytest.mark.xdist_group("smoke")
def test_a_mistyped_limit_costs_no_finished_run(smoke, tmp_path):
    shutil.copytree(smoke, tmp_path, dirs_exist_ok=True)
    runs = tmp_path / "results/smoke/rows/unpruned_runs/keller4/builtin.json"
    before = runs.read_text()
    snakemake(tmp_path, runs.relative_to(tmp_path), "--config", "timing={seconds: 11}")
    assert runs.read_text() != before
    snakemake(tmp_path, runs.relative_to(tmp_path))
    assert runs.read_text() == before


def test_a_forgotten_mirror_reruns_nothing(tmp_path):
    (tmp_path / "mirror").mkdir()
    (tmp_path / "mirror/far.edges").write_text("1 2\n")
    options = with_rows(tmp_path, ("far", "http://127.0.0.1:9/far.zip", "x", "test:dense"))
    target = "results/smoke/labels/far.json"
    snakemake(tmp_path, target, *options, "mirror=mirror")
    assert not planned(tmp_path, target, *options)


@pytest.mark.xdist_group("smoke")
def test_a_dropped_part_leaves_no_result_behind(smoke, tmp_path):
    shutil.copytree(smoke, tmp_path, dirs_exist_ok=True)
    snakemake(tmp_path, "--config", "parts=[method]")
    results = tmp_path / "results/smoke"
    assert not list(results.glob("tables/*")) and len(list(results.glob("figures/*.png"))) == 2
    assert "Table 2" not in (results / "report.html").read_text()
