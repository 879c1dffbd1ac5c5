"""The user's cache folder, for cut-down fonts and compiled templates. A missing or damaged one only costs time."""

import hashlib
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

from calcs.render.files import write_together


def read(name: str) -> bytes | None:
    """What was kept under the name, if it is still whole."""
    with suppress(OSError):
        data = (folder() / name).read_bytes()
        if _seal(name).read_bytes() == _digest(data):
            return data
    return None


def keep(name: str, data: bytes) -> None:
    write_together({folder() / name: data, _seal(name): _digest(data)})


def file(name: str, make: Callable[[], bytes]) -> Path:
    if read(name) is None:
        keep(name, make())
    return folder() / name


@cache
def folder() -> Path:
    path = user_cache_path("calcnote")
    try:
        path.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path).close()
    except OSError:
        return Path(_scratch_folder().name)
    return path


@cache
def _scratch_folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="calcnote-")


def _seal(name: str) -> Path:
    return folder() / f"{name}.sha256"


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()
