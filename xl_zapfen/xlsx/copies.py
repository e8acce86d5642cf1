"""A formula as it reads in the cells that it is copied to."""

import re

from .address import CORNER, MAX_COLUMNS, MAX_ROWS, column_letters, column_number
from .formula import tokens

_CORNER_AND_REST = re.compile(CORNER.pattern + "(.*)", re.DOTALL)


class Copies:
    """Reads a formula once, so that writing or recognising a copy of it costs little."""

    def __init__(self, formula: str, row: int, column: int) -> None:
        #: How far each distinct moving row or column lies from the formula's own, and its number as a slot.
        self._rows: dict[int, int] = {}
        self._columns: dict[int, int] = {}
        has_braces = "{" in formula or "}" in formula
        pieces = [
            self._with_slots(text, row, column) if kind == "reference" else _doubled(text) if has_braces else text
            for kind, text in tokens(formula)
        ]
        self._template = "".join(pieces)
        #: The template with the columns filled in, for the column that was last asked for.
        self._in_column = (0, "")
        #: Equal for all copies of one formula, and for no other.
        self.shape = (self._template, tuple(self._rows), tuple(self._columns))

    def _with_slots(self, reference: str, row: int, column: int) -> str:
        sheet, mark, area = reference.rpartition("!")
        corners = []
        for corner in filter(None, map(_CORNER_AND_REST.fullmatch, area.split(":"))):
            fixed_column, letters, fixed_row, digits, rest = corner.groups("")
            if letters and not fixed_column:
                letters = f"{{{self._columns.setdefault(column_number(letters) - column, len(self._columns))}}}"
            if digits and not fixed_row:
                digits = f"{{{{{self._rows.setdefault(int(digits) - row, len(self._rows))}}}}}"
            corners.append(fixed_column + letters + fixed_row + digits + rest)
        return _doubled(sheet) + mark + ":".join(corners)

    def at(self, row: int, column: int) -> str:
        if self._in_column[0] != column:
            letters = [column_letters((column + offset - 1) % MAX_COLUMNS + 1) for offset in self._columns]
            self._in_column = (column, self._template.format(*letters))
        if len(self._rows) == 1:
            (offset,) = self._rows
            return self._in_column[1].format(str((row + offset - 1) % MAX_ROWS + 1))
        return self._in_column[1].format(*[str((row + offset - 1) % MAX_ROWS + 1) for offset in self._rows])


def _doubled(text: str) -> str:
    """Braces that survive both rounds of `format`."""
    return text.replace("{", "{{{{").replace("}", "}}}}")
