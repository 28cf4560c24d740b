PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test install lint bench constraints

run: install
	$(BIN)/foodhub run

test: install
	$(BIN)/pytest -n 2 --dist loadgroup

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "foodhub needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	@echo "Installing into .venv; the first time takes a few minutes."
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/sqlfluff lint dbt/models dbt/tests

bench: install
	$(BIN)/pip install --quiet --constraint constraints.txt pyvroom
	$(BIN)/python -m benchmarks.routing $(ARGS)

# The file holds versions only, and no download address.
constraints:
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file constraints.txt
