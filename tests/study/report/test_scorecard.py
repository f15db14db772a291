from math import nan

import pandas as pd
import pytest

from cliqueprune.study.readings import BENCHMARKS_RAW, CORES_SCALED, MAIN, REAL_SCALED
from cliqueprune.study.report.catalogue import ITEMS
from cliqueprune.study.report.claims import Measure, measure_claims
from cliqueprune.study.report.data import SHEET_COLUMNS, Data, Paper
from cliqueprune.study.report.scorecard import accepted, judge_claims, judged
from tests.support import ROOT

PAPER = Paper(list(ROOT.glob("config/paper/*.tsv")))
NOTHING = Data({}, pd.DataFrame(columns=SHEET_COLUMNS, dtype=object), PAPER)
UNTESTED = judge_claims(NOTHING, ITEMS)


@pytest.mark.parametrize(
    ("values", "more", "verdict"),
    [
        ([0.76, 0.86], {}, "reproduced"),
        ([0.5, 0.75], {}, "differs"),
        ([0.8, 0.8, 0.75], {}, "inconclusive"),
        ([0.5, 0.99], {}, "inconclusive"),
        ([0.8], {}, "inconclusive"),
        ([0.8, 0.8, nan], {}, "inconclusive"),
        ([0.8], {"varies": False}, "reproduced"),
        ([0.5, 0.5], {"paper": 0.52}, "reproduced"),
        ([0.8, 0.8], {"stand_in": True}, "holds on stand-ins"),
        ([0.5, 0.5], {"stand_in": True}, "fails on stand-ins"),
        ([0.8, 0.8], {"untested": "too few samples"}, "not tested here"),
        ([nan], {}, "not tested here"),
        ([0.5, 0.6, nan], {}, "differs"),
        ([0.5, nan, nan], {"varies": False}, "inconclusive"),
        ([0.8, 0.8], {"reading": REAL_SCALED}, "matched after fitting"),
        ([0.8, 0.8], {"reading": BENCHMARKS_RAW}, "reproduced"),
        ([0.5, 0.5], {"reading": REAL_SCALED}, "differs"),
        (
            [0.8, 0.8],
            {"reading": CORES_SCALED, "stand_in": True},
            "holds on stand-ins after fitting",
        ),
    ],
)
def test_a_verdict_needs_the_whole_interval(values, more, verdict):
    claim = {"paper": "0.81", "rule": "within 0.05"}
    assert judged(claim, Measure("", values, "", **more))["verdict"] == verdict


@pytest.mark.parametrize(("deleted", "verdict"), [(0.3, "reproduced"), (0.03, "inconclusive")])
def test_what_is_kept_counts_only_where_the_share_deleted_matches(deleted, verdict):
    premise = {"paper": 0.34, "rule": "within 0.1", "ours": deleted}
    claim = {"paper": "0.8", "rule": "within 0.16"}
    assert judged(claim, Measure("", [0.9, 0.9], ""), premise)["verdict"] == verdict


@pytest.mark.parametrize(("paper", "verdict"), [("1", "differs"), ("0.9", "reproduced")])
def test_a_claim_about_every_graph_allows_no_exception(paper, verdict):
    claim = {"paper": paper, "rule": "every graph, or for a lower share within 0.16"}
    assert judged(claim, Measure("", [7 / 8, 7 / 8], ""))["verdict"] == verdict


def test_an_item_is_judged_under_one_reading():
    main = UNTESTED.query("main").dropna(subset="reading")
    for item in MAIN.keys() - {"dense", "sparse"}:
        readings = set(main.loc[main["item"].str.startswith(item), "reading"])
        assert readings <= {MAIN[item]}, item


def test_a_study_without_rows_tests_no_claim():
    assert list(UNTESTED.query("main")["id"]) == list(PAPER["claims"]["id"])
    assert set(UNTESTED["verdict"]) == {"not tested here"}


@pytest.mark.parametrize("claim", PAPER["claims"].to_dict("records"), ids=lambda c: c["id"])
def test_every_rule_admits_the_paper_and_can_fail(claim):
    paper = UNTESTED.query("main").set_index("id").loc[claim["id"], "paper"]
    least, most = accepted(claim["rule"], paper)
    assert claim["reason"] and not (paper < least or most < paper)
    assert least < most
    # Zero fails, unless the claim is that something is small.
    if claim["id"] not in ("dense_core", "edge_gain") and "at most" not in claim["rule"]:
        assert least > 0


@pytest.mark.parametrize(("omega_after", "most_lost"), [(9, 2), (11, nan)])
def test_an_unsolved_graph_hides_no_loss_on_another(omega_after, most_lost):
    graphs = ["brock200-1", "keller5"]
    sheet = pd.DataFrame({"graph": graphs, "roles": "test:dense"}).reindex(columns=SHEET_COLUMNS)
    labels = pd.DataFrame({"graph": graphs, "omega": 11, "cliques": 1})
    pruning = labels.assign(seed=1, role="test:dense", reading=MAIN["dense"], share_kept=0)
    rows = {"labels": labels, "pruning": pruning.assign(omega_after=[omega_after, nan])}
    values = measure_claims(Data(rows, sheet, PAPER))["dense_omega_lost"][0].values
    assert values == pytest.approx([most_lost], nan_ok=True)


def test_the_papers_figure_is_taken_over_the_graphs_that_ran():
    graphs = ["brock200-1", "keller4", "mine"]
    sheet = pd.DataFrame({"graph": graphs, "roles": "test:dense"}).reindex(columns=SHEET_COLUMNS)
    labels = pd.DataFrame({"graph": graphs, "omega": 11, "cliques": [2, 1, 1]})
    pruning = labels.assign(seed=1, method="paper", vertex_ratio=[0.1, 0.2, 0.9], share_kept=1)
    pruning = pruning.assign(role="test:dense", reading=MAIN["dense"])
    measures = measure_claims(Data({"labels": labels, "pruning": pruning}, sheet, PAPER))
    pruned, kept, counts = (measures[f"dense_{c}"][0] for c in ("pruned", "omega_kept", "counts"))
    assert (*pruned.values, pruned.paper) == pytest.approx((0.15, 0.32))
    assert (kept.values, kept.paper, counts.values) == ([1], 0.5, [0.5])
    assert not pruned.stand_in
