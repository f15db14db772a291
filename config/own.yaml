# The graphs in `--config folder=DIR`, pruned by the shipped models. Nothing is trained.
name: own
seeds: [1]
parts: [comparison]
graphs: []
models:
  dense: { from: paper-dense }
  sparse: { from: paper-sparse }
  default: { from: default }
label_seconds: 600
timing: { seconds: 60, repeats: 1 }
