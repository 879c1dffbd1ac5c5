"""Counts the Pythons that a second `make` starts, in a copy of the checkout that builds one example for real."""

import os
import shlex
import shutil
import sys
from pathlib import Path

from tests.benchmarks.measuring import BenchmarkError, run


def pythons_started(root, copy, with_pango):
    for name in ("calcs", "templates"):
        shutil.copytree(root / name, copy / name)
    (copy / "projects").mkdir()
    for name in ("Makefile", "pyproject.toml", "projects/corrugated_roof.toml"):
        shutil.copy(root / name, copy / name)
    if not with_pango:
        (copy / "weasyprint.py").write_text("raise OSError('no Pango')")
    log, scripts = copy / "log", copy / ".venv/bin"
    scripts.mkdir(parents=True)
    python, calcnote = sys.executable, str(Path(sys.executable).with_name("calcnote"))
    for name, real in {"python": python, "python3": python, "calcnote": calcnote, "pip": "true"}.items():
        (scripts / name).write_text(f'#!/bin/sh\necho >> {shlex.quote(str(log))}\nexec {shlex.quote(real)} "$@"\n')
        (scripts / name).chmod(0o755)
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("MAKE", "MFLAGS"))}
    environment |= {"PATH": f"{scripts}:{os.environ['PATH']}", "PYTHONPATH": str(copy)}

    run("make", cwd=copy, env=environment)
    if not log.exists() or any(copy.glob("build/*/*.pdf")) != with_pango:
        raise BenchmarkError("the first make did not build what it should")
    log.write_text("")
    sample, _ = run("make", cwd=copy, env=environment)
    return log.read_text().count("\n"), sample
