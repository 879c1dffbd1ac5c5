"""The note as an A4 PDF/A-3b, through WeasyPrint."""

import contextlib
import datetime
import gc
import io
import os
import warnings
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from calcs.record import CalcError
from calcs.render.blocks import Outline
from calcs.render.html import faces, html_for_print

NO_PANGO = """PDF needs the Pango library, which was not found. To get it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  Fedora:         sudo dnf install pango
  macOS:          brew install pango
  Windows:        in MSYS2, pacman -S mingw-w64-x86_64-pango"""
_EPOCH = datetime.datetime(1970, 1, 1)  # the date of every attachment, so that two builds are identical


@cache
def has_pango() -> bool:
    try:
        # WeasyPrint prints advice of its own, and warns of what its later versions will need.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint  # noqa: F401
    except OSError:
        return False
    return True


def render(note: Outline, attachments: Iterable[tuple[str, str, bytes]] = ()) -> bytes:
    """Each attachment is a name, a description and the content."""
    if not has_pango():
        raise OSError(NO_PANGO)
    from weasyprint import HTML, Attachment

    from calcs.render.maths.lettering import Lettering

    refused: list[str] = []
    lettering = Lettering()

    def finish(_: object, pdf: Any) -> None:
        lettering.finish(pdf)
        _associate(pdf)

    # A PDF lists its attachments in the order of their names. The name of a file need not be valid Unicode.
    named = sorted((name.encode(errors="replace"), description, content) for name, description, content in attachments)
    files = [
        Attachment(
            file_obj=io.BytesIO(content),
            name=name.decode(),
            description=about,
            created=_EPOCH,
            modified=_EPOCH,
            relationship="Data" if about.endswith("trace") else "Source",
        )
        for name, about, content in named
    ]
    with _fixed_clock(), _collector_paused(), warnings.catch_warnings(action="ignore"):
        page = HTML(string=html_for_print(note, lettering.svg), url_fetcher=_fetcher(refused))
        pdf = bytes(page.write_pdf(attachments=files, pdf_variant="pdf/a-3b", finisher=finish))
    if refused:
        raise CalcError(f"a template asks for {refused[0][:100]}, but a note loads nothing from elsewhere")
    return pdf


def _fetcher(refused: list[str]) -> Any:
    """It opens our fonts and data: URLs. Any other address is only added to `refused`."""
    from weasyprint.urls import URLFetcher

    fonts = {path.as_uri() for _, _, path in faces(False)}

    def fetch(url: str, headers: object = None) -> Any:
        if url not in fonts and not url.lower().startswith("data:"):
            refused.append(url)
            raise ValueError(url)
        return URLFetcher(allowed_protocols=["file", "data"]).fetch(url)

    fetcher = URLFetcher(allowed_protocols=[])
    fetcher.fetch = fetch
    return fetcher


def _associate(pdf: Any) -> None:
    """WeasyPrint lists each attachment twice."""
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


@contextlib.contextmanager
def _fixed_clock() -> Iterator[None]:
    """Embedded fonts are stamped with the time, and only this variable stops that."""
    earlier = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if earlier is not None:
            os.environ["SOURCE_DATE_EPOCH"] = earlier


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """The boxes of all pages live to the end, and looking for garbage among them takes a fifth of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
