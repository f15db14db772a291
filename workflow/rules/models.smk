# Training. Each seed has its own models.

LESSON = f"{OUT}/lessons/{{graph}}.npz"
# A rule's name, and the model that it trains.
PAPER_MODELS = {
    "train_dense": "paper-dense",
    "train_sparse": "paper-sparse",
    "train_rival": "{rival}",
}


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
    priority: 30
    conda:
        ENV
    resources:
        mem_mb=4000,
        runtime=20 + SETTINGS["autosklearn"]["seconds"] // 50,
    params:
        call="experiments.boosting_search:choose_parameters",
        settings=SETTINGS["autosklearn"],
        cache=lambda w, output: SETTINGS["download"]["cache"],
        journal=JOURNAL,
        seed=SHARED_SEED,
    script:
        CALL


for name, stem in PAPER_MODELS.items():

    rule:
        name:
            name
        input:
            unpack(lambda w, stem=stem: training_files(reading_of(stem, w))),
        output:
            model=f"{OUT}/{TRAINED.format(stem)}",
        log:
            f"{LOG}/{name}/{stem}-{{seed}}.log",
        wildcard_constraints:
            rival="|".join(RIVALS),
        conda:
            ENV
        resources:
            mem_mb=memory_for_all,
            runtime=120,
        params:
            call="experiments.training:train_paper_model",
            reading=lambda w, stem=stem: reading_of(stem, w),
            settings=lambda w, stem=stem: SETTINGS[readings.STAGED[reading_of(stem, w)].regime],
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
        model=f"{OUT}/{TRAINED.format('default')}",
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
