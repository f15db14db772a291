# Names that all rules share.
# Each rule calls the function in `params.call`, with its named inputs, outputs and params.

import csv
from dataclasses import asdict

from cliqueprune.storage import load_rows
from cliqueprune.study import readings
from cliqueprune.study.methods.catalogue import MODEL_NAMES, RIVALS, TRAINED
from cliqueprune.study.report.catalogue import FIGURES, ITEMS
from cliqueprune.study.roles import PRUNED_ROLES
from cliqueprune.study.runner import needs, stamps

SETTINGS = study.config
TIMING, PLANTED, ALTHEA = SETTINGS["timing"], SETTINGS["planted"], SETTINGS["althea"]

OUT = study.results
LOG = f"{OUT}/logs"
JOURNAL = f"{OUT}/journal"
CALL = str(study.root / "workflow/scripts/call.py")
ENV = str(study.root / "envs/job.yaml")
PAPER = sorted(map(str, study.root.glob("config/paper/*.tsv")))

GRAPH = f"{OUT}/graphs/{{graph}}.npz"
LABELS = f"{OUT}/labels/{{graph}}.npz"
FEATURES = f"{OUT}/features/{{graph}}.npz"
SEARCHED = f"{OUT}/searched/{{graph}}.npz"
BOOSTING = study.rows("boosting")
READINGS = {MODEL_NAMES[regime]: readings.MAIN[regime] for regime in ("dense", "sparse")} | RIVALS

# For what all seeds share, so that another list of seeds reruns none of it.
SHARED_SEED = 1

LIMITS = {key: TIMING[key] for key in ("seconds", "repeats", "memory_mb", "alone")}
LIMITS["journal"] = JOURNAL
# A timed job has a physical core to itself, or with `timing.alone` the whole machine.
TIMED_THREADS = (workflow.resource_settings.cores or 1) if TIMING["alone"] else 1
EXCLUSIVE = {"slurm_extra": "'--exclusive'"} if TIMING["alone"] else {}
TIMED = {"timed": 1, **EXCLUSIVE}

with open(study.root / "config/paper/vertices.tsv") as sheet:
    PAPER_VERTICES = {r["graph"]: int(r["vertices"]) for r in csv.DictReader(sheet, delimiter="\t")}


wildcard_constraints:
    graph=r"[A-Za-z0-9_-]+",
    group="|".join(needs.GROUPS),
    pruner="|".join(dict.fromkeys(method.batch for method in study.methods)),
    solver="|".join(study.programs),
    seed=r"\d+",
    n=r"\d+",


def each(pattern, *roles):
    """`pattern` for every graph with one of the roles."""
    return expand(pattern, graph=study.keys(*roles))


def solved(role, prefix=""):
    return {f"{prefix}graphs": each(GRAPH, role), f"{prefix}labels": each(LABELS, role)}


def sampled(role, prefix=""):
    return {f"{prefix}features": each(FEATURES, role), f"{prefix}labels": each(LABELS, role)}


def entry(wildcards):
    return study.entries[wildcards.graph]


def graph_name(wildcards):
    return entry(wildcards).name


def dense_tests_first(wildcards):
    """Their labels can take longest."""
    return 20 * entry(wildcards).has_role("test:dense")


def pruned_role(wildcards):
    if group := wildcards.get("group"):
        return needs.GROUPS[group]
    return next(filter(entry(wildcards).has_role, PRUNED_ROLES))


def batch(wildcards):
    """The job's methods, as plain data, each with its file for this seed."""
    role, found = pruned_role(wildcards), []
    for method in study.methods_for(role):
        if method.batch == wildcards.pruner:
            file = method.file and method.file.replace("{seed}", wildcards.seed)
            file = file and file.replace("{group}", role.replace(":", "-"))
            found.append(method._asdict() | {"file": file})
    return found


def batch_files(wildcards):
    return [method["file"] for method in batch(wildcards) if method["file"]]


def reading_of(model, wildcards):
    return READINGS[wildcards.get("rival", model)]


def training_files(reading):
    how = readings.STAGED[reading]
    files = {"graphs": each(GRAPH, *how.roles), "labels": each(LABELS, *how.roles)}
    return files | ({"boosting": BOOSTING} if how.regime == "dense" else {})


def for_each_graph(seconds):
    return lambda wildcards: minutes(seconds * len(study.keys(pruned_role(wildcards))))


def training_graphs(pattern):
    return lambda wildcards: each(pattern, *batch(wildcards)[0]["trains_on"])


def program_stamp(kind, solver=None):
    def stamp(wildcards):
        version = study.programs[solver or wildcards.solver]["version"]
        return stamps.of_program(study.rows(kind).format(**wildcards), version)

    return stamp


def memory_for_all(wildcards, input):
    """For a job that holds all its inputs at once."""
    return int(2000 + 8 * input.size_mb)


def memory_for_each(wildcards, input):
    """For a job that takes one graph at a time."""
    return int(2000 + 8 * max(input.size_files_mb, default=0))


def memory_for_solver(wildcards, input):
    """cliquer and MoMC hold matrices of the vertices. A user's solver may need its whole limit."""
    base = memory_for_each(wildcards, input)  # first, as it puts this off until the graph is there
    own = "reference" in study.programs[wildcards.get("solver", "momc")]
    (record,) = load_rows(study.record(wildcards.graph))
    matrices = 4 * record.get("vertices", 0) ** 2 // 10**6
    limit = TIMING["memory_mb"]
    return base + (limit if own else min(limit, matrices))


def minutes(solver_seconds):
    """A run time for the cluster, with room for all that is not a solver's."""
    return 60 + int(1.1 * solver_seconds / 60)
