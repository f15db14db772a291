"""Every table and figure, in the order of the page: what draws it, and what it needs."""

from collections.abc import Sequence
from dataclasses import dataclass

from cliqueprune.study.readings import BENCHMARKS, REAL
from cliqueprune.study.report.kinds import PAPER_SOLVERS
from cliqueprune.study.roles import ALTHEA_ROLES, TIMED_ROLES, UNSEEN_ROLES, VALIDATION_ROLES

PARTS = {
    "method": "The framework and its features",
    "learning": "The classifiers",
    "edges": "Learning over edges",
    "pruning": "Pruning dense and sparse graphs",
    "planted_clique": "Planted cliques",
    "heuristics": "ALTHEA",
    "comparison": "Pruning methods side by side",
    "validation": "Pruning methods on the validation graphs",
}


@dataclass(frozen=True)
class Item:
    part: str
    title: str
    function: str  # in tables/ or figures/
    needs: str  # kinds of rows
    roles: Sequence[str] = ()  # of the graphs that it is about
    shows: str | None = None  # the methods that have this in their `shown_in`
    solvers: Sequence[str] = ()  # if not all
    timed_seeds: int | None = None  # if it needs fewer than the study times

    @property
    def is_figure(self) -> bool:
        return self.function.startswith("figures.")


RUNS = "labels pruning pruning_times unpruned_runs pruned_runs"

# fmt: off
ITEMS = {
    "figure1_framework": Item(
        "method", "Figure 1. Pruning by simple boundaries",
        "figures.method:framework", "boundaries",
    ),
    "figure2_chromatic_density": Item(
        "method", "Figure 2. Local chromatic density",
        "figures.method:chromatic_density", "colourings",
    ),
    "table1_chromatic_density": Item(
        "learning", "Table 1. Accuracy without and with F10",
        "tables.learning:chromatic_density", "sparse_accuracy", ["train:sparse"],
    ),
    "folds_accuracy": Item(
        "learning", "Accuracy on dense graphs",
        "tables.learning:folds", "dense_accuracy edge_accuracy", REAL + BENCHMARKS,
    ),
    "alpha_search": Item(
        "learning", "The search for the L2 weight",
        "tables.learning:alphas", "sparse_accuracy", ["train:sparse"],
    ),
    "strategies_search": Item(
        "learning", "The search for a strategy",
        "tables.learning:strategies", "strategies", ["train:sparse", "validate:sparse"],
    ),
    "figure3_importances": Item(
        "learning", "Figure 3. Feature importances",
        "figures.method:importances", "importances", ["train:dense", "train:sparse"],
    ),
    "edges_pruning": Item(
        "edges", "Pruning edges",
        "tables.learning:edges", "edges", ["train:dense", "test:dense"],
    ),
    "table2_dense": Item(
        "pruning", "Table 2. Dense graphs",
        "tables.pruning:dense", RUNS, ["test:dense"], "tables", PAPER_SOLVERS,
    ),
    "scaling_dense": Item(
        "pruning", "The readings of the dense model, beside the controls",
        "tables.readings:dense", "labels pruning", ["test:dense", "holdout:dense"], "readings",
    ),
    "counts_dense": Item(
        "pruning", "The counts of maximum cliques, by other routes",
        "tables.pruning:counts", "labels orbits unpruned_runs", ["test:dense"], None, PAPER_SOLVERS,
    ),
    "table3_sparse": Item(
        "pruning", "Table 3. Sparse graphs",
        "tables.pruning:sparse", RUNS, ["test:sparse"], "tables", PAPER_SOLVERS,
    ),
    "scaling_sparse": Item(
        "pruning", "The readings of the sparse model, beside the controls",
        "tables.readings:sparse", "labels pruning", ["test:sparse", "holdout:sparse"], "readings",
    ),
    "figure4_planted": Item(
        "planted_clique", "Figure 4. Planted cliques of growing size",
        "figures.planted:accuracy", "planted",
    ),
    "table4_planted": Item(
        "planted_clique", "Table 4. Planted cliques",
        "tables.planted:robustness", "planted planted_times",
    ),
    "figure5_extracted": Item(
        "planted_clique", "Figure 5. Sizes of the extracted cliques",
        "figures.planted:extracted", "planted",
    ),
    "table5_transfer": Item(
        "planted_clique", "Table 5. A model trained on smaller graphs",
        "tables.planted:transfer", "planted",
    ),
    "table6_althea": Item(
        "heuristics", "Table 6. ALTHEA on easy graphs",
        "tables.althea:easy", "labels althea", ["test:althea_easy"],
    ),
    "table7_althea_hard": Item(
        "heuristics", "Table 7. ALTHEA on hard graphs",
        "tables.althea:hard", "althea", ["test:althea_hard"],
    ),
    "padding_althea": Item(
        "heuristics", "ALTHEA with the paper's unused vertices",
        "tables.althea:padding", "althea", ALTHEA_ROLES,
    ),
    "figure6_althea_random": Item(
        "heuristics", "Figure 6. ALTHEA on random graphs",
        "figures.althea:random_graphs", "althea_random althea_random_times",
    ),
    "comparison_methods": Item(
        "comparison", "What each method prunes, keeps and saves",
        "figures.comparison:methods", RUNS, UNSEEN_ROLES, "comparison", timed_seeds=1,
    ),
    "comparison_curves": Item(
        "comparison", "Cliques kept against share deleted",
        "figures.comparison:curves", "pruning", UNSEEN_ROLES, "comparison",
    ),
    "comparison_controls": Item(
        "comparison", "Each method beside its controls",
        "tables.controls:on_unseen_graphs", "pruning", UNSEEN_ROLES, "comparison",
    ),
    "trust_held_out": Item(
        "comparison", "Pruning on all held-out graphs",
        "tables.comparison:held_out", "pruning", UNSEEN_ROLES, "comparison",
    ),
    "comparison_summary": Item(
        "comparison", "Pruning methods compared",
        "tables.comparison:summary", RUNS, TIMED_ROLES, "comparison", timed_seeds=1,
    ),
    "comparison_graphs": Item(
        "comparison", "Pruning methods, graph by graph",
        "tables.comparison:by_graph", RUNS, TIMED_ROLES, "comparison", timed_seeds=1,
    ),
    "validation_controls": Item(
        "validation", "Each method beside its controls, on the validation graphs",
        "tables.controls:on_validation_graphs", "pruning", VALIDATION_ROLES, "comparison",
    ),
}
# fmt: on
FIGURES = {name: item for name, item in ITEMS.items() if item.is_figure}


def items_of(parts: Sequence[str]) -> list[str]:
    return [name for name, item in ITEMS.items() if item.part in parts]
