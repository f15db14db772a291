# Training, and the experiments on the classifiers themselves.

SAMPLES = f"{OUT}/samples/{{regime}}.npz"
BOOSTING = f"{OUT}/rows/boosting.json"
LESSON = f"{OUT}/lessons/{{graph}}.npz"


def training_files(role):
    return {
        "graphs": each(GRAPH, role),
        "labels": each(LABELS, role),
        "features": each(FEATURES, role),
    }


rule samples:
    input:
        features=lambda w: each(FEATURES, f"train:{w.regime}"),
        labels=lambda w: each(LABELS, f"train:{w.regime}"),
        after=SPLIT_CHECKED,
    output:
        samples=SAMPLES,
    log:
        f"{LOG}/samples/{{regime}}.log",
    resources:
        mem_mb=4000,
        runtime=20,
    params:
        call="experiments.training:collect_samples",
        seed=SEED,
    script:
        CALL


rule auto_sklearn:
    input:
        samples=SAMPLES.replace("{regime}", "dense"),
        script=f"{workflow.basedir}/workflow/scripts/search_boosting.py",
        requirements=f"{workflow.basedir}/envs/auto-sklearn.txt",
    output:
        rows=BOOSTING,
    log:
        f"{LOG}/auto_sklearn.log",
    resources:
        mem_mb=4000,
        runtime=minutes(config["autosklearn"]["seconds"]),
    params:
        call="experiments.boosting_search:choose_parameters",
        settings=config["autosklearn"],
        cache=lambda w, output: config["download"]["cache"],
        seed=SEED,
    script:
        CALL


rule train_paper_model:
    input:
        unpack(lambda w: training_files(f"train:{w.regime}")),
        boosting=lambda w: [BOOSTING] if w.regime == "dense" else [],
        after=SPLIT_CHECKED,
    output:
        model=f"{OUT}/models/paper-{{regime}}.json",
    log:
        f"{LOG}/train/paper-{{regime}}.log",
    resources:
        mem_mb=memory_for_inputs,
        runtime=120,
    params:
        call="experiments.training:train_paper_model",
        settings=lambda w: config[w.regime],
        seed=SEED,
    script:
        CALL


rule lesson:
    input:
        graph=GRAPH,
        labels=LABELS,
    output:
        lesson=LESSON,
    log:
        f"{LOG}/lesson/{{graph}}.log",
    resources:
        mem_mb=memory_for_inputs,
        runtime=30,
    params:
        call="experiments.default_model:gather_lesson",
    script:
        CALL


rule train_default_model:
    input:
        training=each(LESSON, "train"),
        calibration=each(LESSON, "calibrate"),
        after=SPLIT_CHECKED,
    output:
        model=f"{OUT}/models/default.json",
    log:
        f"{LOG}/train/default.log",
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        call="experiments.default_model:train_default_model",
        risk=config["risk"],
        seed=SEED,
    script:
        CALL


rule accuracy:
    input:
        dense=SAMPLES.replace("{regime}", "dense"),
        sparse=SAMPLES.replace("{regime}", "sparse"),
        boosting=BOOSTING,
    output:
        rows=f"{OUT}/rows/accuracy.json",
    log:
        f"{LOG}/accuracy.log",
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        call="experiments.accuracy:measure_accuracy",
        categories=[study.entries[key].category for key in study.keys("train:sparse")],
        settings=config["sparse"],
        alphas=config["search"]["alphas"],
        seed=SEED,
    script:
        CALL


rule strategy:
    input:
        **training_files("train:sparse"),
        validation_graphs=each(GRAPH, "validate"),
        validation_labels=each(LABELS, "validate"),
        after=SPLIT_CHECKED,
    output:
        rows=f"{OUT}/rows/strategies/{{strategy}}-{{confidence}}.json",
    log:
        f"{LOG}/strategy/{{strategy}}-{{confidence}}.log",
    resources:
        mem_mb=memory_for_inputs,
        runtime=120,
    params:
        call="experiments.strategies:try_strategy",
        strategy=lambda w: w.strategy,
        confidence=lambda w: float(w.confidence),
        stages=config["search"]["stages"],
        settings=config["sparse"],
        seed=SEED,
    script:
        CALL


rule illustrations:
    output:
        rows=f"{OUT}/rows/illustrations.json",
    log:
        f"{LOG}/illustrations.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        call="experiments.illustrations:illustrate",
        seed=SEED,
    script:
        CALL
