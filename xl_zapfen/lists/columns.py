"""A list's column, and what it is used for."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from ..catalog.arguments import Number
from ..values.errors import Refusal
from ..values.kinds import Kind
from ..values.numerals import split_number
from ..xlsx.address import column_letters
from .headers import name_and_unit, stated_unit, unit_within
from .names import Rank, Wanted, key, words_of
from .written_units import bare_unit, is_clearance, is_unit, same_unit, takes_unit

_BARE_NUMBER = re.compile(r"[0-9][0-9.,]*")
_NUMBER_START = re.compile(r"(?i)(?:[\WØø]|dia[a-z]*)*[\d¼½¾⅐-⅞]")
_MONTH = r"(?:jan|feb|m[aä]e?r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
DATE = re.compile(
    rf"(?i)\d{{1,4}}([/-])\d\d?\1\d{{1,4}}(?: .*)?|\d\d?\.\d\d?\.(?:\d\d|\d{{4}})?|\d\d?[-./ ]+{_MONTH}(?:[-./ ]*\d+)?"
    rf"|{_MONTH}[-./ ]*\d+"
)
#: What stands before a figure that is not exact.
ROUGHLY = re.compile(r"(?i)\b(?:ca|circa|etwa|rund|bis(?: zu)?|von|über|up to|about|approx|over|max|min|of|is)\b\.?")
#: Headers of whole numbers that measure nothing; and those that, in the first column, name each row's thing.
_LABEL = re.compile(
    r"(?i)(?:jahr|datum|nummer|nr|preis|\b(?:year|built|number|no|pos|item|price|cost|qty|stück))\b|[€$£]|n°"
)
_THING = re.compile("(?i)lager|bearing|buchse|bush|stelle|teil|part|name|mark|tag|ref|fall|case|mas?chine|engine")


def unit_after(text: str) -> str | None:
    """What follows the number with which a text starts; None if it starts with none."""
    if _BARE_NUMBER.fullmatch(text):
        return ""
    with suppress(Refusal):
        return split_number(text, ".")[1] if _NUMBER_START.match(text) else None
    return "" if text[0].isdigit() else None


def is_number(text: str) -> bool:
    """Whether the text starts with a number, and is not just a unit such as 1/min."""
    return (rest := unit_after(text)) is not None and not (rest and is_unit(text))


def _units_in(text: str) -> list[str]:
    """Those that follow a number anywhere in a remark, as in "load now 18 kN" or "oven 150C"."""
    words = (word.rstrip(".") for word in re.findall(r"(?<![^\W\d])\d ?((?:[^\W\d]|[°\"″%‰])[^\s,;)]*)", text))
    return [unit for word in words if is_unit(unit := "°" * (word in ("C", "F")) + word)]


@dataclass(eq=False)
class Column:
    index: int
    #: As the list has it, with all rows of the header joined.
    header: str = ""
    #: The header as it is to be understood; "" if the column is set aside or has none.
    meaning: str = ""
    #: The cell in the row that names the columns best.
    short_header: str = ""
    #: From a heading over several columns. It holds only where it fits and the column has none of its own.
    shared_unit: str = ""
    #: From a cell above a neighbour, which may or may not be meant for this column too.
    nearby_unit: str = ""
    #: That of the figures which follow its numbers in brackets.
    second_unit: str = ""
    #: Whether --column speaks of it.
    chosen: bool = False
    #: The first cells below the header that are not blank, as text.
    samples: list[str] = field(default_factory=list)

    @property
    def place(self) -> str:
        return f"column {column_letters(self.index + 1)}"

    def __str__(self) -> str:
        return f'column "{self.header}"' if self.header else self.place

    @property
    def name(self) -> str:
        return name_and_unit(self.meaning)[0]

    @cached_property
    def has_numbers(self) -> bool:
        return any(map(is_number, self.samples))

    @cached_property
    def has_figures(self) -> bool:
        """Whether a person would find a quantity in it, however untidy. Dates and whole numbers as labels are none."""
        cells = [ROUGHLY.sub("", text).lstrip(" ~≈<>≤≥=") for text in self.samples if not DATE.fullmatch(text)]
        figures = [text for text in cells if text and (is_number(text) or _units_in(text))]
        says_so = len(self.meaning.split()) < 3 and not self.unit and _LABEL.search(self.meaning)
        is_label = says_so or self.is_numbering or (self.index == 0 and _THING.fullmatch(self.meaning))
        return any(re.search(r"[.,/]\d|\de-\d", text) for text in figures) if is_label else bool(figures)

    @cached_property
    def unit(self) -> str:
        """Whatever known unit stands in its header, or after a number in its cells if none of them is bare."""
        is_bare = any(map(_BARE_NUMBER.fullmatch, self.samples))
        in_cells = (unit for text in self.samples if not is_bare for unit in _units_in(text))
        return name_and_unit(self.meaning)[1] or self.shared_unit or next(in_cells, "")

    @property
    def is_numbering(self) -> bool:
        """Whether it just counts the rows."""
        counting = [str(number) for number in range(1, len(self.samples) + 1)]
        return self.samples == counting and (self.index == 0 or len(counting) > 2)

    @cached_property
    def units(self) -> list[str]:
        """Those of its first cells that are just a unit."""
        return [bare_unit(text) for text in self.samples if is_unit(text)]

    @cached_property
    def units_after_numbers(self) -> list[str]:
        return list(dict.fromkeys(filter(None, map(unit_after, self.samples))))

    def read_as(self, meaning: str) -> str:
        """The option that makes it so, for a message."""
        return f'--column "{self.header or self.place}={meaning}"'

    def use_as(self, argument: Wanted, unit: str = "") -> str:
        """The option that reads it as the argument. UNIT stands for one that the user must give."""
        stated = stated_unit(self.header)
        if not unit and stated is not None and not takes_unit(argument, stated):
            unit = unit_within(argument, self.header)
        unit = unit or ("UNIT" if stated is None else stated or self.shared_unit)
        is_due = unit and isinstance(argument, Number) and argument.kind.shown
        meaning = argument.name + (f" [{unit}]" if takes_unit(argument, unit) else " [UNIT]" * bool(is_due))
        if is_clearance(argument) and key(self.name) in ("c", "cr"):
            # English books mostly mean the radial clearance by c.
            return f"{self.read_as('radial ' + meaning)} or, if it is on the diameter, {self.read_as(meaning)}"
        return self.read_as(meaning)


@dataclass(eq=False)
class Match:
    """A column as an argument."""

    argument: Wanted
    column: Column
    #: As the header writes it; "" if it gives none.
    unit: str
    rank: Rank = Rank.WORD
    #: Whether the column holds a clearance on the radius, which is half the one on the diameter.
    radial: bool = False
    #: 0 if the header is one of the argument's own names; else which of its stand-ins it is.
    tier: int = 0
    #: The column that gives each row's unit.
    unit_column: Column | None = None

    @property
    def kind(self) -> Kind | None:
        return self.argument.kind if isinstance(self.argument, Number) else None

    @property
    def key(self) -> tuple[object, ...]:
        """The same for matches whose cells are read alike, as those of several functions mostly are."""
        return self.column, self.kind, self.unit, self.radial, self.unit_column

    @cached_property
    def values(self) -> list[float]:
        """Those of the column's first cells that the argument can take, roughly read."""
        values: list[float] = []
        for text in self.column.samples:
            with suppress(Refusal):
                number, unit = split_number(text, ".") if self.kind else (0, "")
                size = (
                    self.kind.read(f"{number:e} {unit or self.unit}", 0) if self.kind else self.argument.read(text, 0)
                )
                values.append((size or 0) * (1 + self.radial))
        return values

    @property
    def is_bare(self) -> bool:
        """Whether some of its numbers have no unit but that of the unit set."""
        bare = (is_number(text) and text[-1].isnumeric() for text in self.column.samples)
        return bool(self.kind) and not self.unit and not self.unit_column and any(bare)

    @property
    def is_vague(self) -> bool:
        """Whether its header leaves open whose size it is: a stand-in, a letter in the other case, or a mere hint."""
        words = "".join(word for word in words_of(self.column.name) if len(word) > 1) or "?"
        is_other_case = self.column.name.swapcase() == getattr(self.argument, "symbol", None)
        return bool(self.tier) or is_other_case or words in self.argument.hints.split("|")

    def is_against(self, unit: str, unit_set: int | None) -> bool:
        """Whether it has bare numbers that could be in this unit, and would be read in another."""
        if not (self.kind and takes_unit(self.argument, unit) and self.is_bare):
            return False
        with suppress(Refusal):
            return unit_set is None or not same_unit(self.kind, unit, self.kind.labels[unit_set])
        return True
