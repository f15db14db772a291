# Real graphs, with the paper's settings scaled down to two cores.
name: compact
graphs: [config/graphs/compact.tsv, config/graphs/generated_dense.tsv, config/graphs/generated_hard.tsv]
label_seconds: 1800
timing: { seconds: 20, repeats: 1, memory_mb: 2000, seeds: 2 }
autosklearn: { seconds: 900, configurations: 8 }
planted:
  vectors: 10000
  seconds: 15
  sizes:
    - { n: 64, k: 10, samples: 200, timed_samples: 20 }
    - { n: 128, k: 12, samples: 200, timed_samples: 10 }
    - { n: 256, k: 13, samples: 200, timed_samples: 3 }
    - { n: 512, k: 15, samples: 20, timed_samples: 1 }
althea: { seconds: 20, repeats: 3, samples: [200, 30], timed_samples: 3 }
