"""One cell of a list as a quantity, with the unit that a person would read it in."""

import math
import re
from contextlib import suppress
from datetime import datetime
from typing import Any

from ..catalog.arguments import Number
from ..values.errors import Refusal, ZapfenError
from ..values.kinds import Relative
from ..values.numerals import marks_diameter
from ..values.units import LENGTH, RATIO, STEAM_PRESSURE
from .columns import DATE, Match, is_number
from .decimals import Decimals
from .headers import LAST_BRACKETS
from .number_formats import Formatted
from .options import Notes
from .quantities import Doubt, Quantity, Read, doubt_in_unit
from .sources import Row, cell_text
from .written_units import bare_unit, same_unit

_IS_DATE = (
    "is a date, not a number. Excel turns entries such as 3/4 or 1.5 into dates; "
    "format the column as Text and type it again"
)
_ZONE, _DEVIATION = r"(?i:js|[a-hjkmnpr-vx-z])(?:[4-9]|1[0-8])", r"(?:± ?|\+/?- ?|\+|(?<!\d)[-−])0?[.,]\d+"
_TOLERANCE = rf"{_ZONE}(?: ?/ ?{_ZONE})?|{_DEVIATION}(?: ?/? ?(?:{_DEVIATION}|[-+]?0))?"
#: A size with its fit or its deviations, as in Ø80 H7/f7 or 80 ±0,02. 80e8 is one too, but 1.5e8 is a power of ten.
_TOLERATED = re.compile(rf"""(?!\d*[.,]\d+[eE])(.*?(?:\d|mm|in|["″]))\s*\(?(?:{_TOLERANCE})\)?\s*""")
_SIDE = re.compile(r"(?i)radi|side|seit|diametr|on (?:the )?dia|im durchm")
_PIECES = re.compile(r"(?i)st(?:k|ck|ück)?\.?|pcs?\.?|[x×]|ringe|rings|kämme|collars")
#: How far a second figure in another unit may be off, since lists round it.
_ROUNDING = 0.05


class Cells:
    """`unit_set` is None if it is not the same for all rows, or not known."""

    def __init__(self, decimals: Decimals, notes: Notes, unit_set: int | None, is_unit_set_given: bool) -> None:
        self.decimals, self._notes, self._unit_set, self._is_unit_set_given = (
            decimals,
            notes,
            unit_set,
            is_unit_set_given,
        )
        #: By column without a unit in its header: a row with a bare number, and a cell with a unit of its own.
        self._bare, self._marked = dict[Match, int](), dict[Match, Any]()

    def plain(self, found: Match, cells: list[Any], rows: Any) -> Any:
        """The cells as an array if all are bare numbers in the header's unit; else None."""
        numbers = None if found.unit_column else self.decimals.plain(cells, rows, found.column, found.unit)
        if numbers is None or (
            found.kind is STEAM_PRESSURE and any(STEAM_PRESSURE.doubt(x, found.unit) for x in numbers)
        ):
            return None
        if not found.unit:
            self._bare.setdefault(found, rows[0])
        return numbers

    def read(self, found: Match, row: Row, number: int) -> Read:
        cell, argument = row[found.column.index], found.argument
        if not isinstance(argument, Number):
            return None
        if isinstance(cell, datetime) or (type(cell) is str and DATE.fullmatch(cell.strip())):
            return Doubt(_IS_DATE)
        beside = bare_unit(cell_text(row[found.unit_column.index])) if found.unit_column else ""
        text, second = self._parted(found, cell) if type(cell) is str else ("", "")
        if isinstance(cell, Formatted):
            if not cell.unit:
                return Doubt(f"is shown as {cell.shown:g} by its number format, with no unit to say which is meant")
            value, own = cell.shown, "" if argument.kind is RATIO and _PIECES.fullmatch(cell.unit) else cell.unit
        elif (
            figure := (cell, "")
            if type(cell) is float
            else self._typed(found, argument, text, number, beside or found.unit)
        ):
            value, own = figure
        else:
            return None
        # A unit typed with the number is the writer's last word, whatever the header says.
        units = {
            "in its cell": own,
            "in the column of units": beside,
            "in the header": "" if text and own else found.unit,
        }
        where, unit = next((each for each in units.items() if each[1]), ("", ""))
        try:
            for place, other in units.items():
                if other and not same_unit(argument.kind, unit, other):
                    return Doubt(f"has the unit {unit} {where}, but {other} {place}")
        except Refusal as refusal:
            return Doubt(refusal.reason.en)
        quantity = Quantity(
            value, unit, 1 + (found.radial and not _SIDE.search(unit)), bool(text and (own or text != cell))
        )
        if doubt := self._doubt(found, argument, quantity, text) or (
            second and self._against(found, argument, quantity, second, number)
        ):
            return Doubt(doubt)
        if not (found.unit or found.unit_column or argument.kind is RATIO or self._unit_set is None):
            if not unit:
                self._bare.setdefault(found, number)
            elif not same_unit(argument.kind, unit, assumed := argument.kind.labels[self._unit_set]):
                self._marked.setdefault(found, (cell, unit, assumed))
        return quantity

    def _parted(self, found: Match, cell: str) -> tuple[str, str]:
        """The text of the number itself, and that of a second figure in brackets."""
        if found.kind is LENGTH and (size := _TOLERATED.fullmatch(cell)):
            self._notes.warn(
                f'{found.column}: "{cell}" is read as {size[1]}, without its tolerance', (found.column, "tolerance")
            )
            return size[1], ""
        both = LAST_BRACKETS.fullmatch(cell)
        return (both[1], both[2]) if both and is_number(both[2]) else (cell, "")

    def _typed(self, found: Match, argument: Number, text: str, number: int, unit: str) -> tuple[float, str] | None:
        try:
            value, own = self.decimals.split(text, number, found.column, unit)
            if own or marks_diameter(text):
                argument.parse(f"{'Ø' * marks_diameter(text)} 1 {own}")
        except Refusal:
            return None
        return value, own

    def _doubt(self, found: Match, argument: Number, quantity: Quantity, text: str) -> str | None:
        unit, kind = quantity.unit, argument.kind
        if found.unit_column and not unit:
            return f"has no unit in {found.unit_column}"
        if slash := doubt_in_unit(argument, text, unit or kind.labels[2 if self._unit_set is None else self._unit_set]):
            return slash.reason
        if quantity.times == 2 and unit and isinstance(kind.unit(unit), Relative):
            return "is a share under a radial header; a share is the same for radius and diameter, so drop one"
        either_side = STEAM_PRESSURE.doubt(quantity.number, unit) if kind is STEAM_PRESSURE else None
        return either_side.en if either_side else None

    def _against(self, found: Match, argument: Number, first: Quantity, second: str, number: int) -> str | None:
        """A figure in brackets is passed over only if it says the same in another unit."""
        value, unit = self._typed(found, argument, second, number, found.column.second_unit) or (math.nan, "")
        units = (first.unit, unit or found.column.second_unit)
        with suppress(Refusal):
            sizes = [argument.kind.unit(x).to_core(y) for x, y in zip(units, (first.number, value), strict=True)]
            if math.isclose(*sizes, rel_tol=_ROUNDING):
                return None
        return "has a second figure in brackets that is not the same in another unit; write one number"

    def check_mixed(self, title: str) -> None:
        """After the last row: a bare number below 37.3 kN looks like kN, but is in the unit set."""
        for found, (cell, unit, assumed) in (each for each in self._marked.items() if each[0] in self._bare):
            line = f'{found.column} has "{cell_text(cell)}", but a number without a unit in row {self._bare[found]}'
            cure = f"is in {unit} too, give {found.column.use_as(found.argument, unit)}"
            if isinstance(cell, Formatted) and not self._is_unit_set_given:
                raise ZapfenError(f"{title}: {line}. Format that cell; or if it {cure}")
            self._notes.warn(f"{line}, which is read in {assumed}. If it {cure}")
