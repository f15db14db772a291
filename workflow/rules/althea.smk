# ALTHEA beside FMC, RMC-style, MoMC and igraph.

import csv

ALTHEA = config["althea"]
ALTHEA_TIMING = {**TIMING, "seconds": ALTHEA["seconds"], "repeats": ALTHEA["repeats"]}
with open(f"{PAPER}/vertices.tsv") as sheet:
    PAPER_VERTICES = {
        row["graph"]: int(row["vertices"]) for row in csv.DictReader(sheet, delimiter="\t")
    }


rule althea:
    input:
        graph=GRAPH,
    output:
        rows=f"{OUT}/rows/althea/{{graph}}.json",
    log:
        f"{LOG}/althea/{{graph}}.log",
    threads: ALONE
    resources:
        mem_mb=TIMING["memory_mb"] + 2000,
        runtime=minutes(10 * ALTHEA["repeats"] * ALTHEA["seconds"]),
    params:
        call="experiments.althea:compare_on_graph",
        name=graph_name,
        tables=lambda w: [t for t in ("easy", "hard") if entry(w).has_role(f"test:althea_{t}")],
        paper_vertices=lambda w: PAPER_VERTICES.get(entry(w).name),
        momc=study.binary("momc"),
        timing=ALTHEA_TIMING,
    script:
        CALL


def random_samples(wildcards):
    samples = ALTHEA["samples"]
    return samples[ALTHEA["sizes"].index(int(wildcards.n))] if type(samples) is list else samples


rule althea_random:
    output:
        rows=f"{OUT}/rows/althea_random/{{n}}.json",
    log:
        f"{LOG}/althea_random/{{n}}.log",
    threads: ALONE
    resources:
        mem_mb=2000,
        runtime=1440,
    params:
        call="experiments.althea:compare_on_random_graphs",
        n=lambda w: int(w.n),
        densities=ALTHEA["densities"],
        samples=random_samples,
        timing=ALTHEA_TIMING,
        seed=SEED,
    script:
        CALL
