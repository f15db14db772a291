"""Claims about ALTHEA: Tables 6 and 7, and Figure 6."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from cliqueprune.study import readings
from cliqueprune.study.report.claims.measure import Measure, like_with_like, of_samples, per_seed
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import counted
from cliqueprune.study.report.tables.althea import METHODS, results

# A reading's graph, and what the names of its two heuristics end in.
VERSIONS = {
    readings.PADDED: (readings.PADDED, ""),
    readings.AS_IS: (readings.AS_IS, ""),
    readings.PADDED_BY_DEGREE: (readings.PADDED, "_degree"),
}
# A reading of Figure 6: ALTHEA's method, the same as it is timed, and the one it is compared with.
# All exact solvers find cliques of one size, and RMC-style's kernel can be timed alone.
FIGURE_6 = {
    readings.WITH_FMC: ("althea+fmc-heuristic", "althea+fmc-heuristic", "fmc-heuristic"),
    readings.WITH_EXACT: ("althea+builtin", "althea+rmc-style", "fmc-heuristic"),
    readings.BY_DEGREE: ("althea+fmc-degree", "althea+fmc-degree", "fmc-degree"),
}
SHARES: dict[str, tuple[str, str, Callable[..., Any], str]] = {
    "althea_optimal": ("easy", "althea_size", np.equal, "omega"),
    "althea_no_worse_easy": ("easy", "althea_size", np.greater_equal, "fmc_size"),
    "althea_no_worse": ("hard", "althea_size", np.greater_equal, "fmc_size"),
    "althea_momc": ("hard", "althea_momc_size", np.greater, "fmc_size"),
}
TABLES = {"easy": "table6", "hard": "table7"}


def measures(data: Data) -> Iterator[Measure]:
    for reading, (version, ending) in VERSIONS.items():
        for measure in [*_sizes(data, version, ending), *_speeds(data, version, ending)]:
            yield measure._replace(reading=reading)
    for reading in readings.PADDED, readings.AS_IS:
        yield _regions(data, reading, "althea_regions", "vertex_percent")
        yield _regions(data, reading, "althea_edges", "edge_percent")
    yield from _random_graphs(data["althea_random"])
    yield from _random_speeds(data["althea_random_times"])


def _sizes(data: Data, version: str, ending: str) -> Iterator[Measure]:
    for claim, (table, left, holds, right) in SHARES.items():
        rows = results(data, f"test:althea_{table}", version)
        rows = rows.assign(
            althea_size=rows[f"althea{ending}_size"], fmc_size=rows[f"fmc{ending}_size"]
        ).dropna(subset=[left, right])
        printed = data.paper.numbers(TABLES[table])
        names, theirs, basis, stand_in = like_with_like(rows.index, printed)
        ours, paper = (holds(part[left], part[right]).mean() for part in (rows.loc[names], theirs))
        yield Measure(claim, [ours], basis, paper=paper, varies=False, stand_in=stand_in)


def _speeds(data: Data, version: str, ending: str) -> Iterator[Measure]:
    runs = data["althea"]
    runs = runs[(runs["reading"] == version) & (runs["status"] == "solved")]
    alone, guided = (
        runs[runs["method"] == METHODS[name + ending][0]].set_index(["graph", "repeat"])["seconds"]
        for name in ("fmc", "althea")
    )
    ratios = (alone / guided).dropna().reset_index().rename(columns={"repeat": "seed"})
    summaries: dict[str, Callable[..., Any]] = {"easy": np.median, "hard": np.max}
    for table, summary in summaries.items():
        own = ratios[ratios["graph"].isin(data.graphs(f"test:althea_{table}")["graph"])]
        printed = data.paper.numbers(TABLES[table])
        names, theirs, basis, stand_in = like_with_like(own["graph"], printed)
        values = per_seed(own[own["graph"].isin(names)], "seconds", summary)
        paper = summary(theirs["fmc_seconds"] / theirs["althea_seconds"])
        yield Measure(f"althea_speedup_{table}", values, basis, paper=paper, stand_in=stand_in)


def _regions(data: Data, reading: str, claim: str, column: str) -> Measure:
    printed = pd.concat(map(data.paper.numbers, TABLES.values()))[column]
    ours = results(data, "test:althea", reading)[column]
    apart = (ours - printed[~printed.index.duplicated()]).abs().dropna()
    basis = f"{len(apart)} of the paper's graphs"
    return Measure(claim, [(apart < 0.2).mean()], basis, reading, varies=False)


def _random_graphs(rows: pd.DataFrame) -> Iterator[Measure]:
    rows = rows.assign(accurate=rows["size"] >= rows["omega"] - 1)
    for percent in 50, 75:
        own = rows[(rows["n"] == 64) & (rows["p"] == percent / 100)]
        yield of_samples(f"random_pruned_{percent}", per_seed(own, "vertex_ratio"), own)
        yield of_samples(f"random_edges_{percent}", per_seed(own, "edge_ratio"), own)
    small, large = rows.query("n == 64 and p == 0.75"), rows.query("n == 256 and p > 0.5")
    for reading, (ours, _, theirs) in FIGURE_6.items():
        for claim, method in ("random_althea", ours), ("random_fmc", theirs):
            values = per_seed(small[small["method"] == method], "accurate")
            yield of_samples(claim, values, small, reading=reading)
        guided, alone = (
            large[large["method"] == method].groupby("seed")["accurate"].mean()
            for method in (ours, theirs)
        )
        yield of_samples("random_gain", list(guided / alone), large, reading=reading)


def _random_speeds(rows: pd.DataFrame) -> Iterator[Measure]:
    def most(n: int, slower: str, faster: str) -> list[float]:
        """The largest ratio of mean times at any density."""
        above, below = (
            rows[(rows["n"] == n) & (rows["method"] == m)].groupby(["seed", "p"])["seconds"].mean()
            for m in (slower, faster)
        )
        return list((above / below).groupby("seed").max())

    basis = f"{counted(rows['sample'].nunique(), 'timed sample')} a seed"
    for reading, (_, ours, theirs) in FIGURE_6.items():
        for n in 64, 256:
            yield Measure(f"random_speed_{n}", most(n, theirs, ours), basis, reading)
        slowness = most(64, "rmc-style", ours)
        yield Measure("random_rmc", slowness, f"RMC-style for RMC, {basis}", reading, stand_in=True)
