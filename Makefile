PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.NOTPARALLEL:
.PHONY: reports serve check test bench clean packages-reports packages-test

reports: packages-reports $(VENV)/.installed
	$(BIN)/calcs report inputs $(ARGS)

serve: packages-reports $(VENV)/.installed
	$(BIN)/calcs serve $(ARGS)

check: $(VENV)/.installed
	$(BIN)/calcs check inputs $(ARGS)

test: packages-test $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q -n auto

bench: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

packages-reports packages-test:
	@PYTHON=$(PYTHON) bash .ci/packages $(@:packages-%=%)

# Leaves output/ alone: it may hold signed notes.
clean:
	rm -rf $(VENV) .mypy_cache .ruff_cache .pytest_cache .import_linter_cache .hypothesis

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@
