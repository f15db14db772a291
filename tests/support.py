"""Naive twins, random graphs, and the way to files that the repository does not hold."""

import csv
import os
import shutil
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import igraph
import numpy as np
import pytest
from hypothesis import strategies as st

from cliqueprune import Graph
from cliqueprune.learning.classifiers import Logistic
from cliqueprune.learning.model import Stage, StagedModel
from cliqueprune.study.datasets import generators

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
MOMC = os.environ.get("MOMC") or shutil.which("MoMC")

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="needs the folder ../shared")
needs_cliquer = pytest.mark.skipif(not shutil.which("cliquer"), reason="needs cliquer")
needs_momc = pytest.mark.skipif(not MOMC, reason="needs MoMC on PATH, or its path in $MOMC")


def csv_rows(path, delimiter=","):
    with open(path) as stream:
        return list(csv.DictReader(stream, delimiter=delimiter))


def shared_sheet(name):
    if not SHARED.is_dir():
        return []
    return csv_rows(SHARED / name, delimiter="\t")


def shared_graph(name):
    from cliqueprune import read_graph

    (row,) = (row for row in shared_sheet("graphs/INDEX.tsv") if row["name"] == name)
    return read_graph(SHARED / "graphs" / row["file"])


def graphs(most=14, least=0):
    chances = st.sampled_from([0, 0.1, 0.3, 0.5, 0.7, 0.9, 1])
    return st.builds(generators.gnp, st.integers(least, most), chances, st.integers(0, 10**6))


def larger_graphs():
    """Wide enough for several words of bits, and still quick for cliquer."""
    seeds = st.integers(0, 10**6)
    return st.one_of(
        st.builds(generators.gnp, st.integers(60, 260), st.sampled_from([0.1, 0.3, 0.5]), seeds),
        st.builds(generators.gnp, st.integers(30, 75), st.sampled_from([0.7, 0.8, 0.9]), seeds),
        st.builds(
            generators.hidden, st.integers(80, 140), st.just(0.6), st.integers(10, 16), seeds
        ),
        st.builds(generators.geometric, st.integers(80, 200), st.just(6), st.just(0.4), seeds),
        st.builds(
            generators.power_law,
            st.just(600),
            st.just(4000),
            st.integers(4, 14),
            seeds,
            st.just(15),
        ),
    )


def from_pairs(n, pairs):
    return Graph.from_edges(n, *np.reshape(pairs, (-1, 2)).astype(int).T)


TWO_TRIANGLES = from_pairs(6, [(0, 1), (0, 2), (1, 2), (3, 4), (3, 5), (4, 5), (0, 3)])


def by_degree(at_least):
    """A model that deletes every vertex of lower degree."""
    weights = [0, 0, 100] + [0] * 7
    return StagedModel([Stage(Logistic([at_least - 0.5] * 10, [1] * 10, weights, 0), 0.9)], {})


def complete(n):
    return Graph.from_edges(n, *np.triu_indices(n, 1))


def multipartite(parts, size):
    part = np.arange(parts * size) // size
    return Graph.from_edges(len(part), *np.nonzero(part[:, None] < part))


def neighbour_sets(graph):
    return [set(graph.neighbours(v).tolist()) for v in range(graph.n_vertices)]


def to_igraph(graph):
    return igraph.Graph(graph.n_vertices, graph.edges().tolist())


def brute_force(graph):
    """All maximum cliques, sorted, under the graph's ids."""
    near = neighbour_sets(graph)
    for size in range(graph.n_vertices, 0, -1):
        subsets = combinations(range(graph.n_vertices), size)
        if found := [s for s in subsets if all(v in near[u] for u, v in combinations(s, 2))]:
            return graph.ids[np.array(found)].tolist()
    return []


def by_ids(graph):
    """A graph in a form that does not depend on the order of its vertices."""
    return set(graph.ids.tolist()), set(map(frozenset, graph.ids[graph.edges()].tolist()))


def too_large_for_a4(tables, folder):
    """LaTeX's complaints, once each table is set on a page of its own."""
    pages = "\n\\clearpage\n".join(table.read_text() for table in tables)
    packages = r"\usepackage[a4paper,margin=2cm]{geometry}\usepackage{booktabs}"
    text = (
        rf"\documentclass{{article}}{packages}\begin{{document}}" + f"\n{pages}\n\\end{{document}}"
    )
    (folder / "page.tex").write_text(text)
    line = ["pdflatex", "-halt-on-error", "page"]
    log = subprocess.run(line, cwd=folder, capture_output=True, check=True).stdout
    return [line for line in log.splitlines() if line.startswith(b"Overfull")]


def command(*arguments, **options):
    line = [sys.executable, "-m", "cliqueprune", *map(str, arguments)]
    return subprocess.run(line, capture_output=True, text=True, **options)
