"""A note in one language, laid out but in no format yet. Each writer turns these blocks into its own."""

from dataclasses import dataclass, field
from typing import Literal

from calcs.record.drawing import Anchor, Path, Point
from calcs.record.note import Note, Verdict
from calcs.record.text import Language
from calcs.render.maths.breaking import Indented
from calcs.render.maths.layout import Row

Rich = tuple[str | Row, ...]  # running text with maths in it
Edition = Literal["pl", "en", "pl+en"]
_SHORT_TABLE = 12  # rows
LABEL_SIZE = 3.1  # mm, the em of the labels in a drawing


class Divider(str):
    """In a bilingual text, all that follows this span is the English. A writer may print it as any other."""


DIVIDER = Divider(" / ")


@dataclass(frozen=True)
class Title:
    level: Literal[1, 2]
    text: Rich
    number: str = field(compare=False)
    anchor: str = field(compare=False)


@dataclass(frozen=True)
class Prose:
    text: Rich
    ref: str = ""
    changed: bool = field(default=False, compare=False)


@dataclass(frozen=True)
class Bullets:
    items: tuple[Rich, ...]
    lead: str = ""  # may be empty


@dataclass(frozen=True)
class Stamp:
    """A verdict in words, so that it reads in black and white."""

    text: str
    verdict: Verdict


@dataclass(frozen=True)
class Datum:
    """A value short enough to share a row with its description."""

    text: Rich
    ref: str
    maths: Row
    anchor: str = field(compare=False)
    changed: bool = field(default=False, compare=False)


@dataclass(frozen=True)
class Line:
    text: Rich
    ref: str
    rows: tuple[Indented, ...]
    stamp: Stamp | None = None
    anchor: str = field(default="", compare=False)
    changed: bool = field(default=False, compare=False)

    def __hash__(self) -> int:
        """The result tells lines apart well enough, and the rest is slow to hash."""
        return hash((self.text, self.rows[-1].row[-3:]))


@dataclass(frozen=True)
class Cell:
    text: Rich
    stamp: Stamp | None = None
    link: str = field(default="", compare=False)
    step: str = field(default="", compare=False)  # whose value this is; only the HTML has a line for every step


@dataclass(frozen=True)
class Grid:
    caption: Rich
    head: tuple[Rich, ...]
    rows: tuple[tuple[Cell, ...], ...]
    numeric: tuple[bool, ...]
    strong: tuple[int, ...] = ()
    ref: str = ""
    units: tuple[str, ...] = ()  # of the columns, in their brackets
    label: str = field(default="", compare=False)
    changed: tuple[int, ...] = field(default=(), compare=False)  # rows
    spanning: tuple[int, ...] = ()  # rows whose first cell runs across the table, and heads the rows below
    on_one_page: bool = False

    @property
    def is_unbroken(self) -> bool:
        return self.on_one_page or len(self.rows) <= _SHORT_TABLE


@dataclass(frozen=True)
class Picture:
    """A drawing moved so that its lower left corner is the origin."""

    caption: Rich
    width: float
    height: float
    paths: tuple[Path, ...]
    labels: tuple[tuple[Point, Row, Anchor], ...]
    label: str = field(default="", compare=False)


@dataclass(frozen=True)
class Photo:
    """A user's PNG or JPEG, with its size in mm."""

    caption: Rich
    width: float
    height: float
    data: bytes = field(repr=False)
    media_type: str
    file: str
    label: str = field(default="", compare=False)


@dataclass(frozen=True)
class Sources:
    entries: tuple[tuple[str, str], ...]


Block = Title | Prose | Bullets | Stamp | Datum | Line | Grid | Picture | Photo | Sources


@dataclass(frozen=True)
class Cover:
    """A title page. Its order: logo, stage, kind, title, facts, stamp, particulars, signatures, revisions."""

    stage: Rich
    discipline: Rich
    particulars: tuple[tuple[Rich, tuple[Rich, ...]], ...]  # a label, and the lines of its value
    signatures: Grid  # its last column is left empty, to sign in
    revisions: Grid | None


@dataclass(frozen=True)
class Outline:
    language: Language  # Polish, in a bilingual note
    words: dict[str, str]
    title: str
    facts: list[tuple[str, str]]  # number, revision, date
    signatures: list[tuple[str, str]]  # role, name
    stamp: Stamp | None
    header: tuple[str, str]
    footer: str
    blocks: list[Block]
    record: Note = field(repr=False)
    edition: Edition = "en"
    heading: Rich = ()  # the title, with its translation set apart
    cover: Cover | None = None  # takes the place of `signatures`, and has a page to itself
    logo: Photo | None = None  # above the title, with or without a cover

    @property
    def plain_title(self) -> str:
        """For a file's properties, where a non-breaking space would only defeat a search."""
        return self.title.replace("\u00a0", " ")

    @property
    def contents(self) -> list[Title]:
        return [block for block in self.blocks if isinstance(block, Title)]
