"""A batch run's results as a workbook with live formulas, whose stored values are the ones already computed."""

import re
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any

import numpy as np
import openpyxl
from openpyxl.styles import Alignment, Font

from ..catalog.clearance import CLEARANCE, fit_in, may_bind
from ..engine.arrays import SOUND, TOKENS
from ..lists.case_list import Chunk
from ..lists.columns import Match
from ..lists.number_formats import Formatted, unit_of
from ..lists.quantities import Doubt, Quantity, Read
from ..lists.sources import CsvSource, Row, SheetSource, cell_text
from ..lists.written_units import takes_unit
from ..recalculation.run import recalculated
from ..templates.finishing import as_book
from ..values.errors import NA, ZapfenError
from ..values.units import KINEMATIC_VISCOSITY
from ..xlsx.address import MAX_COLUMNS, MAX_ROWS, Area, a1, column_letters
from ..xlsx.book import Book
from ..xlsx.sheet import MAX_CELLS, CellError, Place, Sheet, Value
from ..xlsx.stream import SheetStream, cell_xml, row_xml
from ..xlsx.tables import Table
from .batch_formulas import ROW, Formulas, OddCell, Shape
from .batch_plan import Computed, Plan
from .batch_scales import scale_names

ERROR, ADVICE = "error", "advice"
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(?:[.,]\d+)?")
_ROWS_AT_ONCE = 2000


def _check_room(right: int) -> None:
    if right > MAX_COLUMNS:
        raise ZapfenError(f"there is no room for the results within Excel's {MAX_COLUMNS:,} columns")


def _stored_values(plan: Plan, formulas: Formulas, computed: Computed) -> Iterator[tuple[Value, ...]]:
    """For each row, what its added formulas give."""
    columns: list[list[Value]] = []
    for result in computed.results:
        columns.append(result.values.tolist())
        for at in np.flatnonzero(result.faults != SOUND).tolist():
            columns[-1][at] = CellError(TOKENS[result.faults[at] % 32])
    errors: list[Value] = [""] * computed.count
    for at, fault in computed.faults.items():
        errors[at] = fault.brief
    advice = [""] * len(errors)
    for function in formulas.advising:
        bits = np.asarray(computed.results[plan.functions.index(function)].advice)
        for bit, each in enumerate(function.advice):
            for at in np.flatnonzero(bits & 1 << bit).tolist():
                advice[at] = f"{advice[at]} {each.text.en}".lstrip()
    if verdicts := computed.verdicts:
        for column in verdicts.columns:
            columns.append([CellError(NA) if value is None else value for value in column])
            for at, refused in verdicts.refused.items():
                columns[-1][at] = CellError(refused.token)
        for at in set(range(computed.count)) - verdicts.refused.keys():
            advice[at] = f"{advice[at]} {verdicts.advice[at]}".strip()
    return zip(*columns, errors, advice, strict=True)


def _odd_cell(found: Match, read: Read, stored: Value, unit_cell: Value, scale: float = 1) -> OddCell:
    """With no more in it than the formula needs, so that as many rows as possible have one shape."""
    if isinstance(read, Quantity) and isinstance(stored, float):
        return OddCell(read._replace(number=0), None, unit_cell, scale)
    is_fit = found.argument.name == CLEARANCE.name and (fit := fit_in(stored)) is not None and not may_bind(fit)
    return OddCell(read, stored if read or is_fit else None, unit_cell, scale)


class BatchBook(AbstractContextManager["BatchBook"]):
    """What a new workbook and the list's own have in common."""

    book: Book

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._added = [*plan.headings, ERROR, ADVICE]
        self._numeric = {found.key: found for found in plan.matches if hasattr(found.argument, "kind")}

    def _define_names(self) -> None:
        if any(found.kind is KINEMATIC_VISCOSITY for found in self._plan.matches):
            self.book.define(scale_names())

    def add(self, chunk: Chunk, computed: Computed) -> None:
        raise NotImplementedError

    def to_bytes(self) -> bytes:
        raise NotImplementedError

    def __exit__(self, *error: object) -> None:
        pass


def _empty_book(widths: list[int]) -> tuple[Book, Sheet, str, str]:
    """A workbook, its sheet, and the styles for a header and for text that looks like a formula."""
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = "xl-zapfen batch", "A2"
    sheet["A1"].font, sheet["A1"].alignment = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True)
    sheet["B1"].quotePrefix = True
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[column_letters(column)].width = width
    book = as_book(workbook, "the batch workbook")
    ours = book.sheets[sheet.title]
    return book, ours, ours.cells[1, 1].attributes["s"], ours.cells[1, 2].attributes["s"]


class NewBook(BatchBook):
    """For a list that came as text."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        headers = [*plan.cases.headers, *self._added]
        _check_room(len(headers))
        if (rows := plan.cases.count_rows(MAX_ROWS)) >= MAX_ROWS:
            raise ZapfenError(f"the list is past the limit of {MAX_ROWS:,} rows in a worksheet; write it as .csv")
        if rows * len(headers) > MAX_CELLS:
            plan.cases.notes.warn(f"the workbook has more than the {MAX_CELLS:,} cells that recalc and portable take")
        widths = [min(max(len(text) + 3, 12), 40) for text in headers[:-2]]
        self.book, sheet, style, self._text_style = _empty_book([*widths, 45, 60])
        for column, text in enumerate(headers, 1):
            sheet.set_value((1, column), text, style)
        self._width, self._row = len(plan.cases.columns), 1
        self._formulas = Formulas(plan, self._width + 1)
        self._define_names()
        self._stream = SheetStream(self.book, sheet, Area(1, 1, rows + 1, len(headers)))

    def _other_value(self, text: str) -> Value:
        """Text becomes a number only if nothing is lost by that, as it would be in 007 or 1.10."""
        if not _PLAIN_NUMBER.fullmatch(text):
            return text
        number, decimals = float(text.replace(",", ".")), self._plan.decimals
        is_clear = text[-4:-3] not in (".", ",") or decimals.mark == decimals.for_output
        return number if is_clear and cell_text(number, decimals.for_output) == text else text

    def _inputs(self, cells: Row, at: int, numbers: dict[Any, Any], computed: Computed) -> tuple[list[Value], Shape]:
        values: list[Value] = cells[: self._width]
        odd, used = [], set()
        for key, found in self._numeric.items():
            index, others = found.column.index, computed.columns[key].others
            used.add(index)
            if at not in others:
                values[index] = numbers[key][at]
                continue
            read = others[at]
            if isinstance(read, Quantity) and not read.is_typed and np.isfinite(read.number):
                values[index] = read.number
            unit_cell = cells[found.unit_column.index] if found.unit_column else None
            odd.append((key, _odd_cell(found, read, values[index], unit_cell)))
        for index in range(self._width):
            if index not in used:
                values[index] = self._other_value(cells[index])
        return values, Shape(tuple(odd))

    def _input_xml(self, column: int, value: Value) -> str:
        is_risky = isinstance(value, str) and value.startswith(("=", "+", "-", "@"))
        return "" if value == "" else cell_xml(self._row, column, value, "", self._text_style if is_risky else "")

    def add(self, chunk: Chunk, computed: Computed) -> None:
        numbers = {key: computed.columns[key].numbers.tolist() for key in self._numeric}
        results, rows = _stored_values(self._plan, self._formulas, computed), []
        for at, (cells, stored) in enumerate(zip(chunk.rows, results, strict=True)):
            self._row += 1
            values, shape = self._inputs(cells, at, numbers, computed)
            xml = [self._input_xml(column, value) for column, value in enumerate(values, 1)]
            if len(cells) > self._width and (complaint := self._plan.cases.surplus(cells)):
                left_over = f"{complaint} Left over: {' | '.join(cells[self._width :])}"
                xml.append(cell_xml(self._row, self._width + len(self._added) - 1, left_over))
            else:
                added = enumerate(zip(self._formulas.of(shape), stored, strict=True), self._width + 1)
                row = str(self._row)
                xml += [cell_xml(self._row, c, value, text.replace(ROW, row)) for c, (text, value) in added if text]
            rows.append(row_xml(self._row, xml))
            if len(rows) == _ROWS_AT_ONCE:
                self._stream.add(rows)
                rows.clear()
        self._stream.add(rows)

    def to_bytes(self) -> bytes:
        return self._stream.to_bytes()

    def __exit__(self, *error: object) -> None:
        self._stream.close()


class ListsOwnBook(BatchBook):
    """A list that came as a workbook gets the new columns at its right; all else in that workbook stays."""

    def __init__(self, plan: Plan, source: SheetSource) -> None:
        super().__init__(plan)
        self.book, self._sheet, self._source = source.book, source.sheet, source
        self._had_formulas, self._mended = any(self.book.formulas()), 0
        self._table = self._growing_table()
        top = self._table.area.top if self._table else plan.cases.header_row
        if self._table:
            self._left = self._table.area.right + 1
            for at, name in enumerate(self._added):
                self._added[at] = self._table.free_name(name, self._added[:at])
        else:
            self._left = max([*(column for _, column in self._filled()), *(area.right for area in source.merged)]) + 1
        _check_room(self._left + len(self._added) - 1)
        named = max(column.index for column in plan.cases.columns if column.short_header)
        last = self._sheet.cells.get((top, named + 1))
        for column, text in enumerate(self._added, self._left):
            self._sheet.set_value((top, column), text, last.attributes.get("s") if last else None)
        self._formulas = Formulas(plan, self._left)
        self._shapes: set[Shape] = set()
        self._define_names()

    def _filled(self) -> Iterator[Place]:
        return (place for place, cell in self._sheet.cells.items() if cell.value is not None or cell.formula)

    def _growing_table(self) -> Table | None:
        """The Excel table that holds the list, if it has room to grow."""
        cases, columns = self._plan.cases, [found.column.index + 1 for found in self._plan.matches]
        for table in self._source.tables:
            area = table.area
            if table.header_rows and area.top in cases.header_rows and any(area.holds(area.top, c) for c in columns):
                room = Area(area.top, area.right + 1, MAX_ROWS, area.right + len(self._added))
                others = [*self._source.merged, *(other.area for other in self._source.tables)]
                is_crossed = any(o.left <= room.right and o.right >= room.left and o.bottom >= room.top for o in others)
                is_query = any(link.kind == "queryTable" for link in self.book.package.relationships(table.part))
                if not (is_crossed or is_query or any(room.holds(*place) for place in self._filled())):
                    return table
                why = "a query fills it" if is_query else "the cells right of it are in use"
                cases.notes.warn(f"the new columns are not part of the table {table.name}, since {why}")
        return None

    def _place(self, row: int, index: int) -> Place:
        return self._source.anchors.get((row, index + 1), (row, index + 1))

    def _odd(self, found: Match, row: int, cell: Any, read: Read) -> OddCell:
        """A number that was stored as text is made a number, unless a formula gives it."""
        place = self._place(row, found.column.index)
        stored, unit_cell = self._sheet.value(*place), None
        was_text = type(cell) is str and isinstance(read, Quantity) and not read.is_typed
        if (
            was_text
            and isinstance(read, Quantity)
            and np.isfinite(read.number)
            and not self._sheet.cells[place].formula
        ):
            self._mended += isinstance(stored, str)
            self._sheet.set_value(place, stored := read.number)
        if found.unit_column:
            unit_cell = self._sheet.value(*self._place(row, found.unit_column.index))
        scale = cell.scale if isinstance(cell, Formatted) and not isinstance(read, Doubt) else 1
        held = self._sheet.cells.get(place)
        unit = unit_of(self.book.number_format(held)) if held and not isinstance(stored, float) else ""
        odd = _odd_cell(found, read, stored, unit_cell, scale)
        return odd._replace(was_text=was_text, format_unit=unit if takes_unit(found.argument, unit) else "")

    def _shape(self, row: int, cells: Row, at: int, computed: Computed) -> Shape:
        odd = []
        for key, found in self._numeric.items():
            cell, column = cells[found.column.index], computed.columns[key]
            if at in column.others:
                odd.append((key, self._odd(found, row, cell, column.others[at])))
            elif type(cell) is str:
                read = Quantity(float(column.numbers[at]), found.unit, 1 + found.radial)
                odd.append((key, self._odd(found, row, cell, read)))
        places = ((index, self._place(row, index)) for index in range(len(cells)) if self._source.anchors)
        return Shape(tuple(odd), tuple((index, a1(*place)) for index, place in places if place != (row, index + 1)))

    def add(self, chunk: Chunk, computed: Computed) -> None:
        results = _stored_values(self._plan, self._formulas, computed)
        for at, (row, cells, stored) in enumerate(zip(chunk.numbers, chunk.rows, results, strict=True)):
            shape = self._shape(row, cells, at, computed)
            if len(self._shapes) < 2:
                self._shapes.add(shape)
            for column, (text, value) in enumerate(zip(self._formulas.of(shape), stored, strict=True), self._left):
                if text:
                    self._sheet.set_formula((row, column), text.replace(ROW, str(row)))
                    self._sheet.set_value((row, column), value)

    def _widen(self, table: Table) -> None:
        """Rows added to the table later get the formulas too, if all rows so far have the same."""
        first = str(table.area.top + 1)
        texts = self._formulas.of(*self._shapes) if len(self._shapes) == 1 else [""] * len(self._added)
        added = [(name, text.replace(ROW, first)) for name, text in zip(self._added, texts, strict=True)]
        self.book.package.put(table.part, table.widened(self.book.package.text(table.part), added))
        del self.book.tables

    def to_bytes(self) -> bytes:
        notes = self._plan.cases.notes
        if self._table:
            self._widen(self._table)
            notes.add(f"the new columns are part of the table {self._table.name}")
        if self._mended:
            notes.add(f"{self._mended} numbers that were stored as text are written as numbers")
        if self._had_formulas:
            # The workbook's own formulas may read the cells that changed.
            for finding in recalculated(self.book).unevaluated:
                notes.add(f"not recalculated: {finding}")
        return self.book.to_bytes()


def book_for(plan: Plan) -> BatchBook:
    source = plan.cases.source
    return NewBook(plan) if isinstance(source, CsvSource) else ListsOwnBook(plan, source)
