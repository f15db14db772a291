# Cliques planted in random graphs. One job handles all sizes and samples of one seed.

SIZES = sorted(PLANTED["sizes"], key=lambda size: size["n"])


rule evaluate_planted:
    output:
        classifiers=[f"{OUT}/models/seeds/{{seed}}/planted-{size['n']}.json" for size in SIZES],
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
        classifiers=rules.evaluate_planted.output.classifiers,
    output:
        rows=study.rows("planted_times"),
    log:
        f"{LOG}/time_planted/{{seed}}.log",
    conda:
        ENV
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=1440,
    params:
        call="experiments.planted:time_planted",
        sizes=SIZES,
        confidence=PLANTED["confidence"],
        timing=LIMITS | {"seconds": PLANTED["seconds"]},
    script:
        CALL
