"""The `calcnote` process. It is ready for Ctrl-C before it loads anything slow."""

import _thread
import gc
import os
import signal
import sys
import time
from types import FrameType

_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 500_000  # modules and records live to the end, so most collections would free nothing


def main() -> None:
    try:
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, _interrupt)
        if sys.platform != "win32":
            signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # or `| head` would give 1, which means that a check fails
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are too small to repay starting threads
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or pydantic reads every installed package's metadata
        from calcs import cli

        cli.main(prog_name="calcnote")
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        sys.exit(_INTERRUPTED)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        gc.freeze()  # spares the last collection, at exit


def _interrupt(number: int, frame: FrameType | None) -> None:
    """An import can swallow a KeyboardInterrupt or turn it into another error, so Ctrl-C waits for its end."""
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    if frame is None:
        raise KeyboardInterrupt
    _thread.start_new_thread(_interrupt_soon, ())


def _interrupt_soon() -> None:
    time.sleep(0.01)
    _thread.interrupt_main()


if __name__ == "__main__":
    main()
