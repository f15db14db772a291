# The least that exercises every rule. The tests run it.
name: smoke
seeds: [1, 2]
graphs: [config/graphs/smoke.tsv]
label_seconds: 30
timing: { seconds: 10, repeats: 2, memory_mb: 2000, seeds: 1 }
sparse: { stages: 2, epochs: 50 }
autosklearn: { search: false }
search: { alphas: [0.0001, 0.01], stages: 2, constant: [0.95], increasing: [0.9] }
planted:
  vectors: 400
  seconds: 10
  sizes:
    - { n: 64, k: 10, samples: 20, timed_samples: 1 }
    - { n: 80, k: 11, samples: 4, timed_samples: 1 }
althea:
  seconds: 10
  repeats: 2
  samples: [20, 2]
  timed_samples: 2
  sizes: [64, 72]
  densities: [0.5, 0.75]
