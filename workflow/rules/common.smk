# Names that all rules share.
# Each rule calls the function in `params.call`, with its named inputs, outputs and params.

import csv
from dataclasses import asdict

from cliqueprune.study.experiments.solver_runs import TIMED_METHODS
from cliqueprune.study.readings import DENSE_READINGS
from cliqueprune.study.report.catalogue import FIGURES, ITEMS
from cliqueprune.study.roles import PRUNED_ROLES
from cliqueprune.study.runner import needs
from cliqueprune.study.runner.study import MODEL_NAMES

SETTINGS = study.config
TIMING, PLANTED, ALTHEA = SETTINGS["timing"], SETTINGS["planted"], SETTINGS["althea"]
LIMITS = {key: TIMING[key] for key in ("seconds", "repeats", "memory_mb")}

OUT = study.results
LOG = f"{OUT}/logs"
CALL = str(study.root / "workflow/scripts/call.py")
ENV = str(study.root / "envs/job.yaml")
PAPER = sorted(map(str, study.root.glob("config/paper/*.tsv")))

GRAPH = f"{OUT}/graphs/{{graph}}.npz"
LABELS = f"{OUT}/labels/{{graph}}.npz"
FEATURES = f"{OUT}/features/{{graph}}.npz"
BOOSTING = study.rows("boosting")

# For what all seeds share, so that another list of seeds reruns none of it.
SHARED_SEED = 1
# A timed job takes every core, so that nothing runs beside it.
ALONE = workflow.resource_settings.cores or 1

# The most that one job may spend in solvers.
RUNS = TIMING["repeats"] * TIMING["seconds"]
SOLVER_SECONDS = {
    "label": 2 * SETTINGS["label_seconds"],
    "retention": TIMING["seconds"] * max(len(study.keys(role)) for role in PRUNED_ROLES),
    "time_unpruned": 2 * RUNS,
    "time_pruned": max(map(len, TIMED_METHODS.values())) * RUNS,
    "time_planted": 6 * PLANTED["seconds"] * sum(s["timed_samples"] for s in PLANTED["sizes"]),
    "althea": 12 * ALTHEA["repeats"] * ALTHEA["seconds"],
    "time_althea_random": ALTHEA["seconds"]
    * len(ALTHEA["densities"])
    * 2
    * ALTHEA["timed_samples"],
}
with open(study.root / "config/paper/vertices.tsv") as sheet:
    PAPER_VERTICES = {r["graph"]: int(r["vertices"]) for r in csv.DictReader(sheet, delimiter="\t")}


wildcard_constraints:
    graph=r"[A-Za-z0-9_-]+",
    group="|".join(needs.GROUPS),
    pruner="paper|ours",
    solver="[a-z]+",
    seed=r"\d+",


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


def model_uses(wildcards):
    regime = pruned_role(wildcards).partition(":")[2]
    if wildcards.pruner == "ours":
        return study.uses("default")
    return study.uses("dense", "sparse") if regime == "any" else study.uses(regime)


def model_files(wildcards):
    return [study.model(name, wildcards.seed) for name in model_uses(wildcards)]


def memory_for_all(wildcards, input):
    """For a job that holds all its inputs at once."""
    return int(2000 + 8 * input.size_mb)


def memory_for_each(wildcards, input):
    """For a job that takes one graph at a time."""
    return int(2000 + 8 * max(input.size_files_mb, default=0))


def minutes(rule):
    """A run time for the cluster, with room for all that is not a solver's."""
    return 60 + int(1.1 * SOLVER_SECONDS[rule] / 60)
