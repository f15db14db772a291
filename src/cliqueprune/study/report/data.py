"""A study's rows and the paper's values, as data frames."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from cliqueprune.storage import VERSIONS, load_rows, replacing
from cliqueprune.study.report.kinds import FLAGS, KINDS, NUMBERS, SOLVERS, TEXTS

SHEET_COLUMNS = ["graph", "category", "family", "roles", "use"]


class Paper:
    """The paper's printed values, as text."""

    def __init__(self, files: Sequence[str]) -> None:
        self._files = {Path(file).stem: file for file in files}

    def __getitem__(self, name: str) -> pd.DataFrame:
        return pd.read_csv(self._files[name], sep="\t", dtype=str, keep_default_na=False)

    def numbers(self, name: str) -> pd.DataFrame:
        """Indexed by the first column. <0.01 counts as 0, >2 and 2* as 2, and a word as missing."""
        table = self[name].set_index(self[name].columns[0])
        table = table.replace([r"^<.*", r"[>*]"], ["0", ""], regex=True)
        return table.apply(pd.to_numeric, errors="coerce")

    def claimed(self, claim: str) -> float:
        return self.numbers("claims").loc[claim, "paper"]


class Data:
    """`data[kind]` has all the columns of that kind, even where the study has no such rows."""

    def __init__(self, rows: Mapping[str, pd.DataFrame], sheet: pd.DataFrame, paper: Paper) -> None:
        self.sheet, self.paper = sheet, paper
        self.rows = {
            kind: f.reindex(columns=KINDS[kind].columns.split()) for kind, f in rows.items()
        }

    @classmethod
    def load(
        cls, files: Mapping[str, Sequence[str]], sheet: Sequence[Any], paper: Sequence[str]
    ) -> "Data":
        rows = {
            kind: pd.DataFrame(load_rows(*paths), dtype=object) for kind, paths in files.items()
        }
        return cls(rows, pd.DataFrame(sheet, columns=SHEET_COLUMNS, dtype=object), Paper(paper))

    def __getitem__(self, kind: str) -> pd.DataFrame:
        """Numbers and flags are floats, so that a missing one is NaN."""
        frame = self.rows.get(kind, pd.DataFrame(columns=KINDS[kind].columns.split()))
        return frame.astype({name: object if name in TEXTS else float for name in frame})

    def graphs(self, *roles: str) -> pd.DataFrame:
        """The sheet's graphs with one of the roles, or all, and what is known of each."""
        chosen = self.sheet[self.sheet["roles"].str.contains("|".join(roles)).astype(bool)]
        known = chosen.merge(self["graphs"], "left", "graph")
        return known.merge(self["labels"], "left", "graph")

    def pruned(self, *roles: str) -> pd.DataFrame:
        """The rows of pruning on graphs of those roles, with what each kept and the graph's origin.
        Benchmark collections count as real."""
        rows, origins = self["pruning"], self["graphs"].set_index("graph")["origin"]
        rows = rows[rows["role"].isin(roles)]
        known = rows["share_kept"].notna()
        return rows.assign(
            all_kept=(rows["share_kept"] == 1).astype(float).where(known),
            omega_kept=(rows["share_kept"] > 0).astype(float).where(known),
            origin=(rows["graph"].map(origins) == "generated").map(
                {False: "real", True: "generated"}
            ),
        )

    def solvers(self) -> dict[str, str]:
        """With their names in the report."""
        return SOLVERS | {s: SOLVERS.get(s, s) for s in self["unpruned_runs"]["solver"].unique()}

    def save(self, folder: Path) -> list[Path]:
        """One tidy CSV file for each kind, and a page that explains them."""
        frames = {"sheet": self.sheet, **self.rows}
        for kind, frame in frames.items():
            with replacing(folder / f"{kind}.csv") as stream:
                frame.to_csv(stream, index=False, lineterminator="\n")
        with replacing(folder / "README.md") as stream:
            stream.write(_explained(list(self.rows)))
        return [folder / f"{kind}.csv" for kind in frames]


def _explained(kinds: list[str]) -> str:
    meanings = TEXTS | NUMBERS | {name: f"{text} (true or false)" for name, text in FLAGS.items()}
    lines = [
        f"# Tidy rows, format version {VERSIONS['rows']}",
        "",
        "Every table and figure is made from these files. An empty cell is a missing value.",
        "`sheet.csv` gives each graph's category, family, roles and side of the split.",
    ]
    for kind in kinds:
        lines += ["", f"## {kind}.csv", "", KINDS[kind].about, ""]
        lines += [f"- `{name}`: {meanings[name]}" for name in KINDS[kind].columns.split()]
    return "\n".join([*lines, ""])
