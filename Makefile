# Every target sets up what it needs, in .venv. Choose the interpreter with `make PYTHON=python3.12`.
PYTHON ?= python3
BIN := .venv/bin
READERS := tests/readers
# A folder's date changes when a file is added, which the editable install has to be told of.
SOURCE_FOLDERS := $(shell find app sizing parts assemblies exports -type d ! -name __pycache__)

.PHONY: demo test lint soak bench gallery

demo: .venv/installed
	$(BIN)/steamwright build examples/harbour-tug.toml -o out

test: .venv/installed $(if $(shell command -v npm),$(READERS)/node_modules/installed)
	$(BIN)/pytest -n auto --maxprocesses 4

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy -p steamwright
	$(BIN)/lint-imports

soak: .venv/installed
	$(BIN)/pytest -m soak

bench: .venv/installed
	$(BIN)/python benchmarks/run.py
	$(BIN)/python benchmarks/gears.py

# All kinds, or some: `make gallery KINDS="valve spring"`.
gallery: .venv/installed
	$(BIN)/python docs/make_gallery.py $(KINDS)

# Other people's readers of DXF, STEP and glTF. Without npm their tests are skipped.
$(READERS)/node_modules/installed: $(READERS)/package.json
	cd $(READERS) && npm install --loglevel=error --no-package-lock --no-audit --no-fund --ignore-scripts
	@touch $@

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check uv

.venv/installed: pyproject.toml $(SOURCE_FOLDERS) | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --reinstall-package steamwright -e ".[dev]"
	@# The CAD kernel needs OpenGL, which servers and containers lack. Only root can add it.
	@$(BIN)/python -c 'import cadquery' 2>/dev/null \
	|| { [ "$$(id -u)" = 0 ] && apt-get update -qq && apt-get install -y -qq libgl1 libxrender1; } \
	|| { echo 'The CAD kernel needs OpenGL: sudo apt-get install libgl1 libxrender1' >&2; exit 1; }
	@touch $@
