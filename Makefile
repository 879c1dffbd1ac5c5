# make          sets up .venv and builds each projects/STEM.toml into build/STEM
# make dist     packs each project's notes, trace and inputs into dist/STEM.zip, with checksums
# make test     runs the tests; one that needs a missing tool is skipped
# make lint     runs ruff and mypy
# make bench    measures the speed, and writes it into docs/performance.md; ROWS="steps pdf" only prints those rows
# make validation  writes docs/validation.md from tests/validation
# make keys     writes docs/keys.md from the input models
# make clean    removes what was built, and the peers of the benchmark; keeps .venv

PYTHON ?= python3
BIN := .venv/bin
CODE := pyproject.toml $(shell find calcs templates -type f ! -name '*.pyc' ! -name '.*' ! -name '*~')
# One installation serves all the goals, so that under -j pip never runs beside a build.
INSTALLED := .venv/installed$(if $(filter test lint validation,$(MAKECMDGOALS)),-test)
READY := $(INSTALLED) .venv/compiled
PEERS := build/.peers
LIBRARIES := /usr/lib /usr/lib/*-linux-* /usr/lib64 /usr/local/lib /opt/homebrew/lib $(subst :, ,$(LD_LIBRARY_PATH))
PANGO := $(wildcard $(LIBRARIES:%=%/libpangoft2-1.0.*))
# make parts names at spaces, so ␣ stands for a space until a name reaches the shell.
STEMS := $(shell ls projects | sed -n 's/ /␣/g; s/\.toml$$//p')
quoted = '$(subst ','\'',$1)'
stem = $(subst ␣, ,$*)
project = $(call quoted,projects/$(stem).toml)
list = $(call quoted,$@)

.PHONY: all dist test lint bench validation keys clean FORCE
.DELETE_ON_ERROR:
.SECONDEXPANSION:

all: $(STEMS:%=build/.made/%.list) | $(READY)

dist: all $(STEMS:%=build/.made/%.packed)

test: $(READY)
	$(BIN)/pytest -n auto

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict calcs

bench: $(READY) $(PEERS)/installed
	$(BIN)/python -m tests.benchmarks $(ROWS)

validation: $(INSTALLED)
	$(BIN)/python -m tests.validation.page

keys: $(INSTALLED)
	$(BIN)/python -m tests.project.keys_page

clean:
	rm -rf build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

# Each build lists the files that it wrote and read. It is repeated when one of them is gone or has changed,
# or when Pango, which the PDFs need, has come since.
data_files = sed -n '/^ "files":/,/^ ]/ s|^ *"name": "\(.*\)",$$|projects/\1|p' $(call quoted,build/$(stem)/$(stem).trace.json)
changed = while read -r f; do test -e "$$f" && ! test "$$f" -nt $(list) || echo FORCE; done < $(list)
pango_came = for f in $(PANGO); do grep -qxF "$$f" $(list) || echo FORCE; done
outdated = $(shell test -e $(list) && { $(changed); $(pango_came); })

build/.made/%.list: $(CODE) $$(outdated) | $(READY)
	@mkdir -p build/.made && rm -f $(list)
	@echo calcnote build $(project)
	@written=$$($(BIN)/calcnote build $(project)) && \
	  { printf '%s\n' "$$written" $(project) $(CODE) $(PANGO); $(data_files); } > $(list)

build/.made/%.packed: build/.made/%.list FORCE
	$(BIN)/python -m calcs.cli.packing $(project) $(call quoted,$<) $(call quoted,dist/$(stem).zip)

# pip compiles a wheel but not a checkout, and Python may be set not to keep what it compiles.
.venv/compiled: $(CODE) | $(INSTALLED)
	$(BIN)/python -m compileall -q calcs
	@touch $@

$(PEERS)/installed: tests/benchmarks/peers.txt | $(BIN)/pip
	$(BIN)/python -m venv $(PEERS)
	$(PEERS)/bin/pip install --quiet --disable-pip-version-check --requirement $<
	@touch $@

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/installed-test: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[test]'
	@touch $@ .venv/installed

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { \
	  echo "calcnote needs Python 3.11 or later, which $(PYTHON) is not. Name another: make PYTHON=python3.11"; false; } >&2
	@$(PYTHON) -c 'import ensurepip, venv' 2>/dev/null || { \
	  echo "$(PYTHON) cannot make a virtual environment. On Debian or Ubuntu: sudo apt install python3-venv"; false; } >&2
	$(PYTHON) -m venv .venv
