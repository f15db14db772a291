"""Trains and calibrates the default model."""

import json
from collections.abc import Sequence

from cliqueprune.learning.calibrated import Lesson, lesson_from, train_calibrated
from cliqueprune.storage import load_arrays, save_arrays
from cliqueprune.study.experiments.files import members_of, solved_graphs


def gather_lesson(graph: str, labels: str, lesson: str, threads: int) -> None:
    content = {}
    for _, loaded, known in solved_graphs([graph], [labels]):
        learned = lesson_from(loaded, members_of(known), threads)
        content = learned._asdict() | {"measures": json.dumps(learned.measures)}
    save_arrays(lesson, "samples", content)


def train_default_model(
    training: Sequence[str], calibration: Sequence[str], model: str, risk: float, seed: int
) -> None:
    train_calibrated(_lessons(training), _lessons(calibration), risk, seed).save(model)


def _lessons(paths: Sequence[str]) -> list[Lesson]:
    stored = [load_arrays(path, "samples") for path in paths]
    return [Lesson(**s | {"measures": json.loads(s["measures"])}) for s in stored if s]
