"""The parts of the file and their links, zipped so that two builds are identical."""

import io

from docx import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.opc.parts.coreprops import CorePropertiesPart
from docx.oxml import parse_xml
from docx.oxml.coreprops import CT_CoreProperties
from docx.oxml.ns import nsdecls

from calcs.render.archives import undated
from calcs.render.docx.text import printable

# By the tag of a part's root: its content type, and its relation to the document.
_KINDS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "hdr": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "ftr": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
}
_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
_LONGEST_PROPERTY = 255


class _Document(Part):
    """It stays text: as a tree, a long note would take most of the build's memory."""

    body = ""

    @property
    def blob(self) -> bytes:
        declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
        return f"{declaration}\n<w:document {_NAMESPACES}><w:body>{self.body}</w:body></w:document>".encode()


class Package:
    """Of the default document of python-docx it takes the theme and the fonts, and not the styles or the dates."""

    def __init__(self, title: str, language: str) -> None:
        self._package = OpcPackage()
        self._document = _Document(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._package.relate_to(self._document, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        name, kind = PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES
        core = CorePropertiesPart(name, kind, CT_CoreProperties.new(), self._package)  # type: ignore[arg-type]
        core.core_properties.title = printable(title)[:_LONGEST_PROPERTY]
        core.core_properties.language = language
        self._package.relate_to(core, RELATIONSHIP_TYPE.CORE_PROPERTIES)
        default = Document().part
        for relation in (RELATIONSHIP_TYPE.THEME, RELATIONSHIP_TYPE.FONT_TABLE):
            self._document.relate_to(default.part_related_by(relation), relation)
        self._images: dict[bytes, str] = {}

    def part(self, name: str, tag: str, content: str) -> str:
        """Add a part, and return the id by which the document refers to it."""
        kind, relation = _KINDS[tag]
        root = parse_xml(f"<w:{tag} {_NAMESPACES}>{content}</w:{tag}>")
        part = XmlPart(PackURI(f"/word/{name}.xml"), kind, root, self._package)  # type: ignore[arg-type]
        return self._document.relate_to(part, relation)

    def image(self, data: bytes, media_type: str) -> str:
        """Stored unread, since python-docx does not recognise every valid JPEG."""
        if data not in self._images:
            name = PackURI(f"/word/media/image{len(self._images) + 1}.{media_type.removeprefix('image/')}")
            self._images[data] = self._document.relate_to(Part(name, media_type, data), RELATIONSHIP_TYPE.IMAGE)
        return self._images[data]

    def finished(self, body: str) -> bytes:
        self._document.body = body
        self._package.save(dated := io.BytesIO())
        return undated(dated)
