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

# Small jobs share one submission.
groups:
  label: labels
  features: features
  search: searches
  lesson: lessons
  table: tables
  figure: figures
group-components:
  labels: 16
  features: 16
  searches: 16
  lessons: 16
  tables: 16
  figures: 8
