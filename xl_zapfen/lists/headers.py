"""A header's text as the name of an argument and a unit."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .. import catalog
from ..catalog.arguments import Option
from ..values.units import ROTATION
from .names import Rank, Vocabulary, Wanted, look_up
from .written_units import bare_unit, is_clearance, is_unit, named_multiple, same_unit, takes_unit

BRACKETS = re.compile(r"(.*?)\s*(\[.*\]|\(.*\)|\{.*\})[\s:*]*")
#: What stands before a last pair of brackets, and what stands in them.
LAST_BRACKETS = re.compile(r"(.*\S)\s*[\[(]([^\[\]()]+)[\])]\s*")
RADIAL = re.compile(
    r"(?i)radial(?:e[rs]?)?|(?:per|each) side|je seite|einseitig|(?:on the|on|im|am) radius|(?<=\()rad(?:ius|\.)(?=\))"
)
DIAMETRAL = re.compile(
    r"(?i)diametr(?:al(?:e[rs]?)?|ical|ic)"
    r"|(?:on the |on |im )?(?<![/×*·x])(?<![/×*·x] )(?:\bdia\b\.?|diameter|durchmesser|Ø)"
)
_RELATIVE = re.compile(r"(?i)relativ(?:e[rs]?)?|\brel\b\.?|ψ")
_SIGN_AT_END = re.compile(r"(.*?[\w.])((?:''|[#%‰′″'\"”’]|°[CF]?))")
_FACTOR = re.compile(
    r"(?i)(?:\bx|[×*·/])\s*10|(?:[\[(]|\bin )10+\s*[^\W\d°%]+[\])]?$|10[³^⁻]|\b(?:tsd|tausend|thousand|mio)"
)
_ANGULAR = re.compile("(?i)ω|omega|winkelgeschw|angular")
#: English books write a bearing's sizes in capitals. Of all other letters the other case is another quantity.
_CAPITAL_SIZES = ("D", "L", "B")
_LONGEST = 120


class Reading(NamedTuple):
    rank: Rank
    unit: str
    radial: bool = False


def _splits(header: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to read a header as name and unit, and whether that unit is clearly meant as one."""
    if found := BRACKETS.fullmatch(header):
        yield found[1], found[2], True
    if (at := header.rfind("[")) > 0 and header.endswith("]"):
        yield header[:at], header[at:], True
    if found := _SIGN_AT_END.fullmatch(header):
        yield found[1], found[2], False
    for gap in re.finditer(r"\s+[-–]\s+|[\s_:]+", header):
        name, unit = header[: gap.start()], header[gap.end() :]
        # d_m and d_in are more likely a mean and an inner diameter than metres and inches.
        if not (gap[0] == "_" and len(name) <= 2 and unit.lower() in ("m", "in")):
            yield name, unit, False
    for gap in re.finditer(r"(?i)\s+in\s+|\s*[/,]\s*", header):
        yield header[: gap.start()], header[gap.end() :], True


@lru_cache(maxsize=4096)
def name_and_unit(header: str) -> tuple[str, str]:
    """A header parted where a known unit clearly begins."""
    for name, written, marked in _splits(header):
        if name and is_unit(written) and (marked or len(written) > 1 or not written.isalpha()):
            return name.strip(), bare_unit(written)
    return header, ""


def stated_unit(header: str) -> str | None:
    """The unit that a header gives, wherever in it; None if a factor or a second unit leaves that open."""
    multiples = (named_multiple(bare_unit(written)) for _, written, marked in _splits(header) if marked)
    if multiple := next(filter(None, multiples), ""):
        return multiple
    name, unit = name_and_unit(header)
    if _FACTOR.search(header) or (unit and name_and_unit(name)[1] not in ("", "in", unit)):
        return None
    unit = unit or next(map(bare_unit, filter(is_unit, re.findall(r"\[[^\]]*\]|\([^)]*\)", header))), "")
    # An angular velocity's 1/s counts radians, where a speed's counts turns.
    return "rad/s" if _ANGULAR.search(header) and ROTATION.knows(unit) and same_unit(ROTATION, unit, "1/s") else unit


def unit_within(argument: Wanted, header: str) -> str:
    """A unit of the argument's that stands among a header's words, as in "kN at full load" or "Englergrade"."""
    if _ANGULAR.search(header) and takes_unit(argument, "rad/s"):
        return "rad/s"
    words = re.findall(r"[^\s()\[\]{},;:_@]+", header)
    stems = (word[:end] for word in words for end in (None, -1, -2) if len(word[:end]) > (5 if end else 1))
    texts = (name_and_unit(header)[1], *map(" ".join, pairwise(words)), *(x for x in stems if x.lower() != "in"))
    return next((text for text in texts if takes_unit(argument, text) and is_unit(text)), "")


def _with_unit(argument: Wanted, rank: Rank, name: str, written: str, marked: bool) -> Reading | None:
    if isinstance(argument, Option):
        return Reading(rank, "") if marked else None
    unit = bare_unit(written)
    unit = multiple if marked and takes_unit(argument, multiple := named_multiple(unit)) else unit
    if marked and not unit and not argument.kind.shown:
        return Reading(rank, "") if rank >= Rank.LETTER else None
    if rank <= Rank.LETTER:
        # d′ is another diameter rather than one in feet, and N° a number.
        is_mark = not marked and written in ("′", "'", "’", "#", "°") and name.isascii()
        return Reading(Rank.LETTER_WITH_UNIT, unit) if takes_unit(argument, unit) and not is_mark else None
    if takes_unit(argument, unit):
        return Reading(rank, unit)
    return Reading(Rank.ODD_UNIT, unit or written) if marked and written else None


def _plain_readings(known: Vocabulary, header: str) -> dict[Wanted, Reading]:
    named = look_up(known, header).items()
    whole = {each: Reading(rank, "") for each, rank in named if rank > Rank.OTHER_CASE or header in _CAPITAL_SIZES}
    odd, sound = dict[Wanted, Reading](), dict[Wanted, Reading]()
    for name, written, marked in _splits(header):
        for argument, rank in look_up(known, name).items():
            if reading := _with_unit(argument, rank, name, written, marked):
                (odd if reading.rank == Rank.ODD_UNIT else sound).setdefault(argument, reading)
    # "Last N" gives a unit, though it could be read as a name and a symbol; "Öl (ISO VG)" is all name.
    return odd | whole | sound


def readings(known: Vocabulary, header: str) -> dict[Wanted, Reading]:
    """The arguments that a header names best."""
    if not header or len(header) > _LONGEST or header[0].isdigit() or header.split()[0].upper() in catalog.FUNCTIONS:
        return {}
    found = _plain_readings(known, header)
    for side in (pattern for pattern in (RADIAL, DIAMETRAL, _RELATIVE) if pattern.search(header)):
        rest = re.sub(r"(?<=[(\[])[\s,;]+|[\s,;]+(?=[)\]])", "", side.sub("", header))
        rest = " ".join(re.sub(r"\(\)|\[\]|,(?=\s*[(\[,])", "", rest).split()).strip(" ,-")
        for argument, reading in _plain_readings(known, rest).items():
            if is_clearance(argument) and (side is not _RELATIVE or reading.unit in ("‰", "%")):
                found[argument] = reading._replace(radial=side is RADIAL)
    best = max((reading.rank for reading in found.values()), default=None)
    return {argument: reading for argument, reading in found.items() if reading.rank == best}


def lost_scale(argument: Wanted, header: str, cells: Sequence[str]) -> str | None:
    """Why a column of choices cannot be read: under "Oil [SAE]" a bare 10 would be taken for ISO VG 10."""
    if isinstance(argument, Option):
        for scale in (bare_unit(written) for _, written, marked in _splits(header) if marked):
            is_scale = bool(scale) and any(word.startswith(scale.lower()) for word in argument.choice.numbers)
            for cell in cells:
                scaled = argument.choice.find(f"{scale} {cell}")
                if scaled != argument.choice.find(cell) and (scaled is not None or (is_scale and cell.isdigit())):
                    return f'the {scale} in its header is not applied to the cells; write "{scale} {cell}" in the cell'
    return None
