"""Languages are typeset side by side, and nobody can tell but by the clock."""

import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from calcs import build, calculate
from calcs.render import parallel

ROOT = Path(__file__).parents[2]
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
# It has no main guard. The test runner has threads of its own, so whatever must fork runs in a script.
SCRIPT = """
import os, time
os.sched_getaffinity = lambda pid: {0, 1}
from calcs import CalcError, build, calculate
from calcs.render.parallel import side_by_side
"""


def started(script, *arguments):
    command = [sys.executable, "-u", "-W", "error", "-c", SCRIPT + script, *arguments]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.Popen(command, cwd=ROOT, text=True, start_new_session=True, **pipes)


def printed(script, *arguments):
    """It returns only once every worker has let go of the output."""
    return started(script, *arguments).communicate(timeout=120)[0].splitlines()


def test_the_files_and_the_progress_are_those_of_a_serial_build(tmp_path, monkeypatch):
    script = """
import sys
os.register_at_fork(after_in_parent=lambda: print("forked"))
build(calculate("projects/purlin.toml"), sys.argv[1], formats=["html", "tex", "docx"], progress=print)
"""
    lines, shown = printed(script, tmp_path / "forked"), []
    monkeypatch.setattr(parallel, "can_fork", lambda: False)
    note = calculate(ROOT / "projects/purlin.toml")
    paths = build(note, tmp_path / "serial", formats=["html", "tex", "docx"], progress=shown.append)
    assert sorted(lines) == sorted(["forked", "forked", *shown])
    assert [path.name for path in paths if path.read_bytes() != (tmp_path / "forked" / path.name).read_bytes()] == []


def test_an_error_is_raised_here_and_stops_the_other_worker():
    script = """
def refused(progress):
    raise CalcError("refused")
try:
    side_by_side([refused, lambda progress: time.sleep(600)], print)
except CalcError as error:
    print(error)
"""
    assert printed(script) == ["refused"]


@pytest.mark.parametrize("mishap", ["", "os.fork = lambda: os.close(-1)"], ids=["killed", "never started"])
def test_the_job_of_a_lost_worker_is_done_here(mishap):
    script = f"""
parent = os.getpid()
{mishap}
print(side_by_side([lambda progress: 1, lambda progress: 2 if os.getpid() == parent else os._exit(9)], print))
"""
    assert printed(script) == ["[1, 2]"]


@pytest.mark.parametrize(
    ("stop", "last_words"),
    [(lambda process: os.killpg(process.pid, signal.SIGINT), "Interrupted\n"), (subprocess.Popen.kill, "")],
    ids=["Ctrl-C", "killed"],
)
def test_no_worker_outlives_its_parent(stop, last_words):
    process = started("""
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    side_by_side([lambda progress: progress("busy") or time.sleep(600)] * 2, lambda doing: os.write(1, b"busy\\n"))
except KeyboardInterrupt:
    print("Interrupted")
""")
    assert [process.stdout.readline() for _ in range(2)] == ["busy\n"] * 2
    stop(process)
    assert process.communicate(timeout=60)[0] == last_words


def test_a_program_with_threads_never_forks():
    pids = []
    thread = threading.Thread(target=lambda: pids.extend(parallel.side_by_side([lambda _: os.getpid()] * 2, print)))
    thread.start()
    thread.join()
    assert pids == [os.getpid()] * 2
