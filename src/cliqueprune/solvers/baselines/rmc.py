"""RMC-style: one clique that is maximum with high probability. RMC's own source is not public."""

from cliqueprune.graph import Graph
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.solvers.baselines._baselines import rmc
from cliqueprune.solvers.protocol import Answer, Request, Status
from cliqueprune.structure.colouring import greedy_colours


def solve(graph: Graph, request: Request) -> Answer:
    deadline = request.deadline()
    clique, core = clique_and_core(graph.numbered())
    bound = int(greedy_colours(core).max()) + 1
    better, ending = rmc(core, deadline, len(clique), bound)
    clique = core.ids[better] if better else clique
    return Answer(Status(ending), len(clique), bound, cliques=clique[None])
