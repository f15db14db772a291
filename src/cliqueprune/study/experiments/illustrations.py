"""The data of Figures 1 and 2."""

from itertools import product

import numpy as np
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from cliqueprune.features.vertex import vertex_features
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.fitting import fit, logistic
from cliqueprune.learning.samples import balanced_samples
from cliqueprune.solvers import Request, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.datasets.generators import planted

STAGES, CONFIDENCE, GRID = 3, 0.8, 120
TWO_TRIANGLES = [(0, 1), (0, 4), (1, 2), (2, 3), (1, 3), (4, 5), (5, 6), (4, 6)]


def illustrate(seed: int) -> list[Row]:
    return _boundaries(seed) + _colourings()


def _boundaries(seed: int) -> list[Row]:
    """Fits on degree and clustering. The stages keep the first features, so that one plane shows
    them all, and each learns from the points that are left."""
    graph, _ = planted(160, 0.5, 18, np.random.default_rng(seed))
    points, members = (
        vertex_features(graph, 1)[:, 2:4],
        run_solver("builtin", graph, Request()).members,
    )
    assert members is not None
    axes = [np.linspace(v.min() - np.ptp(v) / 20, v.max() + np.ptp(v) / 20, GRID) for v in points.T]
    grid = np.array(list(product(*axes)))
    exact = make_pipeline(StandardScaler(), KNeighborsClassifier(1)).fit(points, members)
    surfaces, deleted_in = {"exact": exact.predict(grid)}, np.zeros(len(points), int)
    for stage in range(1, STAGES + 1):
        left = deleted_in == 0
        if len(set(members[left])) < 2:
            break
        classifier = fit(
            logistic(seed, alpha=0.01), balanced_samples([(points[left], members[left])], seed)
        )
        deleted_in[left & (probability_outside(classifier, points) >= CONFIDENCE)] = stage
        surfaces[f"stage {stage}"] = probability_outside(classifier, grid)
    rows: list[Row] = [
        {"part": "point", "x": x, "y": y, "member": member, "deleted_in": stage}
        for (x, y), member, stage in zip(points, members, deleted_in, strict=True)
    ]
    plane = {
        "part": "surface",
        "xs": axes[0].tolist(),
        "ys": axes[1].tolist(),
        "confidence": CONFIDENCE,
    }
    return rows + [
        plane | {"name": name, "values": z.reshape(GRID, GRID).T.tolist()}
        for name, z in surfaces.items()
    ]


def _colourings() -> list[Row]:
    """The optimal colourings with the most and with the fewest colours around vertex 0."""
    graph = Graph.from_edges(7, *np.transpose(TWO_TRIANGLES))
    for colours in range(1, 8):
        proper = [
            c
            for c in product(range(colours), repeat=7)
            if all(c[u] != c[v] for u, v in TWO_TRIANGLES)
        ]
        if proper:
            break

    def seen(colouring: tuple[int, ...]) -> int:
        return len({colouring[u] for u in graph.neighbours(0)})

    return [
        {
            "part": "colouring",
            "edges": TWO_TRIANGLES,
            "colouring": c,
            "seen": seen(c),
            "colours": colours,
        }
        for c in (max(proper, key=seen), min(proper, key=seen))
    ]
