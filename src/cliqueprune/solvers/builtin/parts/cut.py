"""Cuts a search tree into parts of about equal estimated size. No clock or thread has a say."""

from itertools import pairwise

import numpy as np

from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.cliques._search import Problem
from cliqueprune.solvers.builtin.parts.part import Part, Piece, part_of, pieces_of, whole_tree

MAX_PARTS = 8_192
LEAST_NODES = 20_000  # in a part, so that cutting costs a few percent at most
SAMPLES = 6  # branches that are weighed for each part
NEIGHBOURS = 4  # on each side

Weighed = tuple[Piece, np.ndarray]  # the estimated nodes under each branch


def cut(problem: Problem, size: int, deadline: float) -> tuple[list[Part], np.ndarray]:
    """The parts in tree order, and each one's share of the estimated tree."""
    nodes, tree = problem.estimate(size, np.inf, deadline), whole_tree(problem.graph.n_vertices)
    if nodes < 2 * LEAST_NODES:
        return [part_of([tree])], np.ones(1)
    roots = _weighed(problem, size, tree, MAX_PARTS, deadline)
    most = max(LEAST_NODES, roots[1].sum() / MAX_PARTS)  # every root says more than a few

    light, open_pieces, expansions = [], [roots], 0
    while open_pieces:
        check_deadline(deadline)
        piece, weights = open_pieces.pop()
        heavy = np.flatnonzero(weights > most)
        if len(weights) == 1 and len(heavy):
            if expansions < MAX_PARTS and (node := _expanded(problem, size, piece)):
                open_pieces.append(_weighed(problem, size, node, weights[0] / most, deadline))
                expansions += 1
                continue
        elif len(heavy):
            ends = np.unique([0, *heavy, *(heavy + 1), len(weights)])
            open_pieces += [(piece.between(a, b), weights[a:b]) for a, b in pairwise(ends)][::-1]
            continue
        light.append((piece, weights))
    return _packed(light, max(most, sum(weights.sum() for _, weights in light) / MAX_PARTS))


def _weighed(problem: Problem, size: int, piece: Piece, parts: float, deadline: float) -> Weighed:
    """Neighbouring branches are alike, so a sample of them stands for all. Random paths mostly
    miss the bulk of a tree, so no branch counts for less than its neighbours' mean."""
    branches = piece.branches
    step = max(1, int(len(branches) / (SAMPLES * parts)))
    chosen = branches[
        np.minimum(np.arange(step // 2, len(branches) + step, step), len(branches) - 1)
    ]
    weights = problem.weigh(part_of([piece]), chosen.tolist(), size, deadline)
    window = np.ones(2 * NEIGHBOURS + 1) / (2 * NEIGHBOURS + 1)
    around = np.convolve(np.pad(weights, NEIGHBOURS, "edge"), window, "valid")
    return piece, np.repeat(np.maximum(weights, around), step)[: len(branches)]


def _expanded(problem: Problem, size: int, piece: Piece) -> Piece | None:
    """A search with no time ends at its first branching, if there is one."""
    rest = problem.search(part_of([piece]), size, False, 0, True, seconds=0)[-1]
    return next(pieces_of(rest), None)


def _packed(light: list[Weighed], most: float) -> tuple[list[Part], np.ndarray]:
    parts: dict[int, list[Piece]] = {}
    sizes: dict[int, float] = {}
    before = 0.0
    for piece, weights in light:
        places = ((before + np.cumsum(weights) - weights / 2) // most).astype(int)
        before += weights.sum()
        for a, b in pairwise([0, *(np.flatnonzero(np.diff(places)) + 1), len(places)]):
            parts.setdefault(places[a], []).append(piece.between(a, b))
            sizes[places[a]] = sizes.get(places[a], 0) + weights[a:b].sum()
    return list(map(part_of, parts.values())), np.array(list(sizes.values())) / before
