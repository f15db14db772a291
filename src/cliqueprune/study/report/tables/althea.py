"""Tables 6 and 7."""

from cliqueprune.storage import Row
from cliqueprune.study.report.rows import (
    Paper,
    Rows,
    first,
    grouped,
    merged_by_graph,
    seconds,
    where,
)
from cliqueprune.study.report.table import Table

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
CAPTION = (
    "ω′ is the size found, and * marks the best size when time ran out. FMC(H) adds the last "
    "candidate, as FMC's released code does; FMC(H, degree) adds the one of largest degree. "
    "The paper ran RMC itself."
)


def easy(graphs: Rows, runs: Rows, paper: Paper) -> Table:
    prefixes = [prefix for prefix in METHODS if prefix != "althea_momc"]
    columns = SIZES | {"omega": "ω"} | PERCENTS | _columns(prefixes)
    return Table(
        CAPTION, columns, [_row(graph, runs) for graph in merged_by_graph(graphs)], paper["table6"]
    )


def hard(graphs: Rows, runs: Rows, paper: Paper) -> Table:
    columns = SIZES | PERCENTS | _columns([prefix for prefix in METHODS if prefix not in EXACT])
    return Table(CAPTION, columns, [_row(graph, runs) for graph in graphs], paper["table7"])


def padding(easy_runs: Rows, hard_runs: Rows, paper: Paper) -> Table:
    rows = []
    for graph, runs in grouped(
        where(easy_runs + hard_runs, method=METHODS["althea"][0]), "graph"
    ).items():
        plain, padded = first(runs, padded=False), first(runs, padded=True)
        if padded:
            own = {
                "plain_degree": plain["degree"],
                "plain_size": plain["size"],
                "degree": padded["degree"],
            }
            rows.append({"graph": graph, "althea_size": padded["size"]} | own | _percents(padded))
    columns = {"graph": "Graph", "plain_degree": "Degree, as is", "plain_size": "ω′, as is"}
    columns |= {"degree": "Degree, padded", "althea_size": "ω′, padded"} | PERCENTS
    caption = (
        "The paper counts vertices that the graphs do not use, which can change the vertex that "
        "ALTHEA picks. Here isolated vertices are added up to the paper's count; the "
        "solver is FMC(H)."
    )
    return Table(caption, columns, rows, paper["table6"] + paper["table7"] if rows else [])


def _columns(prefixes: list[str]) -> dict[str, str]:
    columns = {}
    for prefix in prefixes:
        columns[f"{prefix}_seconds"] = f"{METHODS[prefix][1]} (s)"
        if prefix not in EXACT:
            columns[f"{prefix}_size"] = f"{METHODS[prefix][1]} ω′"
    return columns


def _row(graph: Row, runs: Rows) -> Row:
    runs = where(runs, graph=graph["graph"], padded=False)
    row = graph | _percents(runs[0])
    for prefix, (method, _) in METHODS.items():
        if own := where(runs, method=method):
            size, solved = own[-1].get("size"), own[-1]["status"] == "solved"
            row[f"{prefix}_seconds"] = seconds(own)
            row[f"{prefix}_size"] = size if solved or size is None else f"{size}*"
    return row


def _percents(run: Row) -> Row:
    return {
        f"{k}_percent": 100 * run[f"{k}_ratio"] for k in ("vertex", "edge") if f"{k}_ratio" in run
    }
