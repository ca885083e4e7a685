PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
PYTEST := $(BIN)/pytest --numprocesses auto --dist loadscope
CATALOGUES := $(wildcard calculations/locale/*/*/*.po gearlab/*/locale/*/*/*.po gearlab/*/*/locale/*/*/*.po)
LOWEST := build/lowest
LOWEST_TESTS := tests/project/test_smoke.py tests/classroom/accounts/test_throttle.py \
	tests/classroom/accounts/test_sessions.py tests/classroom/exports/test_gradebook.py \
	tests/classroom/photos/test_pictures.py tests/output/drawings/test_formats.py \
	tests/parsing/tables/test_inputs.py tests/runtime/test_announcement.py

.PHONY: run test test-lowest check bench development

## Serve the site. Options go in ARGS: make run ARGS="--host 0.0.0.0"
run: .venv/run-installed
	@scripts/system-packages.sh pango || echo "Until then, reports are printable pages and not PDFs."
	@$(BIN)/gearlab serve $(ARGS)

## Run every check and every test, and then the database's tests again on a throwaway PostgreSQL.
test: check
	scripts/system-packages.sh pango chromium git postgresql
	DATABASE_URL= $(PYTEST) $(ARGS)
	@# Pytest's status 5 says that ARGS chose no test of the database.
	$(BIN)/python -m tests.support.postgres $(PYTEST) $(ARGS) -m database || [ $$? = $(if $(ARGS),5,0) ]
	$(if $(ARGS),,$(MAKE) test-lowest)

## Run a short part of the tests on the lowest version of each dependency that pyproject.toml allows.
test-lowest: development $(LOWEST)/installed
	scripts/system-packages.sh pango chromium postgresql
	DATABASE_URL= $(LOWEST)/bin/pytest --numprocesses auto --disable-warnings $(LOWEST_TESTS)

check: development
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

## Measure speed, size and the rate of right answers.
bench: development
	scripts/system-packages.sh pango
	$(BIN)/python -m benchmarks $(ARGS)

development: .venv/development-installed
	$(BIN)/python scripts/translations.py

$(BIN)/pip:
	@PYTHON=$(PYTHON) scripts/system-packages.sh python
	$(PYTHON) -m venv .venv

# Installing compiles the translations too.
.venv/run-installed: pyproject.toml constraints.txt $(CATALOGUES) | $(BIN)/pip
	$(INSTALL) --editable .
	@touch $@

.venv/development-installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable ".[dev,step]"
	@touch $@

$(LOWEST)/installed: pyproject.toml constraints.txt scripts/lowest_versions.py | $(BIN)/pip
	$(BIN)/python -m venv --clear $(LOWEST)
	$(BIN)/python scripts/lowest_versions.py > $(LOWEST)/constraints.txt
	$(LOWEST)/bin/pip install --quiet --disable-pip-version-check --constraint $(LOWEST)/constraints.txt \
		--editable . axe-playwright-python hypothesis pypdf pytest-django pytest-xdist
	@touch $@
