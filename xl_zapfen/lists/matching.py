"""Which column is used for which argument."""

import math
import re
from collections.abc import Iterator, Sequence

from ..values import grammar
from ..values.errors import NOT_A_NUMBER, Refusal, ZapfenError
from ..values.units import LENGTH, STEAM_PRESSURE
from .columns import Column, Match
from .headers import BRACKETS, DIAMETRAL, RADIAL, lost_scale, readings, stated_unit, unit_within
from .names import Rank, Vocabulary, Wanted, key, vocabularies
from .written_units import bare_unit, is_clearance, is_same_in_every_set, takes_unit

_OLD_UNIT = re.compile(r"(?i)(?:[\[(]|\bin )(?:to|fuß|linien)\b|\b(?:ztr|zentner|pfund|pfd|cwts?)\b")
_NOT_GAUGE = re.compile(r"(?i)(?P<absolute>\babs\b|absolut)|va[ck]u|unterdruck")


def _is_usable(found: Match) -> bool:
    return found.column.has_numbers if found.kind else bool(found.values)


def _candidates(arguments: Sequence[Wanted], column: Column, may_stand_in: bool) -> Iterator[Match]:
    for tier, known in enumerate(vocabularies(arguments)[: None if may_stand_in else 1]):
        for argument, (rank, unit, radial) in readings(known, column.meaning).items():
            unit = unit or column.shared_unit * takes_unit(argument, column.shared_unit)
            found = Match(argument, column, unit, rank, radial, tier)
            if column.chosen:
                found.rank, found.tier = Rank.CHOSEN, 0
                # Renaming "Radial play" to spiel says which argument it is, not that it lies on the diameter.
                says_radial = RADIAL.search(column.header) and not DIAMETRAL.search(column.meaning)
                found.radial |= is_clearance(argument) and bool(says_radial)
            # Without a unit of force, "Fr." may be a price and "Fa." a firm.
            if not found.tier or ((_is_usable(found) or not column.samples) and (unit or len(key(column.meaning)) > 2)):
                yield found


def _contests(other: Match, best: Match) -> bool:
    """Whether a header names the argument as well as the best does, and its figures are not just the same again."""
    if (other.tier, other.rank) == (best.tier, best.rank):
        return bool(best.kind) or _is_usable(other)
    pairs = zip(best.values, other.values, strict=True)
    agrees = len(best.values) == len(other.values) and all(math.isclose(*pair, rel_tol=0.01) for pair in pairs)
    if agrees or not _is_usable(other):
        return False
    is_full = other.rank >= Rank.COMPOSED or key(other.column.name) == best.argument.name
    if other.tier:
        return is_full and best.is_vague
    return is_full or (best.is_vague and other.rank in (Rank.LETTER, Rank.LETTER_WITH_UNIT))


def _choose(candidates: list[Match]) -> Match:
    """The best of the columns that name one argument. A column of words is no rival to one of numbers."""
    candidates = [found for found in candidates if found.column.chosen] or candidates
    candidates = [found for found in candidates if not found.kind or _is_usable(found)] or candidates
    best, *others = sorted(candidates, key=lambda found: (found.tier, -found.rank, not _is_usable(found)))
    for other in others:
        if other.column.header == best.column.header:
            raise ZapfenError(
                f'{best.column.place} and {other.column.place}, both headed "{best.column.header}", could both be '
                f"{best.argument.name}. Move a second list to a sheet or a file of its own, or set one aside, as with "
                f'--column "{other.column.place}="'
            )
        if _contests(other, best):
            raise ZapfenError(
                f'the columns "{best.column.header}" and "{other.column.header}" could both be {best.argument.name}; '
                f"set the wrong one aside with {best.column.read_as('')} or {other.column.read_as('')}"
            )
    return best


def _fault(found: Match) -> str | None:
    """Why the column cannot be read in the unit that its header gives."""
    column, name, aside = found.column, found.argument.name, found.column.read_as("")
    if not found.kind:
        return lost_scale(found.argument, column.header, column.samples)
    if found.unit == "#" and column.meaning.endswith("#") and takes_unit(found.argument, "lbf"):
        return f"# may mean pounds or a running number. Say which with {column.read_as(name + ' [lbf]')} or {aside}"
    try:
        unit = found.kind.unit(found.unit) if found.unit else found.kind.sets[0]
    except Refusal as refusal:
        reason = f"{found.unit} is not a known unit" if refusal.reason == NOT_A_NUMBER else refusal.reason.en
        return f"{reason}. If it is {name}, say so with {column.read_as(name + ' [UNIT]')}; if not, give {aside}"
    if found.kind is LENGTH and name.partition("_")[0] == "d" and re.search("(?i)radius|halbmesser", column.header):
        return f"it seems to hold a radius, but {name} is a diameter; double its figures, and head it so"
    if column.chosen and not found.unit and found.kind.shown:
        # Renaming a column without a unit keeps the old one, so that must be one that can be read.
        written = bare_unit(enclosed[2]) if (enclosed := BRACKETS.fullmatch(column.header)) else ""
        is_unread = _OLD_UNIT.search(column.header) or ("/" in written and grammar.readings(written))
        if is_unread or stated_unit(column.header) is None:
            cure = f"Give its unit with {column.use_as(found.argument, 'UNIT')}"
            return f"it has a factor or a unit that cannot be read. {cure}"
        within = unit_within(found.argument, column.header)
        if within and not column.units_after_numbers and not is_same_in_every_set(found.kind, within):
            return f"its header may give a unit. Say which holds, as with {column.use_as(found.argument, within)}"
    # Under "Boiler pressure abs", a plain bar would be read as above the atmosphere, and be 1 bar off.
    if (
        found.kind is STEAM_PRESSURE
        and (said := _NOT_GAUGE.search(column.header))
        and not unit.offset
        and unit.factor > 0
    ):
        meant = f"{name} [{found.unit or 'UNIT'} {'abs' if said['absolute'] else 'vacuum'}]"
        return f"it does not seem to hold a gauge pressure; say so with {column.read_as(meant)}"
    return None


def match(arguments: Sequence[Wanted], columns: Sequence[Column], own: Vocabulary) -> dict[str, Match]:
    """The column of each argument that has one. A header outside `own` may stand in."""
    free = [column for column in columns if not readings(own, column.meaning)]
    found = [each for column in columns for each in _candidates(arguments, column, column in free)]
    chosen: dict[str, Match] = {}
    for argument in (each for each in arguments if any(one.argument is each for one in found)):
        best = _choose([each for each in found if each.argument is argument])
        if fault := _fault(best):
            raise ZapfenError(f"{best.column}: {fault}")
        for twin in (each.argument for each in chosen.values() if each.column is best.column):
            raise ZapfenError(
                f"{best.column} could be {twin.name} or {argument.name}; "
                f"say which with {best.column.read_as(twin.name)} or {best.column.read_as(argument.name)}"
            )
        chosen[argument.name] = best
    return chosen
