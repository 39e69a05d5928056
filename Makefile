PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
REPORT := build/three-storey-frame.pdf
FOLDER ?= my-cases

.PHONY: fuzz mutation report serve test lint test-wheel test-pdfa test-windows test-lowest test-newest benchmarks pango chromium

report: pango
	@$(BIN)/groundrules report cases/three-storey-frame.yaml -o "$(CURDIR)/$(REPORT)"

# Without Pango, reports are printed through the browser, so its absence does not stop the workbench.
serve: $(VENV)/.installed
	@sh tools/ensure-pango.sh $(BIN)/python || true
	@test -e "$(FOLDER)" || mkdir -p "$(FOLDER)"
	@$(BIN)/groundrules serve "$(FOLDER)"

test: $(VENV)/.dev pango chromium
	$(BIN)/python -m pytest -q -n auto

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

test-wheel: $(VENV)/.dev pango
	$(BIN)/python tools/try_install.py wheel

test-pdfa: $(VENV)/.dev pango
	$(BIN)/python tools/check_pdf_a.py

# These three are too slow for CI. TESTS holds arguments for pytest.
test-windows: $(VENV)/.dev pango
	$(BIN)/python tools/try_windows.py $(TESTS)

test-lowest test-newest: $(VENV)/.installed pango
	$(BIN)/python tools/try_versions.py $(@:test-%=%) $(TESTS)

benchmarks: $(VENV)/.dev pango
	$(BIN)/python -m pip install --quiet --editable ".[benchmarks]"
	$(BIN)/python benchmarks/run.py

# Too slow for CI. SECONDS is the time for each parser.
fuzz: $(VENV)/.dev
	$(BIN)/python -m pip install --quiet atheris
	$(BIN)/python tools/fuzz/run.py --seconds $(or $(SECONDS),60)

pango: $(VENV)/.installed
	@sh tools/ensure-pango.sh $(BIN)/python

chromium: $(VENV)/.dev
	@sh tools/ensure-chromium.sh $(BIN)/python

$(VENV)/.installed: pyproject.toml
	@sh tools/make-venv.sh $(PYTHON) $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	@$(BIN)/python -m compileall -q engine
	@touch $@

$(VENV)/.dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	@# It asks for an older rich than import-linter does, and the one function that the tests call needs none.
	$(BIN)/python -m pip install --quiet --no-deps python-ags4==1.2.0
	@touch $@

mutation: $(VENV)/.dev
	$(BIN)/python tools/mutation/run.py
