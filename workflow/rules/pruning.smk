# What pruning deletes and loses, and the solvers' times before and after.

RUNS = TIMING["repeats"] * TIMING["seconds"]


rule own_method:
    input:
        graphs=lambda w: each(GRAPH, pruned_role(w)),
        training_graphs=training_graphs(GRAPH),
        training_labels=training_graphs(LABELS),
    output:
        decided=f"{OUT}/decided/{{group}}/{{pruner}}-{{seed}}.npz",
    log:
        f"{LOG}/own_method/{{pruner}}-{{group}}-{{seed}}.log",
    conda:
        ENV
    threads: lambda w: TIMED_THREADS if int(w.seed) in study.timed_seeds else 1
    resources:
        **EXCLUSIVE,
        mem_mb=memory_for_all,
        runtime=for_each_graph(TIMING["seconds"]),
    params:
        call="experiments.own_method:run_own_method",
        method=lambda w: batch(w)[0],
        stamp=lambda w: study.versions[w.pruner],
        names=lambda w: study.column("name", pruned_role(w)),
        role=pruned_role,
        limits={"fitting": max(60, SETTINGS["label_seconds"]), "graph": TIMING["seconds"]},
    script:
        CALL


rule retention:
    input:
        unpack(lambda w: solved(pruned_role(w))),
        searches=lambda w: each(SEARCHED, pruned_role(w)),
        after=batch_files,
    output:
        rows=study.rows("pruning"),
    log:
        f"{LOG}/retention/{{group}}-{{pruner}}-{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=for_each_graph(TIMING["seconds"]),
    params:
        call="experiments.retention:measure_retention",
        methods=batch,
        names=lambda w: study.column("name", pruned_role(w)),
        role=pruned_role,
        seconds=TIMING["seconds"],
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
        after=batch_files,
    output:
        pruned=f"{OUT}/pruned/{{graph}}/{{pruner}}-{{seed}}.npz",
        rows=study.rows("pruning_times"),
    log:
        f"{LOG}/prune/{{graph}}-{{pruner}}-{{seed}}.log",
    conda:
        ENV
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=memory_for_each,
        runtime=120,
    params:
        call="experiments.solver_runs:time_pruning",
        methods=batch,
        name=graph_name,
        role=pruned_role,
        timing={key: TIMING[key] for key in ("repeats", "alone")},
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
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=memory_for_solver,
        runtime=minutes(2 * RUNS),
    params:
        call="experiments.solver_runs:time_unpruned",
        name=graph_name,
        program=lambda w, output: study.programs[w.solver],
        stamp=program_stamp("unpruned_runs"),
        timing=LIMITS,
    script:
        CALL


rule time_pruned:
    input:
        pruned=rules.prune.output.pruned,
        outcomes=rules.prune.output.rows,
        # A method may leave the whole graph, whose runs are then in the journal.
        after=rules.time_unpruned.output.rows,
    output:
        rows=study.rows("pruned_runs"),
    log:
        f"{LOG}/time_pruned/{{graph}}-{{pruner}}-{{seed}}-{{solver}}.log",
    conda:
        ENV
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=memory_for_solver,
        runtime=minutes(3 * RUNS),
    params:
        call="experiments.solver_runs:time_pruned",
        name=graph_name,
        program=lambda w, output: study.programs[w.solver],
        stamp=program_stamp("pruned_runs"),
        timing=LIMITS,
    script:
        CALL
