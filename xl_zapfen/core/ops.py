"""The few operations, beyond arithmetic and ufuncs, that an equation may use.

Each works on single numbers, on arrays, and on the symbols that trace an equation
into an explanation or a spreadsheet formula.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..values.words import T
from .printed import MM, NUMBER, PrintedUnit

#: A number, an array of numbers or a traced symbol.
Real = Any
#: The number of an option, an array of them or a traced symbol.
Index = Any
Figures = Iterable[float] | Callable[[], Iterable[float]]

#: Relative size of rounding noise, as unit conversions leave it.
NOISE = 1e-12
HALVINGS = 44
_SINGLE_TRUTH = (bool, np.bool_)
_NEXT_SIZE = T("nächste Größe der Tafel ab", "next size in the table from")
ROUNDED_UP = T("aufgerundet aus", "rounded up from")


class Symbolic:
    """A value that records what is done to it."""

    def apply(self, operation: str, *operands: Any) -> Any:
        raise NotImplementedError


class Table:
    """A column of figures. `name` is its name in a portable workbook, so a table whose figures change needs a new one.

    With a `symbol` and a `label`, an explanation lists the figure that it takes from the table under these.
    A long table is given as a function, so that it is built when first used and not when Excel starts us.
    """

    def __init__(self, name: str, values: Figures, symbol: str = "", label: T | None = None) -> None:
        self.name, self.symbol, self.label = name, symbol, label
        self._given = values if callable(values) else tuple(values)

    @cached_property
    def figures(self) -> tuple[float, ...]:
        """As given, so that a `printed.Figure` keeps its unit."""
        return tuple(self._given()) if callable(self._given) else self._given

    @cached_property
    def values(self) -> tuple[float, ...]:
        return tuple(map(float, self.figures))

    @cached_property
    def array(self) -> Any:
        return np.array(self.values)


class Mark(NamedTuple):
    """What an explanation is told about a value. Formulas ignore it."""

    symbol: str = ""
    unit: PrintedUnit = NUMBER
    label: T = T("", "")
    #: Whether the value is the result of an empirical rule, or the bare number that goes into one.
    empirical: bool = False
    bare: bool = False


def symbolic(*operands: Any) -> Symbolic | None:
    for operand in operands:
        if isinstance(operand, Symbolic):
            return operand
    return None


def where(condition: Real, yes: Real, no: Real) -> Real:
    if isinstance(condition, _SINGLE_TRUTH):
        return yes if condition else no
    if isinstance(condition, Symbolic):
        return condition.apply("where", condition, yes, no)
    return np.where(condition, yes, no)


def both(condition: Real, further: Callable[[], Real]) -> Real:
    """`condition` and `further()`; the second is not worked out where the first rules it out."""
    if isinstance(condition, _SINGLE_TRUTH):
        return further() if condition else False
    return where(condition, further(), False)


def choose(option: Index, *branches: Callable[[], Real]) -> Real:
    """The branch for the option. A single option runs its own branch only."""
    if isinstance(option, int):
        return branches[option]()
    results = [branch() for branch in branches]
    return option.apply("choose", option, *results) if isinstance(option, Symbolic) else np.choose(option, results)


def among(option: Index, numbers: Iterable[int]) -> Real:
    """Whether the option is one of these. Neighbours are tested as one range, which keeps a formula short."""
    if isinstance(option, int):
        return option in numbers
    wanted = set(numbers)
    firsts = sorted(number for number in wanted if number - 1 not in wanted)
    lasts = sorted(number for number in wanted if number + 1 not in wanted)
    found: Real = False
    for first, last in zip(firsts, lasts, strict=True):
        found = found | (option == first if first == last else (option >= first) & (option <= last))
    return found


def take(table: Table, row: Index) -> Real:
    if isinstance(row, Symbolic):
        return row.apply("take", table, row)
    # A row past the end belongs to a case that a limit refuses.
    return table.array[min(row, len(table.values) - 1)] if isinstance(row, int) else table.array.take(row, mode="clip")


def rank(table: Table, value: Real) -> Index:
    """How many of the table's ascending figures lie below the value."""
    if isinstance(value, Symbolic):
        return value.apply("rank", table, value)
    return bisect_left(table.values, value) if isinstance(value, float) else np.searchsorted(table.array, value)


def next_listed(table: Table, value: Real) -> Real:
    """The smallest of the table's ascending diameters that reaches the value."""
    return shown_as(Mark("d", MM, _NEXT_SIZE), take(table, rank(table, value)), value)


def summed(term: Callable[..., Real], tables: tuple[Table, ...], *values: Real) -> Real:
    """The sum of `term(*row, *values)` over the rows of the tables."""
    if (symbol := symbolic(*values)) is not None:
        return symbol.apply("sum", term(*(symbol.apply("column", table) for table in tables), *values))
    return term(*(table.array for table in tables), *(np.asarray(value)[..., None] for value in values)).sum(axis=-1)


def halved(holds: Callable[[Real], Real], low: Real, high: Real, steps: int) -> tuple[Real, Real]:
    """The last point that was found to hold, and the first that was not. Every search of ours is this loop."""
    width = high - low
    for step in range(1, steps + 1):
        trial = low + width / 2**step
        low = where(holds(trial), trial, low)
    return low, low + width / 2**steps


def bisected(label: Mark, holds: Callable[[Real], Real], low: float, high: float, inputs: tuple[Real, ...]) -> Real:
    """The point between low and high up to which `holds` is true. `inputs` are all that `holds` depends on.

    `holds` compares two values, which an explanation works out at the point found, as its proof.
    """
    if (symbol := symbolic(*inputs)) is not None:
        return symbol.apply("bisect", label, holds(symbol.apply("trial")), low, high)
    return halved(holds, np.float64(low), high, HALVINGS)[0]


def from_samples(method: Callable[..., Any], *values: Real) -> Real:
    """`method(*values)`, for work on a whole range of samples, which no equation can follow.

    An explanation takes only its value, so pass that through `shown_as`.
    """
    symbol = symbolic(*values)
    return method(*values) if symbol is None else symbol.apply("method", method, *values)


def round_up(count: Real, symbol: str = "z") -> Real:
    """The next whole number. A count that is whole but for rounding noise stays."""
    return shown_as(Mark(symbol, label=ROUNDED_UP), np.ceil(count * (1 - 1000 * NOISE)), named(f"{symbol}′", count))


def reaches(value: Real, bound: Real) -> Real:
    """value ≥ bound, also where only rounding noise parts them."""
    return value >= bound * (1 - NOISE)


def exceeds(value: Real, bound: Real) -> Real:
    """value > bound, by more than rounding noise."""
    return value > bound * (1 + NOISE)


def named(symbol: str, value: Real) -> Real:
    """Marks an intermediate result as a step of its own. Its unit follows from its equation."""
    return value.apply("named", Mark(symbol), value) if isinstance(value, Symbolic) else value


def empirical(symbol: str, number: Real, unit: PrintedUnit = NUMBER) -> Real:
    """The result of a rule that holds for bare numbers only: those of core units go in, and one of `unit` comes out."""
    value = number if unit.in_core_units == 1 else number * unit.in_core_units
    if isinstance(number, Symbolic):
        return number.apply("named", Mark(symbol, unit, empirical=True), value, number)
    return value


def number_in(unit: PrintedUnit, value: Real) -> Real:
    """The bare number for an empirical rule that wants this value in another unit than the core's."""
    number = value / unit.in_core_units
    return value.apply("named", Mark(unit=unit, bare=True), number, value) if isinstance(value, Symbolic) else number


def shown_as(label: Mark, value: Real, *inputs: Real) -> Real:
    """Marks a look-up or a quadrature as one step, which shows the result, then the label's text, then the inputs."""
    symbol = symbolic(value, *inputs)
    return symbol.apply("shown", label, value, *inputs) if symbol is not None else value
