"""The program that `highs.py` runs. It reads `problem.npz`, and writes `answer.npz`."""

import time

import numpy as np
from scipy import optimize, sparse

if __name__ == "__main__":
    problem = np.load("problem.npz")
    weights, members, starts = problem["weights"], problem["members"], problem["starts"]
    rows = sparse.csr_array(
        (np.ones(len(members)), members, starts), (len(starts) - 1, len(weights))
    )
    result = optimize.milp(
        -weights,
        constraints=(rows, -np.inf, 1),
        integrality=1,
        bounds=(0, 1),
        options={"mip_rel_gap": 0, "time_limit": max(0, problem["end"] - time.time())},
    )
    if result.x is not None:
        np.savez("answer.npz", chosen=result.x > 0.5, bound=-result.mip_dual_bound)
