"""Units as they stand in headers and in cells of their own."""

import math
import re
from contextlib import suppress
from functools import lru_cache

from ..catalog.arguments import Number
from ..values.errors import Refusal
from ..values.kinds import Kind
from ..values.numerals import split_number
from ..values.units import CLEARANCE, KINDS
from .names import Wanted

NO_UNIT = ("-", "–", "—", "1")
_ENCLOSED = re.compile(r"\[(.*)\]|\((.*)\)|\{(.*)\}|in\s+(.+)", re.IGNORECASE)
#: The units that a header may write as a multiple of another, such as 1000 N or 1/100 mm.
_MULTIPLES = ("kN", "MN", "daN", "t", "kip", "µm", "Hundertstel mm", "Zehntel mm", "thou", "mPa·s", "µreyn", "ksi")
#: Units that show which unit set their writer thinks in, by the set's number.
TYPICAL_UNITS = {
    1: re.compile(r"(?:da|k|M)?N(?![a-z])|[kM]?Pa(?![·*\s]?s)"),
    2: re.compile(r"""(?i:k?lb|pound|kip|in(?:s|ch|ches)?\b|ft|f[eo]{2}t|[pk]si|b?hp|°F|thou|mils?\b|["″”#])"""),
}


def bare_unit(text: str) -> str:
    """A unit without the brackets around it or the "in" before it; "" for a dash."""
    unit = text.strip()
    while found := _ENCLOSED.fullmatch(unit):
        inner = next(group for group in found.groups() if group is not None).strip()
        # (N/mm²)·(m/s) is not one pair of brackets.
        if re.match(r"[^(]*\)", inner):
            break
        unit = inner
    return "" if unit in NO_UNIT else unit


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Whether the text is meant as a unit. To a clearance "diameter" is one, but not when it stands alone."""
    unit = bare_unit(text)
    return bool(unit) and len(unit) < 40 and any(kind.knows(unit) for kind in KINDS if kind is not CLEARANCE)


@lru_cache(maxsize=256)
def named_multiple(text: str) -> str:
    """The unit that a header means by 1000 N or 10^-3 Pa·s; "" if it is none of those that have a name."""
    with suppress(Refusal):
        factor, unit = split_number(text.lstrip("x×*· "))
        for kind in (each for each in KINDS if unit and each.knows(unit)):
            size = factor * kind.unit(unit).factor
            for name in filter(kind.knows, _MULTIPLES):
                if math.isclose(size, kind.unit(name).factor):
                    return name
    return ""


def is_clearance(argument: Wanted) -> bool:
    return isinstance(argument, Number) and argument.kind is CLEARANCE


def takes_unit(argument: Wanted, unit: str) -> bool:
    return bool(unit) and isinstance(argument, Number) and argument.kind.knows(unit)


def same_unit(kind: Kind, one: str, other: str) -> bool:
    """Raises a Refusal unless both are units of the kind."""
    # Shares and scales have no factor, and differ only in what they hold besides.
    first, second = kind.unit(one), kind.unit(other)
    return first == second and getattr(first, "__dict__", {}) == getattr(second, "__dict__", {})


def is_same_in_every_set(kind: Kind, unit: str) -> bool:
    """Whether a bare number is in this unit anyway."""
    with suppress(Refusal):
        return all(same_unit(kind, unit, label) for label in kind.labels)
    return False
