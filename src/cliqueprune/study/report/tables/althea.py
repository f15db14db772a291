"""Tables 6 and 7."""

import pandas as pd

from cliqueprune.storage import Row
from cliqueprune.study.readings import AS_IS, MAIN, PADDED
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.seeds import how_timed
from cliqueprune.study.report.table import Table, records
from cliqueprune.study.report.times import mean_times

METHODS = {  # a column's prefix: the method, and its name
    "althea": ("althea+fmc-heuristic", "ALTHEA + FMC(H)"),
    "althea_momc": ("althea+momc", "ALTHEA + MoMC"),
    "fmc": ("fmc-heuristic", "FMC(H)"),
    "rmc": ("rmc-style", "RMC-style"),
    "althea_degree": ("althea+fmc-degree", "ALTHEA + FMC(H, degree)"),
    "fmc_degree": ("fmc-degree", "FMC(H, degree)"),
    "fmc_exact": ("fmc", "FMC(E)"),
    "momc": ("momc", "MoMC"),
    "igraph": ("igraph", "igraph"),
}
EXACT = ("fmc_exact", "momc", "igraph")
SIZES = {"graph": "Graph", "vertices": "Vertices", "edges": "Edges"}
PERCENTS = {"vertex_percent": "Vertices pruned (%)", "edge_percent": "Edges pruned (%)"}
SHORT = {
    "graph": "Instance",
    "vertices": "|V|",
    "edges": "|E|",
    "vertex_percent": "Pruned (%): V",
    "edge_percent": "Pruned (%): E",
}
CAPTION = (
    "ω′ is the size found, and * marks the best size when time ran out. FMC(H) adds the last "
    "candidate, as FMC's released code does; FMC(H, degree) adds the one of largest degree. "
    "ALTHEA gets the graph padded to the paper's number of vertices, a reading that was found by "
    "comparing with the paper's numbers. The paper ran RMC itself."
)


def easy(data: Data) -> Table:
    prefixes = [prefix for prefix in METHODS if prefix != "althea_momc"]
    columns = SIZES | {"omega": "ω"} | PERCENTS | _columns(prefixes)
    return _table(data, columns, _cells(data, "easy"), "table6")


def hard(data: Data) -> Table:
    columns = SIZES | PERCENTS | _columns([prefix for prefix in METHODS if prefix not in EXACT])
    return _table(data, columns, _cells(data, "hard"), "table7")


def padding(data: Data) -> Table:
    plain, padded = (results(data, "test:althea", reading) for reading in (AS_IS, PADDED))
    rows = padded.assign(plain_degree=plain["degree"], plain_size=plain["althea_size"])
    rows = rows[rows.index.isin(data.paper["vertices"]["graph"])]
    columns = {"graph": "Graph", "plain_degree": "Degree, as is", "plain_size": "ω′, as is"}
    columns |= {"degree": "Degree, padded", "althea_size": "ω′, padded"} | PERCENTS
    caption = (
        "The paper counts vertices that the graphs do not use, which can change the vertex that "
        "ALTHEA picks. Here isolated vertices are added up to the paper's count; the "
        "solver is FMC(H)."
    )
    printed = records(data.paper["table6"]) + records(data.paper["table7"]) if len(rows) else []
    return Table(caption, columns, records(rows.reset_index()), printed)


def results(data: Data, role: str, reading: str) -> pd.DataFrame:
    """Indexed by graph, with each method's `_seconds`, `_size` and `_status`."""
    runs = data["althea"]
    runs = runs[runs["reading"] == reading]
    region = runs.groupby("graph")[["degree", "vertex_ratio", "edge_ratio"]].first()
    rows = data.graphs(role).set_index("graph").join(region)
    times = mean_times(runs, ["method", "graph"])
    for prefix, (method, _) in METHODS.items():
        own = times[times["method"] == method].set_index("graph")
        rows = rows.join(own[["seconds", "size", "status"]].add_prefix(f"{prefix}_"))
    return rows.assign(
        vertex_percent=100 * rows["vertex_ratio"], edge_percent=100 * rows["edge_ratio"]
    )


def _table(data: Data, columns: dict[str, str], rows: list[Row], printed: str) -> Table:
    """Its layout has just the paper's columns."""
    paper = data.paper[printed]
    layout = {f"{{{key}}}": SHORT.get(key, columns[key]) for key in paper.columns}
    caption = f"{CAPTION} {how_timed(data['althea'])}"
    return Table(caption, columns, rows, records(paper)).laid_out(layout)


def _cells(data: Data, table: str) -> list[Row]:
    rows = records(results(data, f"test:althea_{table}", MAIN["table6"]).reset_index())
    for row in rows:
        for prefix in METHODS:
            if (status := row[f"{prefix}_status"]) != "solved":
                size = row[f"{prefix}_size"]
                row |= {f"{prefix}_seconds": status, f"{prefix}_size": size and f"{size}*"}
    return rows


def _columns(prefixes: list[str]) -> dict[str, str]:
    columns = {}
    for prefix in prefixes:
        columns[f"{prefix}_seconds"] = f"{METHODS[prefix][1]}: time (s)"
        if prefix not in EXACT:
            columns[f"{prefix}_size"] = f"{METHODS[prefix][1]}: ω′"
    return columns
