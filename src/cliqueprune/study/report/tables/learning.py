"""Table 1, and the paper's claims about its classifiers."""

import pandas as pd

from cliqueprune.study.readings import FITTED_NOTE, MAIN, marked
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.kinds import EDGE_SEEDS
from cliqueprune.study.report.seeds import over_seeds
from cliqueprune.study.report.table import INTERVALS, Table, across, records

FOLDS = {"by_row": "Accuracy, folds by vertex", "by_graph": "Accuracy, folds by graph"}
CLAIMS = {
    "logistic regression": "dense_logistic",
    "boosted trees": "dense_boosted",
    "boosted trees on edges": "edge_accuracy",
}
STRATEGY = ["strategy", "confidence", "stages"]


def f10_accuracies(data: Data) -> pd.DataFrame:
    """One row for each category and seed."""
    rows = data["sparse_accuracy"].query("experiment == 'F10'")
    sides = [
        rows[rows["with_f10"] == flag]
        .set_index(["category", "seed", "graphs", "vectors"])[["by_row", "by_graph"]]
        .set_axis([name, f"{name}_by_graph"], axis=1)
        for flag, name in enumerate(["without_f10", "with_f10"])
    ]
    return pd.concat(sides, axis=1).reset_index()


def chromatic_density(data: Data) -> Table:
    columns = {
        "category": "Category",
        "graphs": "Graphs",
        "vectors": "Vectors",
        "without_f10": "Without F10",
        "with_f10": "With F10",
        "without_f10_by_graph": "Without, folds by graph",
        "with_f10_by_graph": "With, folds by graph",
    }
    rows = over_seeds(f10_accuracies(data), list(columns)[:3], list(columns)[3:])
    caption = (
        "Logistic regression on balanced samples of the sparse training graphs, in four folds. "
        "The folds split vertices, as the paper's do; folds by graph keep each "
        f"family of graphs together. {INTERVALS}"
    )
    table = Table(caption, columns, records(rows), records(data.paper["table1"]), ("category",))
    layout = {
        f"{{{key}_{place}}}": f"{category}: {heading}"
        for place, category in enumerate(rows["category"])
        for key, heading in (("without_f10", "without"), ("with_f10", "with"))
    }
    places = {category: place for place, category in enumerate(rows["category"])}
    ours, paper = (
        across(r, (), lambda row: places.get(row["category"])) for r in (table.rows, table.paper)
    )
    return table.laid_out(layout, rows=ours, paper=paper, keys=())


def dense_accuracies(data: Data) -> pd.DataFrame:
    return pd.concat([data["dense_accuracy"], data["edge_accuracy"]])


def folds(data: Data) -> Table:
    every, keys = dense_accuracies(data), ["classifier", "reading"]
    sizes = ["graphs", "vectors", "top_two_share"]
    rows = over_seeds(every[every["family"].isna()], [*keys, *sizes], list(FOLDS))
    families = over_seeds(every, [*keys, "family"], ["by_row"]).groupby(keys)
    rows = rows.join(families["by_row"].agg(worst_family="min", best_family="max"), keys)
    rows["reading"] = [marked(reading, reading) for reading in rows["reading"]]
    main = {"reading": marked(MAIN["dense"], MAIN["dense"])}
    printed = [main | {"classifier": k, "by_row": data.paper.claimed(c)} for k, c in CLAIMS.items()]
    columns = {
        "classifier": "Classifier",
        "reading": "On",
        "graphs": "Graphs",
        "vectors": "Vectors",
        "top_two_share": "Share from the top two graphs",
        "by_row": "Accuracy, folds by vertex or edge",
        "worst_family": "The same, on the worst family",
        "best_family": "On the best family",
        "by_graph": FOLDS["by_graph"],
    }
    caption = (
        "Four folds on the dense training graphs. Folds by graph keep each family together, and "
        "tell what to expect on a new graph. The worst and the best family show how much depends "
        "on the choice of graphs, which the paper does not name. The trees' parameters were "
        "searched on the same vertices, which flatters them slightly. Edges are run for at most "
        f"{EDGE_SEEDS} seeds. {FITTED_NOTE} {INTERVALS}"
    )
    return Table(caption, columns, records(rows), printed, ("classifier", "reading"))


def alphas(data: Data) -> Table:
    caption = (
        "Logistic regression on all sparse training graphs. "
        f"The paper chose α = {data.paper.claimed('alpha')}. {INTERVALS}"
    )
    rows = over_seeds(data["sparse_accuracy"], ["alpha"], list(FOLDS))
    return Table(caption, {"alpha": "α"} | FOLDS, records(rows))


def ranked_strategies(data: Data) -> pd.DataFrame:
    """One row for each strategy and seed. A seed's best loses least, and then prunes most."""
    trials = (
        data["strategies"]
        .groupby([*STRATEGY, "seed"], sort=False, as_index=False)
        .agg(
            graphs=("graph", "size"),
            all_kept=("all_kept", "sum"),
            vertex_ratio=("vertex_ratio", "mean"),
            median_vertex_ratio=("vertex_ratio", "median"),
        )
    )
    ranking = trials.sort_values(["all_kept", "vertex_ratio"], ascending=False, kind="stable")
    return trials.assign(best=~ranking.duplicated("seed"))


def strategies(data: Data) -> Table:
    trials, measures = ranked_strategies(data), ["vertex_ratio", "median_vertex_ratio", "all_kept"]
    rows = over_seeds(trials, [*STRATEGY, "graphs"], measures)
    rows = rows.join(trials.groupby(STRATEGY)["best"].sum(), STRATEGY)
    columns = {
        "strategy": "Confidence is",
        "confidence": "First q",
        "stages": "Stages",
        "vertex_ratio": "Mean share pruned",
        "median_vertex_ratio": "Median share pruned",
        "all_kept": "Graphs with all cliques kept",
        "graphs": "of",
        "best": "Seeds in which it is best",
    }
    caption = (
        f"Trained on {marked(MAIN['sparse'], MAIN['sparse'])}. {FITTED_NOTE} "
        "On the validation graphs, after the ω-oracle. The best strategy keeps all cliques on the "
        "most graphs, and then prunes most. The paper chose a constant "
        f"q = {data.paper.claimed('strategy')} and five stages. {INTERVALS}"
    )
    return Table(caption, columns, records(rows), keys=tuple(STRATEGY))


def edge_costs(data: Data) -> pd.DataFrame:
    rows = data["edges"]
    return rows.assign(cost_ratio=rows["edge_feature_seconds"] / rows["vertex_feature_seconds"])


def edges(data: Data) -> Table:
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
    rows = edge_costs(data).groupby(["graph", "status"], as_index=False).median()
    rows["all_kept"] = rows["all_kept"].map({0: False, 1: True})
    caption = (
        "The first seed's boosted trees on E1-E9, at the confidence of Table 2, on one thread. "
        f"They were trained on {marked(MAIN['dense'], MAIN['dense'])}. {FITTED_NOTE}"
    )
    return Table(caption, columns, records(rows))
