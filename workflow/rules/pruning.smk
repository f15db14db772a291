# What pruning deletes and loses, and the solvers' times before and after.


rule retention:
    input:
        unpack(lambda w: solved(pruned_role(w))),
        models=model_files,
    output:
        rows=study.rows("pruning"),
    log:
        f"{LOG}/retention/{{group}}-{{pruner}}-{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=minutes("retention"),
    params:
        call="experiments.retention:measure_retention",
        uses=model_uses,
        names=lambda w: study.column("name", pruned_role(w)),
        role=pruned_role,
        seconds=TIMING["seconds"],
    script:
        CALL


rule dense_readings:
    input:
        **solved("test:dense"),
        candidates=CANDIDATES,
    output:
        rows=study.rows("dense_readings"),
    log:
        f"{LOG}/dense_readings/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=60,
    params:
        call="experiments.retention:compare_dense_readings",
        uses=study.uses("dense"),
        names=study.column("name", "test:dense"),
    script:
        CALL


rule orbits:
    input:
        **solved("test:dense"),
    output:
        rows=study.rows("orbits"),
    log:
        f"{LOG}/orbits.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=60,
    params:
        call="experiments.orbits:count_by_orbits",
        names=study.column("name", "test:dense"),
    script:
        CALL


rule prune:
    input:
        graph=GRAPH,
        labels=LABELS,
        models=model_files,
    output:
        pruned=f"{OUT}/pruned/{{graph}}/{{pruner}}-{{seed}}.npz",
        rows=study.rows("pruning_times"),
    log:
        f"{LOG}/prune/{{graph}}-{{pruner}}-{{seed}}.log",
    conda:
        ENV
    threads: ALONE
    resources:
        mem_mb=memory_for_each,
        runtime=120,
    params:
        call="experiments.solver_runs:time_pruning",
        uses=model_uses,
        name=graph_name,
        role=pruned_role,
        repeats=TIMING["repeats"],
    script:
        CALL


rule time_unpruned:
    input:
        graph=GRAPH,
        labels=LABELS,
    output:
        rows=study.rows("unpruned_runs"),
    log:
        f"{LOG}/time_unpruned/{{graph}}-{{solver}}.log",
    conda:
        ENV
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=minutes("time_unpruned"),
    params:
        call="experiments.solver_runs:time_unpruned",
        name=graph_name,
        binary=lambda w: study.binary(w.solver),
        timing=LIMITS,
    script:
        CALL


rule time_pruned:
    input:
        pruned=rules.prune.output.pruned,
        unpruned=rules.time_unpruned.output.rows,
    output:
        rows=study.rows("pruned_runs"),
    log:
        f"{LOG}/time_pruned/{{graph}}-{{pruner}}-{{seed}}-{{solver}}.log",
    conda:
        ENV
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=minutes("time_pruned"),
    params:
        call="experiments.solver_runs:time_pruned",
        name=graph_name,
        binary=lambda w: study.binary(w.solver),
        timing=LIMITS,
    script:
        CALL
