"""FMC: one maximum clique, or one large clique by either of two greedy rules."""

from functools import partial

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.baselines._baselines import fmc
from cliqueprune.solvers.protocol import Answer, Request, Status


def _solve(graph: Graph, request: Request, exact: bool, by_degree: bool) -> Answer:
    clique, ending = fmc(graph, request.deadline(), exact, by_degree)
    bound = len(clique) if exact and ending == Status.SOLVED else None
    return Answer(Status(ending), len(clique), bound, cliques=np.array([clique], np.int32))


exact = partial(_solve, exact=True, by_degree=False)
by_last_candidate = partial(_solve, exact=False, by_degree=False)  # as in FMC's released code
by_largest_degree = partial(_solve, exact=False, by_degree=True)
