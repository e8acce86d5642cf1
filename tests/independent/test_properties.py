"""Seeded properties of every function."""

import datetime
import math
import random

import numpy as np
import pytest

import xl_zapfen as z
from tests.support import cases
from tests.support.effort import count, some
from xl_zapfen import catalog
from xl_zapfen.catalog.arguments import Number
from xl_zapfen.engine.doors import call_sheet
from xl_zapfen.values import units

pytestmark = pytest.mark.parametrize("function", catalog.ELEMENTWISE.values(), ids=catalog.ELEMENTWISE)
TOKENS = {"#VALUE!", "#NUM!", "#N/A", "#DIV/0!"}
HOSTILE = (
    0.0, -0.0, -1.0, 1e-320, 1e-200, 1e-30, 1e30, 1e200, 1.7e308, math.nan, math.inf, -math.inf,
    10**400, True, "", " ", "x", "1e999",
    "3.800", "5 parsec", None, datetime.date(2020, 1, 1), 2 + 1j, b"1",
)  # fmt: skip
SIGNED = (
    "KOLBEN_KRAFT",
    "KURBEL_MASSENKRAFT",
    "KURBEL_MOMENT",
    "DAMPF_DRUCK",
    "KURBEL_STANGENKRAFT",
    "KURBEL_FUEHRUNGSKRAFT",
    "KURBEL_UMFANGSKRAFT",
    "FILM_TEMPERATUR",
    "FILM_BILANZ",
    "FILM_HEISSPUNKT",
    "BUCHSE_TEMPERATUR",
    "OELLOCH_TEMPERATUR",
    "RINGNUT_TEMPERATUR",
    "FILM_BEHARRUNG",
    "SEGMENT_TEMPERATUR",
    "KEIL_TEMPERATUR",
    "PRESS_TEMPERATUR",
    "WERT_",
    "SPIEL_WARM",
    "PASSUNG_ABMASS",
    "PASSUNG_SPIEL",
    "SITZ_TEMPERATUR",
    "SITZ_UEBERMASS_WARM",
    "LAGER_TEMPERATUR",
)


def test_the_same_physical_case_in_each_unit_set(function):
    compared = 0
    for case in some(cases.plausible(function, 40), 20):
        technical = call_sheet(function.name, case)
        kind = function.kinds[function.inputs[1].read(case[1])] if len(function.kinds) > 1 else function.kinds[0]
        for unit_set in cases.SETS:
            got = call_sheet(function.name, cases.converted(function, case, unit_set))
            assert got == (
                technical
                if isinstance(technical, str)
                else pytest.approx(cases.in_set(kind, technical, unit_set), rel=1e-9)
            )
        compared += isinstance(technical, float)
    assert compared >= count(5, 10)


def test_text_with_a_unit_overrides_the_set(function):
    for case in cases.plausible(function, 8):
        american = cases.converted(function, case, "us")
        texts = [
            f"{cell:.15e} {a.kind.labels[2]}" if isinstance(a, Number) and isinstance(cell, float) else cell
            for a, cell in zip(function.arguments, american, strict=False)
        ]
        if function.has_units:
            texts[len(function.inputs)] = None
        expected = call_sheet(function.name, case)
        assert call_sheet(function.name, texts) == (
            expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-9)
        )


def hostile_cases(function):
    rng, found = random.Random(function.name), cases.mixed(function, count(40, 150))
    for case in found[len(found) // 5 :]:
        for _ in range(rng.randint(1, 3)):
            case[rng.randrange(len(case))] = rng.choice(HOSTILE[:12] if rng.random() < 0.6 else HOSTILE)
    return found


def test_an_array_gives_what_each_element_gives(function):
    found = [*cases.mixed(function, 60), *hostile_cases(function)]
    together = call_sheet(function.name, [[[cell] for cell in column] for column in zip(*found, strict=True)])
    for case, (got,) in zip(found, together, strict=True):
        alone = call_sheet(function.name, case)
        assert got == (alone if isinstance(alone, str) else pytest.approx(alone, rel=1e-11)), case


def test_no_input_gives_nan_infinity_a_negative_size_or_a_raw_exception(function):
    for case in hostile_cases(function):
        got = call_sheet(function.name, case)
        text = z.zapfen_erklaerung(function.name, *case)
        if isinstance(got, str):
            assert got in TOKENS and text.startswith(got)
            with pytest.raises(z.ZapfenError, match=function.name):
                getattr(z, function.name.lower())(*case)
        else:
            assert math.isfinite(got) and (got >= 0 or function.name.startswith(SIGNED)), case
            assert "Result: " in text


def test_a_column_against_a_row_gives_a_table(function):
    case = next(c for c in cases.plausible(function, 40) if isinstance(call_sheet(function.name, c), float))
    door = getattr(z, function.name.lower())
    arguments = [np.full((3, 1), case[0], dtype=object), *(np.full(2, cell, dtype=object) for cell in case[1:])]
    table = door(*arguments)
    assert table.shape == (3, 2 if case[1:] else 1)
    assert table == pytest.approx(door(*case), rel=1e-11)


def test_a_unit_of_the_wrong_kind_is_refused(function):
    case = cases.plausible(function, 1)[0]
    for at, argument in enumerate(function.arguments[: len(case)]):
        wrong = "5 kN" if getattr(argument, "kind", None) is not units.FORCE else "5 mm"
        assert call_sheet(function.name, [*case[:at], wrong, *case[at + 1 :]]) == "#VALUE!"
