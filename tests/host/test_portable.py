"""Portable formulas against the core, in LibreOffice and IronCalc."""

import re
from itertools import accumulate

import ironcalc
import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

import xl_zapfen as z
from tests.support import cases
from tests.support.effort import count
from tests.support.near import near
from tests.support.office import strip_values
from tests.support.workbooks import ROOT, cells_of, make, named, parts, rewrite_parts, stored
from xl_zapfen import catalog, templates
from xl_zapfen.engine.doors import call_sheet

ITERATING = (
    "FILM_TEMPERATUR", "FILM_TEMPERATUR_D341", "OELLOCH_TEMPERATUR", "RINGNUT_TEMPERATUR", "FILM_BEHARRUNG",
    "FILM_LAST_WARM", "SEGMENT_TEMPERATUR", "KEIL_TEMPERATUR", "PRESS_TEMPERATUR",
)  # fmt: skip
EXPRESSIBLE = [f for f in catalog.ELEMENTWISE.values() if f.name not in ITERATING]
#: All in Excel 2016 and LibreOffice 7.4, spelled as a file must spell them.
_PLAIN = """
    ABS ACOS AND ASIN ATAN ATANH AVERAGE CHOOSE COLUMNS COS COUNT COUNTA EXACT EXP FIND IF IFERROR INDEX INT ISERROR
    ISLOGICAL ISNA ISNUMBER ISTEXT LEFT LN LOOKUP LOWER MATCH MAX MID MIN MOD NA NOT OR PI RADIANS ROUND ROUNDUP ROWS
    ROUNDDOWN SIN SQRT SUBSTITUTE SUMPRODUCT TAN TRIM VLOOKUP _xlfn.IFNA
    LEN LOG10 ROW
"""
PLAIN = set(_PLAIN.split())
NEWER = {f"_xlfn.{name}" for name in ("LAMBDA", "LET", "ISOMITTED", "MAKEARRAY", "REDUCE", "SEQUENCE")}


def literal(cell):
    if isinstance(cell, str):
        return cell if cell.startswith("#") else f'"{cell}"'
    return "" if cell is None else str(cell).upper()


def random_book(path, functions, each_times, texts=False):
    """Each case with all arguments in cells, and with some as constants. Returns the core's result by address."""
    workbook, expected = openpyxl.Workbook(), {}
    sheet, row = workbook.active, 0
    for function in functions:
        for case in cases.mixed(function, count(1, each_times) if function.name in ITERATING else each_times):
            row += 1
            cells = [f"{get_column_letter(column)}{row}" for column in range(6, 6 + len(case))]
            for address, value in zip(cells, case, strict=True):
                sheet[address] = value
            some = [
                literal(value) if (row + at) % 3 else cell
                for at, (cell, value) in enumerate(zip(cells, case, strict=True))
            ]
            calls = {"A": (function.name, [], cells), "B": (function.name, [], some)}
            if texts and row % 2:
                calls["C"] = ("ZAPFEN_HINWEIS", ["de", function.name], cells)
                calls["D"] = ("ZAPFEN_FEHLER", ["en", "", function.name], cells)
                calls["E"] = ("ZAPFEN_FEHLER", ["de", function.arguments[row % len(case)].name, function.name], cells)
            for column, (name, leading, arguments) in calls.items():
                sheet[f"{column}{row}"] = f"={name}({','.join([*map(literal, leading), *arguments])})"
                expected[f"{column}{row}"] = (call_sheet(name, [*leading, *case]), name, function.name, case)
    workbook.save(path)
    return expected


def differences(expected, value_at):
    def agrees(got, want):
        return (got or "") == want if isinstance(want, str) else got == pytest.approx(want, rel=1e-9, abs=1e-12)

    return [
        (address, got, *entry) for address, entry in expected.items() if not agrees(got := value_at(address), entry[0])
    ]


def check_formula(formula, allowed):
    bare = re.sub(r'"[^"]*"', '""', formula)
    assert {name for name in re.findall(r"(?<![\w.])([\w.]++)\(", bare) if not name.startswith("xlz_")} <= allowed
    assert len(formula) <= 8192 and all(len(text) <= 255 for text in re.findall(r'"([^"]*)"', formula))
    depths = [0, *accumulate(1 if sign == "(" else -1 for sign in re.findall("[()]", bare))]
    assert depths[-1] == 0 and max(depths) <= 64


def test_plain_style_equals_the_core_in_libreoffice(tmp_path, office):
    expected = random_book(tmp_path / "in.xlsx", EXPRESSIBLE, count(4, 40), texts=True)
    assert {"#VALUE!", "#NUM!", "#N/A", "#DIV/0!"} <= {entry[0] for entry in expected.values()}
    report = z.portable(tmp_path / "in.xlsx", tmp_path / "out.xlsx")
    assert (report.frozen, report.unevaluated) == ([], [])
    for path in (*office.recalculated(tmp_path / "out.xlsx"), tmp_path / "out.xlsx"):
        sheet = stored(path).worksheets[0]
        assert differences(expected, lambda address, sheet=sheet: sheet[address].value)[:5] == []
    for cell in cells_of(openpyxl.load_workbook(tmp_path / "out.xlsx")):
        if cell.data_type == "f":
            check_formula(cell.value, PLAIN)


def in_ironcalc(path):
    model = ironcalc.load_from_xlsx(str(strip_values(path, path.with_name("stripped.xlsx"))))
    model.evaluate()
    return lambda address: model.get_cell_value(0, *openpyxl.utils.coordinate_to_tuple(address))


@pytest.mark.slow
def test_lambda_style_equals_the_core_in_ironcalc(tmp_path):
    expected = random_book(tmp_path / "in.xlsx", catalog.ELEMENTWISE.values(), count(5, 30))
    report = z.portable(tmp_path / "in.xlsx", tmp_path / "out.xlsx", style="lambda")
    assert report.frozen == []
    assert differences(expected, in_ironcalc(tmp_path / "out.xlsx"))[:5] == []
    before, after = (openpyxl.load_workbook(tmp_path / name).worksheets[0]["A"] for name in ("in.xlsx", "out.xlsx"))
    assert [cell.value for cell in before] == [cell.value for cell in after]


def test_the_starter_holds_every_function_within_excels_limits():
    names = openpyxl.load_workbook(ROOT / "workbooks/de/starter_lambda.xlsx").defined_names
    assert set(catalog.ELEMENTWISE) <= set(names) and len({name.lower() for name in names}) == len(names)
    for defined in names.values():
        check_formula(defined.attr_text, PLAIN | NEWER)
        assert len(defined.comment or "") <= 255
        assert not re.search(r"(?i)_xl(pm|op)\.([rc]|[a-z]{1,3}\d+|r\d*c\d*)\b", defined.attr_text)


@pytest.mark.parametrize("style", ["plain", "lambda"])
@pytest.mark.slow
def test_ranges_nesting_names_and_literal_units(style, tmp_path, request):
    given = {
        "A1": 3800,
        "A2": -1,
        "A3": 900,
        "B1": 100,
        "C1": 270,
        "B2": "tafel",
        "B3": "Formula",
        "B4": "t*",
        "C2": "us",
    }
    formulas = {
        "E1": ArrayFormula("E1:F3", "=ZAPFEN_D(A1:A3,B1:C1)"),
        "G1": ArrayFormula("G1:G3", "=ZAPFEN_L(A1,C1,,B2:B4)"),
        "H1": "=2^ZAPFEN_ANLAUF(10)-ZAPFEN_SIGMA(A1,ZAPFEN_D(A1,C1),ZAPFEN_L(A1,C1))",
        "H2": '=ZAPFEN_D("37,3 kN",C1,,,C2)',
        "H3": "=SUM(SPUR_D(A1,B1:C1))",
        "H4": "=dicke*2",
        "H5": '=IFERROR(ZAPFEN_ANLAUF(ZAPFEN_D(A2,C1)),"bad")',
        "H6": "=-ZAPFEN_ERSATZ(A1+200,-A2*3000)^2",
    }
    make(tmp_path / "in.xlsx", given | formulas, {"dicke": "ZAPFEN_D(S!$A$1,270)"})
    assert z.portable(tmp_path / "in.xlsx", tmp_path / "out.xlsx", style=style).frozen == []
    d = z.zapfen_d(3800, 270)
    expected = {
        "E1": z.zapfen_d(3800, 100),
        "F1": d,
        "E2": "#NUM!",
        "F2": "#NUM!",
        "F3": z.zapfen_d(900, 270),
        "G1": 160,
        "G2": z.zapfen_l(3800, 270),
        "G3": "#VALUE!",
        "H1": 2**3.7 - z.zapfen_sigma(3800, d, z.zapfen_l(3800, 270)),
        "H2": z.zapfen_d("37,3 kN", 270) / 25.4,
        "H3": z.spur_d(3800, [100, 270]).sum(),
        "H4": 2 * d,
        "H5": "bad",
        "H6": 25e6,
    }
    sheets = [stored(tmp_path / "out.xlsx")["S"]]
    if style == "plain":
        sheets.append(stored(*request.getfixturevalue("office").recalculated(tmp_path / "out.xlsx"))["S"])
        assert not re.search(rb"ZAPFEN_|SPUR_", b"".join(parts(tmp_path / "out.xlsx").values()))
    else:
        # IronCalc has no formulas in names.
        value_at = in_ironcalc(tmp_path / "out.xlsx")
        assert {a: value_at(a) for a in expected if a != "H4"} == near(
            {a: v for a, v in expected.items() if a != "H4"}, rel=1e-9
        )
    for sheet in sheets:
        assert {address: sheet[address].value for address in expected} == near(expected, rel=1e-9)


def test_constants_fold_to_a_readable_formula(tmp_path):
    z.portable(
        make(tmp_path / "in.xlsx", {"A1": "=ZAPFEN_D(3800,270)", "A2": "=ZAPFEN_D(B1,270)"}), tmp_path / "out.xlsx"
    )
    workbook = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert workbook["S"]["A1"].value == "=0.32*270^0.25*SQRT(3800)" and workbook.sheetnames == ["S"]
    assert workbook["S"]["A2"].value.endswith("IF(B1<=0,#NUM!,0.32*270^0.25*SQRT(B1)))")


def test_what_cannot_be_expressed_is_never_stale(cli, tmp_path, office):
    deep = "A1"
    for _ in range(9):
        deep = f"ZAPFEN_ANLAUF(1*{deep})"
    cells = {
        "A1": 3800,
        "A2": "vg150",
        "A3": 0.1,
        "A4": "37,3 kN",
        "B1": "=FILM_TEMPERATUR(A1,270,80,160,A3,A2)+1",
        "B2": '=ZAPFEN_ERKLAERUNG("RADINGER_L",A1,270,50)',
        "B3": f"={deep}",
        "B4": "=ZAPFEN_D(A4,270)",
        "B5": '=ZAPFEN_ERKLAERUNG("ZAPFEN_D",INDIRECT("A1"),270)',
        "C1": ArrayFormula("C1:C2", "=FILM_MU(A1,D1:D2,80,160,A3,60)"),
        "D1": 200,
        "D2": 300,
    }
    make(tmp_path / "in.xlsx", cells)
    code, out, _ = cli("portable", "in.xlsx", "-o", "out.xlsx")
    assert (
        code == 0
        and all(f"S!{cell}: " in out for cell in ("B1", "B2", "B3", "B5", "C1"))
        and 'S!A4: holds the text "37,3 kN"' in out
    )
    rewrite_parts(
        tmp_path / "out.xlsx",
        tmp_path / "changed.xlsx",
        lambda _, data: data.replace(b"<v>3800</v>", b"<v>3800.001</v>"),
    )
    rewrite_parts(
        tmp_path / "out.xlsx",
        tmp_path / "range.xlsx",
        lambda n, d: d.replace(b"<v>300</v>", b"<v>301</v>") if "sheet1" in n else d,
    )
    same, changed, other = (
        stored(path)["S"]
        for path in office.recalculated(*(tmp_path / f"{n}.xlsx" for n in ("out", "changed", "range")))
    )
    for sheet in (same, stored(tmp_path / "out.xlsx")["S"]):
        assert sheet["B1"].value == near(z.film_temperatur(3800, 270, 80, 160, 0.1, "vg150") + 1)
        assert sheet["B2"].value == z.zapfen_erklaerung("RADINGER_L", 3800, 270, 50)
        assert sheet["B3"].value == near(3 / 0.93 + (3800 - 3 / 0.93) * 0.07**9)
        assert sheet["C2"].value == near(z.film_mu(3800, 300, 80, 160, 0.1, 60))
        assert (sheet["B4"].value, sheet["B5"].value) == ("#VALUE!", "#N/A")
    assert {changed[cell].value for cell in ("B1", "B2", "B3", "C1")} == {other["C1"].value} == {"#N/A"}


def test_calls_that_cannot_be_kept_alive_are_named(tmp_path):
    workbook = openpyxl.load_workbook(
        make(tmp_path / "in.xlsx", {"A1": 200, "A2": 300, "B1": "=SUM(FILM_MU(900,A:A,80,160,0.1,60))"})
    )
    workbook["S"].conditional_formatting.add("A1", FormulaRule(formula=["ZAPFEN_D(A1,100)>5"]))
    workbook.save(tmp_path / "in.xlsx")
    cell, rule = map(str, z.portable(tmp_path / "in.xlsx", tmp_path / "out.xlsx").frozen)
    assert cell.startswith("S!B1: FILM_MU shows #N/A") and "conditional format" in rule
    assert stored(tmp_path / "out.xlsx")["S"]["B1"].value == "#N/A"


def test_a_users_name_is_not_replaced_by_a_lambda(mistake, tmp_path):
    make(tmp_path / "in.xlsx", {"A1": 5}, {"Spur_D": "S!$A$1"})
    assert "rename it" in mistake("portable", "in.xlsx", "--style", "lambda", "-o", "out.xlsx")


@pytest.mark.slow
def test_converting_twice_adds_no_second_sheet(tmp_path):
    z.portable(make(tmp_path / "a.xlsx", {"A1": "tafel", "A2": "=SPUR_D(1500,200,A1)"}), tmp_path / "b.xlsx")
    z.portable(tmp_path / "b.xlsx", tmp_path / "c.xlsx", style="lambda")
    assert (
        stored(tmp_path / "c.xlsx").sheetnames == ["S", "xl-zapfen"]
        and stored(tmp_path / "c.xlsx")["S"]["A2"].value == 110
    )


@pytest.mark.parametrize("name", templates.SHEETS)
@pytest.mark.slow
def test_portable_sheets_store_the_same_results(name):
    with_addin, without = (named(ROOT / "workbooks" / folder / f"{name}.xlsx") for folder in ("de", "de/portable"))
    assert without == near(with_addin, rel=1e-9)
