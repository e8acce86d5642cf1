"""The shipped workbooks, read with openpyxl and printed by LibreOffice."""

import re
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

import xl_zapfen as z
from tests.host.test_portable import PLAIN, check_formula
from tests.support.effort import some
from tests.support.near import near
from tests.support.pages import cell_named
from tests.support.workbooks import ROOT, cells_of, named, parts, stored
from xl_zapfen import catalog, templates
from xl_zapfen.templates.books import reuleaux_scan
from xl_zapfen.templates.shipped import ready
from xl_zapfen.xlsx.book import Book

SHIPPED = sorted((ROOT / "workbooks").rglob("[!~]*.xlsx"))
GERMAN = ROOT / "workbooks" / "de"


def names_in(path):
    return openpyxl.load_workbook(path, read_only=True).defined_names


def test_every_sheet_ships_portable_in_five_forms_and_every_book_in_two():
    assert sum("portable" in path.parent.name for path in SHIPPED) == 5 * len(templates.SHEETS) + 2 * len(
        templates.BOOKS
    )


@pytest.mark.parametrize("path", [p for p in SHIPPED if p.stem != "selbsttest"], ids=lambda p: str(p.relative_to(ROOT)))
@pytest.mark.slow
def test_every_formula_has_a_stored_value_that_is_no_error(path):
    """A portable sheet's formulas are also within Excel's limits."""
    found, formulas = parts(path), set()
    for sheet in (data for name, data in found.items() if re.fullmatch(r"xl/worksheets/\w+\.xml", name)):
        for cell in ElementTree.fromstring(sheet).iterfind("{*}sheetData/*/*"):
            assert cell.get("t") != "e", cell.get("r")
            if formula := len(cell) and cell.findtext("{*}f"):
                assert cell.findtext("{*}v") or cell.get("t") == "str", cell.get("r")
                formulas.add(formula)
    for formula in formulas if path.parent.name.startswith("portable") else ():
        check_formula(f"={formula}", PLAIN)
    assert formulas or path.stem == templates.STARTER
    assert not re.search(rb'fullCalcOnLoad="(1|true)"', found["xl/workbook.xml"])


def test_reuleaux_layout_formulas_and_marks():
    formulas, values = openpyxl.load_workbook(GERMAN / "reuleaux.xlsx"), stored(GERMAN / "reuleaux.xlsx")
    sheet = formulas["§ 38 Stirnzapfen"]
    assert (sheet["C4"].value, sheet["D4"].value, sheet["E6"].value) == ("Gusseisen", "Schmiedeeisen", "l/d = 2")
    assert {"C3:H3", "D4:H4"} <= set(map(str, sheet.merged_cells.ranges))
    assert [cell.value for cell in sheet["A"][6:]] == list(reuleaux_scan.END_JOURNALS)
    assert (sheet["A19"].value, sheet["E19"].value, sheet["H41"].value) == (
        80,
        '=ZAPFEN_P($A19,E$5,"schmiedeeisen","tafel")',
        "—",
    )
    assert (round(values[sheet.title]["E19"].value), sheet["N19"].value) == (3770, 3770)
    tables = [cell for cell in cells_of(formulas) if cell.parent.title.startswith("§")]
    assert sum(bool(re.match(r"=(ZAPFEN|SPUR|KAMM)_P\(", str(cell.value))) for cell in tables) == 370
    marked = [cell for cell in tables if cell.comment]
    assert len(marked) == 16 == values["Errata"].max_row - 3 and all(
        cell.fill.fgColor.rgb.endswith("FFD9A8") for cell in marked
    )
    assert sheet["E7"].comment.text.startswith("wie gescannt: 395 kp; 8,0 % unter")


def test_radinger_limits_equal_their_scan():
    rows = [
        row
        for row in stored(GERMAN / "radinger.xlsx")["Zusammenstellung"].iter_rows(min_row=6, values_only=True)
        if row[1]
    ]
    assert len(rows) == 16
    for row in rows:
        scanned = (*row[6:8], 2, 2.5) if row[1] == "lastwagen" else row[6:]
        assert row[2:6] == tuple("–" if figure == "—" else figure for figure in scanned)


@pytest.mark.parametrize(
    ("name", "series"), [("radinger", [5]), ("roetscher", [2, 1]), ("weisbach", [5]), ("gleitlager", [11, 2, 2, 13, 4])]
)
def test_charts_are_native_and_plot_numbers(name, series):
    workbook = stored(GERMAN / f"{name}.xlsx")
    charts = [chart for sheet in workbook for chart in sheet._charts]
    assert [len(chart.series) for chart in charts] == series
    for each in (each for chart in charts for each in chart.series):
        sheet, cells = each.yVal.numRef.f.replace("'", "").split("!")
        points = [row[0].value for row in workbook[sheet][f"{cells}:{cells}" if ":" not in cells else cells]]
        assert all(isinstance(point, float | int) for point in points)


@pytest.mark.parametrize("name", templates.SHEETS)
@pytest.mark.slow
def test_calculation_sheet_names_and_validations(name):
    workbook = openpyxl.load_workbook(GERMAN / f"{name}.xlsx")
    sheet = workbook.worksheets[0]
    assert {"projekt", "bauteil", "bearbeiter", "datum", "urteil", "auslastung", "hinweise"} <= set(
        workbook.defined_names
    )
    for other in ("en", "de/portable", "en/portable"):
        assert set(workbook.defined_names) == {
            n for n in names_in(ROOT / "workbooks" / other / f"{name}.xlsx") if n[:4] != "xlz_"
        }
    for argument, _ in (field for fields in templates.SHEETS[name].INPUTS.values() for field in fields):
        ((_, address),) = workbook.defined_names[argument.name].destinations
        cell = sheet[address.replace("$", "")]
        (check,) = (check for check in sheet.data_validations.dataValidation if cell.coordinate in check.sqref)
        assert check.type == ("list" if hasattr(argument, "choice") else "custom")
        assert cell.fill.fgColor.rgb[2:] in ("FFF8D6", "FFFDF2") and cell.offset(0, 2).data_type == "f"
    assert named(GERMAN / f"{name}.xlsx")["urteil"] == ("ÜBERLASTET" if name == "kammzapfen" else "ZULÄSSIG")


@pytest.mark.parametrize("name", [*templates.SHEETS, *templates.BOOKS])
def test_no_cell_name_hides_a_function_or_looks_like_a_cell(name):
    for defined in Book.open(GERMAN / f"{name}.xlsx").names.values():
        assert defined.name.upper() not in catalog.NAMES
        assert not re.fullmatch(r"(?i)[a-z]{1,3}\d+|r\d*(c\d*)?|c\d*", defined.name)


def test_released_cell_names_still_exist():
    """A new name is added to cell_names.txt; none may ever go."""
    released = dict(line.split(": ") for line in Path(__file__).with_name("cell_names.txt").read_text().splitlines())
    found = {name: sorted(names_in(GERMAN / f"{name}.xlsx")) for name in (*templates.SHEETS, "weisbach", "selbsttest")}
    found = {name: [each for each in names if not each.startswith("_")] for name, names in found.items()}
    assert found == {name: names.split() for name, names in released.items()}


@pytest.mark.parametrize("name", ["kammzapfen", "stirnzapfen_portable"])
def test_the_names_of_a_released_sheet_are_still_inputs_or_results(name):
    def roles(path):
        workbook = openpyxl.load_workbook(path)
        places = {n: next(each.destinations) for n, each in workbook.defined_names.items() if n[:4] != "xlz_"}
        return {n: workbook[sheet][cell.replace("$", "")].data_type == "f" for n, (sheet, cell) in places.items()}

    released = roles(ROOT / "tests" / "fixtures" / "v1" / f"sheet_{name}.xlsx")
    assert released.items() <= roles(GERMAN / f"{name.removesuffix('_portable')}.xlsx").items()


@pytest.mark.parametrize("name", templates.SHEETS)
@pytest.mark.parametrize(
    ("language", "portable", "units"),
    some([("de", False, "us"), ("de", True, "si"), ("en", True, "us"), ("de", False, "si")], 3),
)
@pytest.mark.slow
def test_a_sheet_in_another_unit_set_holds_the_same_example(name, language, portable, units, tmp_path):
    (tmp_path / "o.xlsx").write_bytes(ready(name, language, portable, units))
    converted, original = named(tmp_path / "o.xlsx"), named(ROOT / "workbooks" / language / f"{name}.xlsx")
    assert (converted["einheiten"], converted["urteil"]) == (units, original["urteil"])
    for each in original:
        if each.endswith("auslastung") or each in ("beispielwerte", "massgebend"):
            assert converted[each] == near(original[each], rel=1e-4), each


def test_the_self_test_passes_only_when_it_is_calculated(tmp_path, office):
    path = GERMAN / "selbsttest.xlsx"
    assert named(path)["ergebnis"] == "NOCH NICHT GERECHNET"
    calls = " ".join(cell.value for cell in openpyxl.load_workbook(path).active["B"] if isinstance(cell.value, str))
    assert all(f"{name}(" in calls for name in catalog.NAMES)
    z.recalc(path, tmp_path / "passed.xlsx")
    assert named(tmp_path / "passed.xlsx")["ergebnis"] == "BESTANDEN"
    # Even a copy that was saved with a pass fails where the add-in is absent.
    assert named(*office.convert([tmp_path / "passed.xlsx"], "xlsx"))["ergebnis"] == "FEHLGESCHLAGEN"


@pytest.mark.parametrize("folder", some(["de", "en/portable", "en", "de/portable"], 2))
def test_each_sheet_prints_on_its_pages_with_no_error_and_no_hashes(office, folder):
    paths = [ROOT / "workbooks" / folder / f"{name}.xlsx" for name in (*templates.SHEETS, *templates.BOOKS)]
    for path, pages in zip(paths, office.pages(*paths), strict=True):
        visible = [sheet for sheet in stored(path) if sheet.sheet_state == "visible"]
        assert len(pages) == sum(1 + len(sheet.row_breaks) for sheet in visible), path
        assert not re.search(r"#|Err:|(gescannt|scanned): \d+", "".join(pages)), path


@pytest.mark.slow
def test_templates_command_overwrites_nothing_unasked(cli, mistake, tmp_path):
    assert cli("templates", "out")[0] == cli("templates", "out")[0] == 0
    mine = tmp_path / "out" / "reifer.xlsx"
    mine.write_text("mine")
    assert "--force" in mistake("templates", "out") and mine.read_text() == "mine"
    assert cli("templates", "out", "--force", "--lang", "en")[0] == 0 and stored(mine).sheetnames == [
        "Diameters",
        "Friction",
    ]


@pytest.mark.slow
def test_templates_command_takes_a_unit_set(cli, mistake, tmp_path):
    assert "si, us" in mistake("templates", "out", "--units", "imperial") and not (tmp_path / "out").exists()
    assert cli("templates", "out", "--units", "us")[0] == 0
    axle = named(tmp_path / "out" / "stirnzapfen.xlsx")
    assert (axle["last"], axle["d"], axle["drehzahl"]) == (8377.57, 3.14961, 270)
    assert cell_named(stored(tmp_path / "out" / "gleitlager.xlsx"), "umgebung").offset(0, 2).value.startswith("68 °F")
