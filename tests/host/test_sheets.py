"""The calculation sheets with changed inputs give the core's results: by fill, and portable in LibreOffice."""

import re

import numpy as np
import pytest

import xl_zapfen as z
from tests.support.effort import in_turn, some, turned
from tests.support.judged import judged
from tests.support.near import near
from tests.support.pages import edited
from tests.support.workbooks import ROOT, first_tab, named, stored
from xl_zapfen import templates
from xl_zapfen.catalog.arguments import Number

SI = {"einheiten": "si"}


def stirnzapfen():
    given = SI | {
        "last": 21000,
        "drehzahl": 420,
        "bauart": "cast steel",
        "anwendung": "lok_achslager",
        "stufe": "grenze",
        "d": 60,
        "laenge": 130,
    }
    return given, {
        "d_formel": z.zapfen_d(21000, 420, "gussstahl", **SI),
        "d_tafel": "–",
        "sigma": z.zapfen_sigma(21000, 60, 130, **SI),
        "l_radinger": z.radinger_l(21000, 420, "60 at", "6 at·m/s", **SI),
        "n_max": z.zapfen_n_max(21000, 130, "lok_achslager", "grenze", **SI),
        "urteil": "ZULÄSSIG",
        "hinweise": "Radingers Werte gelten hier für die Last bei vollem Kesseldruck.",
    }


def spurzapfen():
    load = 900 + 50 + z.turbine_wasserdruck(1500, 200, 9)
    given = {
        "gewicht": 900,
        "zahndruck": 50,
        "d_mittel": 1500,
        "breite": 200,
        "fallhoehe": 9,
        "d_innen": 20,
        "drehzahl": 300,
    }
    return given, {
        "gesamtlast": load,
        "d_reifer": z.spur_d(load, 300, "reifer"),
        "loch": z.spur_loch(load, 110),
        "auslastung": z.spur_pruefung(load, 300, 110, 20),
        "urteil": "ÜBERLASTET",
    }


def kammzapfen():
    given = {
        "einheiten": "us",
        "last": 2000,
        "drehzahl": 300,
        "d_aussen": 4,
        "d_innen": 2.5,
        "d_wurzel": 2.4,
        "hoehe": 0.5,
        "sigma_zul": 7000,
    }
    return given, {
        "auslastung": z.kamm_pruefung(2000, 300, 4, 2.5, 5, einheiten="us"),
        "ringe_formel": z.kamm_ringe(2000, 300, 3.25, einheiten="us"),
        "sigma": z.kamm_sigma(2000, 3.25, 2.4, 0.5, 5, "us"),
        "urteil": "ZULÄSSIG",
    }


def kugelzapfen():
    return {"last": 5000}, {
        "d_noetig": z.kugel_d(5000, 50),
        "auslastung": z.kugel_druck(5000, 110, 78) / 50,
        "urteil": "ÜBERLASTET",
    }


def presslager():
    gap = z.press_spalt(9000, 80, 0.3, 255, 140)
    return {"last": 9000, "viskositaet": 80, "strom": 0.3}, {
        "spalt_betrieb": gap,
        "taschendruck": 9000 / z.press_last(1, 255, 140),
        "auslastung": z.press_strom(9000, 80, 0.05, 255, 140) / 0.3,
    }


def kurbeltrieb():
    geometry = (400, 1500, 200, 120, 80)
    return {"kurbel": 400, "stange": 1500, "maschine": "pumpe", "lagerdruck": 7000}, {
        "wirkungsgrad_exakt": z.kurbel_wirkungsgrad(*geometry, maschine="pumpe", verfahren="exakt"),
        "druck_welle": 7000 / 720,
        "umfangskraft": z.kurbel_kraft(4000, *geometry, maschine="pumpe", lagerdruck=7000),
        "auslastung": z.kurbel_fuehrungskraft(4000, 400, 1500) / 480 / 2,
        "urteil": "ÜBERLASTET",
    }


def gleitlager():
    bearing = (2500, 500, 80, 160, 0.16)
    temperature = z.film_beharrung(*bearing, "vg68", strom=2)
    viscosity = z.oel_viskositaet("vg68", temperature)
    return {"last": 2500, "drehzahl": 500, "oel": 68, "strom": 2, "schmierung": "druck"}, {
        "temperatur_max": temperature,
        "h_max_spiel": z.film_hmin(*bearing, viscosity),
        "mu_max": z.film_mu(*bearing, viscosity),
        "drehzahl_grenze_max": z.film_n_min(2500, 80, 160, 0.16, viscosity, 0.008),
        "urteil": "ZULÄSSIG",
        "urteil_radinger": "ÜBERLASTET",
    }


def buchse():
    given = {"lagerart": "scheibe", "d_aussen": 60, "d_innen": 30, "werkstoff": "660 bronze", "winkel": 90, "takt": 400}
    share = z.scheibe_pruefung(200, z.schwenk_drehzahl(90, 400), 60, 30, "660 bronze")
    return given, {"auslastung": share, "last_zul": 200 / share, "rang_1": "Aluminiumbronze", "urteil": "ZULÄSSIG"}


def axiallager():
    lands = (20000, 600, 340, 280, 24, 30, 0.05, z.oel_viskositaet("vg32", 52), "si")
    given = {"last": 20000, "last_anlauf": 5000, "segmentart": "tapered land", "temperatur": 52}
    return SI | given, {
        "h_min": z.keil_hmin(*lands),
        "reibleistung_film": z.keil_leistung(*lands),
        "seitenfluss": z.keil_strom(*lands),
        "anlaufdruck": 5000 / (24 * 30 * 7.5),
        "pv_segmente": 20000 / (24 * 30 * 30) * np.pi * 3.1,
        "urteil": "ZULÄSSIG",
        "urteil_roetscher": "ÜBERLASTET",
    }


def dampfmaschine():
    given = {"druck": 5, "fuellung": 1, "gegendruck": 0, "drehzahl": 90, "masse": 0, "schmierung": "tropf"}
    return given, {
        "stangenkraft_max": z.kurbel_stangenkraft(z.kolben_kraft(5, 0, 300), 300, 1500),
        "h_kurbelzapfen": "–",
        "urteil": "ZULÄSSIG",
    }


def einbau():
    return {"passung": "H7/s6", "metall_gehaeuse": "steel"}, {
        "aussen_max": 50.059,
        "einzug_min": z.sitz_einzug(0.018, 50, 40, 85, "bronze", "steel"),
        "urteil": "ZULÄSSIG",
    }


CHANGES = (
    stirnzapfen,
    spurzapfen,
    kammzapfen,
    kugelzapfen,
    presslager,
    kurbeltrieb,
    gleitlager,
    buchse,
    dampfmaschine,
    axiallager,
    einbau,
)


def test_every_sheet_has_a_case():
    assert [change.__name__ for change in CHANGES] == list(templates.SHEETS)


@pytest.mark.parametrize(("change", "route"), in_turn(CHANGES, ["libreoffice", "fill"]))
@pytest.mark.slow
def test_changed_inputs_give_the_cores_results(change, route, tmp_path, request):
    (given, expected), path = change(), tmp_path / "sheet.xlsx"
    if route == "fill":
        z.fill(change.__name__, given, path)
    else:
        edited(z.fill(change.__name__, {}, tmp_path / "example.xlsx", portable=True).path, given, path)
        (path,) = request.getfixturevalue("office").recalculated(path)
    results = named(path)
    assert {name: results[name] for name in expected} == near(expected)


#: What it takes for a sheet to use an input that its example does not.
PUT_TO_USE = {
    **{
        (part, name): {"schmierung": "druck"}
        for part in ("gleitlager", "dampfmaschine")
        for name in ("strom", "zulauf")
    },
    ("axiallager", "keiltiefe"): {"segmentart": "keilflaeche"},
    ("dampfmaschine", "versatz"): {"kurbeln": 2},
    ("dampfmaschine", "diagramm_einheit"): {"diagrammart": "pasted"},
}


def inputs_of(name):
    return [argument for fields in templates.SHEETS[name].INPUTS.values() for argument, _ in fields]


@pytest.mark.parametrize("name", templates.SHEETS)
def test_any_bad_input_is_refused_by_its_name(name):
    for argument in inputs_of(name):
        for bad in ("abc", -300):
            answer = judged(name, **PUT_TO_USE.get((name, argument.name), {}) | {argument.name: bad})
            assert f"{argument.name}: " in answer.problem, (argument.name, bad, answer.problem)


@pytest.mark.slow
@pytest.mark.parametrize("name", templates.SHEETS)
def test_a_sheet_shows_the_reason_of_every_bad_input_and_never_a_pass(name, tmp_path):
    """Many at once. A clearance may be a share of its diameter, and so has a reason only once that is sound."""
    in_use = {each: value for (part, _), values in PUT_TO_USE.items() if part == name for each, value in values.items()}
    numbers = [argument.name for argument in inputs_of(name) if isinstance(argument, Number)]
    choices = [argument.name for argument in inputs_of(name) if argument.name not in (*numbers, "einheiten")]
    diameters = [each for each in numbers if re.fullmatch("d(_.*)?", each)]
    others = (
        in_use | dict.fromkeys(diameters, -300),
        in_use | {each: -300 for each in numbers if each not in diameters},
        in_use | dict.fromkeys(choices, "abc"),
        {"einheiten": "abc"},
    )
    for given in some([in_use | dict.fromkeys(numbers, "abc"), *turned(others, len(name))], 2):
        filled = z.fill(name, given, tmp_path / "bad.xlsx", force=True)
        on_sheet, by_check = (
            set(re.findall(r"(?:^|; )(\w+): ", each.problem)) for each in (filled, judged(name, **given))
        )
        assert on_sheet and on_sheet >= by_check - {"missing"} and filled.verdict == "EINGABE PRÜFEN", given
        assert "ZULÄSSIG" not in filled.results.values() and filled.results.get("last_zul", "–") == "–"


@pytest.mark.parametrize(
    ("name", "values", "words"),
    [
        ("stirnzapfen", {"bauart": "gusseisen"}, "nur bis 200"),
        ("stirnzapfen", {"last": None}, "Eingabe fehlt"),
        ("stirnzapfen", {"last": "37,3 kN"}, "keine Zahl"),
        ("spurzapfen", {"d_innen": 200}, "kleiner als der Außen"),
        ("kammzapfen", {"ringe": 2.5}, "ganze Zahl"),
        ("kurbeltrieb", {"stange": 400}, "länger als die Kurbel"),
        ("presslager", {"einheiten": "*"}, "gültige Auswahl"),
        ("kugelzapfen", {"pv_zul": 0}, "größer als 0"),
        ("kugelzapfen", {"d": 200}, "endet in der Kugel"),
        ("kurbeltrieb", {"anwendung_fuehrung": "lok_kreuzkopf"}, "hier keine gültige Auswahl"),
        ("gleitlager", {"schmierung": "*"}, "gültige Auswahl"),
        ("gleitlager", {"schmierung": "Druck", "strom": 0}, "bei Druckschmierung"),
    ],
)
def test_portable_sheets_give_reasons_too(name, values, words, tmp_path, office):
    (path,) = office.typed_into([(ROOT / "workbooks/de/portable" / f"{name}.xlsx", values, tmp_path / "bad.xlsx")])
    assert named(path)["urteil"] == "EINGABE PRÜFEN"
    assert any(words in str(row[4]) for row in first_tab(path))


def test_indicator_diagram_to_forces(tmp_path):
    """A rectangular card of 5 kp/cm² is a constant force, whose mean at the pin is 2K/π for each crank."""
    card = {f"Indikator!{c}{row}": value for row in range(6, 27) for c, value in zip("BCDE", (5, 0, 5, 0), strict=True)}
    force = 5 * np.pi * 16**2
    for cranks in (1, 2):
        filled = z.fill("weisbach", card | {"d_kolbenstange": 0, "kurbeln": cranks}, tmp_path / "w.xlsx", force=True)
        assert filled.results["umfangskraft_mittel"] == pytest.approx(cranks * 2 * force / np.pi, rel=0.003)
    (row,) = (row for row in stored(tmp_path / "w.xlsx")["Kräfte"].iter_rows(values_only=True) if row[0] == 210)
    own, other = z.kurbel_umfangskraft(-force, 500, 2500, [210, 300])
    assert row[1:7] == pytest.approx((-force, -force / 0.99**0.5, force * 0.1 / 0.99**0.5, own, other, own + other))
    for fault in ({"Indikator!A8": 2}, {"Indikator!C9": True}, {"Indikator!A26": 99}, {"Indikator!B12": None}):
        assert z.fill("weisbach", fault, tmp_path / "w.xlsx", force=True).results["umfangskraft_mittel"] == "#N/A"
