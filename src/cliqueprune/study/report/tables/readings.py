"""The paper's two models under each reading, on its test graphs and on held-out ones."""

import numpy as np
import pandas as pd

from cliqueprune.study.readings import FITTED_NOTE, marked
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.seeds import over_seeds
from cliqueprune.study.report.table import INTERVALS, Table, records

LARGE_CORE = 1000  # vertices; the paper's graphs are all large
CONTROLS = "Each control deletes as many vertices from each graph as the model does."


def dense(data: Data) -> Table:
    rows = data.pruned("test:dense", "holdout:dense")
    sets = ("held out, " + rows["origin"]).mask(rows["role"] == "test:dense", "Table 2")
    caption = (
        "The paper names neither its training graphs nor how it scales features. Real graphs are "
        "those with the role train:dense; benchmark graphs are built to hide their cliques."
    )
    return _table(rows.assign(set=sets, share=rows["vertex_ratio"]), caption, "Median share pruned")


def sparse(data: Data) -> Table:
    rows = with_share_of_core(data.pruned("test:sparse", "holdout:sparse"))
    large = np.where(rows["start_vertices"] >= LARGE_CORE, "large cores", "small cores")
    sets = rows["role"].map({"test:sparse": "Table 3, ", "holdout:sparse": "held out, "})
    caption = (
        "The paper applies its model to the ω-oracle's core, and does not say whether it was "
        f"trained on cores. A large core has {LARGE_CORE:,} vertices or more."
    )
    rows = rows.assign(set=sets.astype(object) + large.astype(object), share=rows["of_core"])
    return _table(rows, caption, "Median share of the core pruned")


def with_share_of_core(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.assign(of_core=1 - rows["left_vertices"] / rows["start_vertices"])


def _table(rows: pd.DataFrame, caption: str, share: str) -> Table:
    rows, keys = rows.dropna(subset=["reading", "share_kept"]), ["set", "reading", "seed"]
    models, controls = rows[rows["beside"].isna()], rows[rows["beside"].notna()]
    found = models.groupby(keys, sort=False).agg(
        graphs=("graph", "size"),
        share=("share", "median"),
        omega_kept=("omega_kept", "sum"),
        all_kept=("all_kept", "sum"),
    )
    columns = {"graphs": "Graphs", "share": share, "omega_kept": "Keep ω"}
    columns["all_kept"] = "Keep all cliques: model"
    for label, own in controls.groupby("label", sort=False):
        found[key := label.replace(" ", "_")] = own.groupby(keys)["all_kept"].sum()
        columns[key] = f"Keep all cliques: {label}"
    found = over_seeds(found.reset_index(), keys[:2], list(columns))
    found["reading"] = [marked(reading, reading) for reading in found["reading"]]
    return Table(
        f"{caption} {CONTROLS} {FITTED_NOTE} {INTERVALS}",
        {"set": "On", "reading": "Trained on"} | columns,
        records(found.sort_values("set", kind="stable")),
        keys=("set", "reading"),
    )
