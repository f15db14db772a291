# Rows in; tables, figures and the page out.

TESTS = (*TIMED, "holdout")
SOLVERS = ["cliquer", "momc", "builtin"]


def graph_rows(*roles, labelled=None):
    return each(RECORD, *roles) + each(rules.label.output.rows, *(labelled or roles))


def paper_rows(role):
    return {
        "graphs": graph_rows(role),
        "pruning": each(PRUNING_ROWS, role, family="paper"),
        "runs": each(SOLVER_ROWS, role, family="paper", solver=SOLVERS[:2]),
    }


# The sets of rows that the catalogue's tables and figures ask for.
ROWS = {
    **{f"dense_{part}": files for part, files in paper_rows("test:dense").items()},
    **{f"sparse_{part}": files for part, files in paper_rows("test:sparse").items()},
    "graphs": graph_rows(*TESTS),
    "pruning": each(PRUNING_ROWS, *TESTS, family=["paper", "ours"]),
    "runs": each(SOLVER_ROWS, *TIMED, family=["paper", "ours"], solver=SOLVERS),
    "accuracy": rules.accuracy.output,
    "strategies": [
        rules.strategy.output.rows.format(strategy=strategy, confidence=confidence)
        for strategy in ("constant", "increasing")
        for confidence in config["search"][strategy]
    ],
    "edge_accuracy": [rules.train_edges.output.rows],
    "edges": each(rules.prune_edges.output.rows, "test:dense"),
    "planted": expand(rules.evaluate_planted.output.rows, n=PLANTED_SIZES),
    "planted_times": expand(rules.time_planted.output.rows, n=PLANTED_SIZES),
    "easy_graphs": graph_rows("test:althea_easy"),
    "easy": each(rules.althea.output.rows, "test:althea_easy"),
    "hard_graphs": each(RECORD, "test:althea_hard"),
    "hard": each(rules.althea.output.rows, "test:althea_hard"),
    "random": expand(rules.althea_random.output.rows, n=ALTHEA["sizes"]),
    "illustrations": rules.illustrations.output,
}


def rows_for(catalogue):
    return lambda wildcards: {name: list(ROWS[name]) for name in catalogue[wildcards.item].needs}


rule table:
    input:
        unpack(rows_for(TABLES)),
        after=rules.check_split.output,
    output:
        files=multiext(f"{OUT}/tables/{{item}}", ".csv", ".md", ".tex"),
    log:
        f"{LOG}/table/{{item}}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="report.build:build_table",
        item=lambda w: w.item,
        paper=PAPER,
    script:
        CALL


rule figure:
    input:
        unpack(rows_for(FIGURES)),
    output:
        files=multiext(f"{OUT}/figures/{{item}}", ".pdf", ".png"),
    log:
        f"{LOG}/figure/{{item}}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="report.build:build_figure",
        item=lambda w: w.item,
        paper=PAPER,
    script:
        CALL


rule report:
    input:
        **ROWS,
        inventory=graph_rows(
            "train",
            "validate",
            "calibrate",
            "test",
            "holdout",
            labelled=["train", "validate", "calibrate", *TESTS],
        ),
        boosting=[BOOSTING],
        pictures=expand(f"{OUT}/figures/{{item}}.png", item=FIGURES),
        after=rules.check_split.output,
    output:
        page=f"{OUT}/report.html",
        scorecard=multiext(f"{OUT}/scorecard", ".csv", ".md", ".tex"),
        provenance=f"{OUT}/provenance.json",
    log:
        f"{LOG}/report.log",
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        call="report.page:build_report",
        config=config,
        sheet={entry.name: [entry.category, *entry.roles] for entry in study.entries.values()},
        paper=PAPER,
    script:
        CALL
