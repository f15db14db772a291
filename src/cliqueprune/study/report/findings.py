"""The sentences that sum up the report and its parts. Each is computed from the study's rows."""

from collections.abc import Iterator

import pandas as pd

from cliqueprune.study.readings import marked
from cliqueprune.study.report import scorecard
from cliqueprune.study.report.catalogue import ITEMS
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.tables.comparison import on_known_graphs
from cliqueprune.study.report.tables.controls import compared, sentences


def findings(data: Data, verdicts: pd.DataFrame) -> list[str]:
    known = on_known_graphs(data) if (data["pruning"]["learned_from"] == 1).any() else []
    return [*_on_claims(verdicts), *sentences(compared(data)), *known]


def cost_of_reading(claims: pd.DataFrame) -> str | None:
    """How many of an item's claims agree under each reading."""
    agrees = claims["verdict"].isin(scorecard.AGREEING).where(claims["ours"].notna())
    grid = claims.assign(agrees=agrees).dropna(subset=["reading", "agrees"])
    shared = grid[grid.groupby("id")["reading"].transform("size") > 1]
    if shared.empty:
        return None
    counts = shared.groupby("reading", sort=False)["agrees"].agg(["sum", "size"]).astype(int)
    used, *others = (f"{s} of {n} under “{marked(r, r)}”" for r, (s, n) in counts.iterrows())
    return (
        f"Of the claims that were run under several readings, those that agree are {used}, which "
        f"is used here; and {'; '.join(others)}."
    )


def _on_claims(verdicts: pd.DataFrame) -> Iterator[str]:
    if verdicts.empty:
        return
    yield f"The paper's {len(verdicts)} claims were judged. {_tally(verdicts)}"
    for item in "table2_dense", "table3_sparse":
        if len(own := verdicts[verdicts["item"] == item]):
            yield f"{ITEMS[item].title}, {len(own)} claims. {_tally(own)}"
    differing = verdicts[verdicts["verdict"] == scorecard.DIFFERS]
    firm = differing[differing["holds_under"].isna() & differing["open_under"].isna()]
    if len(firm):
        yield (
            f"Of the {len(differing)} that differ, {len(firm)} do so under every reading that "
            f"ran. They concern {_named(firm['item'])}."
        )


def _tally(verdicts: pd.DataFrame) -> str:
    counts = verdicts["verdict"].value_counts()
    tally = "; ".join(f"{name}: {counts[name]}" for name in scorecard.VERDICTS if name in counts)
    return f"{tally.capitalize()}."


def _named(items: pd.Series) -> str:
    titles = (ITEMS[item].title.partition(". ")[0] for item in dict.fromkeys(items))
    return ", ".join(t if t[-1].isdigit() else f"“{t}”" for t in titles)
