"""Judges each of the paper's claims by the rule that config/paper/claims.tsv gives it."""

from collections.abc import Callable, Collection
from math import inf

import numpy as np
import pandas as pd

from cliqueprune.storage import Row
from cliqueprune.study.readings import MAIN, Choice
from cliqueprune.study.report.claims import Measure, measure_claims
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import Table, records

REPRODUCED, DIFFERS, INCONCLUSIVE = "reproduced", "differs", "inconclusive"
HOLDS, FAILS, NOT_TESTED = "holds on stand-ins", "fails on stand-ins", "not tested here"
VERDICTS = [REPRODUCED, HOLDS, INCONCLUSIVE, FAILS, DIFFERS, NOT_TESTED]
RULES: dict[str, Callable[[float, float], tuple[float, float]]] = {  # the values that agree
    "within": lambda paper, margin: (paper - margin, paper + margin),
    "within a factor of": lambda paper, factor: (paper / factor, paper * factor),
    "at least": lambda paper, bound: (bound, inf),
    "at most": lambda paper, bound: (-inf, bound),
}
ROUNDING = 1e-9
COLUMNS = {"claim": "Claim", "paper": "Paper", "ours": "Ours", "low": "Low", "high": "High"}
CAPTION = (
    "Ours is the median over the seeds, between the lowest and the highest; for a time that needs "
    "no seed, over its repeats. A claim is reproduced if that whole interval meets its rule, "
    "differs if none of it does, and is otherwise inconclusive. The paper's medians and shares are "
    "worked out over the graphs that we ran. Stand-ins are other graphs or programs than its own."
)


def judge_claims(data: Data, items: Collection[str]) -> pd.DataFrame:
    """One row for each claim about the items, and each of its readings."""
    measures, rows = measure_claims(data), []
    for claim in data.paper["claims"].to_dict("records"):
        for place, measure in enumerate(measures[claim["id"]] if claim["item"] in items else []):
            fitted = place == 0 and Choice(measure.reading or "", True) in MAIN.values()
            rows.append(claim | judged(claim, measure) | {"main": place == 0, "fitted": fitted})
    columns = "id item claim paper ours low high rule reason verdict basis reading main fitted"
    return pd.DataFrame(rows, columns=columns.split()).astype({"main": bool, "fitted": bool})


def judged(claim: Row, measure: Measure) -> Row:
    paper = float(claim["paper"] or "nan") if measure.paper is None else measure.paper
    values = np.array(measure.values, float)
    known = values[~np.isnan(values)]
    row = {"paper": paper, "reading": measure.reading}
    if len(known):
        row |= {"ours": np.median(known), "low": known.min(), "high": known.max()}
    if not len(known) or measure.untested:
        why = measure.untested if len(known) else "the study lacks the graphs, sizes or runs"
        return row | {"verdict": NOT_TESTED, "basis": f"{why} ({measure.basis})"}
    if len(known) < len(values) or (measure.varies and len(known) < 2):
        why = "a seed gave no value" if len(known) < len(values) else "one run gives no interval"
        return row | {"verdict": INCONCLUSIVE, "basis": f"{why} ({measure.basis})"}
    least, most = accepted(claim["rule"], paper)
    agrees, disagrees = (HOLDS, FAILS) if measure.stand_in else (REPRODUCED, DIFFERS)
    inside = least <= known.min() and known.max() <= most
    outside = known.max() < least or most < known.min()
    verdict = agrees if inside else disagrees if outside else INCONCLUSIVE
    return row | {"verdict": verdict, "basis": measure.basis}


def accepted(rule: str, paper: float) -> tuple[float, float]:
    name, _, number = rule.rpartition(" ")
    least, most = RULES[name](paper, float(number))
    return least - ROUNDING, most + ROUNDING


def main_verdicts(every: pd.DataFrame) -> pd.DataFrame:
    """With the other readings under which a claim holds, or is left open."""
    others, main = every[~every["main"]], every[every["main"]]
    for column, verdicts in ("holds_under", [REPRODUCED, HOLDS]), ("open_under", [INCONCLUSIVE]):
        names = others[others["verdict"].isin(verdicts)].groupby("id")["reading"].agg("; ".join)
        main = main.assign(**{column: main["id"].map(names)})
    return main


def scorecard(every: pd.DataFrame) -> Table:
    columns = COLUMNS | {
        "rule": "Reproduced if",
        "verdict": "Verdict",
        "basis": "Measured on",
        "reading": "Reading",
        "fitted": "Found by comparing with the paper",
        "holds_under": "Other readings under which it holds",
        "open_under": "Those that leave it open",
    }
    return Table(CAPTION, columns, records(main_verdicts(every)), title="Scorecard")


def readings(every: pd.DataFrame) -> Table:
    columns = {"claim": "Claim", "reading": "Reading", "main": "Used in the tables"} | COLUMNS
    caption = "Each claim that depends on how the paper is read, under every reading that was run."
    rows = records(every.dropna(subset="reading"))
    return Table(caption, columns | {"verdict": "Verdict"}, rows, title="Readings")
