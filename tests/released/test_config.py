"""A config, a sheet and the targets of a release keep their meaning."""

import json
import shutil
from itertools import product
from pathlib import Path

import pytest
import yaml

from cliqueprune import load_model
from tests.support import ROOT, csv_rows
from tests.workflow.running import snakemake

KEPT, SECOND = (Path(__file__).parent / release for release in ("f900523", "2a03f1e"))
TARGETS = [
    *(f"table{number}" for number in range(1, 8)),
    *(f"figure{number}" for number in range(1, 7)),
    *["learning", "pruning", "planted_clique", "heuristics", "comparison", "trust"],
    *["tables", "figures", "models", "fetch_all"],
]


def test_every_key_role_and_target(tmp_path):
    for file in KEPT / "sheet.tsv", ROOT / "examples/borders.csv":
        shutil.copy(file, tmp_path)
    snakemake(tmp_path, "all", *TARGETS, "--configfile", KEPT / "config.yaml", study="config")
    results = tmp_path / "out/old"

    used = json.loads((results / "provenance.json").read_text())["config"]
    for key, value in yaml.safe_load((KEPT / "config.yaml").read_text()).items():
        if isinstance(value, dict):
            assert used[key].items() >= value.items()
        elif key != "mirror":
            assert used[key] == value
    stages = load_model(results / "models/paper-sparse.json").stages
    assert [stage.confidence for stage in stages] == pytest.approx([0.8, 0.85])
    assert load_model(results / "models/default.json").risk == 0.5
    (borders,) = csv_rows(results / "tables/table3_sparse.csv")
    assert (borders["omega"], borders["cliquer_seconds"]) == ("4", "not installed")
    assert csv_rows(results / "scorecard.csv")[0].keys() >= {
        *["claim", "paper", "ours", "rule", "verdict", "basis"]
    }


def test_the_keys_and_roles_of_the_second_release(tmp_path):
    (tmp_path / "mine").mkdir()
    shutil.copy(ROOT / "examples/borders.csv", tmp_path / "mine")
    for file in SECOND / "sheet.tsv", KEPT / "models/paper-sparse.json":
        shutil.copy(file, tmp_path)
    targets = "all", "report_so_far"
    snakemake(tmp_path, *targets, "--configfile", SECOND / "config.yaml", study="config")
    results = tmp_path / "results/second"

    used = json.loads((results / "provenance.json").read_text())["config"]
    for key, value in yaml.safe_load((SECOND / "config.yaml").read_text()).items():
        assert used[key].items() >= value.items() if isinstance(value, dict) else used[key] == value
    rows = csv_rows(results / "rows/pruning.csv")
    methods = "oracle", "paper", "degree-as-paper", "safe", "default", "search", "random", "degree"
    assert {(row["graph"], row["method"], row["seed"]) for row in rows} >= set(
        product(["borders", "t"], methods, "34")
    )
