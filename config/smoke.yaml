# The least that exercises every rule. The tests run it.
name: smoke
graphs: [config/graphs/smoke.tsv]
label_seconds: 30
timing: { seconds: 10, repeats: 2, memory_mb: 2000 }
sparse: { stages: 2, epochs: 50 }
autosklearn: { search: false }
search: { alphas: [0.0001, 0.01], stages: 2, constant: [0.95], increasing: [0.9] }
planted:
  vectors: 400
  seconds: 10
  sizes:
    - { n: 32, k: 9, samples: 6, timed_samples: 2 }
    - { n: 64, k: 10, samples: 6, timed_samples: 2 }
althea: { seconds: 10, repeats: 2, samples: [3, 2], sizes: [24, 40], densities: [0.25, 0.5, 0.75] }
