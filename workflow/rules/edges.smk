# Learning over edges, on the dense graphs.


rule edge_accuracy:
    input:
        **solved("train:dense"),
        boosting=BOOSTING,
    output:
        rows=study.rows("edge_accuracy"),
    log:
        f"{LOG}/edge_accuracy/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_all,
        runtime=120,
    params:
        call="experiments.edges:edge_accuracy",
        families=study.column("family", "train:dense"),
    script:
        CALL


rule train_edges:
    input:
        **solved("train:dense"),
        boosting=BOOSTING,
    output:
        classifier=f"{OUT}/models/edges.json",
    log:
        f"{LOG}/train_edges.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_all,
        runtime=120,
    params:
        call="experiments.edges:train_edge_classifier",
        seed=study.seeds[0],
    script:
        CALL


rule prune_edges:
    input:
        graph=GRAPH,
        labels=LABELS,
        classifier=rules.train_edges.output.classifier,
    output:
        rows=study.rows("edges"),
    log:
        f"{LOG}/prune_edges/{{graph}}.log",
    conda:
        ENV
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=8000,
        runtime=120,
    params:
        call="experiments.edges:prune_edges",
        name=graph_name,
        confidence=SETTINGS["dense"]["confidence"],
    script:
        CALL
