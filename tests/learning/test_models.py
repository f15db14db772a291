import json
import subprocess
import sys

import numpy as np
import pytest

from cliqueprune import InputError, load_model, prune, train
from cliqueprune.learning import calibration, fitting
from cliqueprune.learning.calibrated import lesson_from, train_calibrated
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.model import SHIPPED, Stage, StagedModel
from cliqueprune.learning.samples import Samples, balanced_samples
from cliqueprune.learning.staged import increasing_confidences
from cliqueprune.study.datasets.generators import gnp, power_law
from tests.support import complete

DENSE = [gnp(60, 0.5, seed, clique=11) for seed in range(8)]


def noisy_samples():
    random = np.random.default_rng(0)
    features = random.normal(5, 3, (600, 10)).round(1)
    labels = features[:, 2] + features[:, 4] ** 2 / 9 + random.normal(size=600) > 9
    return Samples(features, labels, np.zeros(600))


@pytest.mark.parametrize("make", [fitting.logistic, fitting.boosted_trees])
def test_a_stored_model_predicts_as_scikit_learn_does(make, tmp_path):
    samples = noisy_samples()
    estimator = fitting.fitted_copy(make(seed=0), samples)
    StagedModel([Stage(fitting.fit(estimator, samples), 0.9)], {}).save(tmp_path / "model.json")
    (stage,) = load_model(tmp_path / "model.json").stages
    for rows in samples.features, samples.features[::-1] + 0.05:
        assert probability_outside(stage.classifier, rows) == pytest.approx(
            estimator.predict_proba(rows)[:, 0], abs=1e-12
        )


def test_importances_find_the_features_that_matter():
    fitted = fitting.fitted_copy(fitting.boosted_trees(0), noisy_samples())
    overall, per_tree = fitting.importances(fitted), fitting.importances(fitted, per_tree=True)
    for shares in overall, per_tree:
        assert shares.sum() == pytest.approx(1) and set(shares.argsort()[-2:]) == {2, 4}
    assert per_tree[[2, 4]].sum() < overall[[2, 4]].sum()  # late trees fit the noise


def test_samples_are_balanced_within_each_graph():
    graphs = [(np.arange(n)[:, None], np.arange(n) < k) for n, k in [(100, 5), (10, 8), (4, 4)]]
    samples = balanced_samples(graphs, seed=0)
    assert np.bincount(samples.groups[samples.labels]).tolist() == [5, 2]
    assert np.bincount(samples.groups[~samples.labels]).tolist() == [5, 2]


def test_the_threshold_holds_its_risk():
    draws = np.random.default_rng(0).uniform(0.5, 1, (4000, 40))
    losses = [new > calibration.threshold(scores, 0.1, "dense") for new, *scores in draws]
    assert np.mean(losses) == pytest.approx(0.1, abs=0.015)
    assert calibration.threshold([0.6] * 18 + [0.9], 0.05, "dense") == 0.9
    for scores in ([0.6] * count for count in range(1, 60)):
        shown = calibration.rounded_up(calibration.lowest_risk(scores))
        assert calibration.threshold(scores, shown, "dense") == 0.6
    with pytest.raises(InputError, match=r"needs 19 dense .* has 18"):
        calibration.threshold([0.6] * 18, 0.05, "dense")


def test_training_calibrates_on_half_of_the_distinct_graphs(tmp_path):
    with pytest.warns(UserWarning, match="repeats"):
        model = train([*DENSE, DENSE[0]])
    assert len(model.scores["dense"]) == 4 and model == train(DENSE[::-1], threads=1)
    model.save(tmp_path / "model.json")
    assert load_model(tmp_path / "model.json") == model
    pruned = prune(gnp(60, 0.5, seed=99, clique=7), model)
    assert pruned.risk == 0.2 and "only a risk of 0.2" in pruned.warnings[0]
    with pytest.raises(InputError, match="needs 19"):
        train(DENSE, risk=0.05)


def test_the_papers_method_has_one_model_for_each_stage():
    graphs = [power_law(800, 4000, 9, seed, groups=30) for seed in range(4)]
    model = train(graphs, "paper-sparse", confidences=increasing_confidences(0.9))
    assert [stage.confidence for stage in model.stages] == [0.9, 0.95]
    assert model.stages[1].classifier != model.stages[0].classifier
    with pytest.raises(InputError, match="both in and outside"):
        train([complete(5)], "paper-dense")


def first_tree(model):
    """A classifier that standardises within each graph wraps the trees."""
    classifier = model["stages"][0]["classifier"]
    return classifier.get("classifier", classifier)["trees"][0]


@pytest.mark.parametrize(
    "damage",
    [
        lambda model: model.update(version=99),
        lambda model: model.pop("stages"),
        lambda model: first_tree(model)["right"].__setitem__(0, 0),
        lambda model: first_tree(model)["feature"].__setitem__(0, 10),
    ],
)
def test_a_damaged_model_is_refused(damage, tmp_path):
    load_model("paper-dense").save(path := tmp_path / "model.json")
    damage(content := json.loads(path.read_text()))
    path.write_text(json.dumps(content))
    with pytest.raises(InputError, match=r"model\.json"):
        load_model(path)


def test_shipped_models_predict_without_scikit_learn():
    script = f"""
import sys, cliqueprune
from cliqueprune.study.datasets.generators import gnp
for name in {SHIPPED}:
    cliqueprune.prune(gnp(80, 0.5, 1), name)
sys.exit(any(module in sys.modules for module in ("sklearn", "snakemake", "scipy")))"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_lessons_of_two_searches_are_not_mixed():
    new = lesson_from(DENSE[0], np.arange(60) < 11)
    with pytest.raises(InputError, match="earlier search"):
        train_calibrated([new, new._replace(features=new.features[:, :6])], [], 0.05, 0)
