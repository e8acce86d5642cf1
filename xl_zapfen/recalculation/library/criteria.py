"""SUMIF and its family."""

import operator
import re
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from ...xlsx.address import MAX_COLUMNS, MAX_ROWS
from ...xlsx.sheet import STORABLE_ERRORS, CellError
from ..builtins import builtin
from ..conversions import read_logical, read_number, read_typed_number
from ..digits import compare_numbers
from ..grid import Range
from ..ordering import compare, has_wildcards, same_text, wildcards
from ..parameters import Raw
from ..values import VALUE, Result, Scalar, require, unproven
from .indexing import Index, Positions
from .summaries import Summary

Test = Callable[[Scalar], bool]
_SIGN = re.compile(r"(<>|<=|>=|<|>|=)?(.*)", re.DOTALL)
#: Excel takes 3/4 for a date, in the criterion and in the cells alike, so it matches itself and no small number.
_INCH_SIZE = re.compile(r"[1-9]\d?/[1-9]\d?")
_GERMAN_ERRORS = ("#NV", "#WERT!", "#BEZUG!", "#ZAHL!", "#ÜBERLAUF!")
_EARLIEST = 10_000
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_BLANKS: dict[str, Test] = {"": lambda v: v is None or v == "", "=": lambda v: v is None, "<>": lambda v: v is not None}


class _Criterion(NamedTuple):
    """`test` decides. The rest says how it can be spared most cells."""

    test: Test
    #: Only values like this one pass; with `is_denied`, only they fail.
    like: Scalar = None
    is_denied: bool = False
    #: All that it does is compare the cells' numbers with `like` in this way.
    holds: Callable[[Any, float], Any] | None = None
    #: Only texts with this in them pass, or fail.
    piece: str = ""

    def exceptions(self, index: Index, start: int) -> list[int]:
        """The codes that pass, or with `is_denied` those that fail. Some that lie before `start` may be missing."""
        codes = index.codes_from(start) if self.like is None else index.alike(self.like)
        codes = index.containing(self.piece) if self.piece and not start else codes
        return [code for code in codes if self.test(index.values[code]) != self.is_denied]


def _operand(text: str) -> Scalar:
    if text.upper() in STORABLE_ERRORS:
        return CellError(text.upper())
    if text.upper() in _GERMAN_ERRORS:
        raise unproven(f'the criterion "{text}", which only a German Excel takes for an error')
    return next((value for value in (read_logical(text), read_number(text)) if value is not None), text)


def _equals(wanted: Scalar, reads_text: bool) -> Test:
    """With `reads_text`, a cell's text counts as the number that it spells."""
    kind = type(wanted)
    if kind is float:

        def is_number(value: Scalar) -> bool:
            if type(value) is str and reads_text and not (wanted < _EARLIEST and _INCH_SIZE.fullmatch(value)):
                value = read_typed_number(value)
            return type(value) is float and compare_numbers(value, wanted) == 0

        return is_number
    if kind is not str:
        return lambda value: type(value) is kind and value == wanted
    if has_wildcards(wanted):
        matches = wildcards(wanted).match
        return lambda value: type(value) is str and matches(value) is not None
    return lambda value: type(value) is str and same_text(value, wanted)


def _is_inch_size(wanted: str, value: Scalar) -> bool:
    if (type(value) is float and value >= _EARLIEST) or (type(value) is str and re.match(r"0\d/|\d+/0", value)):
        raise unproven(f'the criterion "{wanted}", which Excel reads as a date, among what may be dates')
    return value == wanted


def _criterion(criterion: Scalar) -> _Criterion:
    if type(criterion) is not str:
        wanted = 0.0 if criterion is None else criterion
        return _Criterion(_equals(wanted, reads_text=True), wanted)
    if len(criterion) > 255:
        raise unproven("a criterion of more than 255 characters")
    sign, text = _SIGN.findall(criterion)[0]
    if not text and sign not in _ORDERS:
        return _Criterion(_BLANKS[sign])
    if sign in ("", "=") and _INCH_SIZE.fullmatch(text):
        return _Criterion(partial(_is_inch_size, text))
    wanted = _operand(text)
    if sign not in _ORDERS:
        equals = _equals(wanted, reads_text=sign != "<>")
        plain = _Criterion((lambda value: not equals(value)) if sign == "<>" else equals, wanted, sign == "<>")
        if type(wanted) is str and has_wildcards(wanted):
            return plain._replace(like=None, piece=max(re.split(r"[*?~]|[^ -~]", wanted), key=len))
        return plain
    holds, kind = _ORDERS[sign], type(wanted)
    if wanted == "":
        return _Criterion(lambda value: False)
    if kind is CellError:
        raise unproven(f'the criterion "{criterion}"')
    by_order = _Criterion(lambda value: type(value) is kind and holds(compare(value, wanted), 0))
    return by_order._replace(like=wanted, holds=holds) if kind is float else by_order


def _matching(indexes: Sequence[Index], criteria: Sequence[_Criterion], start: int) -> tuple[Positions, Any]:
    """The positions from `start` on that are worth trying, and at which of them all criteria are met."""
    pairs = list(zip(indexes, criteria, strict=True))
    listed = [(index, each, each.exceptions(index, start)) for index, each in pairs if not each.holds]
    where: Positions = slice(start, None)
    if keyed := [entry for entry in listed if (entry[1].like is not None or entry[1].piece) and not entry[1].is_denied]:
        listed.remove(rarest := min(keyed, key=lambda entry: entry[0].count(entry[2])))
        where = positions = rarest[0].positions(rarest[2], start)
    masks = [index.is_among(codes, where) != each.is_denied for index, each, codes in listed]
    masks += [index.compared(each.holds, each.like, where) for index, each in pairs if each.holds]
    return where, reduce(operator.and_, masks) if masks else np.ones(len(positions), np.bool_)


def _summary(conditions: Sequence[Result], target: Range | None = None) -> Summary:
    """Its entries are the cells at which all conditions hold, and its numbers those of `target` there."""
    ranges, given = [*conditions[::2], *([target] if target else [])], conditions[1::2]
    height, width = ranges[0].shape
    require(all(cells.shape == (height, width) for cells in ranges), VALUE)
    indexes, criteria = list(map(Index.of, ranges)), list(map(_criterion, given))

    def grow(earlier: Summary | None, done: int) -> Summary:
        start, used = done * width, max(len(index.codes) for index in indexes)
        for index in indexes:
            index.reach(used)
        where, is_met = _matching(indexes[: len(criteria)], criteria, start)
        found = earlier or Summary()
        found.entries += int(np.count_nonzero(is_met))
        if all(each.test(None) for each in criteria):
            found.entries += height * width - max(used, start)
        if target:
            positions = is_met.nonzero()[0] + start if isinstance(where, slice) else where[is_met]
            numbers, error = indexes[-1].selected(positions)
            found.add_numbers(numbers).error = found.error or error
        return found

    key = (*(cells.start for cells in ranges), *given, *map(type, given))
    return ranges[0].grid.shared.results.grown(key, height, grow)


def _alongside(cells: Range, target: Range | None) -> Range:
    """Of SUMIF's third argument only the first cell counts; it takes the size of the first."""
    resized = (target or cells).part(0, 0, *cells.shape)
    if resized.area.bottom > MAX_ROWS or resized.area.right > MAX_COLUMNS:
        raise unproven("cells to sum that would reach past the edge of the sheet")
    return resized


@builtin("COUNTIFS", repeats=(Range, Raw))
def _count_ifs(cells: Range, criterion: Raw, *more: Result) -> int:
    return _summary((cells, criterion, *more)).entries


@builtin("COUNTIF")
def _count_if(cells: Range, criterion: Raw) -> int:
    return _count_ifs(cells, criterion)


@builtin("SUMIF")
def _sum_if(cells: Range, criterion: Raw, target: Range | None = None) -> float:
    return _summary((cells, criterion), _alongside(cells, target)).result("SUM")


@builtin("AVERAGEIF")
def _average_if(cells: Range, criterion: Raw, target: Range | None = None) -> float:
    return _summary((cells, criterion), _alongside(cells, target)).result("AVERAGE")


def _declare_with_conditions(name: str) -> None:
    @builtin(f"{name}IFS", repeats=(Range, Raw))
    def with_conditions(target: Range, cells: Range, criterion: Raw, *more: Result) -> float:
        return _summary((cells, criterion, *more), target).result(name)


for _name in ("SUM", "AVERAGE", "MAX", "MIN"):
    _declare_with_conditions(_name)
