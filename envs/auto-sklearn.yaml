# Only a Python 3.9, for `autosklearn: {python: ...}`. The workflow installs auto-sklearn.txt itself.
name: cliqueprune-python39
channels: [conda-forge]
dependencies:
  - python=3.9
