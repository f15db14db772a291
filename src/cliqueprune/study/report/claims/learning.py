"""Claims about the classifiers: Table 1, the searches, the edges and Figure 3."""

from collections.abc import Iterator
from functools import partial

from cliqueprune.study import readings
from cliqueprune.study.report.claims.measure import (
    Measure,
    doubt_about_training,
    main_first,
    per_seed,
)
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import counted
from cliqueprune.study.report.tables import learning

ESTIMATORS = [
    readings.CLASSIC_PER_TREE,
    readings.CLASSIC_GAIN,
    readings.HISTOGRAM_PER_TREE,
    readings.HISTOGRAM_GAIN,
]


def measures(data: Data) -> Iterator[Measure]:
    yield from _sparse(data)
    yield from _dense(data)
    for regime in "dense", "sparse":
        yield from _importances(data, regime)
    costs = learning.edge_costs(data).dropna(subset="cost_ratio")
    ratios = costs.groupby("repeat")["cost_ratio"].median()
    yield Measure("edge_cost", list(ratios), counted(costs["graph"].nunique(), "dense test graph"))


def _sparse(data: Data) -> Iterator[Measure]:
    measure = _on_training_graphs(data, "train:sparse")
    rows = learning.f10_accuracies(data).query("category == 'all'")
    yield measure("with_f10", list(rows["with_f10"]))
    yield measure("f10_gain", list(rows["with_f10"] - rows["without_f10"]))
    grid = data["sparse_accuracy"].dropna(subset=["alpha", "by_row"])
    best = grid.sort_values("by_row", ascending=False, kind="stable").drop_duplicates("seed")
    yield measure("alpha", per_seed(best, "alpha"))
    chosen = learning.ranked_strategies(data).query("best")
    basis = counted(data["strategies"]["graph"].nunique(), "sparse validation graph")
    yield measure(
        "strategy", per_seed(chosen, "confidence"), basis=basis, reading=readings.MAIN["sparse"]
    )


def _dense(data: Data) -> Iterator[Measure]:
    rows = learning.dense_accuracies(data)
    for reading in readings.staged_readings("dense"):
        measure = _on_training_graphs(data, *readings.STAGED[reading].roles)
        own = rows[rows["family"].isna() & (rows["reading"] == reading)]
        found = own.pivot(index="seed", columns="classifier", values="by_row")
        found = found.reindex(columns=list(learning.CLAIMS)).rename(columns=learning.CLAIMS)
        found["boosted_gain"] = found["dense_boosted"] - found["dense_logistic"]
        found["edge_gain"] = found["edge_accuracy"] - found["dense_boosted"]
        for claim in found:
            if not claim.startswith("edge"):
                yield measure(claim, list(found[claim]), reading=reading)
            elif reading == readings.MAIN["dense"]:
                ran = found.index.isin(data["edge_accuracy"]["seed"])
                yield measure(claim, list(found.loc[ran, claim]), reading=reading)


def _importances(data: Data, regime: str) -> Iterator[Measure]:
    measure, every = _on_training_graphs(data, f"train:{regime}"), data["importances"]
    for reading in main_first("figure3", ESTIMATORS):
        rows = every[(every["regime"] == regime) & (every["reading"] == reading)]
        ranks = rows.groupby("seed")["importance"].rank(ascending=False)
        for feature in "F5", "F7", "F10":
            own = rows.assign(rank=ranks)[rows["feature"].str.match(f"{feature}_")]
            yield measure(f"{regime}_{feature}", per_seed(own, "importance"), reading=reading)
            yield measure(f"{regime}_{feature}_rank", per_seed(own, "rank"), reading=reading)


def _on_training_graphs(data: Data, *roles: str) -> partial[Measure]:
    basis = counted(data.graphs(*roles)["omega"].count(), "training graph")
    return partial(Measure, basis=basis, untested=doubt_about_training(data, *roles))
