# Snakemake applies this profile to every run from this folder.
rerun-incomplete: true
# The study takes a lock of its own, which a killed run does not leave behind.
nolock: true
show-failed-logs: true
scheduler: greedy
resources:
  downloads: 2
