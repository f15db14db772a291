"""Recognises a graph under another name, other ids or another file format."""

import hashlib

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.structure.triangles import triangles

ROUNDS = 3


def fingerprint(graph: Graph) -> str:
    """Equal for graphs that are the same but for their numbering and isolated vertices.

    It refines degrees and triangle counts over the neighbours, as Weisfeiler and Leman do, so
    different graphs share one only if both are highly regular.
    """
    linked = graph.degrees > 0
    labels = (graph.degrees + (triangles(graph) << 24)).astype(np.uint64)
    for _ in range(ROUNDS if graph.n_edges else 0):
        labels = (labels ^ labels >> np.uint64(29)) * np.uint64(0x9E3779B97F4A7C15)
        labels ^= labels >> np.uint64(32)
        around = np.add.reduceat(labels[graph.indices], graph.indptr[:-1][linked])
        labels[linked] = labels[linked] * np.uint64(3) + around
    return hashlib.sha256(np.sort(labels[linked]).tobytes()).hexdigest()
