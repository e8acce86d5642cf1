"""Whatever a person would see as bearing on a number is used, or stops the run."""

import csv
import datetime
import io

import openpyxl
import pytest
import xlsxwriter

import xl_zapfen as z
from tests.support.near import near
from tests.support.workbooks import parts, stored
from xl_zapfen.headless import batch_book

KN, LBF = 1000 / 9.80665, 0.45359237
D, P, SPUR, FILM = "ZAPFEN_D", "ZAPFEN_DRUCK", "SPUR_DRUCK", "FILM_HMIN"
#: Reuleaux's diameter of a wrought-iron journal at 100 1/min is 1.125·√P, and of a cast-iron one 1.5·√P.
D_40_KN, D_IRON = 1.125 * (40 * KN) ** 0.5, 1.5 * 3600**0.5
P_INCHES = 8000 * LBF / (3.25 * 2.54 * 6.5 * 2.54)
P_RING = 100 * 3800 / (3.141592653589793 / 4 * (200**2 - 40**2))
H_MIN = z.film_hmin(1000, 600, 200, 200, 0.2, 60)


def results(text, function):
    header = text.partition("\n")[0]
    rows = csv.DictReader(io.StringIO(text), delimiter=next(d for d in ";\t," if d in header))
    cells = [next(cell for head, cell in row.items() if head.startswith(function)) for row in rows]
    return [float(cell.replace(",", ".")) if cell else None for cell in cells]


def column_of(path, function):
    sheet = stored(path).worksheets[0]
    head = next(cell for row in sheet.iter_rows() for cell in row if str(cell.value).startswith(function))
    cells = [cell.value for (cell,) in sheet.iter_rows(head.row + 1, None, head.column, head.column)]
    return [None if isinstance(cell, str) else cell for cell in cells if cell is not None]


def all_values(path):
    return [cell or None for row in stored(path).worksheets[0].iter_rows(values_only=True) for cell in row]


def check_every_output(path, function, expected, **options):
    """The CSV, the workbook as stored, the workbook recalculated, and the portable one all agree."""
    out, fresh, plain = (path.with_name(f"{name}.xlsx") for name in ("out", "fresh", "plain"))
    assert results(z.batch(path, function, **options).text, function) == near(expected)
    z.batch(path, function, out, **options)
    z.recalc(out, fresh)
    z.portable(out, plain)
    assert all_values(fresh) == near(all_values(out))
    assert column_of(out, function) == near(expected) and column_of(plain, function) == near(expected)


@pytest.fixture
def text_list(tmp_path):
    def write(content, encoding="utf-8"):
        (tmp_path / "in.csv").write_bytes(content.replace("|", "\n").encode(encoding))
        return tmp_path / "in.csv"

    return write


@pytest.fixture
def sheet_list(tmp_path):
    """A cell is its value, or a value and a number format."""

    def write(rows, merged=()):
        book = openpyxl.Workbook()
        for r, row in enumerate(rows, 1):
            for c, cell in enumerate(row, 1):
                value, shown = cell if isinstance(cell, tuple) else (cell, "General")
                book.active.cell(r, c, value).number_format = shown
        for area in merged:
            book.active.merge_cells(area)
        book.save(tmp_path / "in.xlsx")
        return tmp_path / "in.xlsx"

    return write


@pytest.mark.parametrize(
    ("content", "function", "expected"),
    [
        ("Last;Einheit;n|40;kN;100|3,6;t;100", D, [D_40_KN, 67.5]),
        ("Load,Units,RPM|40,kN,100", D, [D_40_KN]),
        ("Last;;n|40;kN;100", D, [D_40_KN]),
        ("Last;n;Einheit Last|40;100;kN", D, [D_40_KN]),
        ("Last;n;Einheit|40;100;kN", D, [D_40_KN]),
        ("Last;kN;n|40;;100", D, [D_40_KN]),
        ("Unit,Load,RPM|Engine 2,3600,100", D, [67.5]),
        ("Last;Einheit;n;Leistung;Einheit|40;kN;100;5;kW", D, [D_40_KN]),
        ("Load (lbf),d,l,unit of d and l|8000,3.25,6.5,in", P, [P_INCHES]),
        ("Last;Einheit;n|40;;100|40 t;kN;100|40;mm;100|40 kN;;100", D, [None, None, None, D_40_KN]),
        (";kN;1/min|Lager;Last;Drehzahl|a;40;100", D, [D_40_KN]),
        ("[kN];|;|Last;Drehzahl|40;100", D, [D_40_KN]),
        ("Lager;Last;Drehzahl|;P;n|;kN;1/min|a;40;100", D, [D_40_KN]),
        ("Lager;Last;Drehzahl|Bearing;Load;Speed|;in kN;RPM|a;40;100", D, [D_40_KN]),
        ("Lager;Auflagerdruck;Touren|;F;n|;kN;|a;40;100", D, [D_40_KN]),
        ("Bearing,Journal (inches),,Duty|,Dia,Length,Load (lbf)|a,3.25,6.5,8000", P, [P_INCHES]),
        ("Last;Durchmesser [cm];|;außen;innen|3800;20;4", SPUR, [P_RING]),
        ("Last;Outer;Inner|;diameter;diameter|3800;200;40", SPUR, [P_RING]),
        ("Last;Außen-Ø;Ø innen|3800;200;40", SPUR, [P_RING]),
        ("Last;O.D. (cm);ID (cm)|3800;20;4", SPUR, [P_RING]),
        ("ID;Last;d_a;d_i|7;3800;200;40", SPUR, [P_RING]),
        ("Load (#),Dia ″,Length′|8000,3.25,0.541666666666667", P, [P_INCHES]),
        ('Load lbs,Zapfen-Ø",l"|8000,3 1/4,6½', P, [P_INCHES]),
        ("Last;n;d;l;Spiel [‰];Viskosität|1000;600;200;200;1,0;60", FILM, [H_MIN]),
        ("Last;n;d [cm];l;rel. Lagerspiel %;eta|1000;600;20;200;0,1;60", FILM, [H_MIN]),
        ("Last;n;d;l;Spiel;eta|1000;600;20 cm;200;1 ‰;60|1000;600;200;200;0,1 mm radial;60", FILM, [H_MIN] * 2),
        ("Load,n,d,l,Clearance (radial),eta|1000,600,200,200,0.1,60|1000,600,200,200,100 µm,60", FILM, [H_MIN] * 2),
        ("Load,n,d,l,Radial clearance [µm],eta|1000,600,200,200,0.1 mm radial,60", FILM, [H_MIN]),
        ("Load,n,d,l,Clearance (dia),eta|1000,600,200,200,0.2,60", FILM, [H_MIN]),
        ("Last;n;d;l;Spiel im Durchmesser;eta|1000;600;200;200;0,2;60", FILM, [H_MIN]),
        ("ID;Last;d_a|1;3800;200", SPUR, [P_RING * (1 - 0.2**2)]),
        ("Nr;Lager;Last;n|7;Rad;;|8;a;3600;100", D, [None, 67.5]),
        ("Lager;Last;n|Rad;;|a;3600;100", D, [67.5]),
        ("N°,Load,Revs|1,3600,100", D, [67.5]),
        ("P;F [kN];n|15;40;100", D, [D_40_KN]),
        ("n;Last;Drehzahl|900;3600;100", D, [67.5]),
        ("P [kN];N [rpm];p|40;100;7", D, [D_40_KN]),
        ("Load,RPM,Journal material|3600,100,cast iron", D, [D_IRON]),
        ("Last;n|1200/1500;100|3600;120/150|3/4 t;100|3/4;100", D, [None, None, 1.125 * 750**0.5, None]),
        ("Last;d [in];l [mm]|1;31/4;1|1;1/2;1/2|127;1/2;10", P, [None, None, 100]),
        ('Load (lbf),Dia (in),Length (in)|"8,000",3.250,6.500', P, [P_INCHES]),
        ("Lager;Last;n|a;3600;100|Lager;Last;n|b;3600;100|Summe;7200;", D, [67.5, 67.5]),
        ("Alle Maße in mm|Mühle in Bar-le-Duc, Rad von 5 m|Last;d;l|100;10;10", P, [100]),
        (
            "Last [kN];n;Einheiten|40;100;si|40;100;us|4 t;100;us",
            D,
            [D_40_KN, D_40_KN / 25.4, 1.125 * 4000**0.5 / 25.4],
        ),
    ],
)
def test_text_lists(text_list, content, function, expected):
    check_every_output(text_list(content), function, expected)


@pytest.mark.parametrize(
    ("content", "function", "cause"),
    [
        ("Last;Einheit;n|40;Tonen;100", D, "no unit for"),
        ("Last;Einheit;n|40;kN/m;100", D, "no unit for"),
        ("Last;Einheit;Gewicht;n;d;Einheit;l|40;kN;1;1;3;in;6", P, 'column "l"'),
        (";kN;|Last;n;|t;;|1;1;", D, "both kN and t|no column"),
        ("Last;n|x 1000;|4;100", D, "x 1000"),
        ("Last;n|100 kg;1/min|4;100", D, "100 kg"),
        ("Load (lbf),d,l,unit|8000,3.25,6.5,in", P, "unit=unit of laenge and d"),
        (";cm;|Last;d;l|1;2;3", P, "cm above its neighbour"),
        ("Last;n|Zentner;|4;100", D, "Zentner is not a known unit"),
        ("Name;Last;Drehzahl|;Zentner;n|a;4;100", D, "Zentner is not a known unit"),
        ("Lasten in 1000 kg|Last;n|4;100", D, "has no unit"),
        ("Last (kN) max;n|40;100", D, "max=last \\[kN]"),
        ("Last x1000;n|40;100", D, "x1000=last \\[UNIT]"),
        ("Spiel radial gemessen|Last;n;d;l;Spiel [mm];eta|1;1;1;1;1;1", FILM, "radial spiel \\[mm]"),
        ("Last;n;d;l;Spiel;Art;eta|1;1;1;1;1;radial;1", FILM, "read on the diameter"),
        ("Load (tons),RPM|4,100", D, "which ton"),
        ("Load tons,RPM|4,100", D, "which ton"),
        ("Load #,RPM|8000,100", D, "pounds or a running number"),
        ("Last;N|3600;100", D, "no column for drehzahl"),
        ("p;n|3600;100", D, "no column for last"),
        ("P [kW];n|3600;100", D, "no column for last"),
        ("Leistung;Drehzahl|P;n|15;100", D, "no column for last"),
        ("P;Gesamtlast [kN];n|15;40;100", D, "only a letter"),
        ("Last;Kraft;n|1;2;100", D, "could both be last"),
        ("Last;Last;Drehzahl|min;max;|1;2;100", D, "could both be last"),
        ("Last;Outer;Länge|;diameter;|1;2;3", P, "no column for d "),
        ("Last;d_a;d_i [mmm]|1;2;1", SPUR, "mmm"),
        ("Last;OD;ID|1;2;1", SPUR, "looks like d_innen"),
        ("Last;d_a;Bohrung|1;2;1", SPUR, "looks like d_innen"),
        ("Last;d_a;Inendurchmeser|1;2;1", SPUR, "looks like d_innen"),
        ("Last;n;d;Reibzahl|1;2;1;0,1", "ZAPFEN_LEISTUNG", "looks like mu"),
        ("Last;n;Typ|1;2;gusseisen", D, "looks like bauart"),
        ("Last;n;Werkstoff der Welle|1;2;GG 20", D, "looks like bauart"),
        ("Last;n|1;1||Last;n;Bauart|1;1;gusseisen", D, "--rows 1:3 or --rows 4:"),
        ("Last [kg];n|1;1|Last [kN];n|1;1", D, "second list"),
        ("Last;n;x|1;1;|n;Last|1;1", D, "second list"),
        ("Last;n;;;|1;1;;Last;n|1;1;;2;2", D, "second list beside"),
        ("Last;n|1;1||Gewicht;Gang|1;1", D, "second list"),
        ("Last;n|1;1|Gewicht [t];Gang|1;1", D, "second list"),
        ("Name;Last|a;1||Name;Last;n|b;1;1", D, "second list"),
        ("Last;n|1;1|kN;|1;1", D, "away from the header"),
        ("Lasten in kN|Last;n|40;100", D, "Lasten in kN"),
        ("Einheiten:;kN, mm||Last;n|40;100", D, "has no unit"),
        ("Bearings (all sizes in inches)|Load [kg],d,l|1,2,3", P, "d \\[inches]"),
        ("Lager;Last;n|a;40;100|* alle Lasten in t;;", D, "alle Lasten in t"),
        ("Last;n;Bemerkung|40;100;Last in kN", D, "Last in kN"),
        ("Werkstoff:;Gusseisen|Last;n|40;100", D, "bauart=Gusseisen"),
        ("Lager;Last;n|Zapfen aus Gusseisen;;|a;40;100", D, "bauart=gusseisen"),
        ("SI units|Load,RPM|40,100", D, "einheiten=si"),
        ("Last;n [rpm]|1;1,500", D, "--decimal"),
    ],
)
def test_what_cannot_be_used_stops_the_run(text_list, content, function, cause):
    with pytest.raises(z.ZapfenError, match=cause):
        z.batch(text_list(content), function)


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("Last;n|1;1||Last;n;Bauart|3600;100;gusseisen", {"rows": "4:"}, D_IRON),
        ("Last;n|3600;100||Last;n;Bauart|1;1;gusseisen", {"rows": "1:3"}, 67.5),
        ("Last;n;Typ|3600;100;gusseisen", {"columns": {"Typ": ""}}, 67.5),
        ("Last;n;Typ|3600;100;gusseisen", {"columns": {"Typ": "bauart"}}, D_IRON),
        ("Lasten in kN|Last;n|40;100", {"columns": {"Last": "last [kN]"}}, D_40_KN),
        ("F (kN) max;n|40;100", {"columns": {"F (kN) max": "last"}}, D_40_KN),
        ("F max [kN];n|40;100", {"columns": {"F max [kN]": "last"}}, D_40_KN),
        ("Last;n;;x|40;100;kN;", {"columns": {"column C": "unit of last"}}, D_40_KN),
        ("Werkstoff: Gusseisen|Last|3600", {"constants": {"material": "cast iron", "speed": 100}}, D_IRON),
    ],
)
def test_the_cures_that_the_messages_name(text_list, content, options, expected):
    assert results(z.batch(text_list(content), D, **options).text, D) == near([expected])


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("Load (lbf),Dia,Length|8000,3.25,6.5", 'column "Dia" has no unit and is read in mm'),
        ("Last [kg];d;l|3.800;82.5;160", '"3.800" is read as 3.8'),
        ("Last;d;l|37,3 kN;80;160|40;80;160", "row 3, which is read in kp"),
        ("Last;d [cm];l|1;2;3", 'column "l" has no unit and is read in mm'),
        ("Last;Last neu [kN];d;l|1;2;3;4", "looks like last too"),
        ("Last;Stoßfaktor;d;l|1;2;3;4", "no factor is applied"),
        ("Last;D;L|1;2;3", "whose letter is d"),
        ("Lager;Last;d;l|a;1;2;3|Total;1;2;3", "row 3 holds totals"),
    ],
)
def test_a_doubtful_guess_is_a_warning(cli, text_list, content, warning):
    code, _, err = cli("batch", text_list(content), "-f", P)
    assert code == 0 and any(line.startswith("warning: ") and warning in line for line in err.splitlines())


def test_a_clear_list_has_no_warning_but_its_guesses_are_told(cli, text_list):
    err = cli("batch", text_list("Mühle;Last;d;l|a;3.800;82,5;160", "cp1252"), "-f", P)[2]
    assert "warning" not in err and "decimal comma" in err and "cp1252" in err and "einheiten = technisch" in err


def test_messages_quote_the_cell_as_typed(text_list):
    text = z.batch(text_list("Last [kN];d [in];l|-3,50;1;1|1;3/4/2026;1|1;04-Mar;1"), P).text
    errors = [row["error"] for row in csv.DictReader(io.StringIO(text), delimiter=";")]
    assert errors[0] == 'ZAPFEN_DRUCK: last = "-3,50" kN: must be greater than 0'
    assert '"3/4/2026": is a date' in errors[1] and '"04-Mar": is a date' in errors[2] and "Excel" in errors[2]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ((40, '0.0 "kN"'), D_40_KN),
        ((40, r"#,##0\ \k\N;[Red]\-#,##0\ \k\N"), D_40_KN),
        ((40, 'General" kN"'), D_40_KN),
        ((40, "0 [$kN-407]"), D_40_KN),
        ((40, '"P = "0" kN"_)'), D_40_KN),
        (("40", '@" kN"'), D_40_KN),
        ((40000, '0.0,"kN"'), D_40_KN),
        ((3600, '[>=1000]0.0," t";0" kg"'), 67.5),
        ((3600, "#,##0.00_);(#,##0.00)"), 67.5),
        ((3600, "0.00E+00"), 67.5),
        ((3600, "#,##0,"), None),
        ((40, '0 "mm"'), None),
        ((40, '0 "Zentner"'), None),
        ((datetime.date(2026, 3, 4), "d-mmm"), None),
        ('="3"&".600"', 67.5),
        ("40 kN", D_40_KN),
    ],
)
def test_cells_of_a_worksheet(sheet_list, cell, expected):
    check_every_output(sheet_list([["Last", "n"], [cell, "100,0"]]), D, [expected])


def test_a_format_against_the_header_or_the_other_cells(sheet_list):
    assert "kN in its cell, but t in the header" in z.batch(sheet_list([["Last [t]", "n"], [(1, '0"kN"'), 1]]), D).text
    with pytest.raises(z.ZapfenError, match="without a unit in row 3"):
        z.batch(sheet_list([["Last", "n"], [(40, '0"kN"'), 1], [40, 1]]), D)


@pytest.mark.parametrize(
    ("rows", "merged", "function", "expected"),
    [
        (
            [["", "Journal (inches)", None, "Duty"], ["Name", "Dia", "Length", "Load (lbf)"], ["a", 3.25, 6.5, 8000]],
            ["B1:C1"],
            P,
            [P_INCHES],
        ),
        (
            [["Lager", "Last", "Zapfen [cm]"], [None, "[kN]", "d", "l"], ["a", 40, 8, 16]],
            ["A1:A2", "C1:D1"],
            P,
            [40 * KN / 128],
        ),
        ([["Last", "n", "Bauart"], [3600, 100, "gusseisen"], [None, 90]], ["A2:A3", "C2:C3"], D, [D_IRON] * 2),
        ([["Last", None, "n"], [40, "kN", 100], [40, None, 100]], ["A1:B1", "B2:B3"], D, [D_40_KN] * 2),
        ([["Last", "d", "l"], [100, (1, '"Ø "0" cm"')]], ["B2:C2"], P, [100]),
        ([["Last", "n"], [3600, 100], [3600, 100], ["=SUM(A2:A3)"]], [], D, [67.5] * 2),
        ([["Last", "n", "d", "l", "Spiel", "eta"], [1000, 600, 200, 200, (0.001, "0.0%"), 60]], [], FILM, [H_MIN]),
    ],
)
def test_merged_cells_and_totals(sheet_list, rows, merged, function, expected):
    check_every_output(sheet_list(rows, merged), function, expected)


@pytest.mark.parametrize(
    ("name", "annotate", "cause"),
    [
        ("Lasten (kN)", lambda book, sheet: None, "the sheet's name"),
        ("S", lambda book, sheet: sheet.write_comment("A1", "Meyer:\nin kN"), "the comment in A1"),
        ("S", lambda book, sheet: sheet.insert_textbox("E1", "All loads in kN"), "a text box"),
        (
            "S",
            lambda book, sheet: sheet.conditional_format(
                "A2:A9", {"type": "no_blanks", "format": book.add_format({"num_format": '0 "kN"'})}
            ),
            "conditional format",
        ),
    ],
)
def test_a_unit_outside_the_cells(tmp_path, name, annotate, cause):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        sheet = book.add_worksheet(name)
        sheet.write_row("A1", ["Last", "n"])
        sheet.write_row("A2", [40, 100])
        sheet.set_column("B:B", options={"hidden": True})
        annotate(book, sheet)
    with pytest.raises(z.ZapfenError, match=cause):
        z.batch(tmp_path / "in.xlsx", D)
    cured = z.batch(tmp_path / "in.xlsx", D, columns={"Last": "last [kN]"})
    assert results(cured.text, D) == near([D_40_KN]) and cured.warnings == ['column "n" is used, though it is hidden']


def test_a_blank_below_a_choice_is_the_default_with_a_warning(text_list):
    result = z.batch(text_list("Last;n;Bauart|3600;100;gusseisen|3600;100;"), D)
    assert results(result.text, D) == [D_IRON, 67.5] and "blank in row 3" in result.warnings[0]


def test_a_scale_that_no_factor_converts(text_list):
    expected = z.oel_d341("500 SSU", "60 SSU", 60)
    check_every_output(text_list("nu_40 [SSU];nu_100 [SSU];T|500;60;60"), "OEL_D341", [expected])


def test_the_formulas_follow_a_change(text_list, tmp_path):
    z.batch(text_list("Last;Einheit;n|1;t;100|1 t;;100|1/9;t;100"), D, tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    for row in (2, 3, 4):
        book.active.cell(row, 1, 40), book.active.cell(row, 2, "kN")
    book.save(tmp_path / "changed.xlsx")
    z.recalc(tmp_path / "changed.xlsx", tmp_path / "fresh.xlsx")
    assert column_of(tmp_path / "fresh.xlsx", D) == near([D_40_KN] * 3)


def test_libreoffice_calculates_the_portable_workbook_alike(office, text_list, tmp_path):
    rows = [
        "Last;Einheit;n;d [cm];l;Radial clearance;eta;Einheiten",
        "1;t;600;20;200;0,1;60;si",
        "1000 kg;;600;200 mm;200 mm;100 µm;60;us",
        "1200/1500;kg;600;20;200;0,1;60;",
    ]
    z.batch(text_list("|".join(rows)), FILM, tmp_path / "out.xlsx")
    z.portable(tmp_path / "out.xlsx", tmp_path / "plain.xlsx")
    assert column_of(*office.recalculated(tmp_path / "plain.xlsx"), FILM) == near([H_MIN, H_MIN / 25.4, None])


def test_two_sheets_with_a_list(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        for name, rows in (("neu", [["Last", "n"], [3600, 100]]), ("alt", [["Last", "n", "Regel"], [1, 1]])):
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    with pytest.raises(z.ZapfenError, match='"neu" and in sheet "alt"; choose one with --sheet'):
        z.batch(tmp_path / "in.xlsx", D)
    assert results(z.batch(tmp_path / "in.xlsx", D, sheet="neu").text, D) == [67.5]


def write_table(path, beside=None):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        columns = [{"header": "error"}, {"header": "Last [kN]"}, {"header": "n", "total_function": "average"}]
        sheet.add_table("B2:D5", {"columns": columns, "data": [["a", 40, 100]] * 2, "total_row": True, "name": "L"})
        if beside:
            sheet.write(beside, "note")
    return path


def test_a_table_grows_and_its_totals_are_left_out(tmp_path):
    check_every_output(write_table(tmp_path / "in.xlsx"), D, [D_40_KN] * 2)
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    table = sheet.tables["L"]
    assert (table.ref, table.autoFilter.ref) == ("B2:G5", "B2:G4")
    assert table.column_names == [cell.value for cell in sheet[2][1:]] and table.column_names[4] == "error 2"
    assert "=" + table.tableColumns[3].calculatedColumnFormula.attr_text == sheet["E3"].value
    assert b"ZAPFEN_D(" not in parts(tmp_path / "plain.xlsx")["xl/tables/table1.xml"]


def test_a_table_with_no_room_stays_as_it_is(tmp_path):
    result = z.batch(write_table(tmp_path / "in.xlsx", "F3"), D, tmp_path / "out.xlsx")
    sheet = stored(tmp_path / "out.xlsx").active
    assert (sheet.tables["L"].ref, sheet["F3"].value, sheet["G3"].value) == ("B2:D5", "note", near(D_40_KN))
    assert any("not part of the table" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("name", "encodings"),
    [
        ("Mühle Größe Ø 80", ("cp1252", "cp850", "mac-roman")),
        ("Moulin à eau, arrière côté", ("cp1252", "cp850", "cp437", "mac-roman")),
        ("Mühle São João, Åre, Peña", ("cp1252",)),
        ("Mølle, Tromsø", ("cp1252",)),
        ("Roue à aubes", ("cp1252",)),
        ("Łożysko główne, młyn", ("cp1250", "iso8859-2", "cp852")),
        ("Ložisko hřídele, mlýn", ("cp1250", "iso8859-2", "cp852")),
        ("Değirmen yatağı, dişli", ("cp1254",)),
        ("Подшипник мельницы", ("cp1251", "cp866")),
        ("Έδρανο μύλου", ("cp1253",)),
        ("水车轴承", ("gbk",)),
        ("水車のジャーナル軸受", ("cp932",)),
    ],
)
def test_other_code_pages_are_not_garbled(text_list, name, encodings):
    for encoding in encodings:
        assert name in z.batch(text_list(f"Name;Last;n|{name};1;1", encoding), D).text, encoding


def test_a_code_page_in_doubt_is_a_warning_and_can_be_given(cli, mistake, text_list):
    command = ("batch", text_list("Name;Last;n|Kočka;1;1", "cp1250"), "-f", D)
    assert '"Kočka" in cp1250. If that is wrong, give --encoding' in cli(*command)[2]
    _, out, err = cli(*command, "--encoding", "windows-1250")
    assert "Kočka" in out and "warning" not in err
    assert "line 2" in mistake(*command, "--encoding", "utf-8") and "no such" in mistake(*command, "--encoding", "hex")


def test_no_output_replaces_the_list(mistake, text_list, tmp_path):
    path = text_list("Last;n|1;1")
    assert "list itself" in mistake("batch", path, "-f", D, "-o", "./in.csv", "--force")
    assert path.read_text() == "Last;n\n1;1"


def test_a_list_too_long_for_a_worksheet_is_refused_before_any_work(text_list, tmp_path, monkeypatch):
    monkeypatch.setattr(batch_book, "MAX_ROWS", 4)
    assert z.batch(text_list("Last;n" + "|1;1|" * 3), D, tmp_path / "fits.xlsx").rows == 3
    monkeypatch.delattr(batch_book.Plan, "compute")
    with pytest.raises(z.ZapfenError, match="limit of 4 rows"):
        z.batch(text_list("Last;n" + "|1;1" * 4), D, tmp_path / "out.xlsx")
