"""Each command that writes a workbook, on the output of each other one."""

import itertools

import openpyxl
import pytest

import xl_zapfen as z
from tests.support.effort import THOROUGH, some
from tests.support.near import near

SHEET = "xl-zapfen batch"
KP_PER_KN = 1000 / 9.80665
STEPS = {
    "batch": lambda source, target: z.batch(source, "ZAPFEN_L", target),
    "recalc": z.recalc,
    "fill": lambda source, target: z.fill(source, {f"'{SHEET}'!B2": 270}, target),
    "plain": z.portable,
    "lambda": lambda source, target: z.portable(source, target, style="lambda"),
}
#: A list, its function, the number to type into A2, and the arguments that the first row then stands for.
LISTS = {
    "header": ("Last [kN];n|37,3;270|20;90", "ZAPFEN_D", 50, ("50 kN", 270)),
    "two headers": ("Last [lbf];d [in];l [cm]|900;2;9|800;3;9", "ZAPFEN_DRUCK", 700, ("700 lbf", "2 in", "9 cm")),
    "unit column": ("Last;Einheit;n|3;t;270|20;kN;90", "ZAPFEN_D", 5, ("5 t", 270)),
    "unit in the cell": ("Last;n|37,3 kN;270|2 t;90", "ZAPFEN_D", 900, (900, 270)),
    "one unit in all cells": ("d;Last;l|2 in;900;90|3 in;800;90", "ZAPFEN_DRUCK", 2.5, (900, "2.5 in", 90)),
    "another unit in the cell": ("Last [kN];n|3 t;270|20;90", "ZAPFEN_D", 50, ("50 kN", 270)),
    "unit sets": ("Last [kN];n;Einheiten|37,3;270;us|20;90;si", "ZAPFEN_D", 50, ("50 kN", 270, None, None, "us")),
    "offset": ("T [°F];Öl|104;vg220|150;vg68", "OEL_VISKOSITAET", 122, ("vg220", 50)),
    "blank": ("d_i [in];Last [kN];d_a [in]|;9;4|1;9;4", "SPUR_DRUCK", 2, ("9 kN", "4 in", "2 in")),
    "radial": (
        "Radial clearance [µm];Last [kN];n;d [cm];l [cm];eta|80;9;600;20;20;60", "FILM_HMIN", 100,
        ("9 kN", 600, 200, 200, 0.2, 60),
    ),
    "Saybolt": ("nu [SSU];t_messung;T|500;40;60", "OEL_VISKOSITAET_NU", 300, ("300 SSU", 40, 60)),
    "Engler": ("nu_40;nu_100;T|9 °E;1,8 °E;60", "OEL_D341", 12, ("12 °E", "1,8 °E", 60)),
    "relative": (
        "Spiel [‰];Last [kN];n;d [cm];l [cm];eta|2;9;600;20;20;60", "FILM_HMIN", 1, ("9 kN", 600, 200, 200, 0.2, 60),
    ),
}  # fmt: skip


def written(folder, text, as_workbook=False):
    if not as_workbook:
        (folder / "list.csv").write_text(text.replace("|", "\n"), encoding="utf-8")
        return folder / "list.csv"
    book = openpyxl.Workbook()
    book.active.title = SHEET
    for line in text.split("|"):
        book.active.append([int(cell) if cell.isdigit() else cell or None for cell in line.split(";")])
    book.save(folder / "list.xlsx")
    return folder / "list.xlsx"


def first_row(path):
    """By the first word of each header."""
    book = openpyxl.load_workbook(path, data_only=True, read_only=True)
    headers, row, *_ = book[SHEET].values
    book.close()
    return {header.split()[0]: value for header, value in zip(headers, row, strict=True)}


def after_typing(path, number):
    changed = path.with_name("changed.xlsx")
    done = z.fill(path, {f"'{SHEET}'!A2": number}, changed, force=True)
    assert done.report.unevaluated == done.report.changed == []
    return first_row(changed)


@pytest.mark.parametrize(
    ("name", "as_workbook", "style"),
    [
        *itertools.product(LISTS, (False, True), ["plain"]),
        *(pytest.param(name, False, "lambda", marks=pytest.mark.slow) for name in some(reversed(LISTS), 2)),
    ],
)
def test_a_batch_workbook_stays_live_without_the_add_in(name, as_workbook, style, tmp_path):
    text, function, number, arguments = LISTS[name]
    z.batch(written(tmp_path, text, as_workbook), function, tmp_path / "a.xlsx")
    report = z.portable(tmp_path / "a.xlsx", tmp_path / "b.xlsx", style=style)
    assert report.frozen == report.text_inputs == report.unevaluated == report.changed == []
    assert after_typing(tmp_path / "b.xlsx", number)[function] == near(getattr(z, function.lower())(*arguments))
    refused = after_typing(tmp_path / "b.xlsx", -1000)
    assert refused[function] == "#NUM!" and refused["error"] == after_typing(tmp_path / "a.xlsx", -1000)["error"]


@pytest.mark.parametrize("typed", ["50 kN", "50", True])
def test_text_typed_into_the_portable_workbook_is_an_error(typed, tmp_path):
    z.batch(written(tmp_path, LISTS["header"][0]), "ZAPFEN_D", tmp_path / "a.xlsx")
    z.portable(tmp_path / "a.xlsx", tmp_path / "b.xlsx")
    book = openpyxl.load_workbook(tmp_path / "b.xlsx")
    book.active["A2"] = typed
    book.save(tmp_path / "c.xlsx")
    z.recalc(tmp_path / "c.xlsx", tmp_path / "d.xlsx")
    row = first_row(tmp_path / "d.xlsx")
    assert row["ZAPFEN_D"] == "#VALUE!" and row["error"].startswith("last: ")


@pytest.mark.parametrize(("unit", "readings"), [("SSU", (20, 33, 45.5, 300, 9e4)), ("°E", (-1, 1.2, 1.88, 14.6, 90))])
def test_any_reading_of_a_viscometer_is_converted_as_the_add_in_does(unit, readings, tmp_path):
    z.batch(written(tmp_path, f"wert [{unit}];Nr|50;1"), "WERT_NU", tmp_path / "a.xlsx")
    for reading in readings:
        expected = z.wert_nu(f"{reading} {unit}")
        assert after_typing(tmp_path / "a.xlsx", reading)["WERT_NU"] == pytest.approx(expected, rel=1e-11)


def test_a_fit_as_the_clearance_follows_the_diameter(tmp_path):
    z.batch(written(tmp_path, "d [cm];n;Spiel;eta|20;600;H8/f7;60"), "FILM_TAYLOR", tmp_path / "a.xlsx")
    report = z.portable(tmp_path / "a.xlsx", tmp_path / "b.xlsx")
    assert [each.reason.split()[0] for each in report.frozen] == ["ZAPFEN_HINWEIS"] and report.text_inputs == []
    assert after_typing(tmp_path / "b.xlsx", 9)["FILM_TAYLOR"] == near(z.film_taylor(600, 90, "H8/f7", 60))


def test_rows_that_lack_a_number_or_a_unit_stay_live_too(tmp_path):
    text = "Last;Einheit;n|;kN;270|3;t;270|40;;90|40 kN;;90|5;tons;90"
    z.batch(written(tmp_path, text), "ZAPFEN_D", tmp_path / "a.xlsx")
    assert z.portable(tmp_path / "a.xlsx", tmp_path / "b.xlsx").frozen == []
    assert after_typing(tmp_path / "b.xlsx", 50)["ZAPFEN_D"] == near(z.zapfen_d("50 kN", 270))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        pytest.param(*pair, marks=[pytest.mark.slow] * ("lambda" in pair))
        for pair in itertools.product(STEPS, STEPS)
        if pair != ("batch", "batch") and (THOROUGH or "lambda" not in pair or "batch" in pair)
    ],
)
def test_two_commands_in_a_row_leave_the_results_live(first, second, tmp_path):
    z.batch(written(tmp_path, LISTS["header"][0]), "ZAPFEN_D", tmp_path / "0.xlsx")
    for at, step in enumerate((first, second)):
        STEPS[step](tmp_path / f"{at}.xlsx", tmp_path / f"{at + 1}.xlsx")
    for row, kilonewtons in (first_row(tmp_path / "2.xlsx"), 37.3), (after_typing(tmp_path / "2.xlsx", 50), 50):
        diameter = 0.32 * 270**0.25 * (kilonewtons * KP_PER_KN) ** 0.5
        assert row["ZAPFEN_D"] == near(diameter)
        assert "batch" not in (first, second) or row["ZAPFEN_L"] == near(0.12 * 270**0.5 * diameter)
