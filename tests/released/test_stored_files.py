"""What a release stored opens whole, and its models prune as they did."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

from cliqueprune import load_model, maximum_cliques, prune, vertex_features
from cliqueprune.learning.classifiers import classifier_from_json
from cliqueprune.storage import load_arrays, load_json, load_rows
from cliqueprune.study.experiments.default_model import train_default_model
from cliqueprune.study.experiments.files import load_graph, load_labels, load_samples
from tests.support import SHARED, by_ids, needs_shared, shared_graph

KEPT, WHOLE_STUDY = Path(__file__).parent / "f900523", SHARED / "released/f900523"
SECOND_KEPT, SECOND_STUDY = Path(__file__).parent / "2a03f1e", SHARED / "released/2a03f1e"
SPARSE = "sparse__b______x_-ac73c490"

either = pytest.mark.parametrize(
    "folder",
    [KEPT, *(pytest.param(study, marks=needs_shared) for study in (WHOLE_STUDY, SECOND_STUDY))],
    ids=["kept", "first study", "second study"],
)


def files(folder, pattern):
    found = sorted(folder.glob(pattern))
    assert found
    return found


def name_of(folder, key):
    return load_rows(folder / f"graphs/{key}.json")[0]["graph"]


@either
def test_rows(folder):
    for pattern in "rows/**/*.json", "graphs/*.json", "labels/*.json":
        for path in files(folder, pattern):
            assert load_rows(path) == json.loads(path.read_text())["rows"]


@either
def test_graphs_with_their_labels_and_features(folder):
    for path in files(folder, "graphs/*.npz"):
        graph, (record,) = load_graph(path), load_rows(path.with_suffix(".json"))
        assert (graph.n_vertices, graph.n_edges) == (record["vertices"], record["edges"])
        known, found = load_labels(folder / "labels" / path.name), maximum_cliques(graph)
        assert (known.omega, known.cliques) == (found.omega, found.count)
        assert sorted(graph.ids[known.listed].tolist()) == sorted(found.cliques)
        assert set(graph.ids[known.members]) == set().union(*found.cliques)
    for path in files(folder, "features/*.npz"):
        expected = vertex_features(load_graph(folder / "graphs" / path.name))
        assert load_arrays(path, "features")["values"] == pytest.approx(expected, abs=1e-6)


@either
def test_pruned_graphs(folder):
    for path in files(folder, "pruned/*/*.npz"):
        whole = load_graph(folder / "graphs" / f"{path.parent.name}.npz")
        rows = load_rows(*folder.glob(f"rows/pruning/*/{path.stem}.json"))
        own = [row for row in rows if row["graph"] == name_of(folder, path.parent.name)]
        assert own
        for row in own:
            rest = load_graph(path, row["method"])
            assert 1 - rest.n_edges / whole.n_edges == row["edge_ratio"]


@either
def test_samples_and_lessons(folder, tmp_path):
    for path in files(folder, "samples/*.npz"):
        samples = load_samples(path)
        assert samples.features.shape == (2 * samples.labels.sum(), 10)
    lessons = files(folder, "lessons/*.npz")
    train_default_model(lessons, lessons, tmp_path / "model.json", 0.5, seed=1)
    assert sum(map(len, load_model(tmp_path / "model.json").scores.values())) == len(lessons)


@either
def test_models_and_classifiers(folder, tmp_path):
    for path in files(folder, "models/**/*.json"):
        stored = json.loads(path.read_text())
        if stored.pop("format") == "cliqueprune-model":
            load_model(path).save(tmp_path / "again.json")
            again = json.loads((tmp_path / "again.json").read_text())
        else:
            columns = 9 if path.stem == "edges" else 10
            again = classifier_from_json(load_json(path, "classifier"), columns).to_json()
        del stored["version"]
        assert again.items() >= stored.items()


@pytest.mark.parametrize(
    ("folder", "name", "regime"),
    [
        (KEPT, "h", "dense"),
        (KEPT, "borders", "sparse"),
        pytest.param(WHOLE_STUDY, "keller4", "dense", marks=needs_shared),
        pytest.param(WHOLE_STUDY, SPARSE, "sparse", marks=needs_shared),
        pytest.param(SECOND_STUDY, "keller4", "dense", marks=needs_shared),
        pytest.param(SECOND_STUDY, SPARSE, "sparse", marks=needs_shared),
    ],
)
def test_a_model_of_the_papers_kind_prunes_as_it_did(folder, name, regime):
    whole, (then,) = load_graph(folder / f"graphs/{name}.npz"), folder.glob(f"pruned/{name}/paper*")
    start = load_graph(then, "oracle") if regime == "sparse" else whole.numbered()
    now = prune(start, folder / f"models/paper-{regime}.json").graph
    assert by_ids(now) == by_ids(load_graph(then, "paper"))


@either
def test_the_default_kind_of_model_still_prunes(folder):
    for path in files(folder, "pruned/*"):
        whole = load_graph(folder / "graphs" / f"{path.name}.npz")
        rest = prune(whole, folder / "models/default.json").graph
        assert maximum_cliques(rest).omega == load_labels(folder / f"labels/{path.name}.npz").omega
        assert np.isin(rest.ids, whole.ids).all()


def test_a_model_that_standardises_within_the_graph_prunes_as_it_did():
    rest = prune(load_graph(KEPT / "graphs/h.npz"), SECOND_KEPT / "within-graph.json").graph
    assert rest.ids.tolist() == [3, 7, 10, 11, 12, 13, 14, 18, 21, 22, 24, 25, 26, 27, 30, 34, 36]


@needs_shared
def test_a_half_finished_checkpoint_goes_on(tmp_path):
    shutil.copytree(SECOND_STUDY / "checkpoint", tmp_path / "kept", copy_function=shutil.copyfile)
    (tmp_path / "kept").chmod(0o700)
    found = maximum_cliques(shared_graph("sanr400-0-7"), checkpoint=tmp_path / "kept")
    assert (found.omega, found.count, len(set(map(tuple, found.cliques)))) == (21, 140, 140)
    stored = {path.name for path in (SECOND_STUDY / "checkpoint").iterdir()}
    assert {path.name for path in (tmp_path / "kept").iterdir()} == stored  # it began no other
