"""Every printed step, repeated from its printed figures: with pint's units, and as bare numbers on a calculator."""

import math
import random
import re
from itertools import product

import pytest
from pint import PintError

import xl_zapfen as z
from tests.support import cases
from tests.support.checker import NUMBER, UNIT, UNITS, Calculator, amount, unit
from tests.support.effort import count, in_turn
from xl_zapfen import catalog
from xl_zapfen.catalog.arguments import Option
from xl_zapfen.catalog.common import WIDTH
from xl_zapfen.catalog.record import Function, in_both
from xl_zapfen.catalog.turbine import HEAD
from xl_zapfen.engine.case import Case
from xl_zapfen.engine.texts import explained, report
from xl_zapfen.values import units

#: An explanation takes more digits wherever five would leave a step further off than 2e-4; its result is rounded too.
CLOSE = 3e-4
AMOUNT = rf"-?{NUMBER}(?: {UNIT})?"
EVERY_FUNCTION = pytest.mark.parametrize("function", catalog.ELEMENTWISE.values(), ids=catalog.ELEMENTWISE)


def agree(got, printed):
    return UNITS.Quantity(got).to(printed.units).magnitude == pytest.approx(printed.magnitude, rel=CLOSE, abs=1e-12)


def calculator_factor(remark):
    """The factor that a step names for its units, once pint has confirmed the reason given for it."""
    if not remark:
        return 1
    sign, factor, large, small = re.fullmatch(rf"([×÷]) ({NUMBER}): (.*) = (.*)", remark).groups()
    assert agree(amount(large), amount(small)) and amount(small).magnitude == float(factor)
    return float(factor) if sign == "×" else 1 / float(factor)


def check_look_up(symbol, result, remark, known):
    inputs = {name: amount(value) for name, value in re.findall(rf"(\S+) = ({AMOUNT})", remark)}
    assert inputs and all(agree(known[name], value) for name, value in inputs.items())
    if remark.startswith("rounded up"):
        assert result.magnitude == math.ceil(*inputs.values())
    elif remark.startswith("next size"):
        assert result >= inputs["d_min"] * (1 - CLOSE)
    elif symbol == "ε":
        # The way back leads through another of the table's series, to which it is true within 0.5 %.
        arc = inputs["Ω"].magnitude if "Ω" in inputs else None
        assert z.film_so(float(inputs["l/d"]), float(result), arc) == pytest.approx(float(inputs["So"]), rel=0.005)


def check_rule(in_symbols, in_figures, result, remark, known):
    """An empirical rule: each quantity goes in as its number in the unit that the remark asks for."""
    wanted = dict(re.findall(rf"(\S+) in ({UNIT})", remark))
    numbers = {name: value.to(unit(wanted[name])).magnitude for name, value in known.items() if name in wanted}
    numbers |= {name: float(value) for name, value in known.items() if value.unitless}
    for got in (Calculator(in_symbols, numbers).value, Calculator(in_figures).value):
        assert got == pytest.approx(result.magnitude, rel=CLOSE)


def check_step(line, known):
    text, remark = re.fullmatch(r"(.*?)(?: \[(.*)\])?", line).groups("")
    name, *forms = text.split(" = ")
    symbol = name.split()[-1]
    results = [amount(form) for form in forms if re.fullmatch(AMOUNT, form)]
    expressions = [form for form in forms if not re.fullmatch(AMOUNT, form)]
    assert all(agree(results[0], other) for other in results[1:])
    if len(expressions) == 1 and expressions[0].removeprefix("-") in known:
        # The step only converts a quantity's unit, or turns its sign.
        expressions.append(forms[1])
        results = results[1:] or results
    elif len(expressions) == 1:
        # l/d = l/d is said once, and 4/3 has no symbols.
        expressions.insert(0, symbol if any(sign.isalpha() for sign in expressions[0]) else expressions[0])
    if not expressions:
        if remark and not remark.startswith("by iteration"):
            check_look_up(symbol, results[0], remark, known)
    elif remark.startswith("empirical") or (len(results) > 1 and not remark):
        check_rule(*expressions, results[0], remark, known)
    else:
        assert agree(Calculator(expressions[0], known).value, results[0])
        assert agree(Calculator(expressions[1]).value, results[0])
        keyed_in = Calculator(expressions[1], with_units=False).value * calculator_factor(remark)
        assert keyed_in == pytest.approx(results[0].magnitude, rel=CLOSE, abs=1e-12)
    assert symbol not in known or agree(known[symbol], results[-1]), "one symbol for two quantities"
    known[symbol] = results[-1]


def check(case):
    result, inputs, steps = explained(case)
    known = {}
    for line in inputs:
        if found := re.search(rf"(\S+) = ({AMOUNT})", line):
            known[found[1]] = amount(found[2])
    for line in steps:
        try:
            check_step(line, known)
        except (AssertionError, PintError) as error:
            pytest.fail("\n".join([f"{line}: {error}", *report(case)]))
    symbol, printed = result.split(" = ")
    if symbol not in known:
        # No step is needed where the result is an input, as the least size of an H hole is.
        assert not steps and any(value == amount(printed) or agree(value, amount(printed)) for value in known.values())
        known[symbol] = amount(printed)
    assert agree(known[symbol], amount(printed)) and amount(printed).units == unit(case.unit)
    assert amount(printed).magnitude == pytest.approx(case.result, rel=5e-5)


def valid_cases(function, how_many, unit_set):
    """Seeded cases, and one for each combination of options. Where those are many, each unit set takes its third."""
    found = cases.plausible(function, how_many)
    options = {at: a.choice.keys for at, a in enumerate(function.inputs) if isinstance(a, Option)}
    combinations = list(product(*options.values())) if options else []
    # The 900 fits differ only in their figures, so some of them will do.
    drawn = random.Random(0).sample(combinations, min(len(combinations), count(45, 400)))
    for number, words in enumerate(drawn[cases.SETS.index(unit_set) :: 3] if len(drawn) > 30 else drawn):
        chosen = dict(zip(options, words, strict=True))
        found.append([chosen.get(at, cell) for at, cell in enumerate(found[number % how_many])])
    computed = (Case(function, cases.converted(function, cells, unit_set)) for cells in found)
    return [case for case in computed if case.result is not None]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "unit_set"), in_turn(catalog.ELEMENTWISE, cases.SETS))
def test_each_step_follows_from_its_printed_figures(name, unit_set):
    found = valid_cases(catalog.ELEMENTWISE[name], 12, unit_set)
    assert len(found) >= 3
    for case in found[:: count(2, 1)]:
        check(case)


@EVERY_FUNCTION
def test_german_has_the_same_figures_and_no_english(function):
    for case in valid_cases(function, 6, "si")[: count(1, 3)]:
        check(case)
        german, english = "\n".join(report(case, "de")), explained(case, "en")
        for line, same in zip(explained(case, "de").steps, english.steps, strict=True):
            assert re.findall(NUMBER, re.sub(r"(?<=\d),(?=\d)", ".", line)) == re.findall(NUMBER, same)
        assert not re.search(r"\b(the|of|from|for|and|with|table|default|Permissible)\b|\d\.\d", german)


@pytest.mark.parametrize(
    "call",
    [
        ("SPUR_DRUCK", "20 kN", "100.0371234 mm", "99.9 mm", None, "us"),
        ("KAMM_RINGE", 6250.02, 200, 100),
        ("KAMM_RINGE", 6250, 200, 100),
        ("ZAPFEN_D", 3800, 100, "langsam_gusseisen", None, "si"),
        ("KURBEL_UMFANGSKRAFT", -500, 500, 2500, -30),
        ("KURBEL_WEG", 500, 2500, 0.5),
        ("KURBEL_STANGENKRAFT", 0, 500, 2500),
        ("PRESS_DRUCK", 6, 50, 0.1, 200, 100, 200),
        ("FILM_BILANZ", 10, 5, 50, 50, 0.1, "vg10", "-5 °C", "-18 °C", None, None, 0.01, "40 °C", "us"),
        ("SPUR_D", 1500, 100),
    ],
)
def test_close_differences_edges_zeros_and_signs(call):
    check(Case(catalog.FUNCTIONS[call[0]], call[1:]))


@pytest.mark.parametrize(
    "line",
    [
        "p = P/(d·l) = 3800 kp / (80 mm · 160 mm) = 29.72 kp/cm² [× 100: 1 kp/mm² = 100 kp/cm²]",
        "p = P/(d·l) = 3800 kp / (80 mm · 160 mm) = 29.688 kp/cm²",
        "p = P/(d·d) = 3800 kp / (80 mm · 160 mm) = 29.688 kp/cm² [× 100: 1 kp/mm² = 100 kp/cm²]",
        "p = P/(d·l) = 3800 N / (80 mm · 160 mm) = 29.688 kp/cm² [× 100: 1 kp/mm² = 100 kp/cm²]",
    ],
)
def test_the_checker_finds_a_wrong_figure_factor_symbol_or_unit(line):
    with pytest.raises(AssertionError):
        check_step(line, {"P": amount("3800 kp"), "d": amount("80 mm"), "l": amount("160 mm")})


def test_a_limit_appears_as_printed_and_idle_steps_are_dropped():
    text = z.zapfen_erklaerung("ZAPFEN_PRUEFUNG", "3 kN", 200, 80, 160, "stationaer_fuehrung", einheiten="si")
    assert "Permissible pressure p_zul = 2 at = 0.19613 N/mm²; u = p/p_zul = " in text and "max(" not in text
    assert "Level: normal (default); Friction coefficient μ = 0.05 (default); Unit set: si." in text


def test_an_empirical_rule_converts_once_and_then_reads_as_printed():
    assert explained(Case(catalog.FUNCTIONS["SPUR_D"], (10000, 400, "reifer", "us"))).steps == [
        "P = 10000 lbf = 4535.9 kp",
        "d = 0.025·∛n·√P = 0.025·∛400·√4535.9 = 12.406 cm = 4.8842 in [empirical rule for n in 1/min, P in kp]",
    ]


def new_record(core):
    return Function(
        name="NEW", summary="", citation=in_both(""), core=core, inputs=(HEAD, WIDTH), symbol="x", kind=units.LENGTH
    )


def test_a_new_equation_needs_no_marks_even_where_its_units_differ():
    for unit_set in cases.SETS:
        check(Case(new_record(lambda head, width: (head**2 * width) ** (1 / 3) + head - width), (4, 3, unit_set)))


@pytest.mark.parametrize("core", [lambda head, width: head * width, lambda head, width: 3 + width])
def test_an_equation_whose_units_do_not_fit_is_not_explained(core):
    with pytest.raises(TypeError, match="do not agree"):
        explained(Case(new_record(core), (4, 3)))
