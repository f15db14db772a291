"""Tables 4 and 5."""

import pandas as pd

from cliqueprune.study.readings import MAIN, OWN_MODEL, SMALL_BY_GRAPH, SMALL_MODEL
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.kinds import SURPLUSES
from cliqueprune.study.report.seeds import over_seeds, over_seeds_or_status, timed_seeds
from cliqueprune.study.report.table import INTERVALS, Table, across, records
from cliqueprune.study.report.times import planted_times, speedup_cells

SIZE = ["n", "k", "planted"]
PAPER_VECTORS = 100_000
LAYOUT = {
    "vertex_ratio": "Pruned",
    "clique_accuracy": "Acc.",
    "seconds": "Time (s)",
    "speedup": "Speedup",
}


def robustness(data: Data) -> Table:
    samples, times = data["planted"].query("1 <= planted - k <= 3"), planted_times(data)
    samples = samples.rename(columns={"all_kept": "clique_accuracy"})
    main, own = (samples[samples["reading"] == r] for r in (MAIN["table4"], OWN_MODEL))
    measures = ["vertex_ratio", "clique_accuracy"]
    parts = [
        over_seeds(main, SIZE, measures).set_index(SIZE),
        main.groupby(SIZE)["sample"].nunique().rename("samples"),
        over_seeds(own, SIZE, measures).set_index(SIZE).add_prefix("own_"),
        times.groupby(SIZE)["timed_samples"].max(),
        over_seeds(times, SIZE, ["prune_seconds"]).set_index(SIZE),
        over_seeds_or_status(times, SIZE, "baseline_seconds", times["baseline_status"]),
        over_seeds_or_status(times, SIZE, "seconds", times["status"]),
        speedup_cells(times, SIZE),
    ]
    columns = {
        "n": "n",
        "k": "k",
        "planted": "Planted",
        "samples": "Samples a seed",
        "vertex_ratio": "Share pruned",
        "clique_accuracy": "Clique accuracy",
        "own_vertex_ratio": "Own model: share pruned",
        "own_clique_accuracy": "Own model: clique accuracy",
        "timed_samples": "Timed samples",
        "prune_seconds": "Pruning (s)",
        "baseline_seconds": "igraph before (s)",
        "seconds": "igraph after (s)",
        "speedup": "Speedup",
    }
    caption = (
        "Means over samples of G(n, 1/2). Clique accuracy is the share of samples that keep all "
        "their maximum cliques. The model is that of the smallest graphs at every n, on features "
        "standardised within each test graph. This reading was found by comparing with the "
        "paper's numbers; its caption suggests a model for each (n, k), which the CSV file and the "
        "page show as the own model. "
        f"{training_size(data)} Our speedups include pruning. {INTERVALS} {timed_seeds(times)}"
    )
    rows = pd.concat(parts, axis=1).reset_index(names=SIZE)
    table = Table(caption, columns, records(rows), records(data.paper["table4"]), tuple(SIZE))
    layout = {"{n}": "n", "{k}": "k"} | {
        f"{{{key}_{surplus}}}": f"k + {surplus}: {heading}"
        for surplus in SURPLUSES
        for key, heading in LAYOUT.items()
    }
    ours, paper = (
        across(each, SIZE[:2], lambda row: int(row["planted"]) - int(row["k"]))
        for each in (table.rows, table.paper)
    )
    return table.laid_out(layout, rows=ours, paper=paper, keys=("n", "k"))


def training_size(data: Data) -> str:
    vectors = data["planted"]["vectors"].max()
    return f"Models learned from {vectors:,.0f} vectors, and the paper's from {PAPER_VECTORS:,}."


def transfer(data: Data) -> Table:
    samples = data["planted"].query("planted == k + 1 and n > n.min()")
    readings = {
        "trained_accuracy": OWN_MODEL,
        "robust_accuracy": MAIN["table5"],
        "by_graph_accuracy": SMALL_BY_GRAPH,
        "unscaled_accuracy": SMALL_MODEL,
    }
    for column, reading in readings.items():
        samples[column] = samples["vertex_accuracy"].where(samples["reading"] == reading)
    columns = {"n": "n", "k": "k"} | {key: name.capitalize() for key, name in readings.items()}
    caption = (
        "Vertex accuracy on balanced samples, with a planted clique of k + 1. Degrees grow with n, "
        "so the smallest graphs' model keeps its weights and gets features that are standardised "
        f"anew. Scaling by size was found by comparing with the paper's numbers. "
        f"{training_size(data)} {INTERVALS}"
    )
    rows = over_seeds(samples, ["n", "k"], list(readings))
    table = Table(caption, columns, records(rows), records(data.paper["table5"]), ("n", "k"))
    layout = {"{trained_accuracy}": "Trained accuracy", "{robust_accuracy}": "Robust accuracy"}
    return table.laid_out({"{n}": "n", "{k}": "k"} | layout)
