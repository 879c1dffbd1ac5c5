"""What the process loads, and how it ends on Ctrl-C."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest

import calcs

ROOT = Path(__file__).parents[2]
CHECK = ["check", "projects/corrugated_roof.toml"]


def python(code, *arguments):
    return subprocess.run([sys.executable, "-c", code, *arguments], cwd=ROOT, capture_output=True, encoding="utf-8")


def loaded_by(code, *arguments):
    listing = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    done = python(f"{listing}\n{code}", *arguments)
    assert done.returncode == 0, done.stderr
    return set(done.stderr.split())


def test_the_package_loads_nothing_until_a_name_is_used():
    assert {name for name in loaded_by("import calcs") if name.startswith("calcs")} == {"calcs"}
    assert not loaded_by("from calcs import Sheet") & {"pydantic", "calcs.project", "calcs.publish"}


def test_every_public_name_can_be_had_and_no_other():
    assert all(hasattr(calcs, name) for name in calcs.__all__)
    assert set(calcs.__all__) <= set(dir(calcs))
    assert not hasattr(calcs, "evaluate")


def test_help_loads_no_calculation():
    assert not loaded_by("from calcs.__main__ import main; main()", "--help") & {"pydantic", "pint", "numpy", "rich"}


def test_check_loads_no_writer_and_no_other_item():
    loaded = loaded_by("from calcs.__main__ import main; main()", *CHECK)
    unneeded = {"jinja2", "weasyprint", "pypdf", "PIL", "fontTools", "openpyxl", "scipy.optimize", "numpy.ma"}
    assert not loaded & {*unneeded, "calcs.audit.diff", "calcs.items.slab", "calcs.items.trapezoidal"}


@pytest.mark.parametrize("module", ["calcs.cli", "click.core", "pydantic.main", "numpy.linalg", "calcs.items.sheeting"])
def test_ctrl_c_in_an_import_that_would_swallow_it(module):
    code = f"""
import signal, sys

class Finder:
    def find_spec(self, name, *_):
        if name == {module!r}:
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                pass

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Finder())
from calcs.__main__ import main
main()
"""
    done = python(code, "check", "projects/hall.toml")
    assert (done.returncode, done.stdout, done.stderr) == (130, "", "Interrupted.\n")


def test_a_closed_pipe_is_not_taken_for_a_failed_check():
    command = [sys.executable, "-m", "calcs", *CHECK]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=ROOT) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", -signal.SIGPIPE)
