"""Which maximum cliques a pruned graph still has, and how soon an order of deletion loses them."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import Labels

STEPS = 10  # of a graph's curve of cliques kept


def what_is_left(whole: Graph, rest: Graph, known: Labels, request: Request, solves: bool) -> Row:
    """`solves` asks for ω and the count of what is left even once all maximum cliques are lost."""
    survivors, omega, cliques = None, None, None
    if known.listed is not None:
        survivors = surviving_cliques(rest, known.listed, whole.n_vertices)
    elif known.members is not None and _holds_all(whole, rest, known.members):
        survivors = known.cliques
    if survivors:
        omega, cliques = known.omega, survivors
    elif solves or (survivors is None and known.cliques is not None):
        answer = run_solver("builtin", rest, request)
        if answer.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        omega, cliques = answer.size if answer.size == answer.upper_bound else None, answer.count
        if survivors is None and cliques is not None and known.cliques:
            survivors = cliques if omega == known.omega else 0
    share = survivors / known.cliques if survivors is not None and known.cliques else None
    members = None if known.members is None else np.count_nonzero(known.members)
    return {
        "vertex_ratio": 1 - rest.n_vertices / whole.n_vertices if whole.n_vertices else 0,
        "edge_ratio": 1 - rest.n_edges / whole.n_edges if whole.n_edges else 0,
        "left_vertices": rest.n_vertices,
        "omega_after": omega,
        "cliques_after": cliques,
        "share_kept": share,
        "only_members": share == 1 and rest.n_vertices == members,
    }


def along_the_order(ranks: np.ndarray, known: Labels) -> Row:
    """A vertex is deletable if it lies in no maximum clique. A clique is lost with the first of
    its vertices."""
    if known.members is None or not known.members.any():
        return {}
    deletable = ranks[~known.members]

    def removed_before(rank: int) -> float | None:
        return float(np.mean(deletable < rank)) if len(deletable) else None

    row: Row = {"before_first_loss": removed_before(ranks[known.members].min())}
    if known.listed is not None:
        lost = ranks[known.listed].min(axis=1)
        steps = np.quantile(lost, (np.arange(STEPS) + 0.5) / STEPS, method="inverted_cdf")
        shares = (steps if np.ptp(steps) else steps[:1]) / len(ranks)
        row["before_omega_loss"] = removed_before(lost.max())
        row["lost_after"] = " ".join(f"{share:.6f}".rstrip("0") for share in shares)
    return row


def surviving_cliques(rest: Graph, listed: np.ndarray, n: int) -> int:
    """How many of the `listed` cliques of a graph on `n` vertices are still cliques in `rest`."""
    place = np.full(n, -1)
    place[rest.ids] = np.arange(rest.n_vertices)
    whole = place[listed][(place[listed] >= 0).all(axis=1)]
    if rest.are_cliques(whole):
        return len(whole)
    return sum(rest.are_cliques(clique[None]) for clique in whole)


def _holds_all(whole: Graph, rest: Graph, members: np.ndarray) -> bool:
    inner, kept = whole.subgraph(members), rest.subgraph(members[rest.ids])
    return (kept.n_vertices, kept.n_edges) == (inner.n_vertices, inner.n_edges)
