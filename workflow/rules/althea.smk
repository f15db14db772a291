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
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=memory_for_solver,
        runtime=minutes(12 * ALTHEA["repeats"] * ALTHEA["seconds"]),
    params:
        call="experiments.althea:compare_on_graph",
        name=graph_name,
        tables=lambda w: [t for t in ("easy", "hard") if entry(w).has_role(f"test:althea_{t}")],
        paper_vertices=lambda w: PAPER_VERTICES.get(entry(w).name),
        momc=lambda w, output: study.programs["momc"],
        stamp=program_stamp("althea", "momc"),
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
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=2000,
        runtime=minutes(4 * len(ALTHEA["densities"]) * ALTHEA["timed_samples"] * ALTHEA["seconds"]),
    params:
        call="experiments.althea_random:measure_times",
        sizes=ALTHEA["sizes"],
        samples=[ALTHEA["timed_samples"]] * 2,
        densities=ALTHEA["densities"],
        timing=LIMITS | {"seconds": ALTHEA["seconds"], "repeats": 1},
    script:
        CALL
