PYTHON ?= python3
CORES ?= all
BIN := .venv/bin
KERNELS := $(shell find src -name '*.pyx' -o -name '*.pxd' -o -name '*.hpp')
SNAKEMAKE := $(BIN)/snakemake --cores $(CORES)
LOCAL_FILES := $(if $(MIRROR)$(MOMC),--config) $(if $(MIRROR),mirror="$(MIRROR)") $(if $(MOMC),momc="$(MOMC)")

.PHONY: setup demo test lint paper compact publish bench

setup: .venv/installed

.venv/installed: pyproject.toml setup.py envs/pins.txt $(KERNELS)
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint envs/pins.txt --editable '.[dev]'
	touch $@

demo: setup
	$(SNAKEMAKE) --configfile config/demo.yaml --quiet rules host
	@echo "Open results/demo/report.html"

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
	rm -rf results/published/tables results/published/figures
	mkdir -p results/published
	cd results/compact && cp -r tables figures report.html scorecard.* provenance.json ../published
	cd results/compact && cp models/default.json models/paper-*.json rows/boosting.json \
		../../src/cliqueprune/learning/models

bench: setup
	$(BIN)/python -m benchmarks $(ARGS)
