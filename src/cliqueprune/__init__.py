"""Lists all maximum cliques of a graph, exactly or after learned pruning.

The names below are the public interface. Submodules may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.1.0"

# Imported on first use, so that the command starts quickly.
_HOMES = {
    "EDGE_FEATURES": "features.edge",
    "Graph": "graph",
    "InputError": "errors",
    "VERTEX_FEATURES": "features.vertex",
    "althea": "pruning.althea",
    "edge_features": "features.edge",
    "load_model": "learning.model",
    "maximal_cliques": "cliques.maximal",
    "maximum_cliques": "cliques.maximum",
    "prune": "pruning.prune",
    "read_graph": "formats",
    "train": "learning.train",
    "vertex_features": "features.vertex",
    "write_graph": "formats.write",
}
__all__ = list(_HOMES)

if TYPE_CHECKING:
    from cliqueprune.cliques.maximal import maximal_cliques as maximal_cliques
    from cliqueprune.cliques.maximum import maximum_cliques as maximum_cliques
    from cliqueprune.errors import InputError as InputError
    from cliqueprune.features.edge import EDGE_FEATURES as EDGE_FEATURES
    from cliqueprune.features.edge import edge_features as edge_features
    from cliqueprune.features.vertex import VERTEX_FEATURES as VERTEX_FEATURES
    from cliqueprune.features.vertex import vertex_features as vertex_features
    from cliqueprune.formats import read_graph as read_graph
    from cliqueprune.formats.write import write_graph as write_graph
    from cliqueprune.graph import Graph as Graph
    from cliqueprune.learning.model import load_model as load_model
    from cliqueprune.learning.train import train as train
    from cliqueprune.pruning.althea import althea as althea
    from cliqueprune.pruning.prune import prune as prune


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'cliqueprune' has no attribute {name!r}")
    return getattr(import_module(f"cliqueprune.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
