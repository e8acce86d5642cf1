"""A range's values, laid out so that a criterion need not be tried on each cell."""

import math
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...xlsx.sheet import CellError
from ..conversions import read_typed_number
from ..digits import significant
from ..grid import Range
from ..values import Scalar, Unevaluable, check_size

Positions = NDArray[np.int64] | slice
#: The key of texts that may be any number, by the regional settings.
_IN_DOUBT = object()
#: The only other letters that a pattern which ignores case takes for ASCII ones.
_LIKE_ASCII = str.maketrans("İıſ\u212a", "iisk")


def _key(value: Scalar) -> Hashable:
    """The same for any two values of one kind that a criterion may take for equal."""
    return significant(value) if type(value) is float else value.casefold() if type(value) is str else (value,)


class Index:
    """Positions count row by row from 0. Equal values share a code, and the code of a blank is 0."""

    def __init__(self) -> None:
        #: By code.
        self.values: list[Scalar] = [None]
        self._positions = [array("q")]
        self._code_of: dict[tuple[type, Scalar], int] = {(type(None), None): 0}
        self._alike: dict[Hashable, list[int]] = {}
        #: By position, as far as any cell is in use: the code; the number or NaN; the same at 15 digits.
        self.codes, self._numbers, self._rounded = array("q"), array("d"), array("d")
        self._errors = array("q")
        #: The values as one text, and where each ends in it. It is made only once a wildcard asks.
        self._text, self._ends = bytearray(), array("q")

    @staticmethod
    def of(cells: Range) -> "Index":
        store, (top, left), (height, width) = cells.grid.shared.contents, cells.area[:2], cells.shape

        def grow(earlier: Index | None, done: int) -> Index:
            index, new = earlier or Index(), cells.below(done).cells()
            size = (new[-1][0] - top + 1) * width if new else 0
            check_size(size)
            store.size += 2 * len(new) + max(size - len(index.codes), 0) // 4
            index.reach(size)
            for row, column, value in new:
                index._enter((row - top) * width + column - left, value)
            return index

        return store.grown((cells.start, Index), height, grow)

    def reach(self, size: int) -> None:
        """Spell out the blanks up to this position."""
        if (missing := size - len(self.codes)) > 0:
            self.codes += array("q", [0]) * missing
            self._numbers += array("d", [math.nan]) * missing
            self._rounded += array("d", [math.nan]) * missing

    def _enter(self, position: int, value: Scalar) -> None:
        kind, key = type(value), _key(value)
        self.codes[position] = code = self._code_of.setdefault((kind, value), len(self.values))
        if code == len(self.values):
            self.values.append(value)
            self._positions.append(array("q"))
            self._alike.setdefault(key, []).append(code)
            try:
                if kind is str and (number := read_typed_number(value)) is not None:
                    self._alike.setdefault(_key(number), []).append(code)
            except Unevaluable:
                self._alike.setdefault(_IN_DOUBT, []).append(code)
        self._positions[code].append(position)
        if isinstance(key, float):
            self._numbers[position], self._rounded[position] = value, key
        elif kind is CellError:
            self._errors.append(position)

    def codes_from(self, start: int) -> Iterable[int]:
        return dict.fromkeys(self.codes[start:]) if start else range(len(self.values))

    def alike(self, value: Scalar) -> list[int]:
        """The codes of all values that may count as equal to this one."""
        return self._alike.get(_key(value), []) + (self._alike.get(_IN_DOUBT, []) if type(value) is float else [])

    def containing(self, piece: str) -> Iterator[int]:
        """The codes of all texts that may hold these ASCII signs, in any case."""
        for value in self.values[len(self._ends) :]:
            self._text += (value.translate(_LIKE_ASCII) if type(value) is str else "").encode("ascii", "ignore").lower()
            self._ends.append(len(self._text))
        wanted, start = piece.lower().encode(), 0
        while (found := self._text.find(wanted, start)) >= 0:
            yield (code := bisect_right(self._ends, found))
            start = self._ends[code]

    def count(self, codes: list[int]) -> int:
        return sum(len(self._positions[code]) for code in codes)

    def positions(self, codes: list[int], start: int) -> NDArray[np.int64]:
        """Of these codes, in order, from `start` on."""
        found = array("q")
        for code in codes:
            found += self._positions[code][bisect_left(self._positions[code], start) :]
        return np.sort(found) if len(codes) > 1 else np.asarray(found)

    def is_among(self, codes: list[int], where: Positions) -> NDArray[np.bool_]:
        is_meant = np.zeros(len(self.values), np.bool_)
        is_meant[codes] = True
        return is_meant[np.asarray(self.codes)[where]]

    def compared(self, holds: Callable[[Any, float], Any], number: float, where: Positions) -> NDArray[np.bool_]:
        return holds(np.asarray(self._rounded)[where], significant(number))

    def selected(self, positions: NDArray[np.int64]) -> tuple[NDArray[np.float64], CellError | None]:
        """The numbers at these positions, and the first error."""
        numbers = np.asarray(self._numbers)[positions]
        if not (is_other := np.isnan(numbers)).any():
            return numbers, None
        errors = (
            np.intersect1d(positions[is_other], self._errors, assume_unique=True) if self._errors else positions[:0]
        )
        return numbers[~is_other], self.values[self.codes[errors[0]]] if len(errors) else None
