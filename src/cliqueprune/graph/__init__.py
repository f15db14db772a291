"""The one graph type, and conversion to it from other libraries' graphs."""

from cliqueprune.graph.convert import GraphLike, as_graph
from cliqueprune.graph.graph import Graph

__all__ = ["Graph", "GraphLike", "as_graph"]
