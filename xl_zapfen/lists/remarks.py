"""Titles, footnotes and remarks that bear on the numbers, such as "All sizes in inches"."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..catalog.arguments import Number, Option
from ..values.errors import ZapfenError
from .columns import ROUGHLY, Column, Match, is_number
from .headers import readings
from .lookalikes import by_words, is_material, is_rare
from .names import Wanted, caveat, named_in_full, vocabulary
from .options import Notes
from .written_units import bare_unit, is_clearance, is_unit, takes_unit

_CLAUSE = re.compile(r"[;,]\s+|;|\s+(?:und|and|&)\s+|\.\s+(?=[A-ZÄÖÜ])")
_ABOUT_UNITS = re.compile(r"(?i)einheit|\bunits?\b|^(?:ma\w+)?system\b")
_ABOUT_ALL = re.compile(r"(?i)\b(?:alle?|ma(?:ß|ss)e|dimensions|sizes|loads|lasten|kräfte|angaben)\b")
_UNKNOWN_UNIT = re.compile(
    r"(?i)(?:\bin\s+|[\[(])(?:10[0.,³]{1,7}\s*(?:k[gpN]|N|lb|t\b)|thousands|tausend|tsd|zentner|ztr|pfund|cwt|fuß|linien)"
    r"|\bin\s+to\W*$|(?<!\d)(?<!\d )[x×]\s*1[.,]?000\b"
)
#: "Radial" alone, or with a word for a clearance; a radial load is something else.
_RADIAL = re.compile(
    r"(?i)^\W*radial\W*$|radial.*(?:spiel|clearance)|(?:spiel|clearance).*(?:radi[au]|per side|je seite)"
)
_SAYS_SIDE = re.compile("(?i)radial|diamet|durchmesser|‰|%")
_MARKED = re.compile(r"(?i)(?:\bin\s+|[:=]\s*)(?=([^)\]]*))|[\[(](?=([^\[\]()]*)[\])])")
_UNIT_FIRST = re.compile(
    r"(?i)(?<![\w.,/])(?<!\d )([^\s\d-]{2,})[- ](?:werten?|angaben|ma(?:ß|ss)en?|values|figures)\b"
)
_IMPERIAL = r"(?i)\b(?:imp(?:erial)?\b|z(?:ö|oe)llig|customary|zoll-?(?:ma[ßs]|gr[öo]|lager|buchse))|^inch\b|^zoll$"
#: The unit sets that a word allows. The second pattern counts only in a text about units.
_SYSTEMS = {
    "us": ((2,), _IMPERIAL, r"\bU\.?S\b|(?i:engl|inch)"),
    "si": ((1,), r"^SI$", r"\bSI\b"),
    "technisch": ((0, 1), r"(?i)\bmetri(?:c|sch)", "^mm$"),
}
_STATEMENT = re.compile(r"([^:=,;]+)[:=]\s*((?:[^:=,;]|,\d)+)")
_FIGURE = re.compile(r"(?<![\w.,/-])([-+]?\d+(?:[.,]\d+)?) ?((?:° ?|deg(?:rees)? |Grad )?[^\s,;)]*)")


#: The arguments for which a text may give a value, that value, and whether it surely does.
_Stated = tuple[Sequence[Wanted], str, bool]


class _Doubt(NamedTuple):
    problem: str
    cure: str
    is_sure: bool = True


def _units_in(clause: str, is_about_units: bool) -> Iterator[tuple[str, str]]:
    """Each unit that is stated rather than given with a number, after the words that it is stated for."""
    if is_unit(clause) and (len(clause) > 1 or is_about_units):
        yield "", bare_unit(clause).lstrip("* ")
    loose = re.split(r"\.?(?:[\s,]+|$)", clause) if is_about_units else []
    yield from (("", word) for word in (*_UNIT_FIRST.findall(clause), *loose) if word.lower() != "in" and is_unit(word))
    for found in _MARKED.finditer(clause):
        words = (found[1] or found[2] or "").rstrip(".!").split()
        texts = " ".join(words[:3]), " ".join(words[:2]), "".join(words[:1]).strip("()[]*")
        # The N in "Mill in N Yorkshire" is none.
        if unit := next((text for text in texts if is_unit(text) and (len(text) > 1 or len(words) == 1)), ""):
            yield clause[: found.start()], bare_unit(unit)
    if len(words := clause.split()) == 2 and not is_number(words[0]) and len(words[1]) > 2 and is_unit(words[1]):
        yield words[0], words[1]


def _choices_in(text: str, defaulted: tuple[Wanted, ...]) -> Iterator[_Stated]:
    """A choice counts after its name. The words for a material mean nothing else, so they count anywhere."""
    words = re.findall(r"[^\W\d]+", text.lower())
    for each in (each for each in defaulted if isinstance(each, Option)):
        given = [
            value.strip() for label, value in _STATEMENT.findall(text) if readings(vocabulary((each,)), label.strip())
        ]
        for value in (*given, *words, *map(" ".join, pairwise(words))) if is_material(each) else given:
            choice = each.choice.find(value)
            if (value in given and is_material(each)) if choice is None else choice != each.fixed_default:
                yield [each], value, True


def _figures_in(text: str, defaulted: tuple[Wanted, ...]) -> Iterator[_Stated]:
    """A figure counts beside its name. It may count beside a hint, or if its unit is of a rare kind."""
    numbers = tuple(each for each in defaulted if isinstance(each, Number))
    for figure in _FIGURE.finditer(text) if numbers else ():
        lead, unit = ROUGHLY.sub("", _CLAUSE.split(text[: figure.start()])[-1]).strip(), figure[2].rstrip(".")
        before, after = lead.strip(":= ").split(), text[figure.end() :].split() if unit else []
        is_marked = lead.endswith((":", "="))
        names = [" ".join(part) for count in (3, 2, 1) for part in (before[-count:], after[:count])]
        named = [each for name in names if len(name) > 2 or is_marked for each in readings(vocabulary(numbers), name)]
        fitting = [each for each in numbers if takes_unit(each, unit) and (len(unit) > 1 or unit == "°" or named)]
        value = f"{figure[1]} {unit}".strip()
        if named:
            yield named[:1], value if named[0] in fitting or not unit else "VALUE", is_marked or named[0] in fitting
        elif not any(map(named_in_full, names)):
            hinted = [each for each in fitting if by_words(each, " ".join((*before[-2:], *after[:1])))]
            if meant := hinted or [each for each in fitting if is_rare(each) and not is_clearance(each)]:
                yield meant, value, False


class Remarks:
    """`unit_set` is None if each row names its own."""

    def __init__(
        self, title: str, matches: Sequence[Match], defaulted: Sequence[Wanted], unit_set: int | None, notes: Notes
    ) -> None:
        self._title, self._matches, self._unit_set, self._notes = title, matches, unit_set, notes
        self._defaulted, self._bare = tuple(defaulted), [found for found in matches if found.is_bare]

    def _tell(self, where: str, text: str, doubt: _Doubt, may_stop: bool) -> None:
        line = f'{where} says "{text}", but {doubt.problem}. {doubt.cure}'
        if doubt.is_sure and may_stop:
            raise ZapfenError(f"{self._title}, {line}")
        self._notes.warn(line, (where, doubt.problem))

    def check_text(self, where: str, text: str, about: Sequence[Match] = (), may_stop: bool = True) -> None:
        """If the text stands at a column, it is `about` that one alone."""
        text = " ".join(text.split())
        for doubt in self._against_units(text, about):
            self._tell(where, text, doubt, may_stop)
        for doubt in self._against_defaults(text):
            self._tell(where, text, doubt, may_stop=False)

    def check_row(self, number: int, cells: Sequence[str]) -> None:
        """A title, a heading or a footnote. A label and its value may stand in two cells."""
        filled = list(filter(None, cells))
        pairs = [f"{label.rstrip(' :=')}: {value}" for label, value in pairwise(filled)]
        joined = [" ".join(filled)] if any(map(is_unit, filled)) else []
        for text in (*joined, *pairs, *filled):
            units = self._against_units(text, (), " ".join(filled)) if text in filled else ()
            for doubt in (*units, *self._against_defaults(text)):
                self._tell(f"row {number}", text, doubt, may_stop=True)

    def check_heading(self, number: int, text: str) -> None:
        """One over a group of columns."""
        for doubt in self._against_scale(text):
            self._tell(f"row {number}", text, doubt, may_stop=True)

    def check_legend(self, where: str, cells: Sequence[str], may_stop: bool = True) -> None:
        """A column's name in one cell, and its unit in the next."""
        for label, unit in pairwise(filter(None, cells)):
            # The n of a second list's header is a speed, not a newton.
            if is_unit(unit) and unit != "n" and (about := self._named(label)):
                self.check_text(where, f"{label.rstrip(':')}: {unit}", about, may_stop)

    def check_column(self, column: Column, rows: int) -> None:
        """An unused column may hold remarks on its rows. Defaults get only a warning: it may speak of the housing."""
        if not column.samples and _ABOUT_ALL.search(column.header):
            self.check_text("the header", column.header)
        texts = list(dict.fromkeys(column.samples))
        context = "units" if {"metric", "metrisch", "si"} & set(map(str.lower, texts)) else column.header
        by_row = f'Write what holds beside each number, as in "2 in", and then give {column.read_as("")}'
        for doubt in self._against_system(column.header, False):
            self._tell(f"the header of {column.place}", column.header, doubt._replace(cure=by_row), may_stop=False)
        for text in (text for text in texts if re.search(r"[^\W\d]{2}", text)):
            is_for_all = len(texts) == 1 and len(column.samples) == rows
            # A single word such as Foot or Yard is a name rather than a unit.
            for doubt in self._against_units(text, (), context, " " in text or not column.header):
                self._tell(str(column), text, doubt if is_for_all else doubt._replace(cure=by_row), may_stop=True)
            for doubt in self._against_defaults(text):
                self._tell(str(column), text, doubt, may_stop=False)

    def _named(self, subject: str) -> list[Match]:
        words = [word for word in re.findall(r"\w+", subject) if len(word) > 2]
        known = {found: vocabulary((found.argument,)) for found in self._matches}
        return [each for each in known if each.column.header in words or any(readings(known[each], x) for x in words)]

    def _concerned(self, subject: str) -> list[Match]:
        """The bare columns; or, if the words name a column, that one alone."""
        named = self._named(subject)
        return [found for found in self._bare if found in named or not named]

    def _against_scale(self, text: str) -> Iterator[_Doubt]:
        """Thousands, and old units whose size differs from place to place."""
        for found in self._concerned(text) if _UNKNOWN_UNIT.search(text) else ():
            if not found.column.chosen:
                cure = f"Give it one with {found.column.use_as(found.argument, 'UNIT')}"
                yield _Doubt(f"{found.column} has no unit", cure)

    def _against_units(
        self, text: str, about: Sequence[Match], context: str = "", is_prose: bool = True
    ) -> Iterator[_Doubt]:
        for found in (each for each in about or self._matches if is_clearance(each.argument) and _RADIAL.search(text)):
            if not (found.radial or found.column.chosen or _SAYS_SIDE.search(found.column.header)):
                plain = found.argument.name + f" [{found.unit}]" * bool(found.unit)
                options = " or ".join(map(found.column.read_as, (f"radial {plain}", plain)))
                yield _Doubt(f"{found.column} is read on the diameter", f"Say which it is with {options}")
        yield from self._against_scale(text)
        is_about_units = bool(about or _ABOUT_UNITS.search(text) or _ABOUT_UNITS.search(context))
        for clause in _CLAUSE.split(text) if self._bare and is_prose else ():
            for subject, unit in _units_in(clause.strip(), is_about_units):
                for found in self._concerned(subject):
                    if (found in about or not about) and found.is_against(unit, self._unit_set):
                        cure = f"Give it one in its header, or with {found.column.use_as(found.argument, unit)}"
                        yield _Doubt(f"{found.column} has no unit", cure)
        yield from self._against_system(text, is_about_units)

    def _against_system(self, text: str, is_about_units: bool) -> Iterator[_Doubt]:
        """In other company the word may be part of a name, as in Imperial Mill."""
        is_sure = is_about_units or " " not in text or bool(_ABOUT_ALL.search(text))
        for name, (sets, anywhere, among_units) in _SYSTEMS.items() if self._unit_set is not None else ():
            if re.search(anywhere, text) or (is_about_units and re.search(among_units, text)):
                for each in self._bare:
                    if each.kind and all(each.is_against(each.kind.labels[at], self._unit_set) for at in sets):
                        own = each.column.use_as(each.argument, each.kind.labels[sets[0]] if len(sets) == 1 else "UNIT")
                        cure = f'Give it one, as with {own}, or give --set "einheiten={name}"'
                        yield _Doubt(f"{each.column} has no unit", cure, is_sure)
                        break

    def _against_defaults(self, text: str) -> Iterator[_Doubt]:
        for meant, value, is_sure in (*_choices_in(text, self._defaulted), *_figures_in(text, self._defaulted)):
            first, names = meant[0], list(dict.fromkeys(each.name for each in meant))
            if not f"{first.default} ".startswith(f"{value} "):
                setting = f'--set "{"NAME" if names[1:] else first.name}={value}"{caveat(first)}'
                problem = f"{' and '.join(names)} would stay at the default" + f", {first.default}" * (not names[1:])
                yield _Doubt(problem, f"If it means that, give {setting}", is_sure)
