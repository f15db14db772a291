# Learning over edges, on the dense graphs.


rule train_edges:
    input:
        graphs=each(GRAPH, "train:dense"),
        labels=each(LABELS, "train:dense"),
        boosting=BOOSTING,
    output:
        classifier=f"{OUT}/models/edges.json",
        rows=f"{OUT}/rows/edge_accuracy.json",
    log:
        f"{LOG}/train/edges.log",
    resources:
        mem_mb=memory_for_inputs,
        runtime=120,
    params:
        call="experiments.edges:train_edge_classifier",
        seed=SEED,
    script:
        CALL


rule prune_edges:
    input:
        graph=GRAPH,
        labels=LABELS,
        classifier=rules.train_edges.output.classifier,
    output:
        rows=f"{OUT}/rows/edges/{{graph}}.json",
    log:
        f"{LOG}/prune_edges/{{graph}}.log",
    threads: ALONE
    resources:
        mem_mb=8000,
        runtime=120,
    params:
        call="experiments.edges:prune_edges",
        name=graph_name,
        confidence=config["dense"]["confidence"],
        repeats=TIMING["repeats"],
    script:
        CALL
