"""The zip container: its parts, their relationships, and the limits on what is opened."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.parsers import expat

from ..values.errors import ZapfenError
from .markup import attributes, escape

#: With the limit on cells, this keeps the work on a workbook within 4 GB.
MAX_UNPACKED_BYTES = 256 << 20
MAX_PARTS = 20_000
CONTENT_TYPES = "[Content_Types].xml"
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_EPOCH = (1980, 1, 1, 0, 0, 0)


class Relationship(NamedTuple):
    id: str
    #: The last word of its type, such as "worksheet".
    kind: str
    #: A part's name, or the address of something external.
    target: str


def _rels_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", name + ".rels")


def _unpack(data: bytes, label: str) -> dict[str, bytes]:
    if data.startswith(OLE_SIGNATURE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise ZapfenError(f"{label} is encrypted with a password; save a copy without one")
        raise ZapfenError(f"{label} is in the old .xls format; save it as .xlsx")
    if not data.startswith(b"PK"):
        raise ZapfenError(f"{label} is " + ("not an .xlsx workbook" if data else "empty"))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if len(entries) > MAX_PARTS:
                raise ZapfenError(f"{label} has more than the limit of {MAX_PARTS:,} parts")
            if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
                raise ZapfenError(f"{label} unpacks to more than the limit of {MAX_UNPACKED_BYTES >> 20} MiB")
            if any(entry.flag_bits & 1 for entry in entries):
                raise ZapfenError(f"{label} is encrypted with a password; save a copy without one")
            parts = {}
            for entry in entries:
                with archive.open(entry) as part:
                    # Reading no more than the declared size keeps a part that lies about it within the limit.
                    parts[entry.filename] = part.read(entry.file_size + 1)
            return parts
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, UnicodeError) as error:
        raise ZapfenError(f"{label} is truncated or damaged ({error})") from None


class Package:
    def __init__(self, data: bytes, label: str) -> None:
        self.label = label
        self.parts = _unpack(data, label)
        if CONTENT_TYPES not in self.parts:
            kind = "an OpenDocument file; save it as .xlsx" if "mimetype" in self.parts else "not an .xlsx workbook"
            raise ZapfenError(f"{label} is {kind}")

    def text(self, part: str) -> str:
        """An XML part, checked to be well-formed and free of entity definitions."""
        if part not in self.parts:
            raise ZapfenError(f"{self.label} is damaged: the part {part} is missing")
        data, parser = self.parts[part], expat.ParserCreate()

        def refuse(*_: object) -> None:
            raise ZapfenError(f"{self.label}: {part} has a DOCTYPE; no XML entities are allowed in a workbook")

        parser.StartDoctypeDeclHandler = refuse
        try:
            parser.Parse(data, True)
        except (expat.ExpatError, LookupError, ValueError) as error:
            if isinstance(error, ZapfenError):
                raise
            raise ZapfenError(f"{self.label} is damaged: {part}: {error}") from None
        declared = re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)""", data)
        wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")
        text = data.decode("utf-16" if wide else declared[1].decode() if declared else "utf-8-sig")
        return re.sub(r"""^(<\?xml[^>]*encoding=["'])(?![uU][tT][fF]-8)[\w-]+""", r"\1UTF-8", text, count=1)

    def tree(self, part: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.text(part))

    def each(self, part: str, tag: str) -> Iterator[ElementTree.Element]:
        """The root's children with this tag, one at a time, for a part that is too large to hold as a tree."""
        events = ElementTree.iterparse(io.BytesIO(self.text(part).encode()), ("start", "end"))
        _, root = next(events)
        for event, element in events:
            if event == "end" and element.tag.rpartition("}")[2] == tag:
                yield element
                root.clear()

    def put(self, part: str, text: str) -> None:
        self.parts[part] = text.encode()

    def relationships(self, part: str) -> list[Relationship]:
        if _rels_of(part) not in self.parts:
            return []
        found = []
        for link in self.tree(_rels_of(part)):
            target = link.get("Target", "")
            if link.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target)).lstrip("/")
                if target not in self.parts:
                    target = next((name for name in self.parts if name.lower() == unquote(target).lower()), target)
            found.append(Relationship(link.get("Id", ""), link.get("Type", "").rsplit("/", 1)[-1], target))
        return found

    def _append(self, part: str, element: str) -> None:
        text = self.text(part)
        end = text.rindex("</")
        prefix = text[end + 2 :].rpartition(":")[0]
        self.put(part, f"{text[:end]}<{prefix and prefix + ':'}{element}/>{text[end:]}")

    def add(self, owner: str, part: str, kind: str, content_type: str, text: str) -> str:
        """Add a part that `owner` refers to, and return the relationship's id."""
        taken = {link.id for link in self.relationships(owner)}
        identity = next(name for number in range(1, len(taken) + 2) if (name := f"rId{number}") not in taken)
        target = escape(posixpath.relpath(part, posixpath.dirname(owner) or "."))
        self._append(_rels_of(owner), f'Relationship Id="{identity}" Type="{RELATIONSHIPS}/{kind}" Target="{target}"')
        self._append(CONTENT_TYPES, f'Override PartName="/{part}" ContentType="{content_type}"')
        self.put(part, text)
        return identity

    def _strike(self, part: str, attribute: str, value: str) -> None:
        def keep(element: re.Match[str]) -> str:
            return "" if attributes(element[1]).get(attribute) == value else element[0]

        pattern = r"<(?:\w+:)?(?:Relationship|Override)\s([^>]*?)(?:/>|>\s*</[^>]*>)"
        self.put(part, re.sub(pattern, keep, self.text(part)))

    def remove(self, owner: str, link: Relationship) -> None:
        self._strike(_rels_of(owner), "Id", link.id)
        self._strike(CONTENT_TYPES, "PartName", "/" + link.target)
        self.parts.pop(link.target, None)
        self.parts.pop(_rels_of(link.target), None)

    def to_bytes(self) -> bytes:
        """The same parts always give the same bytes."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, data in self.parts.items():
                entry = zipfile.ZipInfo(name, _EPOCH)
                entry.create_system = 0
                archive.writestr(entry, data, zipfile.ZIP_DEFLATED, 6 if len(data) < 1 << 20 else 1)
        return buffer.getvalue()
