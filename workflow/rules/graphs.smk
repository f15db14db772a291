# From a sheet's row to a graph, its labels and its features.


localrules:
    fetch,
    check_split,


def dense_tests_first(wildcards):
    """Their labels can take longest."""
    return 20 * entry(wildcards).has_role("test:dense")


rule fetch:
    input:
        file=lambda w: [file] if (file := study.files[w.graph]) else [],
        after=lambda w: [mark] if (mark := study.return_mark(w.graph)).exists() else [],
    output:
        graph=GRAPH,
        rows=RECORD,
    log:
        f"{LOG}/fetch/{{graph}}.log",
    priority: dense_tests_first
    resources:
        downloads=lambda w: int(not study.files[w.graph] and "://" in entry(w).source),
        mem_mb=4000,
        runtime=60,
    params:
        call="experiments.graphs:fetch",
        name=graph_name,
        source=lambda w: entry(w).source,
        edges=lambda w: entry(w).edges,
        sha256=lambda w: entry(w).sha256,
        # Taking the output keeps these settings from triggering a rerun.
        download=lambda w, output: config["download"],
    script:
        CALL


rule check_split:
    input:
        records=expand(RECORD, graph=study.entries),
    output:
        rows=f"{OUT}/rows/split.json",
    log:
        f"{LOG}/check_split.log",
    priority: 10
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="experiments.graphs:check_split",
        uses=study.uses(),
    script:
        CALL


# Nothing is fitted before the check has passed, but a new test graph refits nothing.
SPLIT_CHECKED = ancient(rules.check_split.output.rows)


rule label:
    input:
        graph=GRAPH,
    output:
        labels=LABELS,
        rows=f"{OUT}/labels/{{graph}}.json",
    log:
        f"{LOG}/label/{{graph}}.log",
    priority: dense_tests_first
    resources:
        mem_mb=memory_for_inputs,
        runtime=minutes(2 * config["label_seconds"]),
    params:
        call="experiments.graphs:label",
        name=graph_name,
        seconds=config["label_seconds"],
    script:
        CALL


rule features:
    input:
        graph=GRAPH,
    output:
        features=FEATURES,
    log:
        f"{LOG}/features/{{graph}}.log",
    resources:
        mem_mb=memory_for_inputs,
        runtime=20,
    params:
        call="experiments.graphs:compute_features",
    script:
        CALL
