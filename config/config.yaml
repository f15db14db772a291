# The paper's study. README.md in this folder explains each key.
name: paper
results: results
seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
seed: null
parts: [method, learning, edges, pruning, planted_clique, heuristics, comparison]
graphs: [config/graphs/paper.tsv, config/graphs/generated_dense.tsv, config/graphs/generated_hard.tsv]
folder: null
mirror: null
download:
  cache: ~/.cache/cliqueprune
  timeout: 60
  attempts: 5
  backoff: 2

cliquer: null
momc: null
label_seconds: 7200
timing: { seconds: 3600, repeats: 3, memory_mb: 8000, seeds: 3, alone: false }
methods: {}
solvers: {}

dense: { stages: 1, confidence: 0.98, increase: 0 }
sparse: { stages: 5, confidence: 0.95, increase: 0, alpha: 0.0001, epochs: 400 }
risk: 0.05
models:
  dense: { from: null, confidence: null, stages: null }
  sparse: { from: null, confidence: null, stages: null }
  default: { from: null, risk: null }
autosklearn: { search: true, python: null, seconds: 3600, configurations: 200 }
search:
  alphas: [0.000001, 0.00001, 0.0001, 0.001, 0.01, 0.1]
  stages: 8
  constant: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95]
  increasing: [0.55, 0.6, 0.65]

planted:
  vectors: 100000
  confidence: 0.55
  seconds: 3600
  sizes:
    - { n: 64, k: 10, samples: 200, timed_samples: 200 }
    - { n: 128, k: 12, samples: 200, timed_samples: 200 }
    - { n: 256, k: 13, samples: 200, timed_samples: 200 }
    - { n: 512, k: 15, samples: 20, timed_samples: 20 }

althea:
  seconds: 300
  repeats: 5
  samples: 200
  timed_samples: 20
  sizes: [64, 256]
  densities: [0.25, 0.33, 0.5, 0.67, 0.75]
