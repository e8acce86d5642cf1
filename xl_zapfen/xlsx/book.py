"""A workbook: its sheets, names and tables, and the changes that reach beyond one sheet."""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ..files import StrPath, read_file
from ..progress import SILENT, Progress
from ..values.errors import ZapfenError
from .address import Area, a1, quoted, split_sheet
from .formula import tokens
from .markup import attributes, decode_text, escape, escape_content, root_prefix, unescape, write_attributes
from .package import CONTENT_TYPES, RELATIONSHIPS, Package, Relationship
from .sheet import MAX_CELLS, Cell, Place, Sheet
from .tables import Table

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_NAME_ELEMENT = re.compile(r"(<(?:\w+:)?definedName\s([^>]*)(?<!/)>)([^<]*)(?=</)")
#: The children of <workbook> from here on, in the order that Excel insists on.
_ORDER = ("sheets", "functionGroups", "externalReferences", "definedNames", "calcPr")


class Name(NamedTuple):
    name: str
    #: The sheet it belongs to, or None for the whole workbook.
    scope: str | None
    formula: str


def label(sheet: str, place: Place) -> str:
    """Sheet!A1, for messages."""
    return f"{sheet if sheet.isidentifier() else quoted(sheet)}!{a1(*place)}"


def _text_of(item: Element) -> str:
    """Of a shared string, or of one of its runs; without its phonetic guides."""
    tags = [(child.tag.rpartition("}")[2], child) for child in item]
    return "".join([child.text or "" if tag == "t" else _text_of(child) for tag, child in tags if tag in ("t", "r")])


class Book:
    def __init__(self, data: bytes, title: str, progress: Progress = SILENT) -> None:
        self.package = package = Package(data, title)
        self.part = next((link.target for link in package.relationships("") if link.kind == "officeDocument"), "")
        if self.part.endswith(".bin"):
            raise ZapfenError(f"{title} is a binary .xlsb workbook; save it as .xlsx")
        root = package.tree(self.part) if self.part else None
        if root is None or not root.tag.endswith("}workbook"):
            raise ZapfenError(f"{title} is not an Excel workbook")
        self._links = package.relationships(self.part)
        properties = root.find("{*}workbookPr")
        self.date1904 = properties is not None and properties.get("date1904") in ("1", "true")
        self.epoch = datetime(1904, 1, 1) if self.date1904 else datetime(1899, 12, 30)
        calculation = root.find("{*}calcPr")
        self.rounds_as_displayed = calculation is not None and calculation.get("fullPrecision") in ("0", "false")
        self.calculates_on_opening = calculation is not None and calculation.get("fullCalcOnLoad") in ("1", "true")
        self.tabs: list[str] = []
        self.hidden: set[str] = set()
        self.sheets: dict[str, Sheet] = {}
        cells = 0
        strings, links = self._strings(), {link.id: link for link in self._links}
        for entry in root.iterfind("{*}sheets/{*}sheet"):
            name = decode_text(entry.get("name", ""))
            self.tabs.append(name)
            if entry.get("state", "visible") != "visible":
                self.hidden.add(name)
            link = next((links.get(value) for key, value in entry.items() if key.endswith("}id")), None)
            if link and link.kind == "worksheet":
                xml = package.text(link.target)
                # An empty row costs memory too.
                cells += max(sum(xml.count(f"<{root_prefix(xml)}{tag}{end}") for end in " >/") for tag in ("c", "row"))
                if cells > MAX_CELLS:
                    raise ZapfenError(f"{title} has more than the limit of {MAX_CELLS:,} cells")
                self.sheets[name] = Sheet(name, link.target, xml, strings, self.epoch, progress)
        self.names: dict[tuple[str | None, str], Name] = {}
        for _, found, formula in _NAME_ELEMENT.findall(package.text(self.part)):
            if formula:
                defined = self._name(found, formula)
                self.names[defined.scope, defined.name.lower()] = defined

    @classmethod
    def open(cls, path: StrPath, progress: Progress = SILENT) -> "Book":
        return cls(read_file(path), str(path), progress)

    def _name(self, attribute_text: str, formula: str) -> Name:
        found = attributes(attribute_text)
        scopes = {str(position): tab for position, tab in enumerate(self.tabs)}
        return Name(found.get("name", ""), scopes.get(found.get("localSheetId", "")), unescape(formula))

    def _linked(self, kind: str) -> list[Relationship]:
        return [link for link in self._links if link.kind == kind and link.target in self.package.parts]

    def _strings(self) -> list[str]:
        return [
            decode_text(_text_of(item))
            for link in self._linked("sharedStrings")
            for item in self.package.each(link.target, "si")
        ]

    @cached_property
    def _formats(self) -> dict[str, str]:
        """The number format of each cell style."""
        # Loading openpyxl takes longer than recalculating most workbooks, so it waits until a style matters.
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        formats = {}
        for link in self._linked("styles"):
            root = self.package.tree(link.target)
            codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
            codes |= {f.get("numFmtId", ""): f.get("formatCode", "") for f in root.iterfind("{*}numFmts/{*}numFmt")}
            for position, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
                formats[str(position)] = codes.get(style.get("numFmtId", "0"), "General")
        return formats

    @cached_property
    def _date_styles(self) -> set[str]:
        from openpyxl.styles.numbers import is_date_format

        return {style for style, code in self._formats.items() if is_date_format(code)}

    def number_format(self, cell: Cell) -> str:
        return self._formats.get(cell.attributes.get("s", "0"), "General")

    def is_date(self, cell: Cell) -> bool:
        """Whether a number in this cell stands for a date or a time."""
        return cell.attributes.get("t") == "d" or ("s" in cell.attributes and cell.attributes["s"] in self._date_styles)

    @cached_property
    def tables(self) -> dict[str, Table]:
        tables = [
            Table.read(self.package.tree(link.target), sheet.name, link.target)
            for sheet in self.sheets.values()
            for link in self.package.relationships(sheet.part)
            if link.kind == "table"
        ]
        return {table.name.lower(): table for table in tables}

    @property
    def suffix(self) -> str:
        """The file ending that Excel expects for this content."""
        parts = self.package.tree(CONTENT_TYPES)
        kind = next((p.get("ContentType", "") for p in parts if p.get("PartName") == f"/{self.part}"), "").lower()
        if "addin" in kind:
            return ".xlam"
        return (".xlt" if "template" in kind else ".xls") + ("m" if "macroenabled" in kind else "x")

    @cached_property
    def saved_on_mac(self) -> bool:
        about = [link.target for link in self.package.relationships("") if link.kind == "extended-properties"]
        return any(b">Microsoft Macintosh" in self.package.parts.get(part, b"") for part in about)

    @property
    def is_from_template(self) -> bool:
        """Whether it began as one of our workbooks."""
        return bool(re.search(rb"creator\b[^>]*>xl-zapfen<", self.package.parts.get("docProps/core.xml", b"")))

    def is_filtered(self, sheet: Sheet) -> bool:
        """Whether a filter, of the sheet or of one of its tables, may have hidden rows."""
        tables = [self.package.text(table.part) for table in self.tables.values() if table.sheet == sheet.name]
        return any("filterColumn" in xml or "filterMode" in xml for xml in (sheet.xml, *tables))

    def sheet(self, name: str) -> Sheet | None:
        return self.sheets.get(name) or next((s for s in self.sheets.values() if s.name.lower() == name.lower()), None)

    def find_name(self, text: str, sheet: str | None) -> Name | None:
        """The name that `text` means in a formula on `sheet`."""
        given, name = split_sheet(text)
        if given is not None and given != "[0]":
            owner = self.sheet(given)
            if owner is None:
                return None
            sheet = owner.name
        return self.names.get((sheet, name.lower())) or self.names.get((None, name.lower()))

    def locate(self, text: str, sheet: str | None = None) -> tuple[Sheet, Area] | None:
        """The cells of a reference, or of a name that is just a reference."""
        name = self.find_name(text, sheet)
        parts = tokens(name.formula if name else text)
        if len(parts) != 1 or parts[0].kind != "reference":
            return None
        given, area = split_sheet(parts[0].text.removesuffix("#"))
        owner = self.sheet(given or sheet or "")
        return (owner, Area.parse(area)) if owner else None

    def constant(self, text: str) -> tuple[Sheet, Place, Cell] | None:
        """The first cell of a reference or a name, if it exists and holds no formula."""
        if found := self.locate(text):
            sheet, place = found[0], found[1][:2]
            if (cell := sheet.cells.get(place)) and cell.formula is None:
                return sheet, place, cell
        return None

    def formulas(self) -> Iterator[tuple[Sheet, Place, Cell]]:
        for sheet in list(self.sheets.values()):
            yield from [(sheet, place, cell) for place, cell in sheet.cells.items() if cell.formula is not None]

    def set_name(self, old: Name, formula: str) -> None:
        def rewrite(found: re.Match[str]) -> str:
            return found[1] + escape_content(formula) if self._name(found[2], found[3]) == old else found[0]

        self.package.put(self.part, _NAME_ELEMENT.sub(rewrite, self.package.text(self.part)))
        self.names[old.scope, old.name.lower()] = old._replace(formula=formula)

    def _ensure(self, tag: str) -> tuple[str, str, re.Match[str]]:
        """The workbook's XML with this child present, the namespace prefix, and the child's opening tag."""
        xml = self.package.text(self.part)
        p = root_prefix(xml)
        if found := re.search(rf"<{p}{tag}\b([^>]*?)(/?)>", xml[: xml.find("extLst")] if "extLst" in xml else xml):
            return xml, p, found
        earlier = "|".join(_ORDER[: _ORDER.index(tag)])
        head = xml.split(f"<{p}extLst")[0]
        at = max(end.end() for end in re.finditer(rf"</{p}(?:{earlier})\s*>|<{p}(?:{earlier})\b[^>]*/>", head))
        self.package.put(self.part, f"{xml[:at]}<{p}{tag}/>{xml[at:]}")
        return self._ensure(tag)

    def append(self, tag: str, children: list[tuple[str, dict[str, str], str]]) -> None:
        """Add (tag, attributes, text) elements to a child of <workbook>."""
        xml, p, found = self._ensure(tag)
        new = "".join(f"<{p}{t}{write_attributes(a)}>{escape_content(text)}</{p}{t}>" for t, a, text in children)
        if found[2]:
            xml = f"{xml[: found.start()]}<{p}{tag}{found[1]}>{new}</{p}{tag}>{xml[found.end() :]}"
        else:
            at = xml.index(f"</{p}{tag}", found.end())
            xml = xml[:at] + new + xml[at:]
        self.package.put(self.part, xml)

    def set_attributes(self, tag: str, values: dict[str, str]) -> None:
        xml, p, found = self._ensure(tag)
        merged = write_attributes(attributes(found[1]) | values)
        self.package.put(self.part, f"{xml[: found.start()]}<{p}{tag}{merged}{found[2]}>{xml[found.end() :]}")

    def define(self, formulas: dict[str, str], comments: dict[str, str] | None = None) -> None:
        """Add names for the whole workbook, or give existing ones a new formula."""
        new = []
        for name, formula in formulas.items():
            if old := self.names.get((None, name.lower())):
                if old.formula != formula:
                    self.set_name(old, formula)
                continue
            comment = {"comment": comments[name]} if comments and name in comments else {}
            new.append(("definedName", {"name": name, **comment}, formula))
            self.names[None, name.lower()] = Name(name, None, formula)
        if new:
            self.append("definedNames", new)

    def add_hidden_sheet(self, name: str, column_width: int) -> Sheet:
        folder = posixpath.join(posixpath.dirname(self.part), "worksheets")
        numbers = range(1, len(self.package.parts) + 2)
        part = next(part for number in numbers if (part := f"{folder}/sheet{number}.xml") not in self.package.parts)
        xml = (
            f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{escape(_MAIN)}">'
            f'<dimension ref="A1"/><sheetFormatPr defaultColWidth="{column_width}" defaultRowHeight="15"/><sheetData/>'
            '<pageSetup paperSize="9" orientation="landscape"/></worksheet>'
        )
        identity = self.package.add(self.part, part, "worksheet", _SHEET_TYPE, xml)
        taken = [
            int(entry.get("sheetId", "0")) for entry in self.package.tree(self.part).iterfind("{*}sheets/{*}sheet")
        ]
        entry = {
            "xmlns:r": RELATIONSHIPS,
            "name": name,
            "sheetId": str(max(taken) + 1),
            "state": "hidden",
            "r:id": identity,
        }
        self.append("sheets", [("sheet", entry, "")])
        self.tabs.append(name)
        self.hidden.add(name)
        self.sheets[name] = Sheet(name, part, xml, [], self.epoch)
        return self.sheets[name]

    def external_links(self) -> list[Relationship]:
        """In the order of their numbers [1], [2], …"""
        links = {link.id: link for link in self._linked("externalLink")}
        entries = self.package.tree(self.part).iterfind("{*}externalReferences/{*}externalReference")
        return [links[value] for entry in entries for value in entry.attrib.values() if value in links]

    def drop_external_link(self, link: Relationship) -> None:
        pattern = rf"""<(?:\w+:)?externalReference\s[^>]*["']{re.escape(link.id)}["'][^>]*?(?:/>|>\s*</[^>]*>)"""
        xml = re.sub(pattern, "", self.package.text(self.part))
        self.package.put(self.part, re.sub(r"<(\w+:)?externalReferences\s*>\s*</(\w+:)?externalReferences>", "", xml))
        self.package.remove(self.part, link)

    def to_bytes(self) -> bytes:
        for sheet in self.sheets.values():
            if sheet.changed:
                self.package.parts[sheet.part] = sheet.to_bytes()
        if any(sheet.formulas_changed for sheet in self.sheets.values()):
            for link in self._linked("calcChain"):
                self.package.remove(self.part, link)
        return self.package.to_bytes()
