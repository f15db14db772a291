"""From solver runs to times and speedups. A status is never turned into a number."""

from collections.abc import Sequence

import pandas as pd

from cliqueprune.study.report.data import Data


def mean_times(runs: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """One row for each value of `keys`: the mean seconds, or the status of the first failure."""
    runs = runs.assign(failure=runs["status"].where(runs["status"] != "solved"))
    times = runs.groupby(list(keys), sort=False, as_index=False).agg(
        seconds=("seconds", "mean"),
        status=("failure", "first"),
        size=("size", "last"),
        count=("count", "last"),
        limit_seconds=("limit_seconds", "last"),
        alone=("alone", "last"),
    )
    solved = times["status"].isna()
    return times.assign(
        seconds=times["seconds"].where(solved), status=times["status"].mask(solved, "solved")
    )


def with_speedups(pruned: pd.DataFrame, baseline: pd.DataFrame, on: Sequence[str]) -> pd.DataFrame:
    """Pruning counts against a speedup, and deleting the whole graph is none. Over a baseline that
    timed out, there is only `least_speedup`."""
    before = baseline.set_index(list(on))[["seconds", "status", "limit_seconds"]]
    both = pruned.merge(before.add_prefix("baseline_").reset_index(), "left", list(on))
    total = both["seconds"] + both["prune_seconds"]
    spent = total.where((both["size"] != 0) & (total > 0))
    limit = both["baseline_limit_seconds"].where(both["baseline_status"] == "timeout")
    return both.assign(
        total_seconds=total, speedup=both["baseline_seconds"] / spent, least_speedup=limit / spent
    )


def solver_times(data: Data, baseline: str) -> pd.DataFrame:
    """One row for each timed graph, solver, method and seed. The unpruned methods have no seed."""
    keys = ["graph", "solver", "method"]
    unpruned = mean_times(data["unpruned_runs"], keys).assign(prune_seconds=0.0)
    pruned = mean_times(data["pruned_runs"], [*keys, "seed"])
    costs = data["pruning_times"].drop(columns="status")
    pruned = pruned.merge(costs, "left", ["graph", "method", "seed"])
    every = pd.concat([unpruned.assign(seed=float("nan")), pruned], ignore_index=True)
    return with_speedups(every, unpruned[unpruned["method"] == baseline], keys[:2])


def planted_times(data: Data) -> pd.DataFrame:
    """One row for each size, planted clique and seed."""
    runs, keys = data["planted_times"], ["n", "k", "planted", "seed"]
    before, after = (runs[runs["method"] == method] for method in ("none", "paper"))
    costs = after.groupby(keys, as_index=False).agg(
        prune_seconds=("prune_seconds", "mean"), timed_samples=("sample", "size")
    )
    return with_speedups(mean_times(after, keys).merge(costs), mean_times(before, keys), keys)


def speedup_cells(times: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """Indexed by `keys`. A speedup is shown only if every seed has one, or a bound on one."""
    groups = times.assign(least=times["speedup"].fillna(times["least_speedup"])).groupby(list(keys))
    cells = groups["speedup"].agg(speedup="median", speedup_low="min", speedup_high="max")
    cells = cells.astype(object).where(groups["speedup"].count() == groups.size())
    bounded = (groups["least"].count() == groups.size()) & cells["speedup"].isna()
    cells.loc[bounded, "speedup"] = groups["least"].min()[bounded].map(">{:.2f}".format)
    return cells
