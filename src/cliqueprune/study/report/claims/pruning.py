"""Claims about Tables 2 and 3. The paper's figure is worked out over the graphs that we ran."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from cliqueprune.study.readings import MAIN, staged_readings
from cliqueprune.study.report.claims.measure import (
    Measure,
    doubt_about_training,
    like_with_like,
    per_seed,
)
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.kinds import PAPER_SOLVERS
from cliqueprune.study.report.tables.pruning import BASELINES
from cliqueprune.study.report.tables.readings import LARGE_CORE, with_share_of_core
from cliqueprune.study.report.times import solver_times

SUMMARIES: dict[str, tuple[str, Callable[[np.ndarray], Any]]] = {
    "pruned": ("vertex_ratio", np.median),
    "of_core": ("of_core", np.median),
    "edges": ("edge_ratio", np.median),
    "omega_kept": ("omega_kept", np.mean),
    "all_kept": ("all_kept", np.mean),
}


def measures(data: Data) -> Iterator[Measure]:
    for regime, table in ("dense", "table2"), ("sparse", "table3"):
        graphs = data.graphs(f"test:{regime}").dropna(subset="cliques").set_index("graph")
        printed, doubt = data.paper.numbers(table), doubt_about_training(data, f"train:{regime}")
        rows = data.pruned(f"test:{regime}").join(
            graphs[["omega", "cliques"]], "graph", how="inner"
        )
        yield from _without_model(regime, graphs, rows[rows["method"] == "oracle"], printed)

        if regime == "sparse":  # a graph with a small core stands in for none of the paper's
            rows = rows[rows["graph"].isin(printed.index) | (rows["start_vertices"] >= LARGE_CORE)]
        for reading in staged_readings(regime):
            pruned = rows[(rows["reading"] == reading) & rows["beside"].isna()]
            for measure in _pruned(regime, pruned, printed):
                yield measure._replace(reading=reading, untested=doubt)
        judged = graphs[graphs.index.isin(rows.loc[rows["method"] == "paper", "graph"])]
        for measure in _speedups(regime, data, judged, printed):
            yield measure._replace(reading=MAIN[regime], untested=doubt)


def _without_model(
    regime: str, graphs: pd.DataFrame, core: pd.DataFrame, printed: pd.DataFrame
) -> Iterator[Measure]:
    names, theirs, basis, stand_in = like_with_like(graphs.index, printed)
    agree = [] if stand_in else [np.mean(graphs.loc[names, "cliques"] == theirs["cliques"])]
    yield Measure(f"{regime}_counts", agree, basis, varies=False)
    ours = per_seed(core[core["graph"].isin(names)], "vertex_ratio", np.median)
    paper = theirs["core_vertex_ratio"].median()
    yield Measure(f"{regime}_core", ours, basis, paper=paper, varies=False, stand_in=stand_in)


def _pruned(regime: str, rows: pd.DataFrame, printed: pd.DataFrame) -> Iterator[Measure]:
    names, theirs, basis, stand_in = like_with_like(rows["graph"], printed)
    ours = with_share_of_core(rows[rows["graph"].isin(names)])
    theirs, measure = _as_ours(theirs), partial(Measure, basis=basis, stand_in=stand_in)
    for claim, (column, summary) in SUMMARIES.items():
        paper = summary(theirs[column].dropna().to_numpy(float))
        yield measure(f"{regime}_{claim}", per_seed(ours, column, summary), paper=paper)
    paper = theirs["omega_lost"].max()
    yield measure(f"{regime}_omega_lost", _most_lost(ours, paper), paper=paper)


def _most_lost(rows: pd.DataFrame, bound: float) -> list[float]:
    """Of ω, for each seed. One graph beyond the bound settles it, though others are unsolved."""
    lost = (rows["omega"] - rows["omega_after"]).groupby(rows["seed"])
    return list(lost.max().where((lost.count() == lost.size()) | (lost.max() > bound)))


def _as_ours(printed: pd.DataFrame) -> pd.DataFrame:
    """A core that is printed as all of the graph pruned tells no share."""
    lost, core = printed["omega"] - printed["omega_after"], 1 - printed["core_vertex_ratio"]
    of_core = 1 - (1 - printed["vertex_ratio"]) / core.where(core > 0)
    return printed.assign(
        omega_lost=lost,
        omega_kept=lost == 0,
        all_kept=(lost == 0) & (printed["cliques_after"] == printed["cliques"]),
        of_core=of_core,
    )


def _speedups(
    regime: str, data: Data, graphs: pd.DataFrame, printed: pd.DataFrame
) -> Iterator[Measure]:
    times = solver_times(data, BASELINES[regime])
    times = times[times["graph"].isin(graphs.index) & (times["method"] == "paper")]
    for solver in PAPER_SOLVERS:
        own = times[times["solver"] == solver]
        own = own[~own["graph"].isin(own.loc[own["speedup"].isna(), "graph"])]
        names, theirs, basis, stand_in = like_with_like(own["graph"], printed)
        values = per_seed(own[own["graph"].isin(names)], "speedup", np.max)
        paper = theirs[f"{solver}_speedup"].fillna(1).max()
        yield Measure(f"{regime}_{solver}", values, basis, paper=paper, stand_in=stand_in)
