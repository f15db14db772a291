# conda env create -f envs/cliqueprune.yaml
name: cliqueprune
channels: [conda-forge]
dependencies:
  - python=3.11
  - cxx-compiler
  - pip
  - pip:
      - --constraint pins.txt
      - --editable ..[workflow]
