"""Does jobs side by side in forked processes, where that is safe.

A fork needs no main guard in the caller's script and no copy of the record, as a fresh interpreter would.
"""

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe, wait
from pathlib import Path
from typing import NoReturn, TypeVar, cast

Result = TypeVar("Result")
Progress = Callable[[str], None]


def can_fork() -> bool:
    """A fork keeps the locks of other threads but not the threads, and the libraries of macOS forbid it."""
    if sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2 or threading.active_count() > 1:
        return False
    try:
        # Libraries such as Pango name their threads. Those of numpy's BLAS are unnamed, and stop for a fork.
        return len({path.read_bytes() for path in Path("/proc/self/task").glob("*/comm")}) == 1
    except OSError:
        return False


def side_by_side(jobs: Sequence[Callable[[Progress], Result]], progress: Progress) -> list[Result]:
    """Their results, in order. A job that fails is done again in this process, so it raises as it would have here."""
    done = _forked(jobs, progress) if len(jobs) > 1 and can_fork() else {}
    return [done[place] if place in done else job(progress) for place, job in enumerate(jobs)]


def _forked(jobs: Sequence[Callable[[Progress], Result]], progress: Progress) -> dict[int, Result]:
    pipes: list[Connection] = []
    workers: list[int] = []
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [])
    try:
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])  # the workers inherit this, and never see Ctrl-C
        with suppress(OSError):  # no room for another process
            for job in jobs:
                ours, theirs = Pipe()
                pipes.append(ours)
                with theirs:
                    workers.append(os.fork() or _work(job, theirs, pipes))
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        return _gathered(pipes, progress)
    finally:
        for pipe in pipes:
            pipe.close()
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        for worker in workers:
            with suppress(ChildProcessError):
                os.waitpid(worker, 0)


def _gathered(pipes: list[Connection], progress: Progress) -> dict[int, Result]:
    """Until all have finished, or one has failed."""
    done: dict[int, Result] = {}
    while busy := [pipe for place, pipe in enumerate(pipes) if place not in done]:
        pipe = cast(Connection, wait(busy)[0])
        try:
            is_result, message = pipe.recv()
        except (EOFError, OSError):
            break
        if is_result:
            done[pipes.index(pipe)] = message
        else:
            progress(message)
    return done


def _work(job: Callable[[Progress], object], pipe: Connection, inherited: list[Connection]) -> NoReturn:
    try:
        gc.freeze()  # the collector would copy every page that it visits
        for other in inherited:
            other.close()
        threading.Thread(target=_end_with, args=[pipe], daemon=True).start()
        pipe.send((True, job(lambda doing: pipe.send((False, doing)))))
    finally:
        os._exit(0)


def _end_with(pipe: Connection) -> NoReturn:
    """The other end closes when the parent gives up, or is killed."""
    try:
        pipe.poll(None)
    finally:
        os._exit(0)
