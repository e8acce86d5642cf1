"""A list as the arguments of some functions or of a sheet: what each column is, and the rows that are cases."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

from ..catalog.arguments import UNITS
from ..files import StrPath
from ..values.errors import ZapfenError
from ..values.units import FORCE, LENGTH
from . import lookalikes, sheet_notes, unit_columns
from .case_list import CaseList, Chunk
from .cells import Cells
from .columns import Column, Match
from .decimals import Decimals
from .headers import readings
from .matching import match
from .names import Rank, Wanted, key, vocabularies
from .odd_rows import OddRows
from .options import ListOptions
from .remarks import Remarks
from .sources import SheetSource
from .written_units import TYPICAL_UNITS, takes_unit

_LIKE_INCHES = re.compile(r"\d[/⁄](?:2|4|8|16|32|64)$|[¼½¾⅛-⅞]$|^\.\d+$|^\d[.,]\d*(?:[16]25|[38]75)$")


class Columns:
    """The columns of a list, matched to each group of arguments.

    `every` has all arguments by which the header may be found. `is_other` knows the headers of columns that the caller
    reads itself.
    """

    def __init__(
        self,
        path: StrPath,
        options: ListOptions,
        groups: Sequence[Sequence[Wanted]],
        every: Sequence[Wanted],
        is_other: Callable[[str], bool] | None = None,
    ) -> None:
        self._known, self.options = vocabularies(every), options
        is_own = is_other or (lambda header: False)
        self.cases = CaseList(path, lambda text: any(readings(x, text) for x in self._known) or is_own(text), options)
        self._open = [column for column in self.cases.columns if not (column.meaning and is_own(column.meaning))]
        named = [column for column in self._open if not unit_columns.is_headed_as_units(column)]
        self.groups = [match(arguments, named, self._known[0]) for arguments in groups]
        self.matches = [found for group in self.groups for found in group.values()]
        for column in {found.column for found in self.matches if found.unit == found.column.shared_unit != ""}:
            # The output's one header row must show the unit that stood over a group of columns.
            column.header += f" [{column.shared_unit}]" * (not column.chosen)
        unit_columns.attach(self.cases.columns, self.matches, self.spare, self.cases.notes)
        for column in (x for x in self.spare if x.chosen and x.meaning and not unit_columns.is_headed_as_units(x)):
            if not (is_other or self.cases.recognise(column.meaning)):
                names = ", ".join(dict.fromkeys(each.name for each in every))
                raise ZapfenError(f"{column.read_as(column.meaning)}: that is no argument; there are {names}")

    @property
    def spare(self) -> list[Column]:
        used = {column for found in self.matches for column in (found.column, found.unit_column)}
        return [column for column in self._open if column not in used]

    def names_of(self, column: Column) -> set[str]:
        """The arguments of which the column's header is an own name, whether or not it is used for them."""
        return {argument.name for argument in readings(self._known[0], column.meaning)}

    def use_of(self, column: Column, unit_set: int | None) -> str:
        """What the column is read as, in words; "" if it is not used."""
        uses = [_use(found, unit_set) for found in self.matches if found.column is column]
        uses += [f"the unit of {found.argument.name}" for found in self.matches if found.unit_column is column]
        return " and ".join(dict.fromkeys(uses))


def _use(found: Match, unit_set: int | None) -> str:
    labels, own = found.kind.labels if found.kind else [""] * 3, list(filter(None, found.column.units_after_numbers))
    unit = "the row's unit set" if unit_set is None and len(set(labels)) > 1 else labels[unit_set or 0]
    if found.unit_column:
        unit = f"the unit of {found.unit_column}"
    elif found.unit or (found.kind and own and not found.is_bare):
        unit = found.unit or f"each cell's unit ({', '.join(own[:5])})"
    return found.argument.name + f" in {unit}" * bool(unit) + ", on the radius, so doubled" * found.radial


def _signs(other: Match, bare: Match) -> Iterator[tuple[str, str]]:
    """What one column shows of its writer's units, each with the unit that it suggests for the bare one."""
    if not (bare.kind and bare.kind.shown):
        return
    if other.kind is LENGTH and other.is_bare:
        yield from ((f'"{text}"', bare.kind.labels[2]) for text in filter(_LIKE_INCHES.search, other.column.samples))
    beside = other.unit_column.units if other.unit_column else []
    for seen in (other.unit, *other.column.units_after_numbers, *beside) if other.column is not bare.column else ():
        if other.kind is bare.kind and takes_unit(bare.argument, seen):
            yield seen, seen
        else:
            yield from ((seen, bare.kind.labels[at]) for at, typical in TYPICAL_UNITS.items() if typical.match(seen))


class Reader:
    """The cases of a list whose columns are known.

    `defaulted` are the arguments that nothing gives, and `settings` those given beside the list. `unit_set` is None if
    it differs by row or is not known. `numeric` are further columns whose numbers show the decimal mark.
    """

    def __init__(
        self,
        columns: Columns,
        defaulted: Sequence[Wanted],
        unit_set: int | None,
        settings: Mapping[Wanted, object],
        numeric: Sequence[int] = (),
    ) -> None:
        cases = self.cases = columns.cases
        self.notes, self._matches, self._unit_set = cases.notes, columns.matches, unit_set
        units = {found.column.index: found.unit for found in self._matches if found.kind}
        self.decimals = Decimals(cases, units or dict.fromkeys(numeric, ""), columns.options.decimal)
        self.cells = Cells(self.decimals, self.notes, unit_set, UNITS not in defaulted)
        remarks = Remarks(cases.title, self._matches, defaulted, unit_set, self.notes)
        spare = [column for column in columns.spare if not column.chosen and not lookalikes.is_result(column)]
        unnamed = [column for column in spare if not columns.names_of(column) - {each.name for each in defaulted}]
        for column in unnamed:
            lookalikes.check_defaults(column, defaulted, self.notes)
        for column in spare:
            lookalikes.check_rivals(column, self._matches, self.notes)
        #: The unused columns that share a warning.
        self.unknown = lookalikes.check_unknown(spare, self._matches, defaulted, self.notes)
        for number, row in cases.title_rows.items():
            remarks.check_row(number, row)
        for number, row in list(cases.header_rows.items())[:-1]:
            for heading in row:
                remarks.check_heading(number, heading)
        for column in (each for each in unnamed if not unit_columns.is_headed_as_units(each)):
            remarks.check_column(column, max(len(each.samples) for each in cases.columns))
        for number, row in (cases.header_rows | cases.first_rows).items() if len(spare) > 1 else ():
            remarks.check_legend(f"row {number}", [row[each.index] for each in spare if each.index < len(row)])
        if isinstance(cases.source, SheetSource):
            sheet_notes.check(cases.source, self._matches, remarks, self.notes)
        self._odd_rows = OddRows(cases, self._matches, columns.spare, remarks)
        for found in self._matches:
            self._check_guesses(found, defaulted)
        if UNITS in defaulted:
            self._warn_of_other_units(settings)

    def _check_guesses(self, found: Match, defaulted: Sequence[Wanted]) -> None:
        column, argument, source = found.column, found.argument, self.cases.source
        if found.is_against(column.nearby_unit, self._unit_set):
            raise ZapfenError(
                f"{column} has no unit, and the {column.nearby_unit} above its neighbour may be meant for it too. "
                f"Give it one, as with {column.use_as(argument, column.nearby_unit)}"
            )
        for other in defaulted if found.tier and found.kind else ():
            if lookalikes.by_words(other, column.name) == lookalikes.Like.ALL_WORDS:
                options = f"{column.read_as(argument.name)} or {column.read_as(other.name)}"
                raise ZapfenError(f"{column} could be {argument.name} or {other.name}; say which with {options}")
        if column.chosen and found.kind and found.kind.shown and found.is_bare:
            # A header that we do not know may give a unit in any way at all.
            line = f"{column} is read as {_use(found, self._unit_set)}, since --column gives no unit"
            example = column.use_as(argument, found.kind.labels[self._unit_set or 0])
            self.notes.warn(f"{line}. Add the right one, as in {example}")
        if found.rank == Rank.OTHER_CASE:
            self.notes.warn(f"{column} is taken for {argument.name}, whose letter is {column.meaning.lower()}")
        # A load's record says in which direction it acts, so what stands in for it is beyond doubt.
        is_under_heading = (
            found.kind is LENGTH and found.is_vague and not key(column.header).startswith(key(column.name))
        )
        if not column.chosen and (is_under_heading or (found.tier and found.kind is not FORCE)):
            self.notes.warn(f"{column} is taken for {argument.name} ({argument.label.en.lower()})")
        if found.radial and "radialspiel" in column.header.lower():
            whole = column.read_as(f"diametral {argument.name} [{found.unit or 'UNIT'}]")
            self.notes.warn(f"{column} is doubled. If it is the whole play across the bearing, give {whole}")
        # A blank below a filled cell is what a merged cell becomes in a CSV.
        for (_, above), (number, row) in (
            pairwise(self.cases.first_rows.items()) if argument.default is not None else ()
        ):
            is_gap = any(above[column.index :][:1]) and not any(row[column.index :][:1]) and sum(map(bool, row)) > 1
            if is_gap and (number, column.index + 1) not in source.anchors:
                line = f"{column} is blank in row {number}, so {argument.name} is {argument.default} there"
                self.notes.warn(f"{line} (the default), not what stands above it", found.column.place)

    def _warn_of_other_units(self, settings: Mapping[Wanted, object]) -> None:
        """A bare size beside a load in lbf is likely meant in inches, though the unit set says mm."""
        given = {found: str(found.column) for found in self._matches}
        for argument, value in settings.items():
            given[Match(argument, Column(-1, samples=[str(value)]), "")] = f"--set {argument.name}={value}"
        for bare in (each for each in given if each.is_bare):
            for other, seen, likely in ((each, *sign) for each in given for sign in _signs(each, bare)):
                if bare.kind and bare.is_against(likely, self._unit_set):
                    setting = f'--set "{bare.argument.name}={bare.column.samples[0]} {likely}"'
                    cure = bare.column.use_as(bare.argument, likely) if bare.column.index >= 0 else setting
                    line = f"{given[bare]} has no unit and is read in {bare.kind.labels[self._unit_set or 0]}"
                    self.notes.warn(f"{line}, though {given[other]} has {seen}. If that is wrong, give {cure}")
                    break

    def chunks(self) -> Iterator[Chunk]:
        yield from (chunk for chunk in map(self._odd_rows.without, self.cases.chunks()) if chunk.rows)

    def finish(self) -> None:
        """The checks that need all rows to have been read."""
        self._odd_rows.tell_headings()
        self.cells.check_mixed(self.cases.title)
