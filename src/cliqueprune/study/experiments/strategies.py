"""The search over constant and increasing confidence, judged on validation graphs."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from cliqueprune.features.vertex import vertex_features
from cliqueprune.learning import fitting
from cliqueprune.learning.staged import (
    examples_of,
    increasing_confidences,
    lessons_of,
    sift,
    train_stages,
)
from cliqueprune.reductions.core import core_rule
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import members_of, solved_files, solved_graphs
from cliqueprune.study.readings import MAIN, STAGED


def try_strategies(
    graphs: Sequence[str],
    labels: Sequence[str],
    validation_graphs: Sequence[str],
    validation_labels: Sequence[str],
    names: Sequence[str],
    search: Mapping[str, Any],
    alpha: float,
    epochs: int,
    seed: int,
    threads: int,
) -> list[Row]:
    """One row for each validation graph and stage: fewer stages are a prefix of the same model."""
    plans = {("constant", q): [q] * search["stages"] for q in search["constant"]}
    plans |= {("increasing", q): increasing_confidences(q) for q in search["increasing"]}
    how, features_of = STAGED[MAIN["sparse"]], partial(vertex_features, threads=threads)
    seen, _ = lessons_of(list(solved_files(graphs, labels)), how.on_cores)
    examples, rows = examples_of(seen, features_of), []
    fit = partial(fitting.fit, fitting.logistic(seed, alpha, epochs))
    models = {
        plan: train_stages(examples, levels, fit, seed, features_of, how.within_graph)
        for plan, levels in plans.items()
    }
    for place, graph, known in solved_graphs(validation_graphs, validation_labels):
        members, core = members_of(known), core_rule(graph.numbered(), known.omega or 0)
        for (strategy, confidence), levels in plans.items():
            stages, rest = models[strategy, confidence], core
            for done in range(1, len(levels) + 1):
                rest, _ = sift(rest, stages[done - 1 : done], features_of)
                if strategy == "constant" or done == len(levels):
                    rows.append(
                        {
                            "strategy": strategy,
                            "confidence": confidence,
                            "stages": done,
                            "graph": names[place],
                            "vertex_ratio": 1 - rest.n_vertices / graph.n_vertices,
                            "all_kept": members[rest.ids].sum() == members.sum(),
                        }
                    )
    return rows
