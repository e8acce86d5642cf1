"""Text with a unit in the standalone add-in: Python's number or #VALUE!, and never another."""

import random
import re
from contextlib import suppress
from functools import cache

import pytest

from tests.host.test_standalone import same
from tests.support import cases, manual
from tests.support.effort import count
from tests.support.standalone import in_libreoffice
from tests.support.workbooks import ROOT
from xl_zapfen import catalog
from xl_zapfen.addin.standalone import usual_units
from xl_zapfen.catalog.arguments import Number, Option
from xl_zapfen.engine.doors import call_sheet
from xl_zapfen.values.errors import Refusal

NUMBERS = (
    "2|37,3|0.125|,5|5.|-4|+ 3|−2|0|0.7|1,500|1.500|9.525|66.366|11,139|-1.125|10.000|999.990|3 800|3'800|1 234,567|"
    "1.234,5|1,234.5|1.234.567|1,23,4|1..2|12 34|1 2345|0,500|012.345|1 500.|1  500|5/8|2 1/4|2-1/4|2¼|2 ½|¾|11/2|3/2|"
    "1 5/4|1/0|2e3|2E-2|1.125e1|1e400|2e|2 x 10^-6|2×10⁻³|2*10^2|1.500 x 10^3|10^3|2 x 10-6|2 x 10^2.5|2 x 102|5' 6|"
    "5'6|5 ft 6 1/2|5.5' 6|5' 13|-5'-6|1,000' 6|Ø 20|⌀20|dia 20|Ø 1.500|&H10|1d2|٣|1_0"
)
SLIPS = " ··*.^-/()2²sMmPpx§'\"\xa0\t"
#: As restorers type them.
EVERYDAY = """2''|2 1/4''|2" dia.|2-inch|3/4-in|80Ø|80 dia|2 1/4"Ø|.001" per inch|0.001" per inch of diameter
1.5 mils/inch|3 thou on dia|0,12 mm im Durchmesser|0.06 mm (radial)|0,0015·d|0,029 Ns/m²|4e-6 lbf-s/in^2|4 x 10-6 reyn
0.029 kg/ms|0,003 kgs/m2|2.9e-8 N s/mm²|0.29 dPa s|6° E|300 S.S.U.|2 US gpm|2 Ltr./min|30 ccm/min|2 Liter pro Minute
50 kg pro qcm|50 kg je cm²|700 #/in²|2 long tons/in²|5 N·mm⁻²|8 bar absolut|8 at abs.|8 Atm. Überdruck|2 m/Sek.
270 U.p.M.|20 kpm/(cm² s)|1.8 (N/mm²)(m/s)|2.7 Btu/hr-ft2-F|15 W/qm K|60 ℃|5 sqft|2 ton (long)|10^4 N|-10 °C"""


@cache
def readers():
    """For each way to read a number, a call in which one argument is free. Those of WERT_ take any value."""
    found = {}
    for name in sorted(catalog.ELEMENTWISE, key=lambda name: not name.startswith("WERT_")):
        function = catalog.FUNCTIONS[name]
        for at, argument in enumerate(function.arguments):
            if isinstance(argument, Number):
                case = cases.plausible(function, 1)[0]
                found.setdefault((type(argument), argument.kind), (argument, name, case[:at], case[at + 1 :]))
    return list(found.values())


def compared(office, batches):
    """Text, what the add-in gives, and what Python gives."""
    calls = [(name, *before, [*texts, 1.0], *after) for (_, name, before, after), texts in batches]
    for ((_, name, before, after), texts), results in zip(batches, in_libreoffice(office, calls), strict=True):
        for text, result in zip(texts, results, strict=False):
            yield (name, text), result, call_sheet(name, [*before, text, *after])


def untidy(rng, unit):
    unit = rng.choice(
        (unit, unit, unit, unit.upper(), unit.lower(), unit.title(), unit.replace("2", rng.choice(("²", "^2"))))
    )
    if rng.random() < 0.3:
        unit = unit.replace(" ", rng.choice(("·", "*", ". ", "  ", "", "-"))).replace(
            "/", rng.choice(("/", " / ", "./", " per "))
        )
    if rng.random() < 0.25:
        at = rng.randint(0, len(unit))
        unit = unit[:at] + rng.choice(SLIPS) + unit[at + rng.randint(0, 1) :]
    return rng.choice(("", "", " ")) + rng.choice(NUMBERS.split("|")) + rng.choice((" ", " ", "", "\xa0")) + unit


def test_any_text_gives_pythons_number_or_is_refused(office):
    rng, units, batches = random.Random(25), sorted(set(usual_units.spellings())), []
    for reader in readers():
        kind = reader[0].kind
        own = [*(unit for unit in units if kind.knows(unit)), *kind.other_spellings]
        pools = (own, own, own, kind.labels, ("",), units)
        batches.append((reader, [untidy(rng, rng.choice(rng.choice(pools))) for _ in range(count(24, 100))]))
    found = list(compared(office, batches))
    assert [each for each in found if each[1] != "#VALUE!" and not same(*each[1:])] == []
    read = [ours for _, ours, core in found if isinstance(core, float)]
    assert len(read) > count(180, 750) and read.count("#VALUE!") < 0.2 * len(read)


def reads(argument, text):
    with suppress(Refusal):
        return argument.parse(text) is not None


def test_every_spelling_in_the_manual_and_the_everyday_ones_are_read(office):
    pages = "".join(path.read_text(encoding="utf-8") for path in manual.PAGES)
    quoted = re.findall(r'"([-+Ø ]*[\d.][^"`\n]{0,30})"', pages) + re.findall(r"`(-?\d[^`\n]*)`", pages)
    on_units = "".join((ROOT / "docs" / page).read_text("utf-8") for page in ("units.md", "reference/input.md"))
    spans = [re.sub('^"(.*)"$', r"\1", span) for span in re.findall("`([^`]+)`", on_units)]
    texts = sorted({*re.split(r"[|\n]", EVERYDAY), *quoted, *spans, *(f"2 {span}" for span in spans)})
    batches = [(reader, [text for text in texts if reads(reader[0], text)]) for reader in readers()]
    batches = [(reader, [*own, *(f"2 {label}" for label in reader[0].kind.labels)]) for reader, own in batches]
    found = list(compared(office, batches))
    assert len(found) > 300 and [each for each in found if not same(*each[1:])] == []


def test_choices_are_read_as_python_reads_them(office):
    rng, batches, seen = random.Random(3), [], set()
    for name, function in catalog.ELEMENTWISE.items():
        for at, argument in enumerate(function.arguments):
            if isinstance(argument, Option) and argument.choice not in seen:
                seen.add(argument.choice)
                case, words = cases.plausible(function, 1)[0], [*argument.choice.numbers, *argument.choice.keys]
                ways = (str, str.upper, str.title, str.swapcase, " {}\xa0".format, lambda word: word.replace(" ", "  "))
                ways += (lambda word: word[:-1], "|{}".format, "{}=0".format, "*{}".format, lambda word: "-".join(word))
                texts = [
                    rng.choice(ways)(rng.choice(words)) for _ in range(max(8, min(count(20, 60), len(words) // 4)))
                ]
                case += [None] * (len(function.arguments) - len(case))
                batches.append(((argument, name, case[:at], case[at + 1 :]), [*texts, 46.0, 7.0, 0.5, 46.5]))
    assert [each for each in compared(office, batches) if not same(*each[1:])] == []


@pytest.mark.parametrize("locale", ["de-DE", "tr-TR"])
def test_the_regional_settings_have_no_say(office, tmp_path, locale):
    """Both have a decimal comma, and Turkish has an i without a dot."""
    (tmp_path / "profile/user").mkdir(parents=True)
    (tmp_path / "profile/user/registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">'
        f'<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>{locale}</value></prop></item></oor:items>'
    )
    calls = [
        ("ZAPFEN_D", text, 270.0, "CAST IRON" * (at == 0)) for at, text in enumerate(("1 t", "37.3 kN", "37,3 kN"))
    ]
    calls += [
        ("WERT_LAENGE", "1.125 IN", "SI"),
        ("WERT_KRAFT", "3.800"),
        ("FILM_HMIN", 500, 300, 50, 50, "1,5 ‰", 30.5),
    ]
    with type(office)(tmp_path) as regional:
        shown, *results = in_libreoffice(regional, [("FIXED", 1.5), *calls])
    assert shown == "1,50" and all(same(x, call_sheet(y[0], y[1:])) for x, y in zip(results, calls, strict=True))
