"""What a batch run reads from where, and its results for a chunk of rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from .. import catalog
from ..catalog.arguments import UNITS, Number
from ..catalog.record import Function
from ..engine.arrays import SOUND, Results, evaluate
from ..engine.case import Case
from ..files import StrPath
from ..lists import unread
from ..lists.case_list import Chunk
from ..lists.columns import Match
from ..lists.lookalikes import is_result, suggested
from ..lists.names import Wanted, argument_named
from ..lists.options import ListOptions
from ..lists.quantities import Doubt, Quantity, Read, check_slash
from ..lists.reader import Columns, Reader
from ..lists.sources import Row, cell_text
from ..values.errors import VALUE, Refusal, ZapfenError
from ..values.words import suggestion
from ..verdicts.table import Refused, shown
from .batch_check import PartCheck, Verdicts

#: A column that is not all bare numbers is tried again in pieces, so one odd cell does not slow all the others.
_PIECE = 200
Subject = Function | PartCheck


class Fault(NamedTuple):
    """Why a row is bad."""

    #: With the function, and the cells as they were typed.
    message: str
    #: As a formula gives it.
    brief: str


class ReadColumn(NamedTuple):
    #: For the functions.
    cells: Any
    #: By position in the chunk: the bare numbers as they stand, or NaN where a cell is among the `others`.
    numbers: Any
    others: dict[int, Read]


@dataclass
class Computed:
    count: int
    results: list[Results] = field(default_factory=list)
    verdicts: Verdicts | None = None
    #: By position in the chunk.
    faults: dict[int, Fault] = field(default_factory=dict)
    #: By the key of a match.
    columns: dict[object, ReadColumn] = field(default_factory=dict)


def _for_functions(read: Read, cell: Any) -> Any:
    return read.cell if isinstance(read, Quantity) else VALUE if isinstance(read, Doubt) else cell


class Plan:
    def __init__(
        self,
        path: StrPath,
        names: Sequence[str],
        constants: Mapping[str, Any],
        options: ListOptions,
        check: str | None = None,
        cures: bool = False,
    ) -> None:
        self.functions = list(dict.fromkeys(map(catalog.find, names)))
        self.check = None if check is None else PartCheck(check)
        self._subjects: list[Subject] = [*self.functions, *filter(None, [self.check])]
        if not self._subjects:
            raise ZapfenError("name at least one function with -f, or a part with --check")
        if cures and not self.check:
            raise ZapfenError("--cures goes with --check")
        for function in (each for each in self.functions if each.sampled):
            samples = function.inputs[function.sampled[0]].name
            raise ZapfenError(
                f"{function.name} takes a whole column of samples for one case, and batch takes a case from each row. "
                f"Use: calc {function.name} {samples}={path} ..."
            )
        every = [argument for subject in self._subjects for argument in subject.arguments]
        self.constants = self._checked(constants, every)
        wanted = [[a for a in subject.arguments if a.name not in self.constants] for subject in self._subjects]
        self._columns = columns = Columns(path, options, wanted, every)
        self.cases, self.matches = columns.cases, columns.matches
        self.columns = dict(zip(self._subjects, columns.groups, strict=True))
        self._defaulted: list[Wanted] = []
        for subject, arguments in zip(self._subjects, wanted, strict=True):
            lacking = [each for each in arguments if each.name not in self.columns[subject]]
            missing = [each for each in lacking if each.default is None]
            if missing := [each for each in missing if isinstance(subject, Function) or each.name in subject.required]:
                raise self._missing(subject, *missing)
            self._defaulted += lacking
        spare = [each for each in columns.spare if not columns.names_of(each) and not is_result(each)]
        if self.check:
            given = {*self.columns[self.check], *self.constants}
            lacking = [each for each in self.check.arguments if each.name not in given]
            unread.check(self.check.name, columns, spare, self.check.arguments, lacking)
            for column in (each for each in columns.spare if each.meaning == "verdict" and not each.chosen):
                self.cases.notes.warn(
                    f"{column} is kept as it is, and may be out of date: this run's stands further right"
                )
            if not cures:
                self.check.spare_long_list(self.cases)
        by_row = any(found.argument is UNITS for found in self.matches)
        #: None if each row names its own.
        self.unit_set = None if by_row else UNITS.read(self.constants.get(UNITS.name))
        self._describe()
        settings = {each: self.constants[each.name] for each in every if each.name in self.constants}
        self.reader = Reader(columns, self._defaulted, self.unit_set, settings)
        self.decimals = self.reader.decimals
        if self.check:
            named = [each for each in spare if each not in self.reader.unknown]
            for column in (each for each in named if each.has_figures and not each.chosen):
                line = f"{column} is no input of {self.check.name}, so the verdict takes no account of it"
                self.cases.notes.warn(line, column)

    def _checked(self, constants: Mapping[str, Any], known: list[Wanted]) -> dict[str, Any]:
        checked: dict[str, Any] = {}
        for word, value in constants.items():
            if (named := argument_named(known, word)) is None:
                names = ", ".join(subject.name for subject in self._subjects)
                words = (text for argument in known for text in (argument.name, argument.label.en.lower()))
                raise ZapfenError(f"--set {word}: no argument of {names}.{suggestion(word, words)}")
            if named.name in checked:
                raise ZapfenError(f"--set {word}: {named.name} is given twice")
            checked[named.name] = value
            check_slash(named, f"--set {word}", value)
            for argument in (argument for argument in known if argument.name == named.name):
                try:
                    argument.parse(value) if isinstance(argument, Number) else argument.read(value)
                except Refusal as refusal:
                    raise ZapfenError(f"--set {word}={value}: {refusal.reason.en}") from None
        return checked

    def _missing(self, subject: Subject, argument: Wanted, *others: Wanted) -> ZapfenError:
        like = suggested(argument, self._columns.spare)
        cure = f"If it is {like}, say so with {like.use_as(argument)}" if like else None
        return ZapfenError(
            f"{self.cases.title} has no column for {argument.name} ({argument.label.en.lower()}), which "
            f"{subject.name} needs; its columns are {', '.join(filter(None, self.cases.headers))[:300]}. "
            + (cure or f'Name one with --column "HEADER={argument.name}"')
            + f", or give --set {argument.name}=VALUE"
            + (f". Also missing: {', '.join(each.name for each in others)}" if others else "")
        )

    def _describe(self) -> None:
        """Note how each column is read, and what holds for every row."""
        notes = self.cases.notes
        for column in self.cases.columns:
            use = self._columns.use_of(column, self.unit_set)
            if overruled := not use and self._columns.names_of(column) & self.constants.keys():
                notes.warn(f"{column} is not used: --set {min(overruled)} wins")
            elif use or column.header or column.samples:
                notes.add(f"{column}: {use or 'kept, not used'}")
        for name, value in self.constants.items():
            notes.add(f"{name} = {value} for every row")
        # A part tells what it assumes only once it knows which of its defaults count.
        of_part = [each for each in self.check.arguments if each.name != UNITS.name] if self.check else []
        for argument in (each for each in self._defaulted if each not in of_part):
            notes.add(f"{argument.name} = {argument.default} (the default)")

    @property
    def headings(self) -> list[str]:
        return [*map(self._heading, self.functions), *(self.check.columns if self.check else ())]

    def _heading(self, function: Function) -> str:
        known = not function.is_look_up and self.unit_set is not None
        unit = function.kinds[0].labels[self.unit_set or 0] if known else ""
        return f"{function.name} [{unit}]" if unit else function.name

    def _in_unit_set(self, found: Match, argument: Number, numbers: Any) -> Any:
        """Bare numbers in the unit set's own unit; None if no one factor converts them."""
        kind, times = argument.kind, 1 + found.radial
        if not found.unit:
            return numbers * times
        if self.unit_set is None or not kind.unit(found.unit).is_linear:
            return None
        given, wanted = kind.unit(found.unit), kind.sets[self.unit_set]
        with np.errstate(over="ignore"):
            return numbers * times if given == wanted else wanted.from_core(given.to_core(numbers * times))

    def _read_cell(self, found: Match, row: Row, number: int) -> Read:
        """Why a text is unreadable is settled here, since a workbook's built-in formulas could not tell."""
        read, cell = self.reader.cells.read(found, row, number), row[found.column.index]
        if read is None and type(cell) is str and isinstance(found.argument, Number):
            try:
                found.argument.parse(cell)
            except Refusal as refusal:
                return Doubt(refusal.reason.en) if refusal.token == VALUE else None
        return read

    def _read(self, found: Match, chunk: Chunk) -> ReadColumn:
        cells, argument = chunk.column(found.column.index), found.argument
        if not isinstance(argument, Number):
            return ReadColumn(np.fromiter(cells, object, len(cells)), None, {})

        def plain(piece: slice) -> tuple[Any, Any]:
            numbers = self.reader.cells.plain(found, cells[piece], chunk.numbers[piece])
            return numbers, None if numbers is None else self._in_unit_set(found, argument, numbers)

        numbers, converted = plain(slice(None))
        if converted is not None:
            return ReadColumn(converted, numbers, {})
        column = ReadColumn(np.empty(len(cells), object), np.full(len(cells), np.nan), {})
        for start in range(0, len(cells), _PIECE):
            piece = slice(start, start + _PIECE)
            numbers, converted = plain(piece)
            if converted is not None:
                column.cells[piece], column.numbers[piece] = converted.tolist(), numbers
                continue
            for at in range(len(cells))[piece]:
                column.others[at] = read = self._read_cell(found, chunk.rows[at], chunk.numbers[at])
                column.cells[at] = _for_functions(read, cells[at])
        return column

    def _quoted(self, found: Match, row: Row, read: Read) -> str:
        """`name = cell`, as it was typed, and with the unit that it has from elsewhere."""
        cell = row[found.column.index]
        text = " ".join(cell_text(cell).split())[:60]
        unit = read.unit if isinstance(read, Quantity) and not text.endswith(read.unit) and not read.is_typed else ""
        shown = f'"{text}"' if isinstance(cell, str) else text
        return f"{found.argument.name} = {shown} {unit}".rstrip() if text else found.argument.name

    def _fault(self, function: Function, row: Row, number: int) -> Fault:
        found = self.columns[function]
        reads = {name: self._read_cell(each, row, number) for name, each in found.items()}
        for name, read in reads.items():
            if isinstance(read, Doubt):
                quoted = self._quoted(found[name], row, read)
                return Fault(f"{function.name}: {quoted}: {read.reason}", f"{name}: {read.reason}")
        cells = {name: _for_functions(read, row[found[name].column.index]) for name, read in reads.items()}
        case = Case(function, [cells.get(a.name, self.constants.get(a.name)) for a in function.arguments])
        if not case.problems:
            return Fault(f"{function.name}: on the very edge of a limit", "")

        def quote(name: str) -> str:
            is_given = name in found and str(row[found[name].column.index]).strip()
            return self._quoted(found[name], row, reads[name]) if is_given else case.shown(name)

        problem = case.problem
        subject = f"{quote(problem.argument)}: " if problem.argument else ""
        context = f" ({', '.join(map(quote, problem.context))})" if problem.context else ""
        reason = problem.reason.en
        return Fault(f"{function.name}: {subject}{reason}{context}", f"{problem.argument or function.name}: {reason}")

    def _refusal(self, check: PartCheck, row: Row, number: int, refused: Refused) -> Fault:
        found = self.columns[check]
        reads = {name: self._read_cell(each, row, number) for name, each in found.items()}
        doubts = {name: read.reason for name, read in reads.items() if isinstance(read, Doubt)}
        refused = refused._replace(reasons={name: doubts.get(name, reason) for name, reason in refused.reasons.items()})
        given = {name: shown(name, cell) for name, cell in self.constants.items()}
        given |= {name: self._quoted(each, row, reads[name]) for name, each in found.items()}
        return Fault(refused.message(given), refused.message({}))

    def compute(self, chunk: Chunk) -> Computed:
        computed = Computed(len(chunk.rows))
        if chunk.width > len(self.cases.columns):
            complaints = enumerate(map(self.cases.surplus, chunk.rows))
            computed.faults.update({at: Fault(text, text) for at, text in complaints if text})
        slipped = list(computed.faults)
        for function, found in self.columns.items():
            for each in found.values():
                if each.key not in computed.columns:
                    computed.columns[each.key] = self._read(each, chunk)
            cells = [
                computed.columns[found[a.name].key].cells if a.name in found else self.constants.get(a.name)
                for a in function.arguments
            ]
            if isinstance(function, PartCheck):
                named = {argument.name: cell for argument, cell in zip(function.arguments, cells, strict=True)}
                computed.verdicts = function.judge(named, chunk.numbers, self.unit_set or 0, self.cases.notes)
                for at, refused in computed.verdicts.refused.items():
                    computed.faults.setdefault(at, self._refusal(function, chunk.rows[at], chunk.numbers[at], refused))
                computed.verdicts.refused.update(dict.fromkeys(slipped, Refused({}, {}, VALUE)))
                continue
            if not found:
                cells[0] = np.full(len(chunk.rows), cells[0], dtype=object)
            computed.results.append(result := evaluate(function, cells, advise=True))
            for at in np.flatnonzero(result.faults != SOUND).tolist():
                if at not in computed.faults:
                    computed.faults[at] = self._fault(function, chunk.rows[at], chunk.numbers[at])
            if result.advice is not None:
                result.faults[slipped], result.advice[slipped] = 0, 0
        return computed
