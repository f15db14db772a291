"""Every kind of row: what it records, where jobs store it, and what its columns mean."""

from typing import NamedTuple

from cliqueprune.study.roles import (
    ALTHEA_ROLES,
    FITTED_ROLES,
    LABELLED_ROLES,
    TEST_ROLES,
    TIMED_ROLES,
)

SOLVERS = {"cliquer": "cliquer", "momc": "MoMC", "builtin": "built-in"}  # a user's goes by its key
PAPER_SOLVERS = ["cliquer", "momc"]
EDGE_SEEDS = 3  # there are thirty times as many edges to learn from, and seeds hardly differ
SURPLUSES = (1, 2, 3)  # Table 4 plants cliques of k + 1 to k + 3


class Kind(NamedTuple):
    about: str
    columns: str
    file: str = "rows/{kind}/{seed}.json"
    timed: bool = False  # it runs for the timed seeds alone
    roles: tuple[str, ...] = TIMED_ROLES  # of the graphs that have a file of their own
    most_seeds: int | None = None


RUN = "repeat status size count seconds cpu_seconds limit_seconds alone detail"
FOLDS = "graphs vectors top_two_share by_row by_graph"
KINDS = {
    "graphs": Kind(
        "A graph, and whether it could be had.",
        "graph status origin address vertices edges sha256 fingerprint detail",
        "graphs/{graph}.json",
        roles=FITTED_ROLES + TEST_ROLES,
    ),
    "labels": Kind(
        "A graph's maximum cliques, by the built-in solver.",
        "graph labels omega cliques members",
        "labels/{graph}.json",
        roles=LABELLED_ROLES,
    ),
    "boosting": Kind("The boosted trees' parameters.", "source parameters", "rows/{kind}.json"),
    "orbits": Kind(
        "An orbit of a dense test graph's maximum cliques.", "graph orbit_size", "rows/{kind}.json"
    ),
    "boundaries": Kind(
        "A vertex of Figure 1 at one stage.",
        "stage confidence vertex degree lcc member log_odds deleted",
        "rows/{kind}.json",
    ),
    "colourings": Kind(
        "An edge of Figure 2 under one colouring.",
        "seen colours u v u_colour v_colour",
        "rows/{kind}.json",
    ),
    "sparse_accuracy": Kind(
        "Four folds on sparse training graphs.", f"seed experiment category with_f10 alpha {FOLDS}"
    ),
    "dense_accuracy": Kind(
        "Four folds on dense graphs, scored on all of them or on one family.",
        f"seed reading classifier family {FOLDS}",
    ),
    "edge_accuracy": Kind(
        "The same for edges.", f"seed reading classifier family {FOLDS}", most_seeds=EDGE_SEEDS
    ),
    "importances": Kind("A feature's importance.", "seed regime reading feature importance"),
    "strategies": Kind(
        "A strategy on one validation graph.",
        "seed strategy confidence stages graph vertex_ratio all_kept",
    ),
    "pruning": Kind(
        "What a method, or one of its controls, leaves of a graph that it did not train on.",
        "seed graph role regime method label reading beside learned_from status start_vertices "
        "left_vertices vertex_ratio edge_ratio omega_after cliques_after share_kept only_members "
        "before_first_loss before_omega_loss lost_after detail",
        "rows/{kind}/{group}/{pruner}-{seed}.json",
    ),
    "pruning_times": Kind(
        "How long a method takes on a test graph.",
        "seed graph method status prune_seconds",
        "rows/{kind}/{graph}/{pruner}-{seed}.json",
        timed=True,
    ),
    "unpruned_runs": Kind(
        "A solver's run on a whole test graph, or on the ω-oracle's core.",
        f"graph solver method input {RUN}",
        "rows/{kind}/{graph}/{solver}.json",
        timed=True,
    ),
    "pruned_runs": Kind(
        "A solver's run on what a method leaves.",
        f"seed graph solver method input {RUN}",
        "rows/{kind}/{graph}/{pruner}-{seed}-{solver}.json",
        timed=True,
    ),
    "edges": Kind(
        "A timing of the features, and what the first seed's edge classifier prunes.",
        "graph repeat status vertex_feature_seconds edge_feature_seconds edge_prediction_seconds "
        "edge_ratio all_kept",
        "rows/{kind}/{graph}.json",
        timed=True,
    ),
    "planted": Kind(
        "A reading of the planted-clique model on one random graph.",
        "seed n k planted sample vectors reading vertex_accuracy vertex_ratio all_kept omega "
        "extracted",
    ),
    "planted_times": Kind(
        "A run of igraph on a graph with a planted clique.",
        f"seed n k planted sample method prune_seconds {RUN}",
        "rows/{kind}/{seed}-{n}-{surplus}.json",
        timed=True,
    ),
    "althea": Kind(
        "A run of ALTHEA or a baseline on a test graph.",
        f"graph reading method degree vertex_ratio edge_ratio {RUN}",
        "rows/{kind}/{graph}.json",
        roles=ALTHEA_ROLES,
    ),
    "althea_random": Kind(
        "The clique that a heuristic finds in one G(n, p).",
        "seed n p sample omega method size degree vertex_ratio edge_ratio",
    ),
    "althea_random_times": Kind(
        "The time in a heuristic's kernels on one G(n, p).",
        "seed n p sample omega method status size seconds",
        timed=True,
    ),
}

TEXTS = {
    "address": "that served the download",
    "beside": "for a control, the method that it deletes as many vertices as",
    "category": "the sheet's category, or all",
    "classifier": "its kind",
    "detail": "why it failed, or what was doubtful",
    "experiment": "F10 for Table 1, alpha for the grid search",
    "family": "of the scored graphs; empty for all",
    "feature": "F1 to F10",
    "fingerprint": "equal for copies of a graph",
    "graph": "its name in the sheet",
    "input": "a digest of the solver's graph",
    "label": "the method's name in the report",
    "labels": "the status of the labelling run",
    "lost_after": "the shares of vertices deleted at which each tenth of the maximum cliques is "
    "lost, or one share if all are lost at once",
    "method": "of pruning, or a heuristic or solver beside ALTHEA",
    "origin": "download, file or generated",
    "reading": "of the paper",
    "regime": "dense or sparse",
    "role": "of the graph in the sheet",
    "sha256": "of the file",
    "solver": "its name",
    "status": "how it ended; the numbers that a failure leaves open are empty",
    "strategy": "constant or increasing confidence",
}
FLAGS = {
    "all_kept": "no maximum clique is lost",
    "alone": "the run had the whole machine",
    "deleted": "by this stage or an earlier one",
    "member": "of a maximum clique",
    "only_members": "just the maximum cliques' vertices are left",
    "learned_from": "the model learned from this graph; empty if it has no record of its graphs",
    "with_f10": "F10 is among the features",
}
NUMBERS = {
    "alpha": "the L2 weight",
    "before_first_loss": "the share of the vertices in no maximum clique that the method's order "
    "deletes before it loses a maximum clique",
    "before_omega_loss": "the same before it loses the last",
    "by_graph": "accuracy, with folds of whole families of graphs",
    "by_row": "accuracy, with folds that split a graph's vertices or edges",
    "cliques": "the number of maximum cliques",
    "cliques_after": "the same for the pruned graph",
    "colours": "the chromatic number",
    "confidence": "q, of the first stage",
    "count": "the solver's number of maximum cliques",
    "cpu_seconds": "processor time",
    "degree": "of the vertex, or of ALTHEA's centre",
    "edge_feature_seconds": "for E1 to E9",
    "edge_prediction_seconds": "to classify all edges",
    "edge_ratio": "the share of edges pruned",
    "edges": "of the simple graph",
    "extracted": "ω of the pruned graph",
    "graphs": "how many",
    "importance": "a share of the sum over all features",
    "k": "the clique size of the training graphs",
    "lcc": "the local clustering coefficient",
    "left_vertices": "after pruning",
    "limit_seconds": "the run's time limit",
    "log_odds": "of lying in a maximum clique",
    "members": "how many vertices lie in a maximum clique",
    "n": "vertices",
    "omega": "ω, the size of a maximum clique",
    "omega_after": "ω of the pruned graph",
    "orbit_size": "how many cliques it holds",
    "p": "the edge probability",
    "planted": "the size of the planted clique",
    "prune_seconds": "wall time for features and pruning",
    "repeat": "from 0",
    "sample": "from 0",
    "seconds": "wall time, without pruning unless ALTHEA does it",
    "seed": "of the study",
    "seen": "how many colours vertex 0 has around it",
    "share_kept": "the share of the maximum cliques that is left",
    "size": "of the largest clique found",
    "stage": "from 1",
    "stages": "how many were applied",
    "start_vertices": "that the method was given: all, or those of the ω-oracle's core",
    "top_two_share": "of the vectors, from the two graphs that give most",
    "u": "one end",
    "u_colour": "its colour",
    "v": "the other end",
    "v_colour": "its colour",
    "vectors": "feature vectors, half of each class",
    "vertex": "from 0",
    "vertex_accuracy": "on a balanced sample",
    "vertex_feature_seconds": "for F1 to F10",
    "vertex_ratio": "the share of vertices pruned",
    "vertices": "how many",
}
