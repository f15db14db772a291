import numpy as np
import pytest

from cliqueprune import InputError, load_model, maximum_cliques, prune
from cliqueprune.features.evidence import evidence_from
from cliqueprune.learning import effort
from cliqueprune.learning.classifiers import Logistic, probability_outside
from cliqueprune.learning.model import CalibratedModel, StagedModel
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.pruning.prune import best_cliques_only
from cliqueprune.reductions.rules import reduce_safely
from cliqueprune.study.datasets.generators import gnp, hidden, johnson, spread
from tests.support import (
    ROOT,
    TWO_TRIANGLES,
    by_degree,
    by_ids,
    multipartite,
)


def test_the_best_cliques_found_are_never_deleted():
    ruthless = CalibratedModel(
        Logistic([0] * 7, [1] * 7, [0] * 7, -99), {"dense": [0] * 19, "sparse": []}, 0.05, {}
    )
    graph = gnp(90, 0.5, seed=3)
    truth = maximum_cliques(graph).cliques
    assert prune(graph, ruthless).graph.ids.tolist() == np.unique(truth).tolist()
    assert graph.ids[best_cliques_only(graph).graph.ids].tolist() == np.unique(truth).tolist()


def test_the_default_model_prunes_a_dense_graph_and_says_that_it_is_not_exact(monkeypatch):
    monkeypatch.setattr(effort, "CHEAP", 0)
    graph = spread(250, 0.3, 1, seed=777)
    solution = maximum_cliques(graph, prune="default")
    assert solution.pruning["vertices_after"] < 125 and solution.pruning["risk"] == 0.05
    assert (solution.exact, solution.upper_bound, solution.warnings) == (False, None, [])
    assert solution.cliques == maximum_cliques(graph).cliques
    assert by_ids(prune(graph, threads=1).graph) == by_ids(prune(graph, threads=3).graph)


def test_a_cheap_exact_search_is_just_run_unless_another_solver_or_verify_is_asked_for():
    graph = gnp(120, 0.5, seed=1)
    assert maximum_cliques(graph, prune=True).exact
    for asked in {"solver": "fmc"}, {"verify": True}:
        assert not maximum_cliques(graph, prune=True, **asked).pruning["lossless"]


def test_a_hidden_clique_survives():
    graph = hidden(300, 0.75, 25, seed=999, depth=2)
    solution = maximum_cliques(graph, prune=True)
    assert solution.omega >= 25 and solution.pruning["vertices_after"] < 100


def test_the_effort_follows_the_exact_search_and_how_settled_the_evidence_is(monkeypatch):
    graph = gnp(235, 0.8, seed=1)
    inquiry = effort.Inquiry(graph)
    search = inquiry.finish()
    exact = inquiry.forecast.work(search.findings.size)
    assert search.work == pytest.approx(effort.LEAST_SHARE * exact, rel=0.1)
    monkeypatch.setattr(effort, "HITS", 10**9)
    assert effort.Inquiry(graph).finish().work == pytest.approx(effort.MOST_SHARE * exact, rel=0.1)


def test_little_is_spent_where_no_vertex_can_be_deleted(monkeypatch):
    monkeypatch.setattr(effort, "FUTILE_CAP", 20_000_000)
    search = effort.Inquiry(johnson(24, 2, 4)).finish()
    assert search.findings.hits.all() and search.work < 40_000_000


def test_the_model_deletes_less_while_new_cliques_turn_up():
    model = load_model()
    features = evidence_from(effort.Inquiry(gnp(200, 0.7, seed=1)).finish(), 1).features
    unsettled = features.copy()
    unsettled[:, [model.features.index(name) for name in ("rarest_hits", "quiet")]] = 0
    unsettled[:, model.features.index("single_cliques")] = 1
    kept = [(probability_outside(model.classifier, f) <= 0.5).sum() for f in (features, unsettled)]
    assert 2 * kept[0] < kept[1]


def test_evidence_that_is_cut_short_gets_a_warning(monkeypatch):
    monkeypatch.setattr(effort, "LEAST_CAP", 0)
    monkeypatch.setattr(effort, "MOST_CAP", 0)
    assert "cut short" in prune(spread(900, 0.5, 1, seed=1)).warnings[0]


def test_what_the_solvers_reductions_settle_is_not_pruned():
    solution = maximum_cliques(multipartite(70, 2), prune=True, max_cliques=0)
    assert (solution.count, solution.exact) == (2**70, True)


def test_an_interrupted_inquiry_answers_with_its_best_cliques(monkeypatch):
    def interrupted(search, *effort):
        raise KeyboardInterrupt

    def then_interrupt(*arguments):
        search = reduce_safely(*arguments)
        monkeypatch.setattr(LocalSearch, "run", interrupted)
        return search

    monkeypatch.setattr(effort, "reduce_safely", then_interrupt)
    graph = gnp(400, 0.9, seed=1)
    solution = maximum_cliques(graph, prune=True, verify=True)
    assert (solution.status, solution.exact) == ("interrupted", False)
    assert 50 < solution.omega == len(solution.cliques[0]) < solution.upper_bound
    assert graph.are_cliques(np.array(solution.cliques) - 1)


def test_a_model_of_the_first_release_warns_that_its_risk_is_void():
    pruned = prune(gnp(120, 0.5, seed=1), ROOT / "tests/released/f900523/models/default.json")
    assert pruned.graph.n_vertices < 120 and pruned.risk is None
    assert "earlier search" in pruned.warnings[0]


def test_a_risk_needs_enough_calibration():
    with pytest.raises(InputError, match="needs 999"):
        prune(TWO_TRIANGLES, risk=0.001)
    with pytest.raises(InputError, match="calibrated model"):
        prune(TWO_TRIANGLES, "paper-dense", risk=0.1)


def test_an_unfamiliar_graph_gets_a_warning():
    model = StagedModel(by_degree(3).stages, load_model("paper-sparse").profile)
    assert "unlike the model's training graphs" in prune(TWO_TRIANGLES, model).warnings[0]
