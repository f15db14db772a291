"""Runs auto-sklearn under Python 3.9, and writes the best parameters under scikit-learn's names.

Arguments: SAMPLES.npz FOUND.json SECONDS CONFIGURATIONS SEED
"""

import json
import sys
from pathlib import Path

import autosklearn
import numpy as np
from autosklearn.classification import AutoSklearnClassifier

PREFIX = "classifier:gradient_boosting:"
IMPLICIT_MAX_ITER = 512


def search(samples: str, seconds: int, configurations: int, seed: int) -> dict:
    data = np.load(samples)
    automl = AutoSklearnClassifier(
        time_left_for_this_task=seconds,
        include={"classifier": ["gradient_boosting"], "feature_preprocessor": ["no_preprocessing"]},
        resampling_strategy="cv",
        resampling_strategy_arguments={"folds": 4},
        smac_scenario_args={"runcount_limit": configurations},
        initial_configurations_via_metalearning=0,
        ensemble_class=None,
        memory_limit=8000,
        seed=seed,
    )
    automl.fit(data["features"], data["labels"].astype(int))
    results = automl.cv_results_
    successes = [row for row, status in enumerate(results["status"]) if status == "Success"]
    best = max(successes, key=lambda row: results["mean_test_score"][row])
    return {
        "parameters": translated(results["params"][best]),
        "accuracy": float(results["mean_test_score"][best]),
        "configurations": len(successes),
        "vectors": len(data["labels"]),
        "auto_sklearn": autosklearn.__version__,
    }


def translated(configuration: dict) -> dict:
    found = {k.removeprefix(PREFIX): v for k, v in configuration.items() if k.startswith(PREFIX)}
    same = ["learning_rate", "max_leaf_nodes", "min_samples_leaf", "l2_regularization", "max_bins"]
    parameters = {key: found[key] for key in same}
    parameters.update(max_iter=IMPLICIT_MAX_ITER, early_stopping=found["early_stop"] != "off")
    if parameters["early_stopping"]:
        parameters.update({key: found[key] for key in ("n_iter_no_change", "tol")})
        parameters["validation_fraction"] = found.get("validation_fraction")
    return parameters


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(json.dumps(search(sys.argv[1], *map(int, sys.argv[3:]))))
