"""The sentences that open the report. Each is computed from the study's rows."""

from collections.abc import Iterator

import pandas as pd

from cliqueprune.study.report.catalogue import ITEMS
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.scorecard import DIFFERS, REPRODUCED, VERDICTS
from cliqueprune.study.report.table import shown, shown_interval
from cliqueprune.study.report.tables.comparison import measured, retention, where_learning_pays


def findings(data: Data, verdicts: pd.DataFrame) -> list[str]:
    return [*_on_claims(verdicts), *_on_losses(data), *where_learning_pays(measured(data))]


def _on_claims(verdicts: pd.DataFrame) -> Iterator[str]:
    if verdicts.empty:
        return
    counts = verdicts["verdict"].value_counts()
    tally = "; ".join(f"{verdict}: {counts[verdict]}" for verdict in VERDICTS if verdict in counts)
    yield f"The paper's {len(verdicts)} claims were judged. {tally.capitalize()}."

    reproduced = verdicts["verdict"] == REPRODUCED
    whole = reproduced.groupby(verdicts["item"], sort=False).all()
    if whole.any():
        yield f"Every claim is reproduced for {_named(whole.index[whole])}."
    if fitted := (reproduced & verdicts["fitted"]).sum():
        yield (
            f"Of the {reproduced.sum()} that are reproduced, {fitted} rest on a reading that was "
            "found by comparing with the paper's numbers."
        )
    differing = verdicts[verdicts["verdict"] == DIFFERS]
    firm = differing[differing["holds_under"].isna() & differing["open_under"].isna()]
    if len(firm):
        yield (
            f"Of the {len(differing)} that differ, {len(firm)} do so under every reading that "
            f"ran. They concern {_named(firm['item'])}."
        )


def _on_losses(data: Data) -> Iterator[str]:
    rows = retention(data["pruning"].query("method == 'default'"), ["regime", "seed"])
    for regime, seeds in rows.groupby("regime"):
        pruned, kept = (_over_seeds(seeds[key]) for key in ("vertex_ratio", "all_kept"))
        yield (
            f"On unseen {regime} graphs, the default model prunes a median share of {pruned} of "
            f"the vertices, and keeps all maximum cliques on {kept} of {seeds['graphs'].max()}."
        )


def _over_seeds(values: pd.Series) -> str:
    low, middle, high = map(float, values.quantile([0, 0.5, 1]))
    return shown(middle) + shown_interval(low, high)


def _named(items: pd.Series | pd.Index) -> str:
    titles = (ITEMS[item].title.partition(". ")[0] for item in dict.fromkeys(items))
    return ", ".join(t if t[-1].isdigit() else f"“{t}”" for t in titles)
