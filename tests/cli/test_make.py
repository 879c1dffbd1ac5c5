"""The rules of the Makefile, with small scripts in place of pip, Python and calcnote."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from calcs import build, calculate
from tests.project.sample import PROJECT

pytestmark = pytest.mark.make
ODD = "dach Łódź (Jan's 2)"
CALCNOTE = """
stem=$(basename "$2" .toml)
echo "$stem" >> log
! grep -q bad "$2" || exit 2
mkdir -p "build/$stem"
{ echo ' "files": ['; sed -n 's/^tests = \\(.*\\)/   "name": \\1,/p' "$2"; echo; } > "build/$stem/$stem.trace.json"
for kind in html pdf; do
  touch "build/$stem/$stem.pl.$kind"
  echo "build/$stem/$stem.pl.$kind"
done
"""


def write(name, text=""):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, "utf-8")


def script(name, text):
    write(name, f"#!/bin/sh\n{text}")
    Path(name).chmod(0o755)


def make(*arguments):
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("MAKE", "MFLAGS"))}
    command = ["make", "-j2", "LIBRARIES=lib", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")


def started(*goals):
    """What one `make` runs. All files then get one old date, so that any later change is newer."""
    write("log")
    result = make(*goals)
    assert (result.returncode, result.stderr) == (0, "")
    for path in Path().rglob("*"):
        os.utime(path, (1e9, 1e9))
    return sorted(Path("log").read_text("utf-8").splitlines())


@pytest.fixture(autouse=True)
def checkout(in_scratch_folder):
    shutil.copy(Path(__file__).parents[2] / "Makefile", ".")
    for name in ("pyproject.toml", "calcs/a.py", "templates/a.css", "projects/data/test 1.csv", f"projects/{ODD}.toml"):
        write(name)
    write("projects/a.toml", 'tests = "data/test 1.csv"')
    script(".venv/bin/calcnote", CALCNOTE)
    script(".venv/bin/pip", "echo pip >> log")
    script(".venv/bin/python", 'echo "$2" >> log')
    assert started() == ["a", "compileall", ODD, "pip"]


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        ("calcs/__pycache__/a.pyc", []),
        ("projects/other.csv", []),
        ("projects/new.toml", ["new"]),
        (f"projects/{ODD}.toml", [ODD]),
        ("projects/data/test 1.csv", ["a"]),
        ("templates/a.css", ["a", "compileall", ODD]),
        ("calcs/new.py", ["a", "compileall", ODD]),
        ("pyproject.toml", ["a", "compileall", ODD, "pip"]),
    ],
)
def test_only_what_changed_is_rebuilt(changed, expected):
    write(changed)
    assert started() == expected
    assert started() == []


@pytest.mark.parametrize(
    ("deleted", "expected"),
    [(f"build/{ODD}/{ODD}.pl.pdf", [ODD]), ("projects/data/test 1.csv", ["a"]), ("templates/a.css", ["a", ODD])],
)
def test_a_deleted_file_is_noticed(deleted, expected):
    Path(deleted).unlink()
    assert started() == expected


def test_a_shared_file_counts_though_another_includes_it():
    """With a real trace, which is where make reads the names."""
    write("projects/a.toml", PROJECT.replace("format = 1", 'format = 1\ninclude = ["makers/all.toml"]'))
    write("projects/makers/all.toml", 'format = 1\ninclude = ["maker.toml"]')
    write("projects/makers/maker.toml", "format = 1")
    build(calculate("projects/a.toml"), "real", "a", formats=[])
    script(".venv/bin/calcnote", f"{CALCNOTE}cp real/a.trace.json build/a")
    assert started() == ["a"]
    write("projects/makers/other.toml")
    assert started() == []
    write("projects/makers/maker.toml")
    assert started() == ["a"]


def test_a_bad_project_fails_every_time():
    write("projects/a.toml", "bad")
    assert make().returncode == make().returncode == 2


def test_the_pdfs_follow_once_pango_is_there():
    write("lib/libpangoft2-1.0.so.0")
    os.utime("lib/libpangoft2-1.0.so.0", (0, 0))  # a package keeps the dates of its files
    assert started() == ["a", ODD]
    assert started() == []


def test_the_peers_are_installed_once_and_for_the_benchmark_alone():
    write("tests/benchmarks/peers.txt")
    script("build/.peers/bin/pip", "echo peers >> log")
    assert started() == []
    assert started("bench") == ["peers", "tests.benchmarks", "venv"]
    assert started("bench") == ["tests.benchmarks"]


def test_clean_keeps_the_environment():
    make("clean")
    assert started() == ["a", ODD]


@pytest.mark.parametrize(
    ("fails_on", "advice"), [("version_info", "Python 3.11 or later"), ("ensurepip", "python3-venv")]
)
def test_an_unfit_python_is_named(fails_on, advice):
    shutil.rmtree(".venv")
    script("python", f'case "$2" in *{fails_on}*) exit 1;; esac')
    result = make("PYTHON=./python")
    assert result.returncode == 2
    assert advice in result.stderr
