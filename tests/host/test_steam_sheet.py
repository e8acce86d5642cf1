"""The sheet `dampfmaschine`: its figures, each way that it fails, the pasted diagram, and its portable form."""

import math

import pytest

import xl_zapfen as z
from tests.support.judged import judged
from tests.support.near import near
from tests.support.workbooks import first_tab, named, stored

FAST_ENGINE = {
    "einheiten": "si", "druck": "7.5 bar abs", "gegendruck": "0.1 bar abs", "drehzahl": 180, "d_kurbelzapfen": 100,
    "l_kurbelzapfen": 100, "spiel_kurbelzapfen": "1 ‰", "viskositaet": 50,
}  # fmt: skip
AREA = math.pi * 15**2


def judge(values):
    return judged("dampfmaschine", **values)


@pytest.fixture
def fill(tmp_path):
    def run(values, portable=False):
        return z.fill("dampfmaschine", values, tmp_path / "engine.xlsx", language="en", portable=portable, force=True)

    return run


@pytest.mark.slow
@pytest.mark.parametrize("portable", [False, True])
def test_from_the_boiler_to_the_film(fill, portable):
    results = fill(FAST_ENGINE, portable).results
    assert (results["stangenkraft_max"], results["stangenkraft_min"]) == pytest.approx((51300, -48500), rel=0.002)
    assert (results["arbeit"], results["leistung"]) == pytest.approx((6688, 86250 / 0.6), rel=2e-4)
    assert results["h_kurbelzapfen"] == pytest.approx(0.00846, rel=0.005)
    assert results["schwungrad_noetig"] == pytest.approx(6688 * 40 / (1.4 * 6 * math.pi) ** 2, rel=2e-4)


def test_diagram_factor_action_and_a_second_crank():
    assert judge(FAST_ENGINE | {"voelligkeit": 0.6}).results["leistung"] == pytest.approx(86250, rel=2e-4)
    twin = judge(FAST_ENGINE | {"voelligkeit": 0.6, "wirkung": "single", "kurbeln": 2, "versatz": "180°"}).results
    assert twin["leistung"] == pytest.approx(86250, rel=2e-3)


def test_weisbachs_friction_with_the_flywheels_weight():
    results = judge({"fuellung": 1, "druck": 5, "gegendruck": 0, "masse": 0, "schwungrad": 2000}).results
    force = 5 * AREA
    parts = [(force + 2000) * 200 / 600, force * 110 / 600, force * 80 / 1500 / math.pi, force * 300 / 3000]
    assert [results[f"w_{part}"] for part in ("welle", "kurbelzapfen", "kreuzkopf", "fuehrung")] == near(
        [0.08 * part for part in parts]
    )
    assert results["wirkungsgrad"] == pytest.approx(1 - 0.08 * sum(parts) / (2 * force / math.pi), rel=1e-5)
    assert results["nutzleistung"] == near(results["wirkungsgrad"] * results["leistung"])


def test_the_loads_are_those_of_full_pressure_with_weights_and_levers():
    slow = {"drehzahl": 1, "fuellung": 0.1, "voelligkeit": 0.5, "lagergewicht": 1000, "schmierung": "drip"}
    force, slant = 7.4 * AREA, math.asin(0.2)

    def loads(**more):
        results = judge(slow | more).results
        return [results[f"last_{part}"] for part in ("welle", "kurbelzapfen", "fuehrung")]

    assert loads() == near([math.hypot(1.25 * force, 1000), force / math.cos(slant), force * math.tan(slant) + 150])
    upright = force + 150
    assert loads(aufstellung="vertical", abstand=500, lagerabstand=1000, kurbeln=2) == near(
        [2 * upright + 1000, upright / math.cos(slant), upright * math.tan(slant)]
    )
    assert loads(kurbelart="centre crank", lagergewicht=0, wirkung="single")[0] == near(6.5 * AREA / 2)


def test_a_ship_is_judged_at_mean_pressure_but_its_strength_at_full():
    results = judge({"maschinenart": "marine", "drehzahl": 1, "schmierung": "drip"}).results
    assert results["last_kurbelzapfen"] == pytest.approx(results["mitteldruck"] * AREA / 0.96**0.5, rel=1e-9)
    assert [results["druck_kurbelzapfen_grenze"], results["stangenkraft"]] == near((24, 7.4 * AREA / 0.96**0.5))


def test_two_centre_cranks_twist_the_shaft_and_the_second_pin_more():
    results = judge({"kurbelart": "centre", "kurbeln": 2, "abstand": 400}).results
    shaft, pin = (
        32 * results["stangenkraft"] * math.hypot(bend, 0.75**0.5 * twist) / (math.pi * d**3)
        for bend, twist, d in ((10.5, 30 * 2**0.5, 20), (20, 45, 11))
    )
    assert [results["sigma_welle"], results["sigma_kurbelzapfen"]] == near((shaft, pin))


@pytest.mark.parametrize(
    ("values", "governs"),
    [
        ({"lagergewicht": 12000}, "druck_welle"),
        ({"l_kreuzkopf": 80}, "druck_kreuzkopf"),
        ({"drehzahl": 150}, "reibarbeit_kurbelzapfen"),
        ({"sigma_zul": 300}, "sigma_welle"),
        ({"abstand": 276}, "sigma_wange"),
        ({"l_welle": 1100}, "schlankheit"),
        ({"traegheitsradius": 2900}, "v_kranz"),
        ({"schwungrad": 900}, "schwankung"),
        ({"oel": "vg10"}, "h_kurbelzapfen"),
        ({"spiel_welle": 2, "l_welle": 300}, "h_welle"),
        ({"spiel_welle": 8}, "weite_welle"),
        ({"oel": "vg680", "temperatur": 15}, "bilanz_welle"),
        ({"oel": "vg1500", "temperatur": 91}, "bilanz_kurbelzapfen"),
    ],
)
def test_each_way_of_failing(values, governs):
    answer = judge(values)
    assert (answer.verdict, answer.governing, answer.problem) == ("FAIL", governs, "")


def test_a_film_that_does_not_carry_fails_however_thin_a_film_is_allowed():
    answer = judge({"viskositaet": 0.2, "h_zul": 1e-5})
    assert (answer.verdict, answer.results["h_kurbelzapfen"], answer.problem) == ("FAIL", "no film", "")
    assert "cannot carry" in answer.advice and any("viscous" in x for x in answer.not_checked)


def test_no_film_under_two_microns_passes():
    answer = judge({"viskositaet": 6, "h_zul": 0.0004})
    assert 0.0004 < answer.results["h_kurbelzapfen"] < 0.002
    assert [answer.results[f"h_{part}_grenze"] for part in ("kurbelzapfen", "welle")] == near((0.002, 0.002))
    assert answer.verdict == "FAIL" and answer.advice.count("no less than 2 µm") == 1


def test_a_likely_slip_of_the_unit_is_capped_or_advised_on():
    answer = judge({"v_kranz_zul": 5900, "waermeuebergang": 101, "spiel_welle": 0.09})
    assert answer.results["v_kranz_grenze"] == near(100)
    assert all(words in answer.advice for words in ("only up to 100 m/s", "large for air", "may seize"))


def test_oil_cools_only_as_far_as_the_bearing_passes_it():
    hot = {"oel": "vg680", "temperatur": 15, "umgebung": 10}
    dry, fed, flooded = (judge(hot | {"strom": flow}).results["bilanz_welle"] for flow in (0, 50, 5000))
    assert dry > fed == flooded > 10


def test_a_drip_gets_no_film():
    answer = judge({"schmierung": "drip", "oel": "vg10", "spiel_welle": None})
    assert (answer.verdict, answer.results["h_kurbelzapfen"], answer.problem) == ("PASS", "–", "")
    assert "oil film and wear" in answer.not_checked and "oel" in answer.unused


def card(*rows):
    cells = {f"Indicator!{c}{row}": x for row, line in enumerate(rows, 4) for c, x in zip("ABCDE", line, strict=True)}
    return cells | {"diagrammart": "pasted"}


TRAPEZOID = ((0, 6, 1, 5, 1), (30, 6, 1, 5, 1), (100, 2, 1, 1, 1))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("unit", "in_bar", "zero"), [("bar", 1, 0), ("ata", 0.980665, 1.01325), ("psi", 0.06894757, 0)]
)
def test_a_pasted_diagram_keeps_its_own_unit(fill, tmp_path, unit, in_bar, zero):
    filled = fill(card(*TRAPEZOID) | {"diagramm_einheit": unit, "einheiten": "si", "fuellung": "nonsense"})
    assert filled.results["mitteldruck"] == pytest.approx((3.6 + 2.6) / 2 * in_bar / 10, rel=1e-4)
    (row,) = (row for row in stored(tmp_path / "engine.xlsx")["Forces"].iter_rows(values_only=True) if row[0] == 270)
    from_crank_end = 1 - (1800 - math.sqrt(1500**2 - 300**2)) / 600
    expected = [(pasted * in_bar - zero) / 10 for pasted in (1, 5 - 4 * (from_crank_end - 0.3) / 0.7)]
    assert row[1:3] == pytest.approx(expected, rel=1e-6)


def test_a_diagram_that_is_pasted_but_not_chosen_is_advised_on():
    assert "the ideal diagram is used" in judge(card(*TRAPEZOID) | {"diagrammart": "ideal"}).advice


def test_a_diagram_above_the_boiler_pressure_counts_and_is_advised_on():
    answer = judge(card(*TRAPEZOID) | {"diagramm_einheit": "kp/cm²", "druck": 3})
    assert answer.results["stangenkraft"] == near(5 * AREA / 0.96**0.5) and "rises above" in answer.advice


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        (card(), "diagrammart: sheet Indicator"),
        (card(*TRAPEZOID) | {"Indicator!C5": None}, "diagrammart: sheet Indicator"),
        (card(*TRAPEZOID) | {"Indicator!A6": 1}, "diagrammart: sheet Indicator"),
        (card((0, 1, 6, 1, 6), (100, 1, 6, 1, 6)), "diagrammart: with this diagram the steam does no work"),
        (card((0, 90, -12, 90, -12), (100, 20, -12, 20, -12)), "diagramm_einheit: in this unit"),
        (card(*TRAPEZOID) | {"diagramm_einheit": "torr"}, "diagramm_einheit: is not a valid choice"),
        ({"fuellung": 0.05, "gegendruck": 2}, "fuellung: with this diagram the steam does no work"),
        ({"kompression": 0.1}, "kompression: needs a clearance volume"),
        ({"gegendruck": "-26 inHg vacuum"}, "has a minus sign"),
        ({"kurbeln": 3}, "kurbeln: must be 1 or 2"),
        ({"kurbeln": 1.5}, "kurbeln: must be a whole number"),
        ({"kurbeln": 2, "versatz": 90.5}, "versatz: must be a whole number"),
        ({"hub": 300}, "hub: the overhung pin cuts the shaft; at least 310"),
        ({"stange": 300}, "stange: must be longer"),
        ({"l_welle": 1201}, "l_welle: for the film"),
        ({"spiel_kurbelzapfen": 11}, "spiel_kurbelzapfen: must be under 10 %"),
        ({"lagerabstand": 420}, "lagerabstand: the bearings run into each other"),
    ],
)
def test_what_is_refused(values, reason):
    answer = judge(values)
    assert answer.verdict == "CHECK INPUT" and reason in answer.problem


def test_the_portable_sheet_stays_live_and_says_when_it_lacks_the_film(fill, tmp_path, office):
    z.fill("dampfmaschine", {}, tmp_path / "p.xlsx", language="en", portable=True)
    twin = {"aufstellung": "vertical", "kurbeln": 2, "lagerabstand": 3000, "schadraum": 0.05, "kompression": 0.2}
    changes = {
        "same": {},
        "elsewhere": {"l_fuehrung": 400},
        "main": {"spiel_welle": 0.3},
        "twin": twin,
        "failing": {"drehzahl": 200},
        "drip": {"drehzahl": 90, "schmierung": "drip"},
    }
    paths = office.typed_into([(tmp_path / "p.xlsx", x, tmp_path / f"{name}.xlsx") for name, x in changes.items()])
    found = dict(zip(changes, map(named, paths), strict=True))
    assert [results["urteil"] for results in found.values()] == ["PASS", "PASS", "PASS", "PASS", "FAIL", "PASS"]
    beside_verdict = ["is NOT checked" in (first_tab(path)[7][0] or "") for path in paths]
    assert beside_verdict == [False, False, True, True, True, False]
    assert (found["main"]["h_welle"], found["main"]["h_kurbelzapfen"]) == ("–", found["same"]["h_kurbelzapfen"])
    assert "oil film on crank pin and main bearing" in found["twin"]["nicht_geprueft"]
    live = {name: x for name, x in fill(twin).results.items() if isinstance(x, float) and not name.startswith("h_")}
    assert len(live) > 50 and {name: found["twin"][name] for name in live} == near(live, rel=1e-7)
    orbits = [[cell.value for cell in column if cell.row == 9] for column in stored(paths[3])["Turn"].columns]
    assert orbits.count(["#N/A"]) == 8


def test_a_pasted_diagram_and_a_filled_film_in_libreoffice(fill, tmp_path, office):
    filled = fill(card(*TRAPEZOID) | FAST_ENGINE, portable=True)
    results = named(*office.recalculated(tmp_path / "engine.xlsx"))
    for name in ("leistung", "arbeit", "h_kurbelzapfen", "h_welle", "urteil"):
        assert results[name] == near(filled.results[name], rel=1e-7)
