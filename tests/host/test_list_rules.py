"""The general rules by which a list is read, each on untidy lists of several kinds."""

import math
import re

import openpyxl
import pytest

import xl_zapfen as z
from tests.host.test_list_reading import KN, LBF, SPUR, D, P, check_every_output, results
from tests.support.near import near
from tests.support.workbooks import stored
from xl_zapfen import catalog
from xl_zapfen.catalog import common

#: In kp/cm²: 9 kN on 50 by 60 mm, and 1800 lbf on 2 by 3 inches.
METRIC, INCHES = 9 * KN / 30, 1800 * LBF / (6 * 2.54**2)
HEAT, BEARING = "FILM_TEMPERATUR", "Last [kN];n;d [mm];l [mm];Spiel [mm];Öl{}|6;250;70;70;0,1;VG 68{}"


@pytest.fixture
def text_list(tmp_path):
    def write(content):
        (tmp_path / "in.csv").write_text(content.replace("|", "\n"), encoding="utf-8")
        return tmp_path / "in.csv"

    return write


def stop(path, function=(), **options):
    with pytest.raises(z.ZapfenError) as error:
        z.batch(path, function, **options)
    return str(error.value)


def offered(message):
    """The --column options of a message, each as `batch` takes it."""
    return [dict([option]) for option in re.findall(r'--column "([^"=]*)=([^"]*)"', message)]


@pytest.mark.parametrize(
    ("content", "function", "expected"),
    [
        ("Stelle;Last [kN];Lagerbohrung;Lagerbreite B|Haspel;9;50;60", P, METRIC),
        ("Buchse;F [kN];Innen-Ø;Außen-Ø;Breite|7;9;50;65;60", P, METRIC),
        ("Buchse;F [kN];D [mm];B [mm]|7;9;50;60", P, METRIC),
        ("Last [kN];Inner;Länge|;diameter;|9;50;60", P, METRIC),
        ("Part,Load (lbf),ID (in),OD (in),Bush length (in)|K4,1800,2,2.5,3", P, INCHES),
        ("Part,Load (lbf),Bore (in),Shaft dia (in),Bearing width (in)|K4,1800,2.004,2,3", P, INCHES),
        ("Last [kN];Zapfen-Ø;Länge|9;Ø50 H8/e8;60 -0,2", P, METRIC),
        ("Last [kN];d [mm];l [mm]|9;50e8;60 +0,1/-0,1", P, METRIC),
        ("Last [kN];d;l|9;50 m6;60 mm ±0,05", P, METRIC),
        ("Load (lbf),Dia (in),Length (in)|1800,2.000 ±.001,3", P, INCHES),
        ("Mill|Load lbf (kN),Bore in (mm),Length [in] [mm]|1800 (8.0),2 (50.8),3 [76]", P, INCHES),
        ("Last kN (lbf);d mm (in);Länge in (mm)|9 (2023);50 (1,97);60", P, METRIC),
        ('Load,Dia,Length|1800 lbf (8 kN),"2"" (51 mm)",3 in', P, INCHES),
        ("Axiallast [kN];Zapfendurchmesser|9;80", SPUR, 9 * KN / (math.pi * 16)),
        ("Thrust (kg),Collar dia,Shaft dia,No. of collars|900,100,60,3", "KAMM_DRUCK", 900 / (3 * math.pi * 16)),
        # With the crank at right angles to the stroke, the moment is the force times the radius.
        ("Kolbenkraft;Kurbelradius;Pleuellänge;Winkel|2000;250;1250;90", "KURBEL_MOMENT", 500),
        ("Piston force,Crank,Con rod,Angle|2000,250,1250,90", "KURBEL_MOMENT", 500),
        ("Lubricant,Running temp|ISO VG 68,40", "OEL_VISKOSITAET", z.oel_viskositaet("vg68", 40)),
    ],
)
def test_ordinary_lists_are_read(text_list, content, function, expected):
    check_every_output(text_list(content), function, [expected])


@pytest.mark.parametrize(
    ("content", "wrong"),
    [
        ("Last [kN];d;Länge;Lagerbreite|9;50;2400;60", "Länge"),
        ("Last [kN];d;Länge;l|9;50;2400;60", "Länge"),
        ("Last [kN];d;Länge;tragende Länge|9;50;85;60", "Länge"),
        ("Load (kN),Dia,Length,Bearing length|9,50,900,60", "Length"),
        ("Load (kN),Ø,Bohrung,l|9,65,50,60", "Ø"),
        ("Load (kN),D,Inside diameter,l|9,65,50,60", "D"),
        ("Load (kN),D [mm],Bore [mm],l|9,65,50,60", "D [mm]"),
        ("Last [kN];d;Länge L;Breite B|9;50;700;60", "Länge L"),
        ("Load (kN),Shaft dia,Bore,l|9,70,50,60", "Shaft dia"),
    ],
)
def test_a_column_that_names_the_argument_as_well_is_asked_about(text_list, content, wrong):
    path = text_list(content)
    assert {wrong: ""} in offered(stop(path, P))
    assert results(z.batch(path, P, columns={wrong: ""}).text, P) == near([METRIC])


@pytest.mark.parametrize(
    ("header", "used"),
    [
        ("Wellenlänge", "Zapfenlänge"),
        ("Gehäusebreite", "Zapfenlänge"),
        ("Lagerbreite", "Zapfenlänge"),
        ("Bohrung", "Zapfen-Ø"),
        ("OD", "Zapfen-Ø"),
        ("Nabe [mm]", "Zapfen-Ø"),
        ("Tragzahl [kN]", "Last [kN]"),
        ("Axiallast", "Last [kN]"),
        ("Schale 2", "Zapfenlänge"),
        ("Stückgewicht", "Last [kN]"),
        ("Masse [kg]", "Last [kN]"),
        ("X2", "Last [kN]"),
    ],
)
def test_any_other_that_could_be_the_same_quantity_gets_a_warning(text_list, header, used):
    path = text_list(f"Last [kN];Zapfen-Ø;Zapfenlänge;{header};Baujahr;Leistung [kW]|9;50;60;75;1921;12")
    result = z.batch(path, P)
    (warning,) = result.warnings
    assert results(result.text, P) == near([METRIC]) and f'"{header}"' in warning and f'"{used}"' in warning
    assert z.batch(path, P, columns=offered(warning)[0]).warnings == []


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("Load (kN),Diameter,Length,W|9,50,60,35", ("W", "Length")),
        ("Load (kN),ID,Diameter,Length|9,42,50,60", ("ID", "Diameter")),
        ("Last [kN];d;Welle;|;;Länge;Gewicht|9;50;60;3", ("Welle Länge",)),
    ],
)
def test_a_size_that_says_not_whose_it_is_gets_a_warning_in_company(text_list, content, named):
    warnings = z.batch(text_list(content), P).warnings
    assert any(all(f'"{header}"' in warning for header in named) for warning in warnings)


@pytest.mark.parametrize(
    ("content", "suggestion"),
    [
        ("Peak load (kN),Operating load (kN),d,l|80,9,50,60", "Operating load (kN)"),
        ("zul. Last [kN];vorh. Last [kN];d;l|80;9;50;60", "vorh. Last [kN]"),
        ("Rated load (kN),d,l|80,50,60", None),
        ("Axial load (kN),d,l|80,50,60", None),
        ("Working load (kN),Total load (kN),d,l|9,12,50,60", None),
        ("Load kN (lbf),d,l|9,50,60", None),
        ("Last [kN];Gehäusedurchmesser;l|9;120;60", None),
        ("Last [kN];d;Wellenlänge|9;50;2400", None),
    ],
)
def test_a_suggestion_is_the_right_one_or_none(text_list, content, suggestion):
    path = text_list(content)
    (option,) = offered(stop(path, P))
    assert list(option) == [suggestion or "HEADER"]
    assert not suggestion or results(z.batch(path, P, columns=option).text, P) == near([METRIC])


def test_a_temperature_is_suggested_as_the_ambient_only_by_its_words(text_list):
    assert z.batch(text_list(BEARING.format(";Running temp (°C)", ";55")), HEAT).bad_rows == 0
    assert "=umgebung" not in stop(text_list(BEARING.format(";Messstelle 2 (°C)", ";55")), HEAT)
    assert "=umgebung [°C]" in stop(text_list(BEARING.format(";Air temp (°C)", ";55")), HEAT)


def test_a_load_of_no_stated_direction_has_no_stand_in(text_list):
    assert common.LOAD in catalog.find("WELLE_SIGMA").arguments
    for header in ("Radial load", "Axial load"):
        assert "no column for last" in stop(text_list(f"{header},d,hebel|900,50,60"), "WELLE_SIGMA")
    assert "no column for last" in stop(text_list("Radial load,OD|900,50"), SPUR)


def test_a_bore_is_not_the_diameter_of_a_pivot_or_a_ball(text_list):
    assert offered(stop(text_list("Last;Bohrung;Breite|900;50;20"), "KUGEL_DRUCK")) == [{"HEADER": "d"}]
    assert "no column for d_aussen" in stop(text_list("Last;Bohrung|900;50"), SPUR)


@pytest.mark.parametrize(
    ("content", "load"),
    [
        ('Load (lbf),RPM,Sheets|"2,500",100,"1,2"', 2500 * LBF),
        ("Load (lbf);RPM;Sheets|2,500;100;1,2", None),
        ('Load (kg),RPM,Sheets|"2,500",100,"1,2"', None),
        ("Last [kg]\tn\tBlatt|2,500\t100\t1,2", None),
        ("Load (kg),RPM,Drawing|2.400,100,4.1", None),
    ],
)
def test_an_unused_column_does_not_settle_a_thousandfold(text_list, content, load):
    if load:
        assert results(z.batch(text_list(content), D).text, D) == near([1.125 * load**0.5])
    else:
        assert "--decimal" in stop(text_list(content), D)


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Series", ("Metric", "Imperial")),
        ("Maßsystem", ("metrisch", "zöllig")),
        ("Type", ("metric", "inch")),
        ("Norm", ("Metric", "English")),
    ],
)
def test_a_column_that_names_another_system_of_units_stops_the_run(text_list, header, cells):
    path = text_list(f"Last [kN];d;l;{header}|9;50;60;{cells[0]}|9;2;3;{cells[1]}")
    for constants in ({}, {"einheiten": "si"}, {"einheiten": "us"}):
        assert offered(stop(path, P, constants=constants)) == [{header: ""}]
    result = z.batch(text_list(f"Last [kN];d;l;{header}|9;50;60;{cells[0]}"), P)
    assert results(result.text, P) == near([METRIC]) and not result.warnings


@pytest.mark.parametrize(
    ("content", "constants", "warning"),
    [
        ("Load,Dia,Length|900,1 11/16,3", {}, '--column "Dia=d [in]"'),
        ("Load,Dia,Length|900,1.9375,3", {}, '--column "Dia=d [in]"'),
        ("Load,Dia,Length|900,.875,2", {}, '--column "Length=laenge [in]"'),
        ("Load (kN),Dia,Length,Imperial?|9,2,3,yes", {}, 'says "Imperial?"'),
        ("Load (kg),Dia (in)|900,2", {"length": 3.0}, '--set "laenge=3.0 in"'),
        ("Load (kg),Dia|900,2", {"length": "3 in"}, '--column "Dia=d [in]"'),
    ],
)
def test_a_bare_number_among_signs_of_inches_gets_a_warning(text_list, content, constants, warning):
    assert warning in " ".join(z.batch(text_list(content), P, constants=constants).warnings)


@pytest.mark.parametrize(
    ("title", "ambient"),
    [
        ("Trockenkammer, Umgebung 65 °C", "65 °C"),
        ("Kiln drive (150 °F ambient)", "150 °F"),
        ("Raumtemperatur ca. 45°C", "45 °C"),
        ("Umgebung;45;°C", "45 °C"),
    ],
)
def test_a_title_that_gives_a_value_is_not_passed_over(text_list, title, ambient):
    path = text_list(f"{title}|{BEARING.format('', '')}")
    assert f'--set "umgebung={ambient}"' in stop(path, HEAT)
    assert z.batch(path, HEAT, constants={"umgebung": ambient}).warnings == []


@pytest.mark.parametrize(
    ("title", "count"), [("Halle, Umgebung 20 °C", 0), ("Pump 3, inlet side, 1924", 0), ("Trockenkammer, 65 °C", 1)]
)
def test_other_titles_get_a_warning_at_most(text_list, title, count):
    assert len(z.batch(text_list(f"{title}|{BEARING.format('', '')}"), HEAT).warnings) == count


@pytest.mark.parametrize(
    "content",
    [
        "Stelle;Last [kN];d;l|Mahlgang;;;|a;9;50;60|Aufzug 2;;;|b;9;50;60|gez.:;Huber;;",
        "Load (kN),d,l|Line shaft,,|9,50,60|Countershaft,,|9,50,60|Checked: JW,,Date: none",
    ],
)
def test_headings_and_footnotes_are_left_out_and_named(text_list, content):
    path = text_list(content)
    check_every_output(path, P, [METRIC] * 2)
    result = z.batch(path, P)
    assert result.bad_rows == 0 and result.warnings[0].endswith("row 2, 4, 6")


@pytest.mark.parametrize("cell", ["0,5-0,6", "50/60", "50x60", "50 (60)", "50 mm (3 in)", "50 w7"])
def test_a_second_figure_that_is_no_tolerance_makes_a_bad_row(text_list, cell):
    assert results(z.batch(text_list(f"Last;d;l|900;{cell};60"), P).text, P) == [None]


def test_a_size_keeps_its_fit_in_the_lists_own_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Last [kN]", "d [mm]", "l"])
    book.active.append([9, "Ø50 f7", 60])
    book.save(tmp_path / "in.xlsx")
    check_every_output(tmp_path / "in.xlsx", P, [METRIC])
    assert stored(tmp_path / "out.xlsx").active["B2"].value == "Ø50 f7"


def test_a_verdict_passes_over_neither_a_fit_nor_an_unknown_oil(text_list):
    header, row = "Last [kN];n;l;Lining;Lubrication;d;Lubricant", "5;300;60;bronze;ring"
    assert '"passung"' in stop(text_list(f"{header}|{row};60 H7/g6;VG 68"), check="gleitlager")
    assert "Hausmarke" in z.batch(text_list(f"{header}|{row};60;Hausmarke"), check="gleitlager").warnings[0]


@pytest.mark.parametrize("column", [("Lagerbreite", "ca. 20"), ("Buchse", "50x65x20"), ("Size", "2 x 1")])
def test_a_second_size_is_not_passed_over_for_being_untidy(text_list, column):
    warnings = z.batch(text_list("Last [kN];d;Länge;Baujahr;{}|9;50;160;1921;{}".format(*column)), P).warnings
    assert any(f'"{column[0]}"' in warning and '"Länge"' in warning for warning in warnings)


SEAT = "Bush;Welle;Länge;Material;Housing bore;{};Housing material;{}|A;40;50;bronze;50;85;steel;0,002"


def test_measured_figures_are_not_passed_over_while_an_input_is_left_open(text_list):
    assert z.batch(text_list(SEAT.format("Housing OD", "Überdeckung")), check="einbau").text.count("FAIL") == 1
    path = text_list(SEAT.format("Housing OD", "Pinch"))
    assert any('"Pinch"' in warning and "uebermass" in warning for warning in z.batch(path, check="einbau").warnings)
    assert "no argument" in stop(path, check="einbau", columns={"Pinch": "NAME"})


def test_a_plain_outside_diameter_is_not_the_housings(text_list):
    assert "d_aussen" in stop(text_list(SEAT.format("Outside diameter", "Nip")), check="einbau")
    seat = "Nip;Housing bore;Bush ID;Outside diameter;Housing OD;Bush material;Housing material"
    result = z.batch(text_list(f"{seat}|0,04;40;30;40,04;80;bronze;steel"), "SITZ_EINZUG")
    assert results(result.text, "SITZ_EINZUG") == near([z.sitz_einzug(0.04, 40, 30, 80, "bronze", "steel")])


def test_a_list_for_our_sheet_may_use_the_words_of_its_kind_of_bearing(text_list, tmp_path):
    (filled,) = z.fill_many("stirnzapfen", text_list("Radial load,Bore,Lagerbreite|900,50,60"), tmp_path / "a")
    assert filled.results["druck"] == near(30)
    with pytest.raises(z.ZapfenError, match="Radial load"):
        z.fill_many("kammzapfen", text_list("Radial load,rpm|900,50"), tmp_path / "b")


def test_a_list_of_bushes_by_their_bore_gets_its_verdicts(text_list):
    result = z.batch(text_list("Load (N),rpm,Bore (mm),Width (mm),Material|300,60,25,25,oilite"), check="buchse")
    expected = z.check("buchse", {"last": "300 N", "drehzahl": 60, "d": 25, "laenge": 25, "werkstoff": "oilite"})
    assert results(result.text, "utilisation") == near([expected.utilisation])


@pytest.mark.parametrize("cell", ["ca. 2", "approx. 1/16 in", "~2", "2?", "1,8/2,2", "über 2 mm", "> 2", "max. 2"])
def test_rough_figures_count_as_figures(text_list, cell):
    header, row = "Last [kN];n;d;l;Lining;Lubrication", "3,2;150;60;120;babbitt;ring"
    assert "=spiel" in stop(text_list(f"{header};Spiel gemessen|{row};{cell}"), check="gleitlager")
    assert '"Ist"' in " ".join(z.batch(text_list(f"Last [kN];d;l;Ist|9;50;60;{cell}"), P).warnings)


@pytest.mark.parametrize(
    ("header", "cell", "unit", "load"),
    [
        ("Tonnen je Lager", "3", "Tonnen", 3000),
        ("kN bei Volllast", "9", "kN", 9 * KN),
        ("max lbf seen", "9", "lbf", 9 * LBF),
    ],
)
def test_a_renamed_column_does_not_lose_a_unit_among_its_words(text_list, header, cell, unit, load):
    path = text_list(f"{header};d [mm];l [mm]|{cell};50;60")
    (option,) = offered(stop(path, P, columns={header: "last"}))
    assert option == {header: f"last [{unit}]"}
    assert results(z.batch(path, P, columns=option).text, P) == near([load / 30])


@pytest.mark.parametrize(("header", "unit"), [("Viscosity (SUS @ 100F)", "SSU"), ("Englergrade", "°E")])
def test_nor_does_it_lose_a_viscometers_scale(text_list, header, unit):
    path, function = text_list(f"{header};Messtemperatur;T|60;38;60"), "OEL_VISKOSITAET_NU"
    (option,) = offered(stop(path, function, columns={header: "nu"}))
    expected = z.oel_viskositaet_nu(f"60 {unit}", 38, 60)
    assert results(z.batch(path, function, columns=option).text, function) == near([expected])


@pytest.mark.parametrize("header", ["Aussparung", "Worn to", "", "Maß lt. Zeichnung Nr. 4"])
def test_whole_numbers_in_the_first_column_are_no_labels_unless_their_header_says_so(text_list, header):
    rows = ";Last [kN];d_a [mm]|60;40;100|70;50;120"
    assert "could be d_innen" in z.batch(text_list(header + rows), SPUR).warnings[0]
    assert all(z.batch(text_list(label + rows), SPUR).warnings == [] for label in ("Lager", "Inv.-Nr.", "Pos"))


def test_an_inventorys_other_columns_share_one_warning(text_list):
    header = "Inv.-Nr.;Last [kN];d [mm];l [mm];Spiel [mm];Last inspected;Priorität;Foto;Stockwerk"
    path = text_list(f"{header}|101;9;50;60;0,4;12.03.2024;3;1022;0")
    (warning,) = z.batch(path, P).warnings
    aside = {name: "" for option in offered(warning) for name in option}
    assert list(aside) == ["Priorität", "Foto", "Stockwerk"] and z.batch(path, P, columns=aside).warnings == []


def test_a_suggestion_for_a_column_with_no_unit_can_be_pasted(text_list):
    path = text_list("Last;OD;ID|900;100;40")
    option = offered(stop(path, SPUR))[0]
    assert results(z.batch(path, SPUR, columns=option).text, SPUR) == near([900 / (math.pi * 21)])


@pytest.mark.parametrize("header", ["reactionKN", "Tonnenlast", "Tonnage", "Q"])
def test_a_renamed_column_with_no_unit_gets_a_warning_until_it_has_one(text_list, header):
    path = text_list(f"{header};d [mm];l [mm]|30;50;60")
    (warning,) = z.batch(path, P, columns={header: "last"}).warnings
    assert "is read as last in kp" in warning and z.batch(path, P, columns=offered(warning)[0]).warnings == []


@pytest.mark.parametrize(
    ("header", "name", "cause"),
    [("Stone weight cwt", "last", "UNIT"), ("omega", "drehzahl", "[rad/s]"), ("Pin radius (mm)", "d", "a radius")],
)
def test_a_renamed_column_is_not_read_against_its_header(text_list, header, name, cause):
    path = text_list("Last;n;d;l|900;90;50;60".replace({"last": "Last", "drehzahl": "n"}.get(name, name), header))
    assert cause in stop(path, "ZAPFEN_PV", columns={header: name})


@pytest.mark.parametrize(
    ("remark", "name"),
    [("load now 18 kN", "last"), ("worn to 46 mm at the shoulder", " d "), ("oven 150C", "umgebung")],
)
def test_a_quantity_amid_a_remark_gets_a_warning(text_list, remark, name):
    path = text_list(f"Load N;rpm;d mm;Length mm;Material;Notes|200;30;50;25;POM;{remark}")
    assert any('"Notes"' in warning and name in warning for warning in z.batch(path, check="buchse").warnings)
