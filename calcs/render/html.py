"""The note as HTML: with MathML for the browser, or with SVG maths for the PDF."""

import base64
import hashlib
import json
import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache, partial
from itertools import groupby
from pathlib import Path
from typing import Literal

from markupsafe import Markup, escape

from calcs.record.text import Language
from calcs.render import fonts, office, tracing
from calcs.render.blocks import Block, Outline, Photo, Rich
from calcs.render.files import TEMPLATES
from calcs.render.maths.layout import Row
from calcs.render.maths.mathml import mathml
from calcs.render.maths.svg import svg
from calcs.render.pictures import picture_svg
from calcs.render.templating import environment
from calcs.render.words import halves, words

_STANDARD = re.compile(r"\b(PN-)?EN\u00a0\d{1,5}(-\d\d?){0,2}")


def render(note: Outline) -> bytes:
    index = tracing.index(note.record, note.language)
    places = {id: place for place, id in enumerate(index)}
    script = (TEMPLATES / "audit.js").read_text("utf-8")
    # A list, since a script would put the keys of an object in an order of its own. No "<" may end the element.
    data = json.dumps([(id, *facts) for id, facts in index.items()], ensure_ascii=False, separators=(",", ":"))
    return _filled(
        "note.html",
        partial(mathml, places=places),
        "web",
        **_of_note(note),
        faces=_embedded_faces(),
        appendix=tracing.appendix(note),
        places=places,
        index=Markup(data.replace("<", r"\u003c")),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    ).encode()


def html_for_print(note: Outline, maths: Callable[[Row], str] = svg) -> str:
    files = [(family, weight, path.as_uri()) for family, weight, path in faces(False)]
    return _filled("note.html", maths, "print", faces=files, **_of_note(note))


def fragment(blocks: Iterable[Block], language: Language) -> str:
    """Blocks to stand inside someone else's page."""
    return _filled("notebook.html", mathml, "notebook", shown=blocks, language=language, words=words(language))


def _of_note(note: Outline) -> dict[str, object]:
    part = office.parts(note, _address(note.logo) if note.logo else "")
    return {"note": note, "words": note.words, "part": part, "office_style": office.style(note)}


def _filled(
    template: str, maths: Callable[[Row], str], medium: Literal["web", "print", "notebook"], **more: object
) -> str:
    def spans(text: Rich) -> str:
        return "".join([_text(span) if isinstance(span, str) else maths(span) for span in text])

    def rich(text: Rich) -> Markup:
        own, other = halves(text)
        second = other and spans(other)
        return Markup(
            spans(own) + (f'<span class="second" lang="en"><span> / </span>{second}</span>' if second else "")
        )

    return (
        environment()
        .get_template(template)
        .render(
            runs=lambda blocks: [(kind, list(run)) for kind, run in groupby(blocks, lambda b: type(b).__name__)],
            rich=rich,
            maths=lambda row: Markup(maths(row)),
            plain=lambda text: "".join(span for span in text if isinstance(span, str)),
            drawing=lambda picture: Markup(picture_svg(picture)),
            address=_address,
            medium=medium,
            web=medium == "web",
            **more,
        )
    )


def faces(web: bool) -> list[tuple[str, int, Path]]:
    return [
        *((fonts.TEXT, weight, fonts.text_font(weight, web)) for weight in fonts.TEXT_WEIGHTS),
        (fonts.MATHS, 400, fonts.maths_font(web)),
        (fonts.MATHS_ITALIC, 400, fonts.italic_font(web)),
    ]


@cache
def _embedded_faces() -> list[tuple[str, int, str]]:
    return [(family, weight, _embedded(path.read_bytes(), "font/woff2")) for family, weight, path in faces(True)]


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    """A line would break at the hyphens of "PN-EN 1993-1-3"."""
    return _STANDARD.sub(lambda name: f'<span class="whole">{name[0]}</span>', str(escape(text)))


def _address(picture: Photo) -> str:
    return _embedded(picture.data, picture.media_type)


def _embedded(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"
