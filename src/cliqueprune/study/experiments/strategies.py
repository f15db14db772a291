"""The search over constant and increasing confidence, judged on validation graphs."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from cliqueprune.features.vertex import vertex_features
from cliqueprune.learning import fitting
from cliqueprune.learning.staged import increasing_confidences, survivors, train_stages
from cliqueprune.reductions.core import core_rule
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import members_of, solved_graphs
from cliqueprune.study.experiments.training import load_examples


def try_strategy(
    graphs: Sequence[str],
    labels: Sequence[str],
    features: Sequence[str],
    validation_graphs: Sequence[str],
    validation_labels: Sequence[str],
    strategy: str,
    confidence: float,
    stages: int,
    settings: Mapping[str, Any],
    seed: int,
    threads: int,
) -> list[Row]:
    """One row for each validation graph and stage: fewer stages are a prefix of the same model."""
    levels = [confidence] * stages if strategy == "constant" else increasing_confidences(confidence)
    fit = partial(fitting.fit, fitting.logistic(seed, settings["alpha"], settings["epochs"]))
    model = train_stages(load_examples(graphs, labels, features), levels, fit, seed, threads)
    rows = []
    for place, graph, known in solved_graphs(validation_graphs, validation_labels):
        members, rest = members_of(known), core_rule(graph.numbered(), known.omega or 0)
        for stage in range(len(levels)):
            if stage < len(model.stages):
                rest = rest.subgraph(survivors(model.stages[stage], vertex_features(rest, threads)))
            if strategy == "constant" or stage == len(levels) - 1:
                rows.append(
                    {
                        "strategy": strategy,
                        "confidence": confidence,
                        "stages": stage + 1,
                        "graph": place,
                        "vertex_ratio": 1 - rest.n_vertices / graph.n_vertices,
                        "all_kept": members[rest.ids].sum() == members.sum(),
                    }
                )
    return rows
