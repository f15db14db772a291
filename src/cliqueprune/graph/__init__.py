"""The one graph type."""

from typing import Any, TypeAlias

from cliqueprune.graph.graph import Graph

GraphLike: TypeAlias = Any  # whatever `formats.load` takes

__all__ = ["Graph", "GraphLike"]
