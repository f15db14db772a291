# The experiments on the classifiers themselves, and the data of Figures 1 and 2.

DENSE_ROLES = readings.REAL + readings.BENCHMARKS


rule sparse_accuracy:
    input:
        **sampled("train:sparse"),
    output:
        rows=study.rows("sparse_accuracy"),
    log:
        f"{LOG}/sparse_accuracy/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        call="experiments.accuracy:sparse_accuracy",
        categories=study.column("category", "train:sparse"),
        families=study.column("family", "train:sparse"),
        alphas=SETTINGS["search"]["alphas"],
        alpha=SETTINGS["sparse"]["alpha"],
        epochs=SETTINGS["sparse"]["epochs"],
    script:
        CALL


rule dense_accuracy:
    input:
        features=each(FEATURES, *DENSE_ROLES),
        labels=each(LABELS, *DENSE_ROLES),
        boosting=BOOSTING,
    output:
        rows=study.rows("dense_accuracy"),
    log:
        f"{LOG}/dense_accuracy/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        call="experiments.accuracy:dense_accuracy",
        families=study.column("family", *DENSE_ROLES),
        roles=study.column("roles", *DENSE_ROLES),
        alpha=SETTINGS["sparse"]["alpha"],
        epochs=SETTINGS["sparse"]["epochs"],
    script:
        CALL


rule importances:
    input:
        **sampled("train:dense", "dense_") | sampled("train:sparse", "sparse_"),
        boosting=BOOSTING,
    output:
        rows=study.rows("importances"),
    log:
        f"{LOG}/importances/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        call="experiments.importances:measure_importances",
    script:
        CALL


rule try_strategies:
    input:
        **solved("train:sparse"),
        **solved("validate:sparse", "validation_"),
    output:
        rows=study.rows("strategies"),
    log:
        f"{LOG}/try_strategies/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_all,
        runtime=720,
    params:
        call="experiments.strategies:try_strategies",
        names=study.column("name", "validate:sparse"),
        search={key: SETTINGS["search"][key] for key in ("stages", "constant", "increasing")},
        alpha=SETTINGS["sparse"]["alpha"],
        epochs=SETTINGS["sparse"]["epochs"],
    script:
        CALL


rule boundaries:
    output:
        rows=study.rows("boundaries"),
    log:
        f"{LOG}/boundaries.log",
    conda:
        ENV
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="experiments.illustrations:fit_boundaries",
        seed=SHARED_SEED,
    script:
        CALL


rule colourings:
    output:
        rows=study.rows("colourings"),
    log:
        f"{LOG}/colourings.log",
    conda:
        ENV
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="experiments.illustrations:extreme_colourings",
    script:
        CALL
