# Names that all rules share.
# Each rule calls the function in `params.call`, with its named inputs, outputs and params.

OUT = study.results
LOG = f"{OUT}/logs"
CALL = f"{workflow.basedir}/workflow/scripts/call.py"
PAPER = f"{workflow.basedir}/config/paper"
SEED = config["seed"]

GRAPH = f"{OUT}/graphs/{{graph}}.npz"
RECORD = study.record("{graph}")
LABELS = f"{OUT}/labels/{{graph}}.npz"
FEATURES = f"{OUT}/features/{{graph}}.npz"

# A timed job takes every core, so that nothing runs beside it.
ALONE = workflow.cores


wildcard_constraints:
    graph=r"[A-Za-z0-9_-]+",
    regime="dense|sparse",
    family="paper|ours",
    n=r"\d+",


def each(pattern, *roles, **wildcards):
    """`pattern` for every graph with one of the roles."""
    return expand(pattern, graph=study.keys(*roles), **wildcards)


def entry(wildcards):
    return study.entries[wildcards.graph]


def graph_name(wildcards):
    return entry(wildcards).name


def memory_for_inputs(wildcards, input):
    return int(2000 + 8 * input.size_mb)


def minutes(seconds):
    """A run time for the cluster, with room for all that is not timed."""
    return 20 + int(1.1 * seconds / 60)


def drop_idle_rate_limit():
    """Snakemake's default limit never binds here, but for each job it starts a timer that never
    ends. After some hundred jobs those take half a core from the timed ones."""
    limit = workflow.scheduling_settings.max_jobs_per_timespan
    if limit and limit.max_jobs / limit.timespan >= 100:
        workflow.scheduler.job_rate_limiter = None
