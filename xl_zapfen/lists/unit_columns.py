"""Columns that hold the unit of the number beside them."""

import re
from collections.abc import Sequence

from ..catalog.arguments import UNITS
from ..values.errors import ZapfenError
from .columns import Column, Match
from .headers import name_and_unit, readings
from .names import key, vocabulary
from .options import Notes
from .written_units import bare_unit, takes_unit

_UNIT_WORD = re.compile(
    r"(?i)(?:ma(?:ß|ss))?einheit(?:en)?(?: (?:der|des|von|für)\b)?|^(?:me|dim\.?|\[ ?\])$"
    r"|(?<![a-z])(?:einh\b\.?|units?(?: (?:of|for)\b)?|uom)(?![a-z])"
)


def _subject(column: Column) -> str:
    """What is left of "Unit of load"."""
    return _UNIT_WORD.sub("", column.meaning).strip(" _-:,.()[]") if _UNIT_WORD.search(column.meaning) else ""


def is_headed_as_units(column: Column) -> bool:
    """The cells must agree, since "Unit" also heads the numbers of machines, and "Einheiten" the unit set."""
    if not _UNIT_WORD.search(column.meaning) or any(UNITS.choice.find(text) is not None for text in column.samples):
        return False
    is_named = _subject(column) and not column.has_numbers and not readings(vocabulary((UNITS,)), column.meaning)
    has_clear_unit = any(len(unit) > 1 or not unit.isalpha() for unit in column.units)
    return bool(is_named) or has_clear_unit or 0 < len(column.units) == len(column.samples)


def _is_about(column: Column, other: Column) -> bool:
    return bool(_subject(column)) and key(_subject(column)) == key(name_and_unit(other.header)[0])


def _belongs(column: Column, found: Match) -> int:
    """2 if its header names the match, 1 if it stands right of it and holds its units, else 0."""
    names = re.split(r"\s*(?:,|&|\band\b|\bund\b)\s*", _subject(column))
    if _is_about(column, found.column) or any(readings(vocabulary((found.argument,)), name) for name in names):
        return 0 if column.has_numbers else 2
    suiting = sum(takes_unit(found.argument, unit) for unit in column.units)
    is_next = column.index == found.column.index + 1 and not column.chosen
    return is_next and suiting > (0 if is_headed_as_units(column) else len(column.samples) / 2)


def _unclear(column: Column, found: Match, owners: Sequence[Match]) -> ZapfenError:
    names = " and ".join(dict.fromkeys(each.argument.name for each in (*owners, found)))
    return ZapfenError(
        f"{column} holds units, and it is not clear whether they are those of {found.column}. Say so with "
        f"{column.read_as('unit of ' + names)}, or give its own with {found.column.use_as(found.argument, 'UNIT')}"
    )


def attach(columns: Sequence[Column], matches: Sequence[Match], spare: Sequence[Column], notes: Notes) -> None:
    """Give each match the column with its units, out of the `spare` ones that are no argument."""
    numbers = [found for found in matches if found.kind]
    spare = [column for column in spare if column.meaning or not column.chosen]
    for found in numbers:
        owned = (column for least in (2, 1) for column in spare if _belongs(column, found) >= least)
        found.unit_column = next(owned, None)
    for column in spare:
        owners = [found for found in numbers if found.unit_column is column]
        bare = [each for each in numbers if each.is_bare and any(takes_unit(each.argument, x) for x in column.units)]
        is_all_units = len(column.units) == len(column.samples) and any(len(unit) > 1 for unit in column.units)
        is_settled = _subject(column) and (owners or any(_is_about(column, other) for other in columns))
        if bare and not is_settled and (owners or is_all_units or is_headed_as_units(column)):
            # Units that follow no number of their kind belong to the one column that they suit, if there is just one.
            follows_spare = any(other.index == column.index - 1 and other.has_numbers for other in spare)
            if owners or follows_spare or _subject(column) or len({found.column for found in bare}) > 1:
                raise _unclear(column, bare[0], owners)
            for found in bare:
                found.unit_column = column
            notes.warn(f"the units in {column} are taken to hold for {bare[0].column}, which does not stand before it")
        elif not owners:
            for found in (each for each in numbers if each.column.index == column.index - 1 and each.is_bare):
                _check_next(column, found)


def _check_next(column: Column, found: Match) -> None:
    """Right of a bare number, a header may be its unit, and under "Unit" even "Tonen" or "kN/m" is meant as that."""
    unit = bare_unit(column.meaning)
    if takes_unit(found.argument, unit) and not column.samples:
        found.unit = unit
    elif takes_unit(found.argument, unit) and len(unit) > 1:
        raise _unclear(column, found, ())
    elif _UNIT_WORD.fullmatch(column.meaning) and column.samples and not column.is_numbering:
        raise ZapfenError(
            f'{column} has "{column.samples[0]}", which is no unit for {found.column}. '
            f"Correct it, or set it aside with {column.read_as('')}"
        )
