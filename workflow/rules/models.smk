# Training. Each seed has its own models.

LESSON = f"{OUT}/lessons/{{graph}}.npz"
CANDIDATES = [
    f"{OUT}/models/seeds/{{seed}}/dense-reading-{n}.json" for n in range(len(DENSE_READINGS))
]


localrules:
    first_model,


rule samples:
    input:
        **sampled("train:dense"),
    output:
        samples=f"{OUT}/samples/dense.npz",
    log:
        f"{LOG}/samples.log",
    conda:
        ENV
    resources:
        mem_mb=4000,
        runtime=20,
    params:
        call="experiments.training:store_samples",
        seed=SHARED_SEED,
    script:
        CALL


rule auto_sklearn:
    input:
        samples=rules.samples.output.samples,
        script=str(study.root / "workflow/scripts/search_boosting.py"),
        requirements=str(study.root / "envs/auto-sklearn.txt"),
    output:
        rows=BOOSTING,
    log:
        f"{LOG}/auto_sklearn.log",
    conda:
        ENV
    resources:
        mem_mb=4000,
        runtime=20 + SETTINGS["autosklearn"]["seconds"] // 50,
    params:
        call="experiments.boosting_search:choose_parameters",
        settings=SETTINGS["autosklearn"],
        cache=lambda w, output: SETTINGS["download"]["cache"],
        seed=SHARED_SEED,
    script:
        CALL


rule train_sparse:
    input:
        **solved("train:sparse") | sampled("train:sparse"),
    output:
        model=study.trained("sparse"),
    log:
        f"{LOG}/train_sparse/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_all,
        runtime=120,
    params:
        call="experiments.training:train_sparse_model",
        settings=SETTINGS["sparse"],
    script:
        CALL


rule train_dense:
    input:
        **solved("train:dense") | sampled("train:dense") | solved("validate:dense", "validation_"),
        boosting=BOOSTING,
    output:
        model=study.trained("dense"),
        candidates=CANDIDATES,
        rows=study.rows("dense_validation"),
    log:
        f"{LOG}/train_dense/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=memory_for_all,
        runtime=120,
    params:
        call="experiments.training:train_dense_models",
        settings=SETTINGS["dense"],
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
    conda:
        ENV
    resources:
        mem_mb=memory_for_each,
        runtime=30,
    params:
        call="experiments.default_model:gather_lesson",
    script:
        CALL


rule train_default:
    input:
        training=each(LESSON, "train"),
        calibration=each(LESSON, "calibrate"),
    output:
        model=study.trained("default"),
    log:
        f"{LOG}/train_default/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        call="experiments.default_model:train_default_model",
        risk=SETTINGS["risk"],
    script:
        CALL


# The first seed's model is the study's, once no test graph is found among its training graphs.
rule first_model:
    input:
        trained=f"{OUT}/models/seeds/{study.seeds[0]}/{{model}}.json",
        after=rules.check_split.output,
    output:
        f"{OUT}/models/{{model}}.json",
    log:
        f"{LOG}/first_model/{{model}}.log",
    wildcard_constraints:
        model="|".join(MODEL_NAMES.values()),
    conda:
        ENV
    shell:
        "cp {input.trained:q} {output:q} 2>{log:q}"
