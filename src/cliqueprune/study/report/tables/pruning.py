"""Tables 2 and 3, and the checks behind Table 2."""

import pandas as pd

from cliqueprune.study.readings import FITTED_NOTE, MAIN, marked
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.kinds import PAPER_SOLVERS, SOLVERS
from cliqueprune.study.report.seeds import over_seeds, over_seeds_or_status, timed_seeds
from cliqueprune.study.report.table import INTERVALS, Table, records
from cliqueprune.study.report.times import mean_times, solver_times, speedup_cells

BASELINES = {"dense": "none", "sparse": "oracle"}
COLUMNS = {
    "graph": "Graph",
    "vertices": "Vertices",
    "edges": "Edges",
    "omega": "ω",
    "omega_after": "ω after",
    "cliques": "Cliques",
    "cliques_after": "Cliques after",
    "core_vertex_ratio": "Vertices pruned by k-core",
    "core_edge_ratio": "Edges pruned by k-core",
    "vertex_ratio": "Vertices pruned by model",
    "edge_ratio": "Edges pruned by model",
    "prune_seconds": "Pruning (s)",
    **{
        f"{solver}_{key}": f"{SOLVERS[solver]} {heading}"
        for solver in PAPER_SOLVERS
        for key, heading in [
            ("baseline_seconds", "before (s)"),
            ("seconds", "after (s)"),
            ("speedup", "speedup"),
        ]
    },
}
LAYOUT = {
    "{graph}": "Instance",
    "{vertices}": "|V|",
    "{edges}": "|E|",
    "{omega} ({omega_after})": "ω (after)",
    "{cliques} ({cliques_after})": "Cliques (after)",
    "{core_vertex_ratio}": "k-core: V",
    "{core_edge_ratio}": "k-core: E",
    "{vertex_ratio}": "Model †: V",
    "{edge_ratio}": "Model †: E",
    "{prune_seconds}": "Pruning (s)",
    **{f"{{{s}_seconds}} ({{{s}_speedup}})": f"{SOLVERS[s]}, s (speedup)" for s in PAPER_SOLVERS},
}
NOTE = (
    "What is pruned is a share of the original graph's vertices (V) or edges (E); k-core is the "
    "ω-oracle, which deletes degrees below ω - 1. Our solver times leave pruning out, and our "
    f"speedups include it; > marks a bound from a baseline that timed out. {INTERVALS}"
)


def dense(data: Data) -> Table:
    caption = "Boosted trees; the baseline is the solver on the whole graph."
    return _table(data, "dense", caption, "table2")


def sparse(data: Data) -> Table:
    caption = (
        "The ω-oracle, then stages of logistic regression; the baseline is the solver on what the "
        "oracle leaves. The paper's solver times include pruning."
    )
    return _table(data, "sparse", caption, "table3")


def counts(data: Data) -> Table:
    runs = mean_times(data["unpruned_runs"].query("method == 'none'"), ["graph", "solver"])
    orbits = data["orbits"].groupby("graph")["orbit_size"].agg(orbits="size", by_orbits="sum")
    rows = data.graphs("test:dense").join(orbits, "graph")
    for solver in PAPER_SOLVERS:
        own = runs[runs["solver"] == solver].set_index("graph")
        rows[solver] = rows["graph"].map(own["count"].astype(object).fillna(own["status"]))
    columns = {"graph": "Graph", "edges": "Edges", "cliques": "Cliques", "orbits": "Orbits"}
    columns |= {"by_orbits": "Cliques in them"} | {s: f"By {SOLVERS[s]}" for s in PAPER_SOLVERS}
    caption = (
        "Each orbit is grown from one of our cliques by the automorphisms that igraph finds, and "
        "checked against the graph. That proves at least so many cliques, and would show a list "
        "that misses part of an orbit."
    )
    return Table(caption, columns, records(rows), records(data.paper["table2"]))


def _table(data: Data, regime: str, caption: str, printed: str) -> Table:
    graphs = data.graphs(f"test:{regime}").set_index("graph")
    pruning, times = data.pruned(f"test:{regime}"), solver_times(data, BASELINES[regime])
    times = times[times["graph"].isin(graphs.index) & (times["method"] == "paper")]
    core, model = (pruning[pruning["method"] == method] for method in ("oracle", "paper"))
    unsolved = model["status"].replace("pruned", "not solved")

    parts = [over_seeds(times, ["graph"], ["prune_seconds"]).set_index("graph")]
    for key in "vertex_ratio", "edge_ratio":
        parts.append(
            over_seeds_or_status(core, ["graph"], key, core["status"])[[key]].add_prefix("core_")
        )
        parts.append(over_seeds_or_status(model, ["graph"], key, model["status"]))
    for key in "omega", "cliques":
        graphs[key] = graphs[key].astype(object).fillna(graphs["labels"])
        parts.append(over_seeds_or_status(model, ["graph"], f"{key}_after", unsolved))
    for solver in PAPER_SOLVERS:
        own = times[times["solver"] == solver]
        before = over_seeds_or_status(own, ["graph"], "baseline_seconds", own["baseline_status"])
        after = over_seeds_or_status(own, ["graph"], "seconds", own["status"])
        cells = [before[["baseline_seconds"]], after, speedup_cells(own, ["graph"])]
        parts += [part.add_prefix(f"{solver}_") for part in cells]

    rows = pd.concat([graphs, *parts], axis=1).astype(object)
    lost = rows["status"].notna() & (rows["status"] != "available")
    rows.loc[lost, list(COLUMNS)[1:]] = "graph unavailable"
    trained = f"The model was trained on {marked(MAIN[regime], MAIN[regime])}. {FITTED_NOTE}"
    caption = f"{caption} {trained} {NOTE} {timed_seeds(times)}"
    ours = records(rows.reset_index(names="graph"))
    return Table(caption, COLUMNS, ours, records(data.paper[printed])).laid_out(LAYOUT)
