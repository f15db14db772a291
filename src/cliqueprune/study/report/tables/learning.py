"""Table 1, and the paper's claims about its classifiers."""

from statistics import median

from cliqueprune.study.report.rows import Paper, Rows, first, grouped, summary, where
from cliqueprune.study.report.table import Table

FOLDS = {"by_row": "Accuracy, folds by vertex", "by_graph": "Accuracy, folds by graph"}


def chromatic_density(accuracy: Rows, paper: Paper) -> Table:
    rows = []
    for category, both in grouped(where(accuracy, experiment="F10"), "category").items():
        without, with_ = (first(both, with_f10=flag) for flag in (False, True))
        rows.append(
            {key: with_[key] for key in ("graphs", "vectors")}
            | {"category": category, "without_f10": without["by_row"], "with_f10": with_["by_row"]}
            | {"without_f10_by_graph": without["by_graph"], "with_f10_by_graph": with_["by_graph"]}
        )
    columns = {
        "category": "Category",
        "graphs": "Graphs",
        "vectors": "Vectors",
        "without_f10": "Without F10",
        "with_f10": "With F10",
        "without_f10_by_graph": "Without, folds by graph",
        "with_f10_by_graph": "With, folds by graph",
    }
    caption = (
        "Logistic regression on balanced samples of the sparse training graphs, in four folds. "
        "The folds split vertices, as the paper's do; in the last two columns they split graphs."
    )
    return Table(caption, columns, rows, paper["table1"], ("category",))


def folds(accuracy: Rows, edge_accuracy: Rows, paper: Paper) -> Table:
    rows = [
        *where(accuracy, experiment="dense"),
        edge_accuracy[0] | {"classifier": "boosted trees on edges"},
    ]
    claims = "dense_logistic", "dense_boosted", "edge_accuracy"
    printed = [
        {"classifier": r["classifier"], "by_row": paper.claimed(c)}
        for r, c in zip(rows, claims, strict=True)
    ]
    columns = {"classifier": "Classifier", "graphs": "Graphs", "vectors": "Vectors"} | FOLDS
    caption = (
        "Four folds on the dense training graphs. Folds by graph tell what to expect on a new "
        "graph, and depend heavily on the draw. The trees' parameters were "
        "searched on the same vertices, which flatters them slightly."
    )
    return Table(
        caption,
        columns | {"by_row": "Accuracy, folds by vertex or edge"},
        rows,
        printed,
        ("classifier",),
    )


def alphas(accuracy: Rows, paper: Paper) -> Table:
    caption = (
        "Logistic regression on all sparse training graphs. "
        f"The paper chose α = {paper.claimed('alpha')}."
    )
    return Table(caption, {"alpha": "α"} | FOLDS, where(accuracy, experiment="alpha"))


def strategies(trials: Rows, paper: Paper) -> Table:
    rows = [
        {key: results[0][key] for key in ("strategy", "confidence", "stages")}
        | {"graphs": len(results), "all_kept": sum(row["all_kept"] for row in results)}
        | {
            "vertex_ratio": summary(results, "vertex_ratio"),
            "median_vertex_ratio": summary(results, "vertex_ratio", median),
        }
        for results in grouped(trials, "strategy", "confidence", "stages").values()
    ]
    best = max(rows, key=lambda row: (row["all_kept"], row["vertex_ratio"]), default=None)
    columns = {
        "strategy": "Confidence is",
        "confidence": "First q",
        "stages": "Stages",
        "vertex_ratio": "Mean share pruned",
        "median_vertex_ratio": "Median share pruned",
        "all_kept": "Graphs with all cliques kept",
        "graphs": "of",
        "best": "Best",
    }
    caption = (
        "On the validation graphs, after the ω-oracle. The best strategy keeps all cliques on the "
        "most graphs, and then prunes most. The paper chose a constant "
        f"q = {paper.claimed('strategy')} and five stages."
    )
    return Table(caption, columns, [row | {"best": row is best} for row in rows])


def edges(rows: Rows, paper: Paper) -> Table:
    columns = {
        "graph": "Graph",
        "status": "Status",
        "vertex_feature_seconds": "F1-F10 (s)",
        "edge_feature_seconds": "E1-E9 (s)",
        "cost_ratio": "Ratio",
        "edge_prediction_seconds": "Predicting edges (s)",
        "edge_ratio": "Share of edges pruned",
        "all_kept": "All cliques kept",
    }
    ratios = [
        row | {"cost_ratio": row["edge_feature_seconds"] / row["vertex_feature_seconds"]}
        if row["status"] == "pruned"
        else row
        for row in rows
    ]
    return Table(
        "Boosted trees on E1-E9 at the confidence of Table 2, on one thread.", columns, ratios
    )
