from cliqueprune.study.runner.job import run_job

run_job(snakemake)  # noqa: F821
