# Name this file after a study's own: --configfile config/demo.yaml examples/methods.yaml
methods:
  replicator:
    score: examples/methods.py:replicator
    share: 0.5
  forest:
    classifier: examples/methods.py:forest
    parameters: { trees: 100 }
    features: [paper-scaled, examples/methods.py:core_share]
    train: dense
    confidence: 0.9
