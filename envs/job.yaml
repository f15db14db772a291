# The environment of every rule under `--sdm conda`. job.post-deploy.sh installs the package.
channels: [conda-forge]
dependencies:
  - python=3.11
  - cxx-compiler
  - pip
