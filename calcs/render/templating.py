"""Our own templates, compiled once and kept in the user's cache."""

import functools
import sys
from contextlib import suppress

import jinja2
from jinja2.bccache import Bucket

from calcs.record.version import VERSION
from calcs.render import cache
from calcs.render.files import TEMPLATES


@functools.cache
def environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        bytecode_cache=_Compiled(),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


class _Compiled(jinja2.BytecodeCache):
    """Jinja's own cache would run a damaged file. Jinja still checks that the source is the same."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if data := cache.read(_name(bucket)):
            bucket.bytecode_from_string(data)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            cache.keep(_name(bucket), bucket.bytecode_to_string())


def _name(bucket: Bucket) -> str:
    return f"template-{bucket.key[:12]}-{VERSION}-{jinja2.__version__}-{sys.implementation.cache_tag}"
