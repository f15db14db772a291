# Pruning the test graphs, and timing the solvers before and after.

PRUNING_ROWS = f"{OUT}/rows/pruning/{{graph}}/{{family}}.json"
SOLVER_ROWS = f"{OUT}/rows/solvers/{{graph}}/{{family}}-{{solver}}.json"
TIMED = ("test:dense", "test:sparse")
TIMED_METHODS = {
    "paper": ["none", "oracle", "paper"],
    "ours": ["safe", "default", "random", "degree"],
}
TIMING = config["timing"]


def is_timed(wildcards):
    return entry(wildcards).has_role(*TIMED)


def model_of(wildcards):
    name = "default" if wildcards.family == "ours" else f"paper-{study.regime(wildcards.graph)}"
    return f"{OUT}/models/{name}.json"


rule prune:
    input:
        graph=GRAPH,
        labels=LABELS,
        model=model_of,
    output:
        pruned=f"{OUT}/pruned/{{graph}}/{{family}}.npz",
        rows=PRUNING_ROWS,
    log:
        f"{LOG}/prune/{{graph}}-{{family}}.log",
    threads: lambda w: ALONE if is_timed(w) else 1
    resources:
        mem_mb=memory_for_inputs,
        runtime=minutes(4 * TIMING["seconds"]),
    params:
        call="experiments.pruning:prune_graph",
        name=graph_name,
        regime=lambda w: study.regime(w.graph),
        family=lambda w: w.family,
        repeats=lambda w: TIMING["repeats"] if is_timed(w) else 1,
        seconds=TIMING["seconds"],
        seed=SEED,
    script:
        CALL


rule solve:
    input:
        graph=GRAPH,
        pruned=rules.prune.output.pruned,
        earlier=lambda w: [SOLVER_ROWS.replace("{family}", "paper")] if w.family == "ours" else [],
    output:
        rows=SOLVER_ROWS,
    log:
        f"{LOG}/solve/{{graph}}-{{family}}-{{solver}}.log",
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=minutes(4 * TIMING["repeats"] * TIMING["seconds"]),
    params:
        call="experiments.solver_runs:time_solver",
        methods=lambda w: TIMED_METHODS[w.family],
        name=graph_name,
        solver=lambda w: w.solver,
        binary=lambda w: study.binary(w.solver),
        timing=TIMING,
    script:
        CALL
