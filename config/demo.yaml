# Generated graphs only: no network, and minutes on two cores.
name: demo
seeds: [1, 2]
graphs: [config/graphs/demo.tsv]
label_seconds: 30
timing: { seconds: 2, repeats: 1, memory_mb: 2000, seeds: 1 }
sparse: { stages: 1 } # so few graphs leave later stages too little to learn from
autosklearn: { search: false }
search: { stages: 5, constant: [0.55, 0.75, 0.95], increasing: [0.65] }
planted:
  vectors: 2000
  seconds: 1
  sizes:
    - { n: 64, k: 10, samples: 40, timed_samples: 5 }
    - { n: 128, k: 12, samples: 40, timed_samples: 3 }
    - { n: 256, k: 13, samples: 20, timed_samples: 1 }
althea: { seconds: 1, repeats: 1, samples: 20, timed_samples: 3, sizes: [64, 128] }
