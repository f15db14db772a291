PYTHON ?= python3
CORES ?= all
BIN := .venv/bin
KERNELS := $(shell find src -name '*.pyx' -o -name '*.pxd' -o -name '*.hpp')
SNAKEMAKE := $(BIN)/snakemake --cores $(CORES)
LOCAL_FILES := $(if $(MIRROR)$(MOMC),--config) $(if $(MIRROR),mirror="$(MIRROR)") $(if $(MOMC),momc="$(MOMC)")

.PHONY: setup smoke demo test lint paper compact publish bench

setup: .venv/installed

.venv/installed: pyproject.toml setup.py envs/pins.txt $(KERNELS)
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint envs/pins.txt --editable '.[dev]'
	$(BIN)/python -m compileall -q src # as pip does for all but editable installs
	touch $@

smoke demo: setup
	$(SNAKEMAKE) --configfile config/$@.yaml --quiet rules host progress

test: setup
	$(BIN)/pytest -n 2 --dist loadgroup $(ARGS)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow/rules

paper: setup
	$(SNAKEMAKE) $(ARGS) $(LOCAL_FILES)

compact: setup
	$(SNAKEMAKE) --configfile config/compact.yaml $(ARGS) $(LOCAL_FILES)

# The only command that touches results/published and the shipped models.
publish: compact
	rm -rf results/published
	mkdir -p results/published/rows
	cd results/compact && cp -r tables figures report.html scorecard.* readings.* provenance.json ../published
	cd results/compact/rows && cp README.md *.csv ../../published/rows
	gzip --no-name results/published/rows/*.csv
	cd results/compact && cp models/default.json models/paper-*.json rows/boosting.json \
		../../src/cliqueprune/learning/models

bench: setup
	$(BIN)/python -m benchmarks $(ARGS)
