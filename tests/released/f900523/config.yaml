# Every key of the first release, none at its default.
name: old
results: out
seed: 7
graphs: [sheet.tsv]
mirror: .
download: { cache: cache, timeout: 5, attempts: 2, backoff: 1 }
cliquer: no-cliquer
momc: no-momc
label_seconds: 20
timing: { seconds: 5, repeats: 1, memory_mb: 1500 }
dense: { stages: 2, confidence: 0.9, increase: 0.01 }
sparse: { stages: 2, confidence: 0.8, increase: 0.05, alpha: 0.001, epochs: 20 }
risk: 0.5
autosklearn: { search: false, python: python3.9, seconds: 30, configurations: 2 }
search: { alphas: [0.01], stages: 1, constant: [0.9], increasing: [0.9] }
planted:
  vectors: 200
  confidence: 0.6
  seconds: 5
  sizes:
    - { n: 24, k: 8, samples: 2, timed_samples: 1 }
    - { n: 32, k: 9, samples: 2, timed_samples: 1 }
althea: { seconds: 5, repeats: 1, samples: 2, sizes: [16, 24], densities: [0.5] }
