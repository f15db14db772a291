# snakemake --profile workflow/profiles/slurm
# Each rule states its own memory and run time. Add your account and partition below.
executor: slurm
jobs: 100
cores: 8
latency-wait: 60
retries: 1
# default-resources:
#   slurm_account: my-account
#   slurm_partition: my-partition

# Timed jobs get a node to themselves.
set-resources:
  prune: &alone
    slurm_extra: "'--exclusive'"
  time_unpruned: *alone
  time_pruned: *alone
  prune_edges: *alone
  time_planted: *alone
  althea: *alone
  time_althea_random: *alone

# Small jobs share one submission.
groups:
  label: labels
  features: features
  lesson: lessons
  table: tables
  figure: figures
group-components:
  labels: 16
  features: 16
  lessons: 16
  tables: 16
  figures: 8
