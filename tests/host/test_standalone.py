"""The standalone add-in against the core, as cell functions in LibreOffice Basic and in pyOpenVBA's interpreter."""

import random
import re
from contextlib import suppress

import numpy as np
import pytest
from pyopenvba import interpreter as vba

from tests.support import cases
from tests.support.effort import count
from tests.support.standalone import Interpreted, in_libreoffice, live, modules
from tests.support.vba import CLASS_ID
from tests.support.workbooks import ROOT, cells_of, named, stored
from xl_zapfen import catalog, templates
from xl_zapfen.catalog.arguments import Number
from xl_zapfen.engine.doors import call_sheet
from xl_zapfen.values.errors import ERROR_NUMBERS

NEEDING_PYTHON = sorted(catalog.FIXED.keys() - catalog.ELEMENTWISE.keys())
#: For such text the add-in has reasons of its own.
UNREADABLE = "abc"


@pytest.fixture(scope="module")
def addin():
    return Interpreted()


def same(ours, core):
    """A search ends within 1e-13 of its range, which a steep function can magnify."""
    if isinstance(core, float) and isinstance(ours, int | float):
        return ours == pytest.approx(core, rel=1e-9, abs=1e-12)
    return ours == core


def at_the_edges(function):
    """Each number in turn as 0, and as its neighbour, where numpy may divide by zero and carry on."""
    (case,) = cases.plausible(function, 1)
    for at, argument in enumerate(function.arguments[: len(case)]):
        if isinstance(argument, Number):
            yield from [[*case[:at], 0.0, *case[at + 1 :]]] * (not argument.domain.violated(0.0))
            if at and isinstance(case[at - 1], float) and function.arguments[at - 1].kind is argument.kind:
                yield [*case[:at], case[at - 1], *case[at + 1 :]]


def seeded(function, how_many):
    rows = [*cases.mixed(function, how_many), *at_the_edges(function)]
    return [row + [None] * (len(function.arguments) - len(row)) for row in rows]


def for_libreoffice(function, how_many):
    """In a range it hands TRUE over as 1."""
    return [row for row in seeded(function, how_many) if not any(cell is True for cell in row)]


def differences(office, calls):
    """Each call has a column of cases for an argument."""
    found = []
    for (name, *arguments), results in zip(calls, in_libreoffice(office, calls), strict=True):
        for at, result in enumerate(results):
            cells = [each[at] if isinstance(each, list) else each for each in arguments]
            if not same(result, core := call_sheet(name, cells)):
                found.append((name, cells, result, core))
    return found


def columns(rows):
    return [*map(list, zip(*rows, strict=True))]


def test_every_function_gives_the_cores_values_and_errors(office):
    calls = [
        (name, *columns(for_libreoffice(function, count(4, 12)))) for name, function in catalog.ELEMENTWISE.items()
    ]
    assert differences(office, calls) == []


def test_every_function_gives_the_cores_advice_and_reasons(office):
    calls, rng = [], random.Random(1)
    for name, function in catalog.ELEMENTWISE.items():
        rows = [row for row in for_libreoffice(function, 6) if UNREADABLE not in row]
        rows = rows[:: count(len(rows) - 1, 1)]
        languages = [rng.choice(("de", "en")) for _ in rows]
        wanted = [rng.choice((None, rng.choice(function.arguments).name)) for _ in rows]
        calls.append(("ZAPFEN_FEHLER", languages, wanted, name, *columns(rows)))
        calls += [("ZAPFEN_HINWEIS", languages, name, *columns(rows))] * bool(function.advice)
    assert differences(office, calls) == []


def changed(path, result):
    """The cells that no longer show what the file has stored."""
    now = stored(result)
    shown = ((cell, now[cell.parent.title][cell.coordinate].value) for cell in cells_of(stored(path)))
    return [
        (cell.parent.title, cell.coordinate, cell.value, value)
        for cell, value in shown
        if not (same(value, float(cell.value)) if isinstance(cell.value, int | float) else cell.value == (value or ""))
    ]


@pytest.mark.parametrize("name", [name for name in templates.SHEETS if name != "dampfmaschine"][:: count(3, 1)])
def test_each_calculation_sheet_comes_to_its_stored_values(office, name):
    path = ROOT / "workbooks" / random.Random(name).choice(("de", "en")) / f"{name}.xlsx"
    assert changed(path, *live(office, [path])) == []


def test_the_steam_engine_has_all_but_its_orbits_and_says_so(office):
    path = ROOT / "workbooks/en/dampfmaschine.xlsx"
    (result,) = live(office, [path])
    now = named(result)
    others = {name for name, value in named(path).items() if not same(now[name], value)}
    films = {f"h_{part}{end}" for part in ("kurbelzapfen", "welle") for end in ("", "_grenze", "_auslastung")}
    assert "is NOT checked" in stored(result).worksheets[0]["A8"].value
    assert others == {"hinweise", "nicht_geprueft", *films} and {now[name] for name in films} == {"–"}


def test_the_self_test_passes_and_names_the_add_in(office):
    path = ROOT / "workbooks/en/selbsttest.xlsx"
    (result,) = live(office, [path])
    sheet = stored(result).active
    rows = [row for row in sheet.iter_rows(min_row=7, values_only=True) if row[4] is not None]
    assert [row for row in rows if row[4] != 1] == [] and len(rows) > len(catalog.NAMES)
    assert named(result)["ergebnis"] == "PASS" and sheet["A4"].value.startswith("OK: standalone add-in")
    lacking = [re.search(r"\w+_\w+", row[0])[0] for row in rows if "standalone" in row[5] and row[1].startswith("#N/A")]
    assert sorted(lacking) == sorted([*NEEDING_PYTHON, "ZAPFEN_ERKLAERUNG"])


@pytest.mark.slow
def test_a_second_interpreter_agrees_on_a_case_of_every_function(addin):
    """These have TRUE among them."""
    calls = [(name, cases.mixed(function, 1)[0]) for name, function in catalog.ELEMENTWISE.items()]
    calls = calls[:: count(8, 1)]
    assert [(name, cells) for name, cells in calls if not same(addin(name, *cells), call_sheet(name, cells))] == []


@pytest.mark.parametrize(
    "cells",
    [
        [True, 270],
        [None, 270],
        [" \xa0", 270],
        [-1, "x"],
        ["x", "#REF!"],
        [-1, 270, None, None, "x"],
        [3800, 270, "", " ", "SI"],
        [[[1000.0], [-1.0], [None]], [100.0, 900.0, "270 U/min"], None, [["formel"], ["tafel"], ["tafel"]]],
        [[[3800.0]], [270.0]],
        [[[1.0], [2.0]], [[1.0], [2.0], [3.0]]],
    ],
)
def test_blanks_faults_and_ranges_as_in_the_full_add_in(addin, cells):
    ours, core = addin("ZAPFEN_D", *cells), call_sheet("ZAPFEN_D", cells)
    assert np.shape(ours) == np.shape(core)
    assert all(map(same, *(np.array(each, dtype=object).flat for each in (ours, core))))


def test_errors_are_real_ones_and_pass_through(addin):
    assert addin.run("ZAPFEN_D", -1, 270) == vba.VBAErrorValue(2036)
    for token, number in ERROR_NUMBERS.items():
        # A default must not take an error's place.
        assert addin("ZAPFEN_D", "x", -1, vba.VBAErrorValue(number)) == token
    assert addin("ZAPFEN_D", vba.VBAErrorValue(2099), 270) == addin("ZAPFEN_D", vba.VBADate(45000), 270) == "#VALUE!"
    assert addin("ZAPFEN_FEHLER", "en", "", "ZAPFEN_D", 1, vba.VBAErrorValue(2007)) == "drehzahl: holds an error value"
    assert addin("ZAPFEN_D", [[1.0]] * 4000, [1.0] * 4000) == "#NUM!"


def test_skipped_arguments_and_cells_of_a_sheet(addin):
    sheet = addin.excel.add_workbook().vba_get("Worksheets", [1])
    for address, content in {"A1": 3800, "A2": "=1/0", "A3": True, "A5": "37,3 kN"}.items():
        sheet.vba_get("Range", [address]).vba_set("Formula", content)
    addin.excel.interpreter.add_module(
        'Function Skips(): Skips = ZAPFEN_D(ActiveSheet.Range("A1:A5"), 270, , "tafel"): End Function\n'
        'Function SkipsToo(): SkipsToo = ZAPFEN_HINWEIS("en", "zapfen_d", 3800, 1500, , "formel"): End Function',
        name="Probe",
    )
    assert addin("Skips") == [[80], ["#DIV/0!"], ["#VALUE!"], ["#VALUE!"], [80]]
    assert addin("SkipsToo") == call_sheet("ZAPFEN_HINWEIS", ["en", "ZAPFEN_D", 3800, 1500]) != ""


@pytest.mark.parametrize(
    "call",
    [
        ("ZAPFEN_HINWEIS", "fr", "ZAPFEN_D", 1, 1),
        ("ZAPFEN_HINWEIS", "en", "ZAPFEN_X", 1, 1),
        ("ZAPFEN_HINWEIS", "en", "#REF!", 1, 1),
        ("ZAPFEN_HINWEIS", "en", "ZAPFEN_D", *[1] * 30),
        ("ZAPFEN_HINWEIS", "deutsch", " Zapfen_D ", -1, 1500),
        ("ZAPFEN_FEHLER", "en", "mu", "ZAPFEN_D", -1, 1),
        ("ZAPFEN_FEHLER", "de", " Länge", "ZAPFEN_DRUCK", -1, 1, -1),
        ("ZAPFEN_FEHLER", "en", None, "ZAPFEN_D", 1),
        ("ZAPFEN_FEHLER", "en", "", "ZAPFEN_D", 1, 1, None, "x", "y"),
        ("ZAPFEN_FEHLER", "en", "", "ZAPFEN_DRUCK", 1e300, 1e-300, 1),
        ("ZAPFEN_FEHLER", "en", "", "PASSUNG_SPIEL", 50, "f7/H8"),
        ("ZAPFEN_FEHLER", "en", "", "SPIEL_RICHTWERT", 50, "nylon"),
        ("ZAPFEN_FEHLER", "en", "", "FILM_HMIN", 500, 300, 50, 50, "H7/s6", 30),
        ("ZAPFEN_FEHLER", "en", "", "FILM_HMIN", 500, 300, 5000, 5000, "H8/f7", 30),
        ("ZAPFEN_FEHLER", "en", "spiel", "FILM_HMIN", 500, 300, -50, 50, "1 ‰", 30),
        ("FILM_HMIN", 500, 300, 50, 50, " h8-e8", 30),
        ("ZAPFEN_FEHLER", "de", "", "ZAPFEN_D", "2 Tons", 100),
        ("ZAPFEN_FEHLER", "en", "", "WERT_DRUCK", "2 psia"),
    ],
)
def test_unusual_calls_as_in_the_full_add_in(addin, call):
    assert same(addin(*call), call_sheet(call[0], call[1:]))


@pytest.mark.parametrize("name", NEEDING_PYTHON)
def test_what_needs_python_is_not_available_and_says_why(addin, name):
    cells = [[[1.0], [2.0]], [[1.0], [2.0], [3.0]], *[1.0] * 8][: catalog.FIXED[name].required]
    assert addin(name, *cells) == addin("ZAPFEN_HINWEIS", "en", name, *cells) == "#N/A"
    assert re.fullmatch("#N/A .* needs the full xl-zapfen add-in.*", addin("ZAPFEN_ERKLAERUNG", name, *cells))


def test_an_explanation_gives_the_reason_for_an_error_or_for_its_absence(addin):
    assert addin("ZAPFEN_ERKLAERUNG", "ZAPFEN_D", -1, 270) == "#NUM! last: must be greater than 0"
    assert re.fullmatch("#N/A The call is valid.*Python.*", addin("ZAPFEN_ERKLAERUNG", "ZAPFEN_D", 1, 270))


@pytest.mark.slow
def test_no_auxiliary_procedure_that_a_cell_can_call_hangs_or_changes_a_later_result(addin):
    call = ("FILM_HMIN", "5 kN", 300, 50, 50, "1.5 ‰", 30)
    before, tried = addin(*call), 0
    for module, source in modules().items():
        found = re.findall(r"(?s)\n(?:Public|Private) (?:Function|Sub) (\w+)\((.*?)\)", source)
        for name, parameters in found * (CLASS_ID not in source and not re.match("ZapfenFunctions|This", module)):
            # No cell can hand over a value of a type of ours.
            for junk in ("*", 3.0, 500.0, -1.0, "a", "") * (not re.search("As (ZapfenCase|Numeral)|^$", parameters)):
                tried += 1
                with suppress(vba.VBARuntimeError):
                    addin.run(name, *[junk] * len(parameters.split(",")))
    addin.run("LoadData")
    assert tried > 150 and addin(*call) == before == pytest.approx(call_sheet(call[0], call[1:]))
