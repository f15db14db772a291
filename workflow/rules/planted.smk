# Cliques planted in random graphs.

SIZES = sorted(PLANTED["sizes"], key=lambda size: size["n"])
CLASSIFIER = f"{OUT}/models/seeds/{{seed}}/planted-{{n}}.json"


rule evaluate_planted:
    output:
        classifiers=[CLASSIFIER.replace("{n}", str(size["n"])) for size in SIZES],
        rows=study.rows("planted"),
    log:
        f"{LOG}/evaluate_planted/{{seed}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        call="experiments.planted:evaluate_planted",
        sizes=[{key: size[key] for key in ("n", "k", "samples")} for size in SIZES],
        vectors=PLANTED["vectors"],
        confidence=PLANTED["confidence"],
    script:
        CALL


rule time_planted:
    input:
        own=CLASSIFIER,
        smallest=rules.evaluate_planted.output.classifiers[0],
    output:
        rows=study.rows("planted_times"),
    log:
        f"{LOG}/time_planted/{{seed}}-{{n}}-{{surplus}}.log",
    priority: lambda w: int(w.n)
    conda:
        ENV
    threads: TIMED_THREADS
    resources:
        **TIMED,
        mem_mb=2000,
        runtime=1440,
    params:
        call="experiments.planted:time_planted",
        size=lambda w: next(size for size in SIZES if size["n"] == int(w.n)),
        confidence=PLANTED["confidence"],
        timing=LIMITS | {"seconds": PLANTED["seconds"], "repeats": 1},
    script:
        CALL
