"""The calculation sheets as an owner meets them: what they open with, their units, their help and their print."""

import random
import re
import subprocess

import openpyxl
import pint
import pytest

import xl_zapfen as z
from tests.host.test_one_verdict import cases
from tests.support.effort import some, turned
from tests.support.near import near
from tests.support.pages import cell_named, edited, offered, printed_cells
from tests.support.workbooks import ROOT, first_tab, named, parts, stored
from xl_zapfen import parts as declared
from xl_zapfen import templates
from xl_zapfen.catalog.arguments import Number
from xl_zapfen.formulas import unit_cells

BOOKS = ROOT / "workbooks"
FOLDERS = ("en/portable", "de/portable", "en/portable-si", "en/portable-us", "de/portable-si")
ASSUMPTIONS = "spiel.*|oel|umgebung|waermeuebergang|flaeche|zulauf|temperatur.*|h_zul|[sp].*_zul|stufe|mu|ungleich.*"
WARNING = "A8"


@pytest.fixture
def sheet(tmp_path):
    """The first tab of a sheet that has been typed into, and its named cells."""

    def run(file, **values):
        z.recalc(edited(BOOKS / f"{file}.xlsx", values, tmp_path / "typed.xlsx"), tmp_path / "done.xlsx", force=True)
        return stored(tmp_path / "done.xlsx"), named(tmp_path / "done.xlsx")

    return run


def status(workbook, name):
    return cell_named(workbook, name).offset(0, 2).value


@pytest.mark.parametrize("name", templates.SHEETS)
@pytest.mark.parametrize("folder", ["en", pytest.param("en/portable-us", marks=pytest.mark.slow)])
def test_a_sheet_opens_with_what_an_owner_knows_and_assumes_the_rest_as_check_does(name, folder):
    workbook = stored(BOOKS / folder / f"{name}.xlsx")
    cells = {each: cell_named(workbook, each) for each in declared.declared(name).entered}
    values = {each: cell.value for each, cell in cells.items() if cell.value is not None}
    answer, pale = z.check(name, values), [cell for cell in cells.values() if cell.fill.fgColor.rgb.endswith("FFFDF2")]
    assert [each for each in values if re.fullmatch(ASSUMPTIONS, each)] == []
    assert max(cells[each].row for each in values) < min(cell.row for cell in pale)
    assert cell_named(workbook, "auslastung").value == near(answer.utilisation, 1e-6)
    for each, assumed in answer.assumed.items():
        shown, rule = status(workbook, each).split(": ", 1)
        value = shown if isinstance(assumed.value, str) else float(shown.split()[0])
        assert (value, rule) == (near(assumed.value, 1e-3), assumed.rule), each
    assert all(len(cell.offset(0, 5).value) > 30 for cell in cells.values())


def test_every_line_of_help_is_for_an_input_in_both_languages():
    inputs = {each for name in declared.MODULES for each in declared.declared(name).entered}
    for name in declared.MODULES:
        assert set(declared.declared(name).entered) <= set(declared.help_lines(name)) <= inputs
        assert all(line.de != line.en for line in declared.help_lines(name).values())


def in_any_units(name, values, workbook, draw):
    """Each number in one of the units that its drop-down offers, and the same as text for `check`."""
    unit_set = ("technisch", "si", "us").index(values["einheiten"])
    on_sheet, as_text = dict.fromkeys(declared.declared(name).entered) | values, dict(values)
    for each, value in values.items():
        argument, cell = declared.declared(name).entered[each].argument, cell_named(workbook, each)
        if not isinstance(argument, Number) or value is None:
            continue
        diameter = argument.kind.read(str(values["d"]), unit_set) if "‰" in str(value) else None
        size = (
            argument.kind.read(value, unit_set, diameter)
            if isinstance(value, str)
            else argument.kind.sets[unit_set].to_core(value)
        )
        units = [unit for unit in offered(cell.offset(0, 1)) or () if not (size > 0 and "va" in unit.lower())]
        unit = draw.choice([*units, ""])
        number = float(f"{(argument.kind.unit(unit) if unit else argument.kind.sets[unit_set]).from_core(size):.9e}")
        on_sheet[each], as_text[each] = ((number, unit), f"{number:.9e} {unit}") if unit else (number, number)
    return on_sheet, as_text


@pytest.mark.parametrize("name", templates.SHEETS)
def test_typed_in_mixed_units_in_libreoffice_a_portable_sheet_equals_check(name, tmp_path, office):
    draw, jobs, expected = random.Random(name), [], []
    for folder, values in some(turned([*zip(FOLDERS, cases(name)[1:], strict=True)], len(name)), 1):
        source = BOOKS / folder / f"{name}.xlsx"
        on_sheet, as_text = in_any_units(name, values, stored(source), draw)
        jobs.append((source, on_sheet, tmp_path / f"{len(jobs)}.xlsx"))
        try:
            expected.append(z.check(name, as_text, language=folder[:2]).results)
        except z.ZapfenError:
            expected.append({"urteil": "CHECK INPUT" if folder.startswith("en") else "EINGABE PRÜFEN"})
    assert sum(len(results) > 1 for results in expected) >= len(jobs) / 2
    for path, results in zip(office.typed_into(jobs), expected, strict=True):
        # The cure is in the units that are picked.
        found, _ = named(path), results.pop("abhilfe", None)
        if name == "dampfmaschine" and results.get("h_welle_grenze") is not None:
            assert re.search("NOT checked|NICHT geprüft", first_tab(path)[7][0])
            results = {k: v for k, v in results.items() if not re.match("h_|hinw|nicht_|urteil|ausl|massg|abh", k)}
        assert {each: found[each] for each in results} == near(
            {k: "–" if v is None else v for k, v in results.items()}, 1e-6
        )


@pytest.mark.parametrize("changed", some([{"druck": (6.5, "bar")}, {"druck": 9}, {"hub": (700, "mm")}], 1))
def test_one_change_in_libreoffice_reaches_all_that_follows_from_an_engines_turn(changed, tmp_path, office):
    source = BOOKS / "en/portable/dampfmaschine.xlsx"
    (live,) = office.typed_into([(source, changed, tmp_path / "live.xlsx")])
    z.recalc(edited(source, changed, tmp_path / "typed.xlsx"), tmp_path / "ours.xlsx")
    assert named(live)["leistung"] != near(named(source)["leistung"]) and named(live)["h_welle"] == "–"
    theirs, ours = stored(live), stored(tmp_path / "ours.xlsx")
    for tab in (ours.sheetnames[0], "Forces", "Turn"):
        figures = {
            cell.coordinate: cell.value for row in ours[tab].iter_rows() for cell in row if cell.data_type == "n"
        }
        figures = {place: value for place, value in figures.items() if value and abs(value) > 1e-3}
        assert {place: theirs[tab][place].value for place in figures} == near(figures, 2e-6)


def test_a_cure_is_in_the_unit_beside_its_input(sheet):
    _, cells = sheet(
        "en/stirnzapfen", last=(6, "long ton"), d=(3, "in"), laenge=(4.5, "in"), drehzahl=6, bauart="cast iron"
    )
    diameter = re.search(r"Diameter at least (\S+) in\b", cells["abhilfe"])
    assert diameter and 3 < float(diameter[1]) < 12 and " long ton" in cells["abhilfe"]


def test_the_units_on_offer_are_as_large_as_they_say():
    units = pint.UnitRegistry()
    sizes = {
        "kN": "kN", "kg": "kgf", "tonne": "1000 kgf", "long ton": "force_long_ton", "short ton": "force_short_ton",
        "kp": "kgf", "N": "N", "lbf": "lbf",
    }  # fmt: skip
    force = declared.input_arguments()["last"].kind
    assert {each: force.unit(each).factor for each in unit_cells.offered(force, "en")} == near(
        {each: units.Quantity(text).to("kgf").magnitude for each, text in sizes.items()}
    )


@pytest.mark.parametrize("file", ["en/stirnzapfen", "en/portable/stirnzapfen"])
def test_a_unit_follows_the_set_until_one_is_picked(sheet, file):
    workbook, cells = sheet(file, einheiten="us", last=(20, "kN"), d=3, laenge=(150, None))
    assert [cell_named(workbook, each).offset(0, 1).value for each in ("last", "d", "sigma_zul")] == ["kN", "in", "psi"]
    assert cells["druck"] == near(20000 / 4.4482216152605 / (3 * 150))
    assert (status(workbook, "last"), status(workbook, "laenge")) == ("= 4496 lbf", "= 150 in")


@pytest.mark.parametrize(
    ("file", "values"),
    [
        ("en/stirnzapfen", {"last": ("20 kN", "tonne")}),
        ("en/stirnzapfen", {"last": (20, "psi")}),
        ("en/portable/stirnzapfen", {"last": (20, "k*")}),
        ("en/portable/stirnzapfen", {"sigma_zul": (20, "#N/A")}),
        ("en/dampfmaschine", {"gegendruck": (-25, "inHg vacuum")}),
    ],
)
def test_an_entry_whose_unit_is_in_doubt_is_refused_and_named_beside_the_verdict(sheet, file, values):
    workbook, cells = sheet(file, **values)
    label = cell_named(workbook, *values).offset(0, -2).value
    assert cells["urteil"] == "CHECK INPUT" and f"{label}: with a unit picked" in workbook.worksheets[0][WARNING].value


def test_another_unit_set_leaves_the_defaults_as_they_are(sheet):
    bearing = {"last": (9, "kN"), "drehzahl": 900, "d": (60, "mm"), "laenge": (90, "mm")}
    (_, metric), (workbook, inch) = (sheet("en/gleitlager", einheiten=each, **bearing) for each in ("si", "us"))
    assert inch["temperatur_min"] == near(1.8 * metric["temperatur_min"] + 32, 1e-6)
    assert status(workbook, "waermeuebergang").startswith("2.642 Btu/(h·ft²·°F): still air")
    assert not workbook.worksheets[0][WARNING].value


@pytest.mark.parametrize(
    ("values", "count"), [({"einheiten": "us"}, 3), ({"last": (3800, "lbf")}, 1), ({"einheiten": "si"}, 1)]
)
def test_the_sheet_says_when_the_examples_figures_have_come_to_mean_something_else(sheet, values, count):
    workbook, _ = sheet("en/portable/stirnzapfen", **values)
    assert workbook.worksheets[0][WARNING].value.startswith(f"{count} of the example's figures now stand in another")
    assert "another unit" in status(workbook, "last") and "another unit" not in status(workbook, "drehzahl")


def test_what_fill_leaves_of_the_example_is_warned_of_too_and_the_same_figure_typed_is_not(tmp_path, sheet):
    z.fill("gleitlager", {}, tmp_path / "filled.xlsx", language="en")
    z.recalc(edited(tmp_path / "filled.xlsx", {"einheiten": "us"}, tmp_path / "us.xlsx"), tmp_path / "seen.xlsx")
    assert "another unit" in status(stored(tmp_path / "seen.xlsx"), "waermeuebergang")
    assert not status(sheet("en/gleitlager", waermeuebergang=15)[0], "waermeuebergang")


@pytest.mark.parametrize("folder", ["en", "en/portable"])
def test_fill_keeps_a_picked_unit_and_asks_what_a_bare_number_means(tmp_path, folder):
    mine = edited(BOOKS / folder / "stirnzapfen.xlsx", {"last": (20, "kN"), "d": (3, "in")}, tmp_path / "mine.xlsx")
    with pytest.raises(z.ZapfenError, match="could mean kp, as the unit set has it, or kN"):
        z.fill(mine, {"last": 40}, tmp_path / "a.xlsx")
    filled = z.fill(mine, {"last": "9 t", "einheiten": "si"}, tmp_path / "a.xlsx")
    assert [named(filled.path)[each] for each in ("last", "d", "laenge")] == near([88.25985, 3, 160])
    same = {"last": "9 t", "d": "3 in", "laenge": 160, "drehzahl": 270, "anwendung": "freight car", "einheiten": "si"}
    assert filled.summary.cures == z.check("stirnzapfen", same).cures != []


def test_a_number_is_validated_by_no_bound_of_another_unit():
    workbook = openpyxl.load_workbook(BOOKS / "en/gleitlager.xlsx")
    checks = {
        each.sqref.ranges.copy().pop().coord: each.formula1
        for each in workbook.worksheets[0].data_validations.dataValidation
    }
    density, load = (checks[cell_named(workbook, each).coordinate] for each in ("dichte", "last"))
    assert not re.search("[<>]", density) and ">0" in load


def listed(workbook):
    rows = {}
    for cell in printed_cells(workbook.worksheets[0]):
        rows.setdefault(cell.row, []).append(cell.value)
    return [[value for value in row if value != " "] for row in rows.values()]


@pytest.mark.parametrize("lubrication", ["oil bath", "wick"])
def test_the_page_lists_just_the_checks_that_apply(sheet, lubrication):
    workbook, cells = sheet("en/gleitlager", schmierung=lubrication)
    values = {each: cells[each] for each in declared.declared("gleitlager").entered}
    rows, answer = listed(workbook), z.check("gleitlager", values)
    judged = {row[0]: row for row in rows[4:] if {"PASS", "FAIL"} & set(row)}
    assert {label: row[-2] for label, row in judged.items()} == {each.label: each.verdict for each in answer.checks}
    assert all(near(each.actual, 2e-3) in judged[each.label] for each in answer.checks)
    assert sum(row.count("–") for row in rows) <= 1


def test_power_and_film_are_also_in_handy_units(sheet):
    for file, film, per_mm, horses, watts in (
        ("de/axiallager", "µm", 1000, "PS", 735.5),
        ("en/portable-us/axiallager", "thou", 1000, "hp", 745.7),
    ):
        workbook, cells = sheet(file)
        rows, power = listed(workbook), cells["reibleistung_film"] * (9.80665 if horses == "PS" else 745.7)
        assert [row[1] for row in rows if row[:1] == [film]] == near([per_mm * cells["h_min"]], 1e-3)
        assert [row[2] for row in rows if row[:1] == ["kW"]] == near([power / 1000], 1e-3)
        figure, unit = workbook.worksheets[0]["H6"].value.split(" = ")[1].replace(",", ".").split()
        assert (float(figure), unit) == (near(power / watts, 1e-3), horses)


def points_and_cells(path):
    workbook = stored(path)
    for chart in (chart for each in workbook for chart in each._charts):
        for reference in (each.numRef for series in chart.series for each in (series.xVal, series.yVal)):
            tab, cells = reference.f.replace("'", "").split("!")
            values = [row[0].value for row in workbook[tab][cells if ":" in cells else f"{cells}:{cells}"]]
            yield [float(point.v) for point in reference.numCache.pt], [x for x in values if not isinstance(x, str)]


@pytest.mark.parametrize("name", templates.SHEETS)
def test_charts_store_their_points_and_name_their_units(name):
    found = list(points_and_cells(BOOKS / "en" / f"{name}.xlsx"))
    assert found and all(points and points == near(cells) for points, cells in found)
    charts = [chart for each in openpyxl.load_workbook(BOOKS / "en" / f"{name}.xlsx") for chart in each._charts]
    titles = [
        axis.title.tx.rich.p[0].r[0].t for chart in charts for axis in (chart.x_axis, chart.y_axis) if not axis.delete
    ]
    assert all(re.search(r" in \S|\(–\)", title) for title in titles) and any(chart.x_axis.delete for chart in charts)


def test_fill_brings_the_stored_points_up_to_date(tmp_path):
    z.fill("presslager", {"last": 9000, "d_aussen": 300}, tmp_path / "a.xlsx")
    assert all(points == near(cells) for points, cells in points_and_cells(tmp_path / "a.xlsx"))
    assert "d_a = 300 mm" in parts(tmp_path / "a.xlsx")["xl/charts/chart1.xml"].decode()


@pytest.mark.parametrize("folder", some(["en/portable-us", "de/portable-si"], 1))
def test_nothing_prints_smaller_than_eight_points_and_each_page_names_the_release(folder, office):
    for pdf in office.convert([BOOKS / folder / f"{name}.xlsx" for name in templates.SHEETS], "pdf"):
        xml = subprocess.check_output(["pdftohtml", "-xml", "-i", "-stdout", "-zoom", "3", pdf], text=True)
        assert min(map(int, re.findall(r'<fontspec [^>]*size="(\d+)"', xml))) >= 3 * 8, pdf
        assert xml.count(f"xl-zapfen {z.__version__}") == xml.count("<page "), pdf
