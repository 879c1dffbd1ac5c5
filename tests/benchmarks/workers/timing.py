"""What the scripts in this folder share. Each times one job in a process of its own, and prints the result as JSON."""

import json
import time

SPANS = [2000 + 50 * i for i in range(20)]  # mm; each takes ten steps


def report(job, *arguments):
    """The job returns a dict of what it found."""
    start = time.perf_counter()
    found = job(*arguments)
    print(json.dumps({"seconds": time.perf_counter() - start} | found))


def report_steps(job):
    """The warm-up has other numbers, so that it leaves no result in a cache."""
    job([1500])
    report(job, SPANS)
