PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
REPORT := build/three-storey-frame.pdf

.PHONY: mutation report test lint test-wheel benchmarks pango

report: pango
	@$(BIN)/groundrules report cases/three-storey-frame.yaml -o "$(CURDIR)/$(REPORT)"

test: $(VENV)/.dev pango
	$(BIN)/python -m pytest -q -n auto

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

test-wheel: $(VENV)/.dev pango
	$(BIN)/python tools/try_install.py wheel

benchmarks: $(VENV)/.dev pango
	$(BIN)/python -m pip install --quiet --editable ".[benchmarks]"
	$(BIN)/python benchmarks/run.py

pango: $(VENV)/.installed
	@sh tools/ensure-pango.sh $(BIN)/python

$(VENV)/.installed: pyproject.toml
	@sh tools/make-venv.sh $(PYTHON) $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	@$(BIN)/python -m compileall -q engine
	@touch $@

$(VENV)/.dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	@touch $@

mutation: $(VENV)/.dev
	$(BIN)/python tools/mutation/run.py
