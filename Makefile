PYTHON ?= python3
BIN := .venv/bin
PACKAGES := --quiet --constraint constraints.txt --editable '.[dev]'
export UV_COMPILE_BYTECODE ?= 1

.PHONY: run test quick thorough generate install lint bench constraints

run: install
	$(BIN)/foodhub run

test: install
	$(BIN)/pytest -n 3 --dist loadgroup

# The tests that need no pipeline or browser.
quick: install
	$(BIN)/pytest -n 2 -m "not slow"

# The slowest tests. Run them after changing what an asset reads, or how a run resumes.
thorough: install
	$(BIN)/pytest -m thorough

generate: install
	$(BIN)/python -m dagster_project.settings.generate

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(0 if (3, 11) <= sys.version_info < (3, 14) else "foodhub needs Python 3.11, 3.12 or 3.13: make PYTHON=python3.13")'
	@$(PYTHON) -c 'import platform as p, sys; sys.exit(0 if (p.system(), p.machine()) != ("Darwin", "x86_64") else "foodhub needs numba, which has no wheel for an Intel Mac. On Apple silicon, use an arm64 Python.")'
	@echo "Installing the Python packages, which takes a minute or two."
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt uv
	@# uv is several times quicker, but does not read pip's settings for a mirror or a proxy.
	$(BIN)/uv pip install --python $(BIN)/python $(PACKAGES) || $(BIN)/pip install $(PACKAGES)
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
