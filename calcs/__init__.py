"""calcnote: structural calculation notes that can be audited. Only the names in `__all__` are public.

Each is imported on its first use, so that a command starts at once and loads only what it needs.
"""

TYPE_CHECKING = False  # even `typing` takes a while to import
if TYPE_CHECKING:
    from calcs.audit.trace import trace
    from calcs.project import calculate
    from calcs.publish import build
    from calcs.record import (
        CalcError,
        Check,
        Document,
        Note,
        Q,
        Sheet,
        Step,
        Text,
        acos,
        asin,
        atan,
        between,
        cases,
        ceil,
        cos,
        exp,
        floor,
        ln,
        log10,
        maximum,
        minimum,
        pi,
        sin,
        sqrt,
        tan,
    )  # fmt: skip
    from calcs.record.version import VERSION as __version__

__all__ = [
    "CalcError", "Document", "Note", "Q", "Sheet", "Text", "__version__", "acos", "asin", "atan", "between", "build",
    "calculate", "cases", "ceil", "cos", "exp", "floor", "ln", "log10", "maximum", "minimum", "pi", "sin", "sqrt",
    "tan", "trace",
]  # fmt: skip
_OUTSIDE_THE_RECORD = {
    "__version__": ("calcs.record.version", "VERSION"),
    "build": ("calcs.publish", "build"),
    "calculate": ("calcs.project", "calculate"),
    "trace": ("calcs.audit.trace", "trace"),
}


def _notebook_html(shown: "Sheet | Step | Check") -> str:
    from calcs.publish import notebook_html

    return notebook_html(shown)


def _public(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib import import_module

    record = import_module("calcs.record")
    for shown in (record.Sheet, record.Step, record.Check):
        shown._repr_html_ = _notebook_html  # the record may not import the writers, so Jupyter's display is set here
    module, attribute = _OUTSIDE_THE_RECORD.get(name, ("calcs.record", name))
    globals()[name] = getattr(import_module(module), attribute)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


if not TYPE_CHECKING:  # or a type checker would accept any name
    __getattr__ = _public
