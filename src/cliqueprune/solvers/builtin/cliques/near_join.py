"""A bound for a graph that is nearly a join of small ones, where colours say little."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.cliques.small import solve_small
from cliqueprune.solvers.protocol import Request
from cliqueprune.structure.groups import tight_groups

MAX_PARTS = 200


def bound_by_parts(graph: Graph, enough: int, deadline: float) -> int:
    """However the vertices are divided, ω is at most the sum of the parts' ω. The parts with the
    fewest edges between them are merged while that is quick, or until the sum is `enough`."""

    def omega(inside: np.ndarray) -> int | None:
        check_deadline(deadline)
        answer = solve_small(graph.subgraph(inside), Request(one=True))
        return answer.size if answer else None

    gaps = graph.complement()
    labels = tight_groups(gaps)
    sizes = np.bincount(labels)
    if len(sizes) > MAX_PARTS:
        return graph.n_vertices
    bounds = np.array([omega(labels == part) or size for part, size in enumerate(sizes)])
    between = np.zeros((len(sizes), len(sizes)))
    np.add.at(between, tuple(labels[gaps.edges().T]), 1)
    between += between.T
    while bounds.sum() > enough:
        np.fill_diagonal(between, 0)
        one, other = divmod((between / np.outer(sizes, sizes)).argmax(), len(sizes))
        labels[labels == other] = one
        if not between[one, other] or not (merged := omega(labels == one)):
            break
        bounds[one], bounds[other] = merged, 0
        sizes[one] += sizes[other]
        between[one] = between[:, one] = between[one] + between[other]
        between[other] = between[:, other] = 0
    return int(bounds.sum())
