"""The data of Figures 1 and 2."""

from itertools import count, product

import numpy as np

from cliqueprune.features.vertex import named, vertex_features
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.samples import balanced_samples
from cliqueprune.solvers import Request, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.datasets.generators import planted

STAGES, CONFIDENCE = 3, 0.8
TWO_TRIANGLES = [(0, 1), (0, 4), (1, 2), (2, 3), (1, 3), (4, 5), (5, 6), (4, 6)]


def fit_boundaries(seed: int) -> list[Row]:
    """Fits on degree and clustering. The stages keep the first features, so that one plane shows
    them all, and each learns from the points that are left."""
    from cliqueprune.learning.fitting import fit, logistic  # Figure 2 needs no scikit-learn

    graph, _ = planted(160, 0.5, 18, np.random.default_rng(seed))
    points = named(vertex_features(graph, 1), ["F3_degree", "F4_lcc"])
    members = run_solver("builtin", graph, Request()).members
    assert members is not None
    left, rows = np.ones(len(points), bool), []
    for stage in range(1, STAGES + 1):
        if len(set(members[left])) < 2:
            break
        samples = balanced_samples([(points[left], members[left])], seed)
        classifier = fit(logistic(seed, alpha=0.01), samples)
        left &= probability_outside(classifier, points) < CONFIDENCE
        rows += [
            {"stage": stage, "confidence": CONFIDENCE, "vertex": v, "degree": degree, "lcc": lcc}
            | {"member": members[v], "log_odds": score, "deleted": not left[v]}
            for v, ((degree, lcc), score) in enumerate(
                zip(points, classifier.scores(points), strict=True)
            )
        ]
    return rows


def extreme_colourings() -> list[Row]:
    """The optimal colourings with the most and with the fewest colours around vertex 0."""
    for colours in count(1):
        every = product(range(colours), repeat=7)
        if proper := [c for c in every if all(c[u] != c[v] for u, v in TWO_TRIANGLES)]:
            break

    def seen(colouring: tuple[int, ...]) -> int:
        return len({colouring[v] for u, v in TWO_TRIANGLES if u == 0})

    return [
        {"seen": seen(c), "colours": colours, "u": u, "v": v, "u_colour": c[u], "v_colour": c[v]}
        for c in (max(proper, key=seen), min(proper, key=seen))
        for u, v in TWO_TRIANGLES
    ]
