"""Shows on a terminal what a long command is doing."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """One line that is gone when the work ends. A pipe or a log gets nothing."""
    if not sys.stderr.isatty():
        yield lambda doing: None
        return
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    # A spinner would need a thread, and a program with threads typesets its languages in turn.
    with Live("Reading", console=Console(stderr=True), auto_refresh=False, transient=True) as line:
        yield lambda doing: line.update(Text(doing), refresh=True)
