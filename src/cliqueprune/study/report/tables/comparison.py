"""Learned pruning beside simpler methods, and beside no pruning at all."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from cliqueprune.study.readings import FITTED_NOTE
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.seeds import how_timed, over_seeds
from cliqueprune.study.report.table import INTERVALS, Table, counted, records
from cliqueprune.study.report.tables.controls import compared
from cliqueprune.study.report.times import solver_times
from cliqueprune.study.roles import TIMED_ROLES, UNSEEN_ROLES

READING = (
    "Best cliques met is the default model's local search, with no model. As in the paper, the "
    "ω-oracle costs nothing, and on sparse graphs it precedes the paper's model. "
    f"Everything runs on one thread, and with the first seed. {FITTED_NOTE}"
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
    times, pruning = solver_times(data, "none"), data.pruned(*TIMED_ROLES)
    seed = times.groupby("seed")["method"].nunique().idxmax() if times["seed"].count() else None
    times = times[times["seed"].isna() | (times["seed"] == seed)].drop(columns="seed")
    pruning = pruning[pruning["seed"] == seed]
    places = {method: place for place, method in enumerate(["none", *pruning["method"].unique()])}
    pruning = pruning.rename(columns={"label": "name"}).set_index(["graph", "method"])
    kept = ["name", "vertex_ratio", "share_kept", "all_kept", "only_members", "learned_from"]
    rows = times.join(pruning[kept], ["graph", "method"])
    rows.loc[rows["method"] == "none", kept] = "no pruning", 0.0, 1.0, 1.0, 0.0, 0.0
    rows["regime"] = rows["graph"].map(pruning.groupby("graph")["regime"].first()).astype(object)
    rows["place"] = rows["method"].map(places)
    return rows.dropna(subset="name").sort_values(["graph", "place"], kind="stable")


def by_graph(data: Data) -> Table:
    columns = {
        "graph": "Graph",
        "name": "Method",
        "vertex_ratio": "Share pruned",
        "share_kept": "Share of cliques kept",
        "prune_seconds": "Pruning (s)",
    }
    every, keys = measured(data), ["graph", "name"]
    if (every["learned_from"] == 1).any():
        columns["learned_from"] = "The model learned from this graph"
    every["learned_from"] = every["learned_from"].map({0: False, 1: True})
    rows = every.drop_duplicates(keys)[list(columns)]
    for solver, name in data.solvers().items():
        own = every[every["solver"] == solver].set_index(keys)
        cells = own["total_seconds"].astype(object).fillna(own["status"])
        rows = rows.join(cells.rename(f"{solver}_seconds"), keys)
        columns[f"{solver}_seconds"] = f"Pruning + {name} (s)"
    return Table(f"{READING} {how_timed(every)}", columns, records(rows), keys=tuple(keys))


def summary(data: Data) -> Table:
    every, keys, columns = measured(data), ["regime", "place", "name"], dict(RETENTION)
    rows = retention(every.drop_duplicates(["graph", "method"]), keys).sort_index()
    for solver, name in data.solvers().items():
        own = every[every["solver"] == solver]
        groups = own.assign(log=np.log(own["speedup"])).groupby(keys)
        missing = len(own) and own["status"].isin(["not installed", "graph unavailable"]).all()
        rows[f"{solver}_solved"] = "not installed" if missing else groups["seconds"].count()
        rows[f"{solver}_speedup"] = np.exp(groups["log"].mean())
        columns |= {f"{solver}_solved": f"{name} solves", f"{solver}_speedup": f"{name} speedup"}
    speedups = (
        "A speedup is the geometric mean over the graphs solved both ways, with pruning included."
    )
    caption = " ".join([READING, how_timed(every), speedups, *where_pruning_pays(data)])
    return Table(caption, columns, records(rows.reset_index()), keys=("regime", "name"))


def held_out(data: Data) -> Table:
    rows, keys = compared(data), ["regime", "origin", "name"]
    beside = rows["beside"].map(rows.groupby("method")["label"].first()).astype(object)
    rows["name"] = (rows["label"] + ", as many as " + beside).fillna(rows["label"])
    of_seeds = retention(rows, [*keys, "seed"]).reset_index()
    found = over_seeds(of_seeds, keys, ["vertex_ratio", "all_kept", "graphs", "only_members"])
    columns = {"regime": "Graphs", "origin": "Origin"} | RETENTION
    return Table(
        f"The test graphs and the held-out ones. {' '.join(on_known_graphs(data))} "
        f"Real graphs come from files, benchmark collections included. {FITTED_NOTE} "
        f"{INTERVALS}",
        columns | {"only_members": "Exactly the cliques' vertices left on"},
        records(found.sort_values(keys[:2], kind="stable")),
        keys=tuple(keys),
    )


def on_known_graphs(data: Data) -> Iterator[str]:
    """Whether a model has met a graph that it is tested on, as the fingerprints tell."""
    rows = data.pruned(*UNSEEN_ROLES).query("status == 'pruned' and beside.isna()")
    for name, own in rows[rows["learned_from"] != 0].groupby("label", sort=False):
        if known := list(own.loc[own["learned_from"] == 1, "graph"].unique()):
            yield (
                f"“{name}” was trained or calibrated on {', '.join(known)}; those rows are left "
                "out of the totals on unseen graphs."
            )
        if own["learned_from"].isna().any():
            yield f"“{name}” has no record of its training graphs, which may be among these."
    if (rows["learned_from"] == 0).all():
        yield "None was used to train, validate or calibrate."


def retention(rows: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    return rows.groupby(keys, sort=False).agg(
        vertex_ratio=("vertex_ratio", "median"),
        all_kept=("all_kept", "sum"),
        graphs=("all_kept", "count"),
        only_members=("only_members", "sum"),
    )


def where_pruning_pays(data: Data) -> Iterator[str]:
    """For each method that has controls. A faster run that lost cliques does not count."""
    every, ranking = measured(data), set(data["pruning"]["beside"])
    whole = every[every["method"] == "none"].set_index(["graph", "solver"])["total_seconds"]
    every = every[every["method"].isin(ranking)].join(whole.rename("whole"), ["graph", "solver"])
    every["pays"] = (every["total_seconds"] < every["whole"].fillna(np.inf)) & (
        every["all_kept"] == 1
    )
    for (regime, _, name), rows in every.groupby(["regime", "place", "name"]):
        ran = rows[rows.groupby("solver")["seconds"].transform("count") > 0]
        wins = [
            f"{data.solvers()[s]} on {n}" for s, n in ran.groupby("solver")["pays"].sum().items()
        ]
        yield (
            f"Of {counted(rows['graph'].nunique(), f'{regime} graph')}, “{name}” keeps all cliques "
            f"and saves time for {', '.join(wins) or 'no solver'}."
        )
