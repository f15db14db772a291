"""Learned pruning beside simpler methods, and beside no pruning at all."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from cliqueprune.study.report.data import Data
from cliqueprune.study.report.kinds import SOLVERS
from cliqueprune.study.report.seeds import INTERVALS, over_seeds
from cliqueprune.study.report.table import Table, counted, records
from cliqueprune.study.report.times import solver_times

METHODS = {
    "none": "no pruning",
    "random": "random",
    "degree": "lowest degree",
    "oracle": "ω-oracle",
    "safe": "safe rules",
    "search": "best cliques met",
    "paper": "paper's model",
    "default": "default model",
}
NAMES = METHODS | {"degree-as-paper": "lowest degree, as many as the paper's model"}
READING = (
    "Best cliques met is the control: the default model's local search, with no model. "
    "Random and lowest degree delete as many vertices as the default model. As in the paper, the "
    "ω-oracle costs nothing, and on sparse graphs it precedes the paper's model. "
    "Everything runs on one thread, and with the first seed."
)
RETENTION = {
    "regime": "Graphs",
    "name": "Method",
    "vertex_ratio": "Median share pruned",
    "all_kept": "All cliques kept on",
    "graphs": "of",
}


def measured(data: Data) -> pd.DataFrame:
    """One row for each timed graph, method and solver, in the seed that all methods ran with."""
    times, pruning = solver_times(data, "none"), data["pruning"]
    seed = times.loc[times["method"] == "safe", "seed"].max()
    times = times[times["seed"].isna() | (times["seed"] == seed)].drop(columns="seed")
    pruning = pruning[pruning["seed"] == seed].set_index(["graph", "method"])
    rows = times.join(pruning[["vertex_ratio", "share_kept"]], ["graph", "method"])
    rows.loc[rows["method"] == "none", ["vertex_ratio", "share_kept"]] = 0.0, 1.0
    rows["regime"] = rows["graph"].map(pruning.groupby("graph")["regime"].first()).astype(object)
    rows["place"] = rows["method"].map(list(METHODS).index)
    return rows.assign(name=rows["method"].map(METHODS)).sort_values(
        ["graph", "place"], kind="stable"
    )


def by_graph(data: Data) -> Table:
    columns = {
        "graph": "Graph",
        "name": "Method",
        "vertex_ratio": "Share pruned",
        "share_kept": "Share of cliques kept",
        "prune_seconds": "Pruning (s)",
    }
    every, keys = measured(data), ["graph", "name"]
    rows = every.drop_duplicates(keys)[list(columns)]
    for solver, name in SOLVERS.items():
        own = every[every["solver"] == solver].set_index(keys)
        cells = own["total_seconds"].astype(object).fillna(own["status"])
        rows = rows.join(cells.rename(f"{solver}_seconds"), keys)
        columns[f"{solver}_seconds"] = f"Pruning + {name} (s)"
    return Table(READING, columns, records(rows))


def summary(data: Data) -> Table:
    every, keys, columns = measured(data), ["regime", "place", "name"], dict(RETENTION)
    rows = retention(every.drop_duplicates(["graph", "method"]), keys)
    for solver, name in SOLVERS.items():
        own = every[every["solver"] == solver]
        groups = own.assign(log=np.log(own["speedup"])).groupby(keys)
        missing = len(own) and own["status"].isin(["not installed", "graph unavailable"]).all()
        rows[f"{solver}_solved"] = "not installed" if missing else groups["seconds"].count()
        rows[f"{solver}_speedup"] = np.exp(groups["log"].mean())
        columns |= {f"{solver}_solved": f"{name} solves", f"{solver}_speedup": f"{name} speedup"}
    speedups = (
        "A speedup is the geometric mean over the graphs solved both ways, with pruning included."
    )
    caption = " ".join([READING, speedups, *where_learning_pays(every)])
    return Table(caption, columns, records(rows.reset_index()))


def held_out_results(data: Data) -> pd.DataFrame:
    """One row for each regime, origin, method and seed."""
    generated = data["graphs"].set_index("graph")["origin"] == "generated"
    rows = data["pruning"]
    rows["origin"] = rows["graph"].map(generated.map({False: "real", True: "generated"}))
    keys = ["regime", "origin", "method", "seed"]
    found = retention(rows, keys).assign(only_members=rows.groupby(keys)["only_members"].sum())
    return found.reset_index()


def held_out(data: Data) -> Table:
    measures = ["vertex_ratio", "all_kept", "graphs", "only_members"]
    rows = over_seeds(held_out_results(data), ["regime", "origin", "method"], measures)
    columns = {"regime": "Graphs", "origin": "Origin"} | RETENTION
    caption = (
        "The test graphs and the held-out ones: none was used to train, validate or calibrate. "
        f"Real graphs come from files, benchmark collections included. {INTERVALS}"
    )
    return Table(
        caption,
        columns | {"only_members": "Exactly the cliques' vertices left on"},
        records(rows.assign(name=rows["method"].map(NAMES))),
    )


def retention(rows: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    return (
        rows.assign(all_kept=rows["share_kept"] == 1)
        .groupby(keys)
        .agg(
            vertex_ratio=("vertex_ratio", "median"),
            all_kept=("all_kept", "sum"),
            graphs=("share_kept", "count"),
        )
    )


def where_learning_pays(every: pd.DataFrame) -> Iterator[str]:
    for regime, rows in every.groupby("regime"):
        times = rows.set_index(["graph", "method", "solver"])["total_seconds"].unstack([1, 2])
        if not {("default", "builtin"), ("none", "builtin")} <= set(times):
            continue
        whole, pruned = (times[method].fillna(np.inf) for method in ("none", "default"))
        wins = [
            f"{name} on {(pruned[solver] < whole[solver]).sum()}"
            for solver, name in SOLVERS.items()
            if solver in pruned and rows.loc[rows["solver"] == solver, "seconds"].count()
        ]
        alone = (whole["builtin"] < pruned.min(axis=1)).sum()
        kind = f"{regime} graph"
        yield (
            f"Of {counted(len(times), kind)}, the default model pays for "
            f"{', '.join(wins) or 'no solver'}; on {alone} the exact built-in solver alone is "
            "faster than the model with any solver."
        )
