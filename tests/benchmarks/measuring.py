"""Runs processes in turn, and takes their times and peak memory."""

import json
import os
import shlex
import subprocess
import sys
import time
from dataclasses import dataclass, field, replace
from statistics import median
from tempfile import TemporaryFile

_PER_MEGABYTE = 1e6 if sys.platform == "darwin" else 1e6 / 1024  # the unit of ru_maxrss differs


class BenchmarkError(Exception):
    """A row could not be measured."""


@dataclass(frozen=True)
class Sample:
    seconds: float
    megabytes: float
    found: dict = field(default_factory=dict)


def run(*command, **options):
    """The whole process, and what it printed. The memory is that of its largest process, if it starts others."""
    words = [str(word) for word in command]
    with TemporaryFile("w+", encoding="utf-8") as output, TemporaryFile("w+", encoding="utf-8") as errors:
        start = time.perf_counter()
        child = subprocess.Popen(words, stdout=output, stderr=errors, **options)
        _, status, usage = os.wait4(child.pid, 0)
        seconds, child.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if child.returncode:
            raise BenchmarkError(f"{shlex.join(words)} ended with {child.returncode}\n{errors.read()}")
        return Sample(seconds, usage.ru_maxrss / _PER_MEGABYTE), output.read()


def whole(*command):
    return lambda: run(*command)[0]


def inside(*command):
    """A worker times its own job, and leaves out its start."""

    def measure():
        sample, printed = run(*command)
        found = json.loads(printed)
        return replace(sample, seconds=found.pop("seconds"), found=found)

    return measure


def medians(rounds, *jobs):
    """The jobs take turns, so that a busy moment of the machine falls on them all."""
    samples = zip(*([job() for job in jobs] for _ in range(rounds)), strict=True)
    return [
        Sample(median(one.seconds for one in own), max(one.megabytes for one in own), own[0].found) for own in samples
    ]
