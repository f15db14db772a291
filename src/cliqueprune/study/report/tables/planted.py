"""Tables 4 and 5."""

from cliqueprune.study.report.rows import Paper, Rows, grouped, seconds, speedup, summary, where
from cliqueprune.study.report.table import Table


def robustness(planted: Rows, times: Rows, paper: Paper) -> Table:
    rows = []
    for (n, k, size), runs in grouped(times, "n", "k", "planted").items():
        samples = where(planted, n=n, planted=size, model="own")
        by_graph = where(planted, n=n, planted=size, model="by_graph")
        before, after = where(runs, method="none"), where(runs, method="paper")
        pruning = summary(after, "prune_seconds")
        rows.append(
            {
                "n": n,
                "k": k,
                "planted": size,
                "samples": len(samples),
                "vertex_ratio": summary(samples, "vertex_ratio"),
                "clique_accuracy": summary(samples, "all_kept"),
                "by_graph_vertex_ratio": summary(by_graph, "vertex_ratio"),
                "by_graph_clique_accuracy": summary(by_graph, "all_kept"),
                "timed_samples": len(after),
                "prune_seconds": pruning,
                "baseline_seconds": seconds(before),
                "seconds": seconds(after),
                "speedup": speedup(before, after, pruning),
            }
        )
    columns = {
        "n": "n",
        "k": "Trained k",
        "planted": "Planted",
        "samples": "Samples",
        "vertex_ratio": "Share pruned",
        "clique_accuracy": "Clique accuracy",
        "by_graph_vertex_ratio": "By graph: share pruned",
        "by_graph_clique_accuracy": "By graph: clique accuracy",
        "timed_samples": "Timed samples",
        "prune_seconds": "Pruning (s)",
        "baseline_seconds": "igraph before (s)",
        "seconds": "igraph after (s)",
        "speedup": "Speedup",
    }
    caption = (
        "Means over samples of G(n, 1/2). Clique accuracy is the share of samples that keep all "
        "their maximum cliques. Our speedups include pruning. The columns “by graph” "
        "standardise the features within each test graph, not by the training set."
    )
    return Table(caption, columns, rows, paper["table4"], ("n", "k", "planted"))


def transfer(planted: Rows, paper: Paper) -> Table:
    smallest, *larger = sorted(grouped(planted, "n", "k"))
    rows = [
        {"n": n, "k": k}
        | {
            column: summary(where(planted, n=n, planted=k + 1, model=model), "vertex_accuracy")
            for column, model in [
                ("trained_accuracy", "own"),
                ("robust_accuracy", "smallest"),
                ("unscaled_accuracy", "unscaled"),
            ]
        }
        for n, k in larger
    ]
    columns = {
        "n": "n",
        "k": "k",
        "trained_accuracy": "Own model",
        "robust_accuracy": f"Model of {smallest}",
        "unscaled_accuracy": "The same, not standardised anew",
    }
    caption = (
        "Vertex accuracy on balanced samples, with a planted clique of k + 1. The small graphs' "
        "model keeps its weights, and gets features that are standardised for the larger graphs."
    )
    return Table(caption, columns, rows, paper["table5"], ("n", "k"))
