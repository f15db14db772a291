"""Where the paper can be read in more than one way, the study runs each reading under a name."""

from typing import NamedTuple


class Dense(NamedTuple):
    within_graph: bool  # features are standardised within each graph
    learning_rate: float | None  # instead of the one that auto-sklearn found


DENSE_READINGS = {
    "raw features": Dense(False, None),
    "raw features, rate 0.1": Dense(False, 0.1),
    "scaled by graph": Dense(True, None),
    "scaled by graph, rate 0.1": Dense(True, 0.1),
}
TYPICAL_SHARE_PRUNED = 0.3  # of a dense graph's vertices, by the paper's text
VALIDATED = "the one chosen on validation graphs"

# The paper asks a density of 0.5 of its dense graphs, and most of those in Table 2 are far below.
HALF_DENSE, ANY_DENSITY = "the training graphs", "with the validation graphs, of any density"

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
WITH_FMC, WITH_EXACT = "ALTHEA + FMC(H)", "ALTHEA + an exact solver"
BY_LAST = "FMC(H) adds the last candidate"  # as its code does
BY_DEGREE = "FMC(H) adds the largest degree"  # as its paper says


class Choice(NamedTuple):
    """The reading that a main table or figure uses."""

    reading: str
    fitted: bool  # it was found by comparing with the paper's numbers


MAIN = {
    "table2": Choice(VALIDATED, False),
    "figure3": Choice(CLASSIC_PER_TREE, True),
    "figure4": Choice(OWN_BY_GRAPH, True),
    "table4": Choice(SMALL_BY_GRAPH, True),  # and Figure 5
    "table5": Choice(SMALL_BY_SIZE, True),
    "table6": Choice(PADDED, True),  # and Table 7
    "figure6": Choice(WITH_EXACT, True),
}
