"""Judges each of the paper's claims by the rule that config/paper/claims.tsv gives it."""

from collections.abc import Callable, Collection
from math import inf

import numpy as np
import pandas as pd

from cliqueprune.storage import Row
from cliqueprune.study.readings import is_fitted
from cliqueprune.study.report.claims import Measure, measure_claims
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import Table, records

REPRODUCED, MATCHED = "reproduced", "matched after fitting"
HOLDS, HOLDS_FITTED = "holds on stand-ins", "holds on stand-ins after fitting"
DIFFERS, FAILS = "differs", "fails on stand-ins"
INCONCLUSIVE, NOT_TESTED = "inconclusive", "not tested here"
AGREEING = [REPRODUCED, MATCHED, HOLDS, HOLDS_FITTED]
VERDICTS = [*AGREEING, INCONCLUSIVE, FAILS, DIFFERS, NOT_TESTED]
RULES: dict[str, Callable[[float, float], tuple[float, float]]] = {  # the values that agree
    "within": lambda paper, margin: (paper - margin, paper + margin),
    "every graph, or for a lower share within": lambda paper, margin: (
        (1, 1) if paper == 1 else (paper - margin, paper + margin)
    ),
    "within a factor of": lambda paper, factor: (paper / factor, paper * factor),
    "at least": lambda paper, bound: (bound, inf),
    "at most": lambda paper, bound: (-inf, bound),
}
ROUNDING = 1e-9
COLUMNS = {"claim": "Claim", "paper": "Paper", "ours": "Ours", "low": "Low", "high": "High"}
CAPTION = (
    "Ours is the median over the seeds, between the lowest and the highest; for a time that needs "
    "no seed, over its repeats. A claim is reproduced if that whole interval meets its rule with "
    "the paper as first read, and matched after fitting if it does so under a reading that was "
    "found by comparing with the paper's numbers. It differs if none of the interval does, and is "
    "otherwise inconclusive. What pruning keeps is judged only where the share deleted matches. "
    "The paper's medians and shares are worked out over the graphs that we ran. Stand-ins are "
    "other graphs or programs than its own."
)


def judge_claims(data: Data, items: Collection[str]) -> pd.DataFrame:
    """One row for each claim about the items, and each of its readings."""
    measures = measure_claims(data)
    rows: dict[tuple[str, str | None], Row] = {}
    for claim in data.paper["claims"].to_dict("records"):
        for place, measure in enumerate(measures[claim["id"]]):
            premise = rows[claim["given"], measure.reading] if claim["given"] else None
            row = claim | judged(claim, measure, premise) | {"main": place == 0}
            rows[claim["id"], measure.reading] = row
    columns = "id item claim paper ours low high rule reason verdict basis reading main fitted"
    chosen = [row for row in rows.values() if row["item"] in items]
    return pd.DataFrame(chosen, columns=columns.split()).astype({"main": bool, "fitted": bool})


def judged(claim: Row, measure: Measure, premise: Row | None = None) -> Row:
    """`premise` is the judged claim on the share deleted, if this one is on what is kept."""
    paper = float(claim["paper"] or "nan") if measure.paper is None else measure.paper
    values = np.array(measure.values, float)
    known, fitted = values[~np.isnan(values)], is_fitted(measure.reading)
    row = {"paper": paper, "reading": measure.reading, "fitted": fitted}

    def left_open(verdict: str, why: str) -> Row:
        return row | {"verdict": verdict, "basis": f"{why} ({measure.basis})"}

    if not len(known):
        return left_open(NOT_TESTED, "the study lacks the graphs, sizes or runs")
    row |= {"ours": np.median(known), "low": known.min(), "high": known.max()}
    if measure.untested:
        return left_open(NOT_TESTED, measure.untested)
    if premise and not _meets(premise):
        return left_open(INCONCLUSIVE, "the share deleted is not the paper's")
    if measure.varies and len(known) < 2:
        return left_open(INCONCLUSIVE, "one run gives no interval")
    least, most = accepted(claim["rule"], paper)
    # Seeds without a value cannot bring the median back, if they are the fewer.
    if (known.max() < least or most < known.min()) and 2 * len(known) > len(values):
        return row | {"verdict": FAILS if measure.stand_in else DIFFERS, "basis": measure.basis}
    if len(known) < len(values):
        return left_open(INCONCLUSIVE, "a seed gave no value")
    agrees = [[REPRODUCED, MATCHED], [HOLDS, HOLDS_FITTED]][measure.stand_in][fitted]
    inside = least <= known.min() and known.max() <= most
    return row | {"verdict": agrees if inside else INCONCLUSIVE, "basis": measure.basis}


def _meets(row: Row) -> bool:
    least, most = accepted(row["rule"], row["paper"])
    return bool(least <= row.get("ours", np.nan) <= most)


def accepted(rule: str, paper: float) -> tuple[float, float]:
    name, _, number = rule.rpartition(" ")
    least, most = RULES[name](paper, float(number))
    return least - ROUNDING, most + ROUNDING


def main_verdicts(every: pd.DataFrame) -> pd.DataFrame:
    """With the other readings under which a claim holds, or is left open."""
    others, main = every[~every["main"]], every[every["main"]]
    for column, verdicts in ("holds_under", AGREEING), ("open_under", [INCONCLUSIVE]):
        names = others[others["verdict"].isin(verdicts)].groupby("id")["reading"].agg("; ".join)
        main = main.assign(**{column: main["id"].map(names)})
    return main


def scorecard(every: pd.DataFrame) -> Table:
    columns = COLUMNS | {
        "rule": "Agrees if",
        "verdict": "Verdict",
        "basis": "Measured on",
        "reading": "Reading",
        "fitted": "Found by comparing with the paper",
        "holds_under": "Other readings under which it holds",
        "open_under": "Those that leave it open",
    }
    return Table(
        CAPTION, columns, records(main_verdicts(every)), keys=("claim",), title="Scorecard"
    )


def readings(every: pd.DataFrame) -> Table:
    columns = {
        "claim": "Claim",
        "reading": "Reading",
        "main": "Used in the tables",
        "fitted": "Fitted",
    } | COLUMNS
    caption = "Each claim that depends on how the paper is read, under every reading that was run."
    rows = records(every.dropna(subset="reading"))
    return Table(
        caption, columns | {"verdict": "Verdict"}, rows, keys=("claim", "reading"), title="Readings"
    )
