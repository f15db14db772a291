# ALTHEA beside FMC, RMC-style, MoMC and igraph.


rule althea:
    input:
        graph=GRAPH,
    output:
        rows=study.rows("althea"),
    log:
        f"{LOG}/althea/{{graph}}.log",
    conda:
        ENV
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=minutes("althea"),
    params:
        call="experiments.althea:compare_on_graph",
        name=graph_name,
        tables=lambda w: [t for t in ("easy", "hard") if entry(w).has_role(f"test:althea_{t}")],
        paper_vertices=lambda w: PAPER_VERTICES.get(entry(w).name),
        momc=study.binary("momc"),
        timing=LIMITS | {"seconds": ALTHEA["seconds"], "repeats": ALTHEA["repeats"]},
    script:
        CALL


rule althea_random:
    output:
        rows=study.rows("althea_random"),
    log:
        f"{LOG}/althea_random/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=240,
    params:
        call="experiments.althea_random:measure_accuracy",
        sizes=ALTHEA["sizes"],
        samples=ALTHEA["samples"] if type(ALTHEA["samples"]) is list else [ALTHEA["samples"]] * 2,
        densities=ALTHEA["densities"],
    script:
        CALL


rule time_althea_random:
    output:
        rows=study.rows("althea_random_times"),
    log:
        f"{LOG}/time_althea_random/{{seed}}.log",
    conda:
        ENV
    threads: ALONE
    resources:
        mem_mb=2000,
        runtime=minutes("time_althea_random"),
    params:
        call="experiments.althea_random:measure_times",
        sizes=ALTHEA["sizes"],
        samples=[ALTHEA["timed_samples"]] * 2,
        densities=ALTHEA["densities"],
        seconds=ALTHEA["seconds"],
    script:
        CALL
