"""The figures as Markdown, with the machine that gave them."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

HEAD = "| work | calcnote | against | ratio | target | holds |\n| --- | --- | --- | --- | --- | --- |"
_START, _END = "<!-- make bench writes from here -->", "<!-- to here -->"


class Row(NamedTuple):
    work: str
    ours: str
    against: str
    ratio: str
    target: str
    holds: bool

    def __str__(self):
        return f"| {' | '.join(self[:-1])} | {'yes' if self.holds else '**no**'} |"


def shown(sample):
    return f"{sample.seconds:.{3 if sample.seconds < 1 else 2}f} s, {sample.megabytes:.0f} MB"


def faster(work, ours, name, theirs, least):
    ratio = theirs.seconds / ours.seconds
    return Row(work, shown(ours), f"{name}: {shown(theirs)}", f"{ratio:.1f}× faster", f"≥ {least}×", ratio >= least)


def at_most(work, ours, name, theirs, most):
    ratio = ours.seconds / theirs.seconds
    return Row(work, shown(ours), f"{name}: {shown(theirs)}", f"{ratio:.2f}×", f"≤ {most}×", ratio <= most)


def machine():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    ours = ", ".join(f"{name} {version(name)}" for name in ("calcnote", "pint", "weasyprint"))
    peers = ", ".join(Path(__file__).with_name("peers.txt").read_text().split()).replace("==", " ")
    return (
        f"{model[1] if model else platform.machine()}, {cores} cores, {memory:.0f} GB, {platform.system()}.\n"
        f"Python {platform.python_version()}, {ours}. The peers: {peers}."
    )


def write_into(page, rows):
    before, _, rest = page.read_text("utf-8").partition(_START)
    table = "\n".join([HEAD, *map(str, rows)])
    page.write_text(f"{before}{_START}\n\n{table}\n\n{machine()}\n\n{rest[rest.index(_END) :]}", "utf-8")
