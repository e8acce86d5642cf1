"""A worksheet's cells. Changed cells are spliced into the original XML; every other character stays."""

import io
import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import cached_property, lru_cache
from operator import itemgetter

from ..progress import SILENT, Progress
from ..values.errors import VALUE, ZapfenError
from .address import MAX_COLUMNS, MAX_ROWS, Area, column_letters, column_number
from .copies import Copies
from .markup import attributes, decode_text, encode_text, escape_content, root_prefix, unescape, write_attributes

Place = tuple[int, int]
#: The errors that a file can hold as a cell's value. Excel itself stores the newer ones as #VALUE!.
STORABLE_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
MAX_TEXT = 32_767
#: In a whole workbook, so that the work on it fits in 4 GB.
MAX_CELLS = 3_000_000
#: Those of them that hold a formula, or a part of an array formula's result.
MAX_RESULTS = 1_100_000
_NO_ATTRIBUTES: dict[str, str] = {}


class CellError(str):
    """An error value, as opposed to text that looks like one."""


Value = float | str | bool | None
#: Gets a computed value before it is stored.
Tidy = Callable[[Value], Value]


def unchanged(value: Value) -> Value:
    return value


@lru_cache(maxsize=1024)
def _kept_attributes(given: tuple[tuple[str, str], ...]) -> str:
    """Without those that describe the old value."""
    return write_attributes({name: value for name, value in given if name not in ("t", "vm")})


class Cell:
    """`span` is where the cell stands in the sheet's XML; `formula_xml` is its <f> element, as found there."""

    __slots__ = ("attributes", "formula", "formula_attributes", "formula_xml", "span", "value")

    def __init__(self, span: tuple[int, int] | None, attributes: dict[str, str], value: Value = None) -> None:
        self.span, self.attributes, self.value = span, attributes, value
        self.formula: str | None = None
        self.formula_attributes = _NO_ATTRIBUTES
        self.formula_xml = ""

    @property
    def array(self) -> Area | None:
        """The cells that this one's array formula or data table fills."""
        if self.formula_attributes.get("t") in ("array", "dataTable") and "ref" in self.formula_attributes:
            return Area.parse(self.formula_attributes["ref"])
        return None

    @property
    def spills(self) -> bool:
        return "cm" in self.attributes and self.array is not None


class Sheet:
    def __init__(
        self, name: str, part: str, xml: str, strings: list[str], epoch: datetime, progress: Progress = SILENT
    ) -> None:
        self.name, self.part = name, part
        self.cells: dict[Place, Cell] = {}
        self.changed: set[Place] = set()
        self.formulas_changed = False
        self._strings, self._epoch = strings, epoch
        self._prefix = root_prefix(xml)
        self._row_tag = re.compile(rf"""<{self._prefix}row\b(?:[^>]*?\sr\s*=\s*["'](\d+)["'])?[^>]*>""")
        if "<!" in xml:
            xml = re.sub(r"<!\[CDATA\[(.*?)]]>|<!--.*?-->", lambda m: escape_content(m[1] or ""), xml, flags=re.DOTALL)
        self.xml = xml
        self._shared: dict[str, list[Place]] = {}
        try:
            self._read(progress)
        except (ValueError, IndexError, KeyError) as error:
            raise ZapfenError(f"the sheet {name} is damaged ({error})") from None

    def _read(self, progress: Progress) -> None:
        p, xml, cells = self._prefix, self.xml, self.cells
        start = re.search(rf"<{p}sheetData\b[^>]*>", xml)
        if not start:
            raise ValueError("it has no sheetData")
        self._data_tag = start.span()
        self._data_end = start.end() if start[0].endswith("/>") else xml.index(f"</{p}sheetData", start.end())
        # The usual content of a cell is taken apart at once, and only any other by the two patterns below.
        pattern = re.compile(
            rf'<{p}c(?: r="([A-Z]++)([0-9]++)"|\b)([^>]*+)>'
            rf"(?:(?<=/>)|(<{p}f>([^<]*+)</{p}f>|)<{p}v>([^<]*+)</{p}v></{p}c>|(.*?)</{p}c\s*>)",
            re.DOTALL,
        )
        formula_pattern = re.compile(rf"<{p}f\b([^>]*?)(?:/>|>([^<]*)</{p}f\s*>)")
        value_pattern = re.compile(rf"<{p}v\b[^>/]*>([^<]*)<")
        known, columns = {"": (_NO_ATTRIBUTES, "n")}, dict[str, int]()
        row = column = 0
        row_text, cell = None, Cell(None, _NO_ATTRIBUTES)
        for found in pattern.finditer(xml, start.end(), self._data_end):
            letters, digits, rest, formula_xml, text, stored, inside = found.groups()
            if rest not in known:
                known[rest] = (given := attributes(rest)), given.get("t", "n")
            given, kind = known[rest]
            if letters:
                column = columns.get(letters) or columns.setdefault(letters, column_number(letters))
                if digits != row_text:
                    row, row_text = int(digits), digits
                    if not row % 4096:
                        progress.tell(f"reading the sheet {self.name}, row {row:,}")
            elif "r" in given:
                row, column = Area.parse(given.pop("r"))[:2]
                del known[rest]
                row_text = None
            else:
                for tag in self._row_tag.finditer(xml, cell.span[1] if cell.span else start.end(), found.start()):
                    row, column, row_text = int(tag[1] or row + 1), 0, None
                column += 1
            cell = cells[row, column] = Cell(found.span(), given)
            if formula_xml:
                cell.formula_xml, cell.formula = formula_xml, unescape(text) or None
            elif inside:
                if formula := formula_pattern.search(inside):
                    cell.formula_xml, cell.formula = formula[0], unescape(formula[2] or "") or None
                    if formula[1]:
                        cell.formula_attributes = attributes(formula[1])
                        if cell.formula_attributes.get("t") == "shared":
                            self._shared.setdefault(cell.formula_attributes["si"], []).append((row, column))
                        elif cell.array:
                            cell.formula = cell.formula or ""
                if value := value_pattern.search(inside):
                    stored = value[1]
                elif kind == "inlineStr":
                    plain = re.sub(rf"<{p}rPh\b.*?</{p}rPh>", "", inside, flags=re.DOTALL)
                    stored = "".join(re.findall(rf"<{p}t\b[^>]*(?<!/)>([^<]*)<", plain))
            if stored is not None:
                cell.value = float(stored) if kind == "n" and stored else self._value(kind, stored)
        if self.extent.bottom > MAX_ROWS or self.extent.right > MAX_COLUMNS:
            raise ValueError(f"it goes past the limit of {MAX_ROWS:,} rows and {MAX_COLUMNS:,} columns")
        for places in self._shared.values():
            self._spread(places)

    @cached_property
    def _rows(self) -> dict[int, tuple[int, int]]:
        """Where each row's opening tag starts and ends. Few callers need it, since a cell mostly names its row."""
        rows, row = {}, 0
        for found in self._row_tag.finditer(self.xml, self._data_tag[1], self._data_end):
            rows[row := int(found[1] or row + 1)] = found.span()
        return rows

    def _value(self, kind: str, stored: str) -> Value:
        if kind in ("str", "inlineStr"):
            return decode_text(unescape(stored))
        if not stored:
            return None
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return stored.strip() in ("1", "true")
        if kind == "d":
            moment = stored if "-" in stored else f"{self._epoch.date()}T{stored.lstrip('T')}"
            return (datetime.fromisoformat(moment).replace(tzinfo=None) - self._epoch) / timedelta(days=1)
        return CellError(stored)

    def _spread(self, places: list[Place]) -> None:
        """Give each cell of a shared formula its own text."""
        first = next((place for place in places if self.cells[place].formula), None)
        if first is None:
            raise ValueError("a shared formula has no text")
        copies = Copies(self.cells[first].formula or "", *first)
        for place in places:
            if not self.cells[place].formula:
                self.cells[place].formula = copies.at(*place)

    @cached_property
    def extent(self) -> Area:
        """From A1 to the last cell."""
        return Area(1, 1, *(max(map(itemgetter(axis), self.cells), default=1) for axis in (0, 1)))

    @cached_property
    def hidden_rows(self) -> set[int]:
        is_hidden = re.compile(r"""\shidden=["'](?:1|true)""").search
        return {row for row, span in self._rows.items() if is_hidden(self.xml, *span)}

    @cached_property
    def follows_lotus(self) -> bool:
        """Whether its formulas are worked out as in Lotus 1-2-3, where text counts as 0."""
        return bool(re.search(r"""\stransitionEvaluation\s*=\s*["'](?:1|true)""", self.xml[: self._data_tag[0]]))

    @cached_property
    def merged(self) -> list[Area]:
        tags = re.findall(r"<(?:\w+:)?mergeCell\s([^>]*)>", self.xml[self._data_end :])
        return [Area.parse(attributes(tag)["ref"]) for tag in tags]

    @property
    def rule_formulas(self) -> list[str]:
        """The formulas of its conditional formats and validations."""
        return list(map(unescape, re.findall(r"<(?:\w+:)?(?:formula[12]?|f)>([^<]+)", self.xml[self._data_end :])))

    def value(self, row: int, column: int) -> Value:
        cell = self.cells.get((row, column))
        return cell.value if cell else None

    def _touch(self, place: Place) -> Cell:
        self.changed.add(place)
        if place not in self.cells:
            self.cells[place] = Cell(None, _NO_ATTRIBUTES)
            self.__dict__.pop("extent", None)
        return self.cells[place]

    def set_value(self, place: Place, value: Value, style: str | None = None) -> None:
        """A constant, or the stored result of the cell's formula."""
        cell = self.cells.get(place)
        old = cell.value if cell else None
        if type(old) is type(value) and old == value and style is None:
            return
        if isinstance(value, str) and len(value) > MAX_TEXT:
            raise ZapfenError(f"a text of {len(value):,} characters is past the limit of {MAX_TEXT:,} in a cell")
        self.changed.add(place)
        cell = cell or self._touch(place)
        cell.value = value
        if style is not None:
            cell.attributes = {**cell.attributes, "s": style}

    def set_formula(self, place: Place, formula: str, area: Area | None = None) -> None:
        """New text for a formula, and a new area for an array formula. A shared formula is dissolved."""
        cell = self._touch(place)
        if cell.formula_attributes.get("t") == "shared":
            for member in self._shared[cell.formula_attributes["si"]]:
                other = self._touch(member)
                other.formula_attributes, other.formula_xml = _NO_ATTRIBUTES, ""
        if area:
            cell.formula_attributes = {**cell.formula_attributes, "t": "array", "ref": area.text()}
        cell.formula, cell.formula_xml = formula, ""
        self.formulas_changed = True

    def _cell_xml(self, place: Place) -> str:
        p, cell = self._prefix, self.cells[place]
        value, formula = cell.value, cell.formula_xml
        if cell.formula and not formula:
            formula = f"<{p}f{write_attributes(cell.formula_attributes)}>{escape_content(cell.formula)}</{p}f>"
        if isinstance(value, float):
            kind, inside = "", f"<{p}v>{repr(value).removesuffix('.0')}</{p}v>"
        elif value is None:
            kind = inside = ""
        elif isinstance(value, bool):
            kind, inside = ' t="b"', f"<{p}v>{value:d}</{p}v>"
        elif isinstance(value, CellError):
            kind, inside = ' t="e"', f"<{p}v>{value if value in STORABLE_ERRORS else VALUE}</{p}v>"
        elif formula:
            kind, inside = ' t="str"', f"<{p}v>{encode_text(value)}</{p}v>"
        else:
            kind, inside = ' t="inlineStr"', f'<{p}is><{p}t xml:space="preserve">{encode_text(value)}</{p}t></{p}is>'
        kept = _kept_attributes(tuple(cell.attributes.items())) if cell.attributes else ""
        return f'<{p}c r="{column_letters(place[1])}{place[0]}"{kept}{kind}>{formula}{inside}</{p}c>'

    def _insertions(self, new: list[Place]) -> list[tuple[int, int, str]]:
        """Splices that put new cells, and the rows they need, in their order."""
        p, by_row, splices = self._prefix, dict[int, list[int]](), []
        for row, column in sorted(new):
            by_row.setdefault(row, []).append(column)
        present: dict[int, list[tuple[int, int]]] = {}
        for (row, column), cell in self.cells.items():
            if cell.span and row in by_row:
                present.setdefault(row, []).append((column, cell.span[1]))
        rows = sorted(self._rows)
        for row, columns in by_row.items():
            written = [self._cell_xml((row, column)) for column in columns]
            if row not in self._rows:
                following = bisect_left(rows, row)
                at = self._rows[rows[following]][0] if following < len(rows) else self._data_end
                splices.append((at, at, f'<{p}row r="{row}">{"".join(written)}</{p}row>'))
                continue
            start, end = self._rows[row]
            tag = re.sub(r"""\sspans=["'][^"']*["']""", "", self.xml[start:end])
            if tag.endswith("/>"):
                splices.append((start, end, f"{tag[:-2]}>{''.join(written)}</{p}row>"))
                continue
            splices.append((start, end, tag))
            for column, text in zip(columns, written, strict=True):
                at = max([end, *(after for other, after in present.get(row, ()) if other < column)])
                splices.append((at, at, text))
        if self._data_end == self._data_tag[1] and self.xml[self._data_end - 2] == "/":
            splices = [(*self._data_tag, f"<{p}sheetData>{''.join(text for _, _, text in splices)}</{p}sheetData>")]
        if size := re.search(rf"""<{p}dimension\s+ref=["']([^"']*)""", self.xml[: self._data_tag[0]]):
            splices.append((*size.span(1), self.extent.text()))
        return splices

    def _pieces(self) -> Iterator[str]:
        """The XML with the changes. A changed cell is written only when its turn comes, which saves memory."""
        xml, changed, done = self.xml, self.changed, 0
        # The cells were read in the order of the XML, which leaves little to sort.
        splices: list[tuple[tuple[int, int], str | Place]] = [
            (cell.span, place) for place, cell in self.cells.items() if place in changed and cell.span
        ]
        if len(splices) < len(changed):
            new = self._insertions([place for place in changed if not self.cells[place].span])
            splices += [((start, end), text) for start, end, text in new]
        for (start, end), change in sorted(splices, key=itemgetter(0)):
            yield xml[done:start]
            yield change if isinstance(change, str) else self._cell_xml(change)
            done = end
        yield xml[done:]

    def to_xml(self) -> str:
        return "".join(self._pieces())

    def to_bytes(self) -> bytes:
        written = io.BytesIO()
        written.writelines(map(str.encode, self._pieces()))
        return written.getvalue()
