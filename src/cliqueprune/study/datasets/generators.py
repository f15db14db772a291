"""Graphs built from their definitions. A sheet names one as in `generate:gnp n=64 p=0.5 seed=1`."""

import inspect
from collections.abc import Callable
from functools import partial
from itertools import combinations, product

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph

PREFIX = "generate:"


def keller(dimension: int) -> Graph:
    """DIMACS's instance: the neighbourhood of one vertex of the Keller graph."""
    words = np.array(list(product(range(4), repeat=dimension)), np.int8)
    gaps = (words[:, None] - words) % 4
    adjacent = (gaps == 2).any(axis=2) & (np.count_nonzero(gaps, axis=2) > 1)
    return _from_matrix(adjacent[adjacent[0]][:, adjacent[0]])


def hamming(bits: int, distance: int) -> Graph:
    words = np.arange(2**bits)
    return _from_matrix(np.bitwise_count(words[:, None] ^ words) >= distance)


def johnson(bits: int, weight: int, distance: int) -> Graph:
    words = np.array([sum(1 << bit for bit in ones) for ones in combinations(range(bits), weight)])
    return _from_matrix(np.bitwise_count(words[:, None] ^ words) >= distance)


def gnp(n: int, p: float, seed: int, clique: int = 0) -> Graph:
    return planted(n, p, clique, np.random.default_rng(seed))[0]


def planted(n: int, p: float, size: int, random: np.random.Generator) -> tuple[Graph, np.ndarray]:
    """G(n, p) with a clique on `size` random vertices, and which vertices those are."""
    chosen = random.permutation(n) < size
    return _from_matrix((random.random((n, n)) < p) | np.outer(chosen, chosen)), chosen


def hidden(n: int, p: float, clique: int, seed: int, depth: float = 0) -> Graph:
    """A planted clique whose vertices lose other edges, so that degrees do not give them away.
    Their degrees lie `depth` standard deviations below the mean."""
    random = np.random.default_rng(seed)
    chosen = random.permutation(n) < clique
    degree = p * (n - 1) - depth * np.sqrt(n * p * (1 - p))
    across = max(0, (degree - (clique - 1)) / (n - clique))
    chances = np.where(chosen[:, None] ^ chosen, across, np.where(np.outer(chosen, chosen), 1, p))
    return _from_matrix(random.random((n, n)) < chances)


def spread(n: int, low: float, high: float, seed: int) -> Graph:
    """Each vertex has its own density between `low` and `high`, which spreads the degrees."""
    random = np.random.default_rng(seed)
    own = random.uniform(low, high, n)
    return _from_matrix(random.random((n, n)) < (own[:, None] + own) / 2)


def geometric(n: int, dimension: int, p: float, seed: int) -> Graph:
    """Random points, of which the closest share `p` of pairs is joined."""
    points = np.random.default_rng(seed).random((n, dimension))
    distances = np.square(points[:, None] - points).sum(axis=2)
    return _from_matrix(distances < np.quantile(distances, p))


def constraints(variables: int, values: int, count: int, seed: int) -> Graph:
    """Xu and Li's model RB with a planted solution: a vertex is a variable's value, and each of
    `count` constraints forbids a quarter of the pairs of two variables."""
    random = np.random.default_rng(seed)
    allowed = np.ones((variables, values, variables, values), bool)
    allowed[range(variables), :, range(variables), :] = False
    solution = random.integers(values, size=variables)
    for _ in range(count):
        one, other = np.sort(random.choice(variables, 2, replace=False))
        lots = random.random((values, values))
        lots[solution[one], solution[other]] = 1
        allowed[one, :, other, :] &= lots > np.quantile(lots, 0.25)
    return _from_matrix(allowed.reshape(variables * values, -1))


def codes(n: int, letters: int, distance: int, seed: int) -> Graph:
    """Random words over four letters, joined if they differ in at least `distance` places."""
    words = np.random.default_rng(seed).integers(4, size=(n, letters), dtype=np.int8)
    return _from_matrix((words[:, None] != words).sum(axis=2) >= distance)


def association(n: int, p: float, seed: int) -> Graph:
    """The modular product of two G(n, p), whose cliques are their common induced subgraphs."""
    halves = np.triu(np.random.default_rng(seed).random((2, n, n)) < p, 1)
    one, other = halves | halves.transpose(0, 2, 1)
    distinct = ~np.eye(n, dtype=bool)
    return _from_matrix((np.kron(one, other) | np.kron(~one, ~other)) & np.kron(distinct, distinct))


def communities(n: int, groups: int, inside: float, across: float, seed: int) -> Graph:
    """A block model: pairs are joined with one chance inside a group, and another across."""
    random = np.random.default_rng(seed)
    group = random.integers(groups, size=n)
    return _from_matrix(random.random((n, n)) < np.where(group[:, None] == group, inside, across))


def power_law(n: int, edges: int, clique: int, seed: int, groups: int = 0) -> Graph:
    """Chung and Lu's model with exponent 2.5, and a planted clique. Each of `groups` random sets,
    twice that clique's size at most, gets half of its pairs too."""
    random = np.random.default_rng(seed)
    shuffled = random.permutation(n).astype(np.int32)
    tails, heads = ([shuffled[(n * random.random(edges) ** 3).astype(np.int32)]] for _ in range(2))
    sets = [(int(random.integers(3, 2 * clique)), 0.5) for _ in range(groups)]
    for size, share in [(clique, 1.0), *sets]:
        members = random.choice(n, size, replace=False).astype(np.int32)
        pairs = members[np.array(np.triu_indices(size, 1))]
        kept = pairs[:, random.random(pairs.shape[1]) < share]
        tails.append(kept[0])
        heads.append(kept[1])
    return Graph.from_edges(n, np.concatenate(tails), np.concatenate(heads))


GENERATORS: list[Callable[..., Graph]] = [
    keller,
    hamming,
    johnson,
    gnp,
    hidden,
    spread,
    geometric,
    constraints,
    codes,
    association,
    communities,
    power_law,
]


def recipe(source: str) -> Callable[[], Graph]:
    """Checks a sheet's `generate:` source without building the graph."""
    name, *settings = source.removeprefix(PREFIX).split() or [""]
    by_name = {generator.__name__: generator for generator in GENERATORS}
    if name not in by_name:
        raise InputError(f"unknown generator {name!r}; choose one of {', '.join(by_name)}")
    signature = inspect.signature(by_name[name])
    try:
        given = signature.bind(**dict(setting.split("=") for setting in settings)).arguments
        numbers = {key: signature.parameters[key].annotation(text) for key, text in given.items()}
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} takes {', '.join(signature.parameters)}: {error}") from None
    return partial(by_name[name], **numbers)


def _from_matrix(adjacent: np.ndarray) -> Graph:
    n, (tails, heads) = len(adjacent), np.nonzero(np.triu(adjacent, 1))
    return Graph.from_edges(n, tails, heads, np.arange(1, n + 1))
