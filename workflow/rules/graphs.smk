# From a sheet's row to a graph, its labels and its features.

FETCHED_BY = ("name", "source", "options", "edges", "sha256", "listed")
STUDIED = needs.roles_of(study, needs.chosen_items(study))


localrules:
    fetch,
    check_split,


rule fetch:
    input:
        after=lambda w: [mark] if (mark := study.return_mark(w.graph)).exists() else [],
    output:
        graph=GRAPH,
        rows=study.rows("graphs"),
    log:
        f"{LOG}/fetch/{{graph}}.log",
    priority: dense_tests_first
    conda:
        ENV
    resources:
        downloads=lambda w: int(not study.files[w.graph] and "://" in entry(w).source),
        mem_mb=4000,
        runtime=60,
    params:
        call="experiments.graphs:fetch",
        entry=lambda w: {k: v for k, v in asdict(entry(w)).items() if k in FETCHED_BY},
        stamp=lambda w: stamps.of_file(study.record(w.graph), study.files[w.graph]),
        # Taking the output keeps these settings from triggering a rerun.
        file=lambda w, output: study.files[w.graph],
        download=lambda w, output: SETTINGS["download"],
    script:
        CALL


rule check_split:
    input:
        graphs=needs.graph_files(study, "graphs", STUDIED),
    output:
        rows=f"{OUT}/rows/split.json",
    log:
        f"{LOG}/check_split.log",
    priority: 10
    conda:
        ENV
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="report.split:check_split",
        sheet=study.sheet(*STUDIED),
    script:
        CALL


rule label:
    input:
        graph=GRAPH,
    output:
        labels=LABELS,
        rows=study.rows("labels"),
    log:
        f"{LOG}/label/{{graph}}.log",
    priority: dense_tests_first
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=minutes(2 * SETTINGS["label_seconds"]),
    params:
        call="experiments.graphs:label",
        name=graph_name,
        seconds=SETTINGS["label_seconds"],
        journal=JOURNAL,
    script:
        CALL


rule features:
    input:
        graph=GRAPH,
    output:
        features=FEATURES,
    log:
        f"{LOG}/features/{{graph}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=20,
    params:
        call="experiments.graphs:compute_features",
    script:
        CALL


rule search:
    input:
        graph=GRAPH,
    output:
        searched=SEARCHED,
    log:
        f"{LOG}/search/{{graph}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=30,
    params:
        call="experiments.retention:search_for_control",
    script:
        CALL
