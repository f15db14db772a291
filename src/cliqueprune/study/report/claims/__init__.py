"""Our figure for each of the paper's claims. A claim's first measure has its main reading."""

from collections import defaultdict

from cliqueprune.study.report.claims import althea, learning, planted, pruning
from cliqueprune.study.report.claims.measure import Measure
from cliqueprune.study.report.data import Data


def measure_claims(data: Data) -> dict[str, list[Measure]]:
    by_claim = defaultdict(list)
    for part in learning, pruning, planted, althea:
        for measure in part.measures(data):
            by_claim[measure.claim].append(measure)
    return dict(by_claim)
