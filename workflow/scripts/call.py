from cliqueprune.experiments.job import run_job

run_job(snakemake)  # noqa: F821
