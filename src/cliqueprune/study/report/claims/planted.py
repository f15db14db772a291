"""Claims about planted cliques: Figures 4 and 5, Tables 4 and 5."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from cliqueprune.study import readings
from cliqueprune.study.report.claims.measure import Measure, main_first, of_samples, per_seed
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import counted
from cliqueprune.study.report.times import planted_times

SIZES = {64: 10, 128: 12, 256: 13, 512: 15}  # the paper's n and k
SMALL_MODELS = [readings.SMALL_BY_GRAPH, readings.SMALL_BY_SIZE, readings.SMALL_MODEL]
MODELS = [readings.OWN_MODEL, readings.OWN_BY_GRAPH, *SMALL_MODELS]


def measures(data: Data) -> Iterator[Measure]:
    rows = _of_the_papers_sizes(data["planted"])
    for item, measure in ("figure4", _figure4), ("table4", _table4), ("table4", _figure5):
        for reading in main_first(item, MODELS):
            for found in measure(rows[rows["reading"] == reading]):
                yield found._replace(reading=reading)
    yield from _table5(rows.query("planted == k + 1 and n > 64"))
    times = _of_the_papers_sizes(planted_times(data)).query("planted == k + 1")
    for n in SIZES:
        own = times[times["n"] == n]
        basis = f"{counted(max(own['timed_samples'], default=0), 'timed sample')} a seed"
        yield Measure(
            f"planted_speedup_{n}", per_seed(own, "speedup"), basis, readings.MAIN["table4"]
        )


def _of_the_papers_sizes(rows: pd.DataFrame) -> pd.DataFrame:
    return rows[rows["n"].map(SIZES) == rows["k"]]


def _mean(claim: str, rows: pd.DataFrame, values: pd.Series) -> Measure:
    return of_samples(claim, per_seed(rows.assign(value=values), "value"), rows)


def _figure4(rows: pd.DataFrame) -> Iterator[Measure]:
    rows = rows.query("planted > k and n < 512")
    means = rows.groupby(["seed", "n", "planted"], as_index=False)["vertex_ratio"].mean()
    means = means[: len(means) * (rows["n"].nunique() == 3)]  # the extremes need every curve
    yield of_samples("planted_most", per_seed(means, "vertex_ratio", np.max), rows)
    yield of_samples("planted_least", per_seed(means, "vertex_ratio", np.min), rows)
    hardest = rows.query("n == 256 and planted == k + 1")
    yield _mean("planted_vertices_right", hardest, hardest["vertex_accuracy"])
    yield _mean("planted_cliques_right", hardest, hardest["all_kept"])


def _table4(rows: pd.DataFrame) -> Iterator[Measure]:
    for n in SIZES:
        own = rows[rows["n"] == n].query("planted == k + 1")
        yield _mean(f"planted_pruned_{n}", own, own["vertex_ratio"])
        if n == 512:  # one clique size has too few samples to tell 0.05 from 0
            own = rows[rows["n"] == n].query("1 <= planted - k <= 3")
        yield _mean(f"planted_kept_{n}", own, own["all_kept"])


def _figure5(rows: pd.DataFrame) -> Iterator[Measure]:
    own = rows.query("n == 128 and planted == 13")
    yield _mean("extracted_128", own, own["extracted"] == own["omega"])
    own = rows.query("n == 256 and planted == 13")
    yield _mean("extracted_256", own, own["extracted"] >= own["omega"] - 2)
    own = rows.query("n == 512 and planted == 16")
    yield _mean("extracted_512", own, own["extracted"] >= 13)


def _table5(rows: pd.DataFrame) -> Iterator[Measure]:
    trained = rows[rows["reading"] == readings.OWN_MODEL]
    for n in list(SIZES)[1:]:
        own = trained[trained["n"] == n]
        yield _mean(f"planted_accuracy_{n}", own, own["vertex_accuracy"])
    for reading in main_first("table5", SMALL_MODELS):
        better, worse = (
            part.groupby(["seed", "n"])["vertex_accuracy"].mean()
            for part in (trained, rows[rows["reading"] == reading])
        )
        gaps = per_seed((better - worse).reset_index(), "vertex_accuracy", np.max)
        yield of_samples("transfer", gaps, trained, reading=reading)
