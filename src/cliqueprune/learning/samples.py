"""Training samples, balanced within each graph."""

import zlib
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np


class Samples(NamedTuple):
    features: np.ndarray
    labels: np.ndarray  # true in a maximum clique
    groups: np.ndarray  # which graph a row is from

    def take(self, rows: np.ndarray) -> "Samples":
        return Samples(*(array[rows] for array in self))


def balanced_rows(labels: np.ndarray, seed: int) -> np.ndarray:
    """As many rows of each class as the smaller one has."""
    # Seeded by the labels too, or graphs of one size would all give the same positions.
    random = np.random.default_rng([seed, zlib.crc32(np.packbits(labels).tobytes())])
    classes = np.flatnonzero(labels), np.flatnonzero(~labels)
    size = min(map(len, classes))
    return np.sort(np.concatenate([random.choice(rows, size, replace=False) for rows in classes]))


def balanced_samples(graphs: Iterable[tuple[np.ndarray, np.ndarray]], seed: int) -> Samples:
    """Takes each graph's features and labels. Its rows do not depend on the other graphs."""
    parts = []
    for group, (features, labels) in enumerate(graphs):
        rows = balanced_rows(labels, seed)
        parts.append((features[rows], labels[rows], np.full(len(rows), group)))
    if not parts:
        return Samples(np.empty((0, 0)), np.empty(0, bool), np.empty(0, int))
    return Samples(*map(np.concatenate, zip(*parts, strict=True)))
