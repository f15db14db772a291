"""Each method that ranks vertices, beside the controls that delete as many."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from cliqueprune.study.readings import FITTED_NOTE
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import Table, counted, records
from cliqueprune.study.roles import UNSEEN_ROLES, VALIDATION_ROLES

LEVEL = 0.95
MEASURES = {
    "vertex_ratio": "Share deleted",
    "share_kept": "Share of cliques kept",
    "before_first_loss": "Deletable share gone before: the first loss",
    "before_omega_loss": "Deletable share gone before: the loss of ω",
}
CAPTION = (
    "A control deletes as many vertices from each graph as the method above it. A vertex is "
    "deletable if it lies in no maximum clique; the two columns on those follow each order of "
    "deletion to its end, and so need no threshold. Values are means over the graphs and seeds. "
    f"The method's lead is in the share of cliques kept, with the {100 * LEVEL:.0f} % interval "
    f"of Student's t from pairing by graph. {FITTED_NOTE}"
)


def on_unseen_graphs(data: Data) -> Table:
    return _table(compared(data))


def on_validation_graphs(data: Data) -> Table:
    return _table(compared(data, VALIDATION_ROLES))


def compared(data: Data, roles: tuple[str, ...] = UNSEEN_ROLES) -> pd.DataFrame:
    """The methods with their controls, without rival readings and graphs that a model knows."""
    rows = data.pruned(*roles)
    rows = rows.assign(of=rows["beside"].fillna(rows["method"]))
    return rows[(rows["reading"].isna() | (rows["of"] == "paper")) & (rows["learned_from"] != 1)]


def paired(rows: pd.DataFrame) -> pd.DataFrame:
    """One row for each regime and method, and below it one for each of its controls."""
    found = []
    for (regime, _), group in rows.groupby(["regime", "of"], sort=False):
        means = group.groupby(["method", "graph"], sort=False)[list(MEASURES)].mean()
        labels = group.groupby("method", sort=False)["label"].first()
        method, *controls = labels.index
        for name in labels.index if controls else ():
            lead = (means["share_kept"][method] - means["share_kept"][name]).dropna()
            row = {"regime": regime, "name": labels[method], "graphs": len(lead)}
            if name != method:
                row |= {"control": labels[name], **_interval(lead)}
            found.append(row | means.loc[name].mean().to_dict())
    columns = ["regime", "name", "control", "graphs", *MEASURES, "lead", "lead_low", "lead_high"]
    return pd.DataFrame(found, columns=columns).sort_values("regime", kind="stable")


def sentences(rows: pd.DataFrame) -> Iterator[str]:
    """One for each regime and method, on whether it beats each control."""
    pairs = paired(rows).dropna(subset="control")
    for (regime, name), own in pairs.groupby(["regime", "name"], sort=False):
        graphs = counted(own["graphs"].max(), f"{regime} graph")
        verdicts = "; ".join(_verdict(row) for row in own.to_dict("records"))
        yield f"In the share of cliques kept on {graphs}, “{name}” {verdicts}."
    failed = rows[rows["status"].isin(["crashed", "timeout", "too large"])]
    for (name, status), own in failed.groupby(["label", "status"], sort=False):
        yield (
            f"“{name}” has the status {status} on {counted(own['graph'].nunique(), 'graph')}; "
            "see logs/own_method."
        )


def _interval(leads: pd.Series) -> dict[str, float]:
    reach = stdtrit(len(leads) - 1, (1 + LEVEL) / 2) * leads.sem() if len(leads) > 1 else np.nan
    low, high = np.clip([leads.mean() - reach, leads.mean() + reach], -1, 1)
    return {"lead": leads.mean(), "lead_low": low, "lead_high": high}


def _verdict(row: dict) -> str:
    low, high = row["lead_low"], row["lead_high"]
    verb = "beats" if low > 0 else "loses to" if high < 0 else "is not shown to beat"
    interval = "no interval" if np.isnan(low) else f"{low:+.3f} to {high:+.3f}"
    return f"{verb} {row['control']} ({row['lead']:+.3f}, {interval})"


def _table(rows: pd.DataFrame) -> Table:
    columns = {"regime": "Regime", "name": "Method", "control": "Control", "graphs": "Graphs"}
    return Table(
        " ".join([CAPTION, *sentences(rows)]),
        columns | MEASURES | {"lead": "The method's lead"},
        records(paired(rows)),
        keys=("regime", "name", "control"),
    )
