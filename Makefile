PYTHON ?= python3
BIN := .venv/bin
DEMO := $(BIN)/shiprules
DEMO_STORE := --db build/demo.db

.PHONY: demo test lint wheel-check setup

demo: .venv/.runtime
	@echo; echo "== Which mooring rule applies to the example barge?"
	$(DEMO) applies "NK Rules Pt Q 19.1.5-2" --ship examples/ships/barge.yaml $(DEMO_STORE)
	@echo; echo "== Where does a citation in its 2017 specification point now, and what is the rule's guidance?"
	$(DEMO) resolve "NK Rules Pt Q Table Q19.1 Note 2" --written-on 2017-07-01 $(DEMO_STORE)
	@echo
	$(DEMO) guidance "NK Rules Pt Q 19.1.5-2" $(DEMO_STORE)
	@echo; echo "== What does the rule require in numbers?"
	$(DEMO) calc barge-mooring-lines side_area=1000 --ship examples/ships/barge.yaml $(DEMO_STORE)

test: setup
	$(BIN)/python -m pytest -q

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict shiprules
	$(BIN)/lint-imports

wheel-check: setup
	$(BIN)/python .ci/check_wheel.py

setup: .venv/.dev

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable .
	@touch $@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
	@touch $@ .venv/.runtime
