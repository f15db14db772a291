#!/usr/bin/env bash
# Snakemake runs a copy of this file, so the workflow passes the checkout's path.
set -euo pipefail
cd "$CLIQUEPRUNE_CHECKOUT"
python -m pip install --constraint envs/pins.txt --editable '.[workflow]'
