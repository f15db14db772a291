"""Every table and figure: its file name, its title, what draws it, and the rows that it needs."""

from typing import NamedTuple


class Item(NamedTuple):
    title: str
    function: str
    needs: tuple[str, ...]  # sets of rows, as workflow/rules/report.smk names them


def _item(title: str, function: str, *needs: str) -> Item:
    return Item(title, function, needs)


TABLES = {
    "table1_chromatic_density": _item(
        "Table 1. Accuracy without and with F10", "learning:chromatic_density", "accuracy"
    ),
    "table2_dense": _item(
        "Table 2. Dense graphs", "pruning:dense", "dense_graphs", "dense_pruning", "dense_runs"
    ),
    "table3_sparse": _item(
        "Table 3. Sparse graphs", "pruning:sparse", "sparse_graphs", "sparse_pruning", "sparse_runs"
    ),
    "table4_planted": _item(
        "Table 4. Planted cliques", "planted:robustness", "planted", "planted_times"
    ),
    "table5_transfer": _item(
        "Table 5. A model trained on smaller graphs", "planted:transfer", "planted"
    ),
    "table6_althea": _item("Table 6. ALTHEA on easy graphs", "althea:easy", "easy_graphs", "easy"),
    "table7_althea_hard": _item(
        "Table 7. ALTHEA on hard graphs", "althea:hard", "hard_graphs", "hard"
    ),
    "padding_althea": _item(
        "ALTHEA with the paper's unused vertices", "althea:padding", "easy", "hard"
    ),
    "folds_accuracy": _item(
        "Accuracy on dense graphs", "learning:folds", "accuracy", "edge_accuracy"
    ),
    "alpha_search": _item("The search for the L2 weight", "learning:alphas", "accuracy"),
    "strategies_search": _item("The search for a strategy", "learning:strategies", "strategies"),
    "edges_pruning": _item("Pruning edges", "learning:edges", "edges"),
    "comparison_summary": _item(
        "Pruning methods compared", "comparison:summary", "pruning", "runs"
    ),
    "comparison_graphs": _item(
        "Pruning methods, graph by graph", "comparison:by_graph", "pruning", "runs"
    ),
    "trust_held_out": _item("Pruning on all held-out graphs", "comparison:held_out", "pruning"),
}
FIGURES = {
    "figure1_framework": _item(
        "Figure 1. Pruning by simple boundaries", "method:framework", "illustrations"
    ),
    "figure2_chromatic_density": _item(
        "Figure 2. Local chromatic density", "method:chromatic_density", "illustrations"
    ),
    "figure3_importances": _item("Figure 3. Feature importances", "method:importances", "accuracy"),
    "figure4_planted": _item(
        "Figure 4. Planted cliques of growing size", "planted:accuracy", "planted"
    ),
    "figure5_extracted": _item(
        "Figure 5. Sizes of the extracted cliques", "planted:extracted", "planted"
    ),
    "figure6_althea_random": _item(
        "Figure 6. ALTHEA on random graphs", "althea:random_graphs", "random"
    ),
    "comparison_methods": _item(
        "Pruning methods compared", "comparison:methods", "pruning", "runs"
    ),
}
