# Every key that the second release added, none at its default.
name: second
seeds: [3, 4]
parts: [comparison]
graphs: [sheet.tsv]
folder: mine
timing: { seconds: 5, repeats: 1, seeds: 0 }
autosklearn: { search: false }
models:
  dense: { from: null, confidence: 0.9, stages: 1 }
  sparse: { from: paper-sparse.json, confidence: 0.99, stages: 1 }
  default: { from: default, risk: 0.1 }
althea: { timed_samples: 1, samples: [2, 1] }
