# Cliques planted in random graphs. One job handles all samples of one size.

PLANTED = config["planted"]
PLANTED_SIZES = {str(size["n"]): size for size in PLANTED["sizes"]}
PLANTED_MODEL = f"{OUT}/models/planted-{{n}}.json"


def planted(key):
    return lambda wildcards: PLANTED_SIZES[wildcards.n][key]


rule train_planted:
    output:
        classifier=PLANTED_MODEL,
    log:
        f"{LOG}/train/planted-{{n}}.log",
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        call="experiments.planted:train_planted",
        n=planted("n"),
        k=planted("k"),
        vectors=PLANTED["vectors"],
        seed=SEED,
    script:
        CALL


rule evaluate_planted:
    input:
        classifier=PLANTED_MODEL,
        smallest=PLANTED_MODEL.replace("{n}", min(PLANTED_SIZES, key=int)),
    output:
        rows=f"{OUT}/rows/planted/{{n}}.json",
    log:
        f"{LOG}/evaluate_planted/{{n}}.log",
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        call="experiments.planted:evaluate_planted",
        n=planted("n"),
        k=planted("k"),
        samples=planted("samples"),
        confidence=PLANTED["confidence"],
        seed=SEED,
    script:
        CALL


rule time_planted:
    input:
        classifier=PLANTED_MODEL,
    output:
        rows=f"{OUT}/rows/planted_times/{{n}}.json",
    log:
        f"{LOG}/time_planted/{{n}}.log",
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=1440,
    params:
        call="experiments.planted:time_planted",
        n=planted("n"),
        k=planted("k"),
        samples=planted("timed_samples"),
        confidence=PLANTED["confidence"],
        timing={**TIMING, "seconds": PLANTED["seconds"]},
        seed=SEED,
    script:
        CALL
