"""The formulas of one row of a batch workbook.

Every argument reaches its function as a plain number in the unit set, so the workbook survives `portable`. A cell that
no factor converts, such as the text "37,3 kN", is replaced by its value for as long as it stays the same.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from ..catalog.arguments import UNITS, Number
from ..catalog.record import Function
from ..catalog.verdict import VERDICT
from ..lists.columns import Match
from ..lists.quantities import Doubt, Quantity, Read
from ..lists.written_units import bare_unit, takes_unit
from ..parts.part import NO_ADVICE, diameter_input
from ..values.errors import VALUE, Refusal, ZapfenError
from ..values.kinds import Relative, Scale, Unit
from ..xlsx import formula
from ..xlsx.address import column_letters
from ..xlsx.sheet import Value
from .batch_check import PartCheck
from .batch_plan import Plan, Subject
from .batch_scales import from_scale

#: Stands for the row's number, so that rows of one shape share their text.
ROW = "\0"


class OddCell(NamedTuple):
    """A cell that is not a bare number in its header's unit."""

    read: Read
    #: What the sheet holds there and in the column of units, as far as the formula must watch it.
    stored: Value = None
    unit_cell: Value = None
    #: What a number format multiplies the stored number by.
    scale: float = 1
    #: Whether it was text, so that a number typed there later may be text too.
    was_text: bool = False
    #: The unit that its number format would show, were it to hold a number.
    format_unit: str = ""


class Shape(NamedTuple):
    """How a row differs from the usual one."""

    #: By the key of a match.
    cells: tuple[tuple[object, OddCell], ...] = ()
    #: By the position of a column: the merged cell that holds its value.
    anchors: tuple[tuple[int, str], ...] = ()


def _holds(cell: str, value: Value) -> str:
    if isinstance(value, float):
        return f"{cell}={value!r}".upper().removesuffix(".0")
    return f"EXACT({cell},{formula.literal(str(value or ''))})"


def _first_known(argument: Number, units: Iterable[str]) -> str:
    for unit in filter(None, units):
        with suppress(Refusal):
            argument.kind.unit(bare_unit(unit))
            return unit
    return ""


class _Row:
    def __init__(self, plan: Plan, shape: Shape) -> None:
        self._plan, self._odd, self._anchors = plan, dict(shape.cells), dict(shape.anchors)

    def _cell(self, index: int) -> str:
        return self._anchors.get(index, column_letters(index + 1) + ROW)

    def _by_unit_set(self, expression: Callable[[int], str]) -> str:
        if self._plan.unit_set is not None:
            return expression(self._plan.unit_set)
        cell = self._cell(next(found.column.index for found in self._plan.matches if found.argument is UNITS))
        text = expression(0)
        for unit_set in range(1, len(UNITS.choice.keys)):
            words = [word for word, number in UNITS.choice.numbers.items() if number == unit_set]
            tests = [f"TRIM({cell})={formula.literal(word)}" for word in words]
            if expression(unit_set) != expression(0):
                test = tests[0] if len(tests) == 1 else f"OR({','.join(tests)})"
                text = f"IF({test},{expression(unit_set)},{text})"
        return text

    def _converted(self, function: Subject, argument: Number, number: str, unit: str, times: float) -> str:
        """`number` in the unit set."""
        given = argument.kind.unit(unit) if unit else None
        if isinstance(given, Relative):
            return f"{number}*{formula.number(times * given.share)}*({self._diameter(function, argument.name)})"
        if isinstance(given, Scale):
            number, given = from_scale(given, number), Unit(1.0)

        def in_set(unit_set: int) -> str:
            wanted = argument.kind.sets[unit_set]
            factor = formula.number(times * (given or wanted).factor / wanted.factor)
            offset = 0 if given in (None, wanted) else wanted.from_core((given or wanted).to_core(0))
            return number + (f"*{factor}" if factor != "1" else "") + (f"+{formula.number(offset)}" if offset else "")

        return self._by_unit_set(in_set)

    def _diameter(self, function: Subject, clearance: str) -> str:
        name = diameter_input(clearance, [each.name for each in function.arguments])
        argument = next(each for each in function.arguments if each.name == name and isinstance(each, Number))
        if found := self._plan.columns[function].get(name):
            return self._argument(function, found)
        number, unit = argument.parse(self._plan.constants.get(name)) or (0.0, None)
        if unit is None:
            return formula.number(number)
        return self._by_unit_set(lambda at: formula.number(argument.kind.sets[at].from_core(unit.to_core(number))))

    def _fixed(self, function: Subject, argument: Number, odd: OddCell) -> str:
        """For the text that the cell holds now."""
        if isinstance(read := odd.read, Quantity):
            return self._converted(function, argument, formula.number(read.number), read.unit, read.times)
        if read:
            return VALUE
        fit, units = formula.literal(str(odd.stored)), self._by_unit_set(lambda at: f'"{UNITS.choice.keys[at]}"')
        return f'PASSUNG_SPIEL({self._diameter(function, argument.name)},{fit},"mittel",{units})'

    def _live(self, function: Subject, argument: Number, found: Match, odd: OddCell) -> str:
        """For whatever the cell may come to hold."""
        cell, read = self._cell(found.column.index), odd.read
        unit = read.unit if isinstance(read, Quantity) and not read.is_typed else odd.format_unit or found.unit
        if not (unit or found.unit_column or found.is_bare) and len(typed := found.column.units_after_numbers) == 1:
            # The whole column is in this unit, so a number that is typed into it will be too.
            unit = typed[0] * takes_unit(argument, typed[0])
        times, side = odd.scale * (1 + found.radial), '&" radial"' * found.radial
        number = self._converted(function, argument, cell, unit, times)
        if found.unit_column:
            beside, known = self._cell(found.unit_column.index), odd.unit_cell
            other = f'IF({beside}="",{VALUE},FIXED({cell},14,TRUE)&" "&{beside}{side})'
            if not isinstance(read, Quantity) or read.is_typed:
                # The row has no sound number yet. It is made ready for its own unit, or else for the column's first.
                known = _first_known(argument, (str(known or ""), *found.unit_column.samples))
                number = self._converted(function, argument, cell, bare_unit(known), times) if known else other
            number = f"IF({_holds(beside, known)},{number},{other})"
        if number == cell:
            return cell
        text = f'IF({cell}="","",{cell}{side})' if side else f'{cell}&""'
        if unit:
            # Bare figures as text must not be read in the unit set. Only a cell that was text gets the unit.
            bare = f"{cell}&{formula.literal(' ' + unit)}{side}" if odd.was_text else VALUE
            text = f"IF(ISNUMBER(--RIGHT({cell})),{bare},{text})"
        return f"IF(ISNUMBER({cell}),{number},{text})"

    def _unchanged(self, found: Match) -> str:
        odd = self._odd[found.key]
        test = _holds(self._cell(found.column.index), odd.stored)
        return (
            f"AND({test},{_holds(self._cell(found.unit_column.index), odd.unit_cell)})" if found.unit_column else test
        )

    def _argument(self, function: Subject, found: Match) -> str:
        argument, odd = found.argument, self._odd.get(found.key, OddCell(None))
        if not isinstance(argument, Number):
            return self._cell(found.column.index)
        live = self._live(function, argument, found, odd)
        if odd.stored is None:
            return live
        if live == (cell := self._cell(found.column.index)):
            # Handed on as it is, the text that the cell holds now would look to `portable` like an input.
            live = f'IF(ISNUMBER({cell}),N({cell}),{cell}&"")'
        return f"IF({self._unchanged(found)},{self._fixed(function, argument, odd)},{live})"

    def _texts(self, function: Subject) -> list[str]:
        found, texts = self._plan.columns[function], []
        for argument in function.arguments:
            constant = self._plan.constants.get(argument.name)
            if argument.name in found:
                texts.append(self._argument(function, found[argument.name]))
            elif isinstance(constant, str):
                texts.append(formula.literal(constant))
            else:
                texts.append("" if constant is None else formula.number(float(constant)))
        return texts

    def _verdict(self, check: PartCheck) -> Callable[[str], str]:
        """The call for a named result. CHOOSE makes a row of the values, in which a blank cell would become 0."""
        texts = {each.name: text for each, text in zip(check.arguments, self._texts(check), strict=True) if text}
        for name, found in self._plan.columns[check].items():
            texts[name] = f'IF({self._cell(found.column.index)}="","",{texts[name]})'
        names, positions = ",".join(map(formula.literal, texts)), ",".join(str(at + 1) for at in range(len(texts)))
        return lambda result: (
            f'{VERDICT.name}("{check.name}",{{{names}}},CHOOSE({{{positions}}},{",".join(texts.values())}),"{result}")'
        )

    def _reason(self, function: Subject, reason: str) -> str:
        for name, found in reversed(self._plan.columns[function].items()):
            if found.key in self._odd and isinstance(read := self._odd[found.key].read, Doubt):
                reason = f"IF({self._unchanged(found)},{formula.literal(f'{name}: {read.reason}')},{reason})"
        return reason

    def formulas(self, left: int, advising: list[Function]) -> list[str]:
        arguments = {function: ",".join(self._texts(function)).rstrip(",") for function in self._plan.functions}
        results = [f"{function.name}({given})" for function, given in arguments.items()]
        reasons = [
            self._reason(each, f'ZAPFEN_FEHLER("en","","{each.name}",{given})') for each, given in arguments.items()
        ]
        advice = [f'ZAPFEN_HINWEIS("en","{function.name}",{arguments[function]})' for function in advising]
        if check := self._plan.check:
            call = self._verdict(check)
            results += map(call, check.columns.values())
            reasons.append(self._reason(check, call("reason")))
            advice.append(f'IFERROR(SUBSTITUTE({call("advice")},"{NO_ADVICE.en}",""),"")')
        error = '""'
        for column, reason in reversed(list(enumerate(reasons, left))):
            error = f"IF(ISERROR({column_letters(column)}{ROW}),{reason},{error})"
        if not formula.within_limits(error.replace(ROW, "1048576")):
            raise ZapfenError(
                "that many functions do not fit into one workbook's error column; use fewer, or write .csv"
            )
        joined = "TRIM(" + '&" "&'.join(advice) + ")" if len(advice) > 1 else "".join(advice)
        return [*results, error, joined]


class Formulas:
    """The results start in column `left`; the error and the advice follow them."""

    def __init__(self, plan: Plan, left: int) -> None:
        #: The functions whose advice is shown. One that can only repeat a later one's is left out.
        self.advising: list[Function] = []
        covered: set[object] = set()
        for function in reversed(plan.functions):
            if not (texts := {advice.text for advice in function.advice}) <= covered:
                self.advising.insert(0, function)
                covered |= texts
        #: A formula for each added column, with ROW in it; "" where a column has none.
        self.of = lru_cache(maxsize=1024)(lambda shape: _Row(plan, shape).formulas(left, self.advising))
