"""Columns that are not used, though a person would take them to bear on the result."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from enum import IntEnum

from .. import catalog
from ..catalog.arguments import FRACTION, UNITS, Number, Option
from ..values import units
from ..values.errors import ZapfenError
from .columns import Column, Match
from .headers import name_and_unit, readings
from .names import Rank, Wanted, all_vocabularies, caveat, key, named_in_full, spellings, vocabularies, words_of
from .options import Notes
from .written_units import takes_unit

_COMMON_KINDS = (units.LENGTH, units.PLANT_LENGTH, units.FORCE, units.RATIO, units.PRESSURE)
_USUAL_LETTERS = {"d": units.LENGTH, "l": units.LENGTH, "n": units.ROTATION}
_AS_SIZE = {units.PLANT_LENGTH: units.LENGTH}
#: In mm. A column of larger figures holds some other size.
_WIDEST_CLEARANCE = 2
#: Words that leave a quantity what it is. A greatest value may be a rating, so it gives way to any other.
_PEAK = "max(?:imum|imale?[rs]?)?|peak"
_USUAL = "working|operating|service|actual|applied|total|design|measured|new|betriebs|gesamt|ist|vorh|neu|gemessen"
_NEUTRAL = f"(?:{_USUAL}|{_PEAK})+"
_ADDED = ("error", "advice", "verdict", "utilisation", "governing")
_SIZES = re.compile(r"\d\s*[x×]\s*\d")
_FACTOR = re.compile("(?i)fa[ck]tor|multipli|zuschlag|beiwert")
#: Standard names of cast iron and cast steel, such as GG-25, EN-GJL-250 and GS-45.
_CAST = re.compile(r"(?:EN-)?(?:GGG?|GGL|GJ[LS]|GS)[- ]?\d{2,3}\b")


class Like(IntEnum):
    """What a column has of an argument."""

    NOTHING, UNIT, A_WORD, ALL_WORDS = range(4)


def is_result(column: Column) -> bool:
    """Whether an earlier run added it."""
    return column.meaning.split(" ")[0] in (*catalog.FUNCTIONS, *_ADDED)


def is_rare(argument: Wanted) -> bool:
    """Whether a list has so few figures of its kind that a unit alone points at it."""
    return isinstance(argument, Number) and argument.kind not in _COMMON_KINDS


def is_material(argument: Wanted) -> bool:
    return "material" in argument.hints.split("|")


def _is_named(argument: Wanted, column: Column) -> bool:
    return any(readings(known, column.meaning) for known in vocabularies([argument]))


def _is_close(one: str, other: str, least: float = 0.8) -> bool:
    """Whether they differ by no more than a slip of the pen."""
    matcher = SequenceMatcher(None, one, other)
    return len(one) > 4 and matcher.real_quick_ratio() >= least and matcher.ratio() >= least


def by_words(argument: Wanted, name: str) -> Like:
    """Letters count alone, short words as words, and longer ones anywhere and with a slip of the pen."""
    whole, words = key(name), words_of(re.sub(r"(?<=[a-zäöü])(?=[A-ZÄÖÜ])|[#°]", " ", name))
    known = {key(text) for text in (*spellings(argument), *argument.hints.split("|")) if text}
    core = re.sub(f"^{_NEUTRAL}|{_NEUTRAL}$", "", key(re.sub(r"\[.*?\]|\(.*?\)|[x×] ?10+", "", name)))
    if any(each == core or _is_close(each, core, 0.9) for each in known if len(each) > 1 or core == whole):
        return Like.ALL_WORDS
    for each in known:
        if len(each) == 1:
            found = words[:1] == [each] and (len(words) == 1 or not each.isascii())
        elif len(each) <= 3:
            found = each in (*words, whole.rstrip("0123456789"))
        else:
            found = each in whole or sorted(each) == sorted(whole) or any(_is_close(each, x) for x in {whole, *words})
        if found:
            return Like.A_WORD
    return Like.NOTHING


def _like_choice(argument: Option, column: Column) -> Like:
    samples, name = list(dict.fromkeys(column.samples))[:30], key(column.name)
    if not samples or (argument.default and {*map(argument.choice.find, samples)} == {argument.fixed_default}):
        return Like.NOTHING
    if 2 * sum(argument.choice.find(text) is not None and not text.isdigit() for text in samples) >= len(samples):
        return Like.ALL_WORDS
    if is_material(argument) and (re.search("material|werkstoff", name) or any(map(_CAST.match, samples))):
        return Like.A_WORD
    # A choice's name is an everyday word, so "Design office" is not like "Design", but "Bauatr" is like "Bauart".
    known = [each for each in map(key, spellings(argument)) if len(each) > 4]
    is_like = name in argument.hints.split("|") or any(_is_close(each, name) or name.endswith(each) for each in known)
    return Like.A_WORD if name and is_like and not column.has_numbers and argument is not UNITS else Like.NOTHING


def _likeness(argument: Wanted, column: Column) -> Like:
    if isinstance(argument, Option):
        return _like_choice(argument, column)
    unit = name_and_unit(column.meaning)[1]
    is_counted = argument.domain.whole and column.has_numbers and not column.is_numbering
    # A bore or a groove may be given as a size where its share is wanted.
    fits = takes_unit(argument, unit) or (argument.domain is FRACTION and units.LENGTH.knows(unit))
    if not (column.has_figures or is_counted) or (unit and not fits):
        return Like.NOTHING
    sizes = Match(argument, column, unit).values if argument.kind is units.CLEARANCE else []
    is_too_wide = min(sizes, default=0) > _WIDEST_CLEARANCE
    return by_words(argument, column.name) or Like(takes_unit(argument, unit) and not is_too_wide)


def _could_be(argument: Wanted, column: Column) -> Like:
    """As `_likeness`, but the full name of another quantity needs more than a word in common."""
    like, meant = _likeness(argument, column), {each.name for each in named_in_full(column.name)}
    is_another = isinstance(argument, Number) and meant and argument.name not in meant
    return Like.NOTHING if is_another and like < Like.ALL_WORDS else like


def suggested(argument: Wanted, spare: Sequence[Column]) -> Column | None:
    """The column that is the argument in other words, if there is just one."""
    like = [column for column in spare if not column.chosen and _likeness(argument, column) == Like.ALL_WORDS]
    like = [column for column in like if not re.search(_PEAK, key(column.name))] or like
    return like[0] if len(like) == 1 else None


def check_defaults(column: Column, defaulted: Sequence[Wanted], notes: Notes) -> None:
    """Stop if the column may be an argument that is left at its default."""
    likes = {each: _could_be(each, column) for each in defaulted}
    most = max(likes.values(), default=Like.NOTHING)
    best = {each.name: each for each in likes if likes[each] == most and (most > Like.UNIT or is_rare(each))}
    if most and (some := list(best.values())[:4]):
        how = "looks like" if most > Like.UNIT else "has the unit of"
        what = " and ".join(f"{each.name} ({each.label.en.lower()}, by default {each.default})" for each in some)
        use = " or ".join(map(column.use_as, some)) if most > Like.UNIT else f"{column.read_as('NAME')} with its name"
        raise ZapfenError(
            f"{column} is not used, but {how} {what}. If it is that, give {use}; "
            f"if not, set it aside with {column.read_as('')}{caveat(some[0])}"
        )
    for each in (each for each in defaulted if column.samples and _is_named(each, column)):
        notes.warn(f'{column} has "{column.samples[0]}", which is no {each.name}, so that stays at its default', column)


def _rivalry(found: Match, column: Column) -> Like:
    """Raises if the used column has only a letter to show for itself, and the other one more."""
    argument, has_words = found.argument, len(key(column.name)) > 1
    if _is_named(argument, column) and (re.search(r"\d", "".join(column.samples)) or not found.kind):
        return Like.ALL_WORDS
    if found.kind is units.LENGTH and any(map(_SIZES.search, column.samples)):
        return Like.UNIT
    if found.kind is None or not column.has_figures:
        return Like.NOTHING
    # A list has many sizes, so a size's letter is doubted only in the other case, and only by the same word.
    if found.kind is units.LENGTH:
        is_doubted = found.rank == Rank.OTHER_CASE and _could_be(argument, column) == Like.ALL_WORDS
    else:
        is_doubted = found.rank == Rank.LETTER and bool(
            _could_be(argument, column) or takes_unit(argument, column.unit)
        )
    if is_doubted and has_words and column.has_numbers and not found.unit:
        raise ZapfenError(
            f"{found.column} is only a letter, and {column} looks like {argument.name} too. "
            f"Say which it is with {found.column.read_as(argument.name)} or {column.use_as(argument)}"
        )
    kinds = {_AS_SIZE.get(each.kind, each.kind) for each in named_in_full(column.name) if isinstance(each, Number)}
    is_same_kind = _AS_SIZE.get(found.kind, found.kind) in kinds
    is_akin = found.kind is not units.RATIO and (takes_unit(argument, column.unit) if column.unit else is_same_kind)
    like = max(_likeness(argument, column) if has_words else Like.NOTHING, Like(is_akin))
    # A mass in kg may well be a load, but a clearance in mm is no size.
    is_another = kinds and not is_same_kind and (not column.unit or units.CLEARANCE in kinds)
    return Like.NOTHING if is_another and like < Like.ALL_WORDS else like


def check_rivals(column: Column, matches: Sequence[Match], notes: Notes) -> None:
    """A column that could be the same quantity as a used one never passes in silence."""
    if _FACTOR.search(column.meaning) and column.has_numbers:
        notes.warn(f"{column} is not used: no factor is applied to any number", column)
    likes = {found: _rivalry(found, column) for found in matches}
    if most := max(likes.values(), default=Like.NOTHING):
        used = {found.argument.name: str(found.column) for found in likes if likes[found] == most}
        line = f"{column} {'looks like' if most > Like.UNIT else 'could be'} {' or '.join(used)} too, but "
        line += f"{' and '.join(used.values())} {'is' if len(used) == 1 else 'are'} used"
        notes.warn(f"{line}. If that is right, {column.read_as('')} says so", column)


def _is_unknown(column: Column, used: Sequence[Wanted], left: Sequence[Wanted]) -> bool:
    """A full name is known. So is a unit, or one of the letters that everybody uses, if no argument is of its kind."""
    meant = (found.rank for known in all_vocabularies() for found in readings(known, column.meaning).values())
    if any(rank >= Rank.WORD for rank in meant):
        return False
    if column.unit:
        return any(takes_unit(each, column.unit) for each in left)
    kind = _USUAL_LETTERS.get(column.meaning)
    return not kind or any(getattr(each, "kind", None) is kind for each in (*used, *left))


def check_unknown(
    spare: Sequence[Column], matches: Sequence[Match], defaulted: Sequence[Wanted], notes: Notes
) -> list[Column]:
    """Figures under a header that we do not know may be any quantity. They share one warning."""
    used = {each.argument: f'{each.argument.name} ("{each.column.header}" is used)' for each in matches if each.kind}
    left = [each for each in defaulted if isinstance(each, Number)]
    unknown = [each for each in spare if each.has_figures and not notes.has(each) and _is_unknown(each, [*used], left)]
    if unknown and (names := dict.fromkeys([*(each.name for each in left[:8]), *used.values()])):
        line = (
            f"it is not clear what {', '.join(map(str, unknown))} {'hold' if unknown[1:] else 'holds'}; that could be "
        )
        notes.warn(f"{line}{', '.join(names)}. If it is not, {' '.join(x.read_as('') for x in unknown)} says so")
    return unknown
