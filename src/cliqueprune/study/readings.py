"""Where the paper can be read in more than one way, the study runs each reading under a name."""

from typing import NamedTuple


class Staged(NamedTuple):
    """How one of the paper's two models is trained."""

    regime: str
    roles: tuple[str, ...]  # of its training graphs
    within_graph: bool  # features are standardised within each graph
    on_cores: bool = False
    repeats_first: bool = False  # the first stage's classifier serves every stage


REAL, BENCHMARKS, SPARSE = ("train:dense",), ("train:benchmark",), ("train:sparse",)
REAL_SCALED, BENCHMARKS_RAW = "real graphs, scaled by graph", "benchmark graphs, raw features"
CORES_SCALED, WHOLE_RAW = "cores, scaled by graph", "whole graphs, raw features"
STAGED = {
    REAL_SCALED: Staged("dense", REAL, True),
    "real graphs, raw features": Staged("dense", REAL, False),
    "real and benchmark graphs, scaled by graph": Staged("dense", REAL + BENCHMARKS, True),
    "real and benchmark graphs, raw features": Staged("dense", REAL + BENCHMARKS, False),
    "benchmark graphs, scaled by graph": Staged("dense", BENCHMARKS, True),
    BENCHMARKS_RAW: Staged("dense", BENCHMARKS, False),
    CORES_SCALED: Staged("sparse", SPARSE, True, on_cores=True),
    WHOLE_RAW: Staged("sparse", SPARSE, False),
    "cores, first stage repeated": Staged("sparse", SPARSE, True, True, repeats_first=True),
}

# Which model, and by which vectors its features are standardised.
OWN_MODEL = "own model"
OWN_BY_GRAPH = "own model, scaled by graph"
SMALL_MODEL = "smallest graphs' model"
SMALL_BY_SIZE = "smallest graphs' model, scaled by size"
SMALL_BY_GRAPH = "smallest graphs' model, scaled by graph"

# Which boosted trees, and whether each tree counts by its gain or all count alike.
HISTOGRAM_GAIN = "histogram trees, by gain"
HISTOGRAM_PER_TREE = "histogram trees, mean over trees"
CLASSIC_GAIN = "classic trees, by gain"
CLASSIC_PER_TREE = "classic trees, mean over trees"

AS_IS, PADDED = "the graph as it is", "padded to the paper's vertices"
PADDED_BY_DEGREE = "padded, and FMC(H) adds the largest degree"
WITH_FMC, WITH_EXACT = "ALTHEA + FMC(H)", "ALTHEA + an exact solver"
BY_DEGREE = "FMC(H) adds the largest degree"  # as its paper says; its code adds the last candidate

# The one reading of each table and figure.
MAIN = {
    "dense": REAL_SCALED,  # Table 2, the accuracies, the edges, and auto-sklearn's search
    "sparse": CORES_SCALED,  # Table 3, and the search for a strategy
    "figure3": CLASSIC_PER_TREE,
    "figure4": OWN_BY_GRAPH,
    "table4": SMALL_BY_GRAPH,  # and Figure 5
    "table5": SMALL_BY_SIZE,
    "table6": PADDED,  # and Table 7
    "figure6": WITH_FMC,
}
AS_FIRST_READ = {BENCHMARKS_RAW, WHOLE_RAW, OWN_MODEL, SMALL_MODEL, AS_IS, WITH_FMC, BY_DEGREE}
FITTED_NOTE = "† marks a fitted reading: one that was found by comparing with the paper's numbers."


def is_fitted(reading: str | None) -> bool:
    return isinstance(reading, str) and reading not in AS_FIRST_READ


def marked(text: str, reading: str | None) -> str:
    return f"{text} †" if is_fitted(reading) else text


def staged_readings(regime: str) -> list[str]:
    """The main one first."""
    return [name for name, reading in STAGED.items() if reading.regime == regime]
