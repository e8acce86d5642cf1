"""`check`, the sheet under our calculator, the portable sheet in LibreOffice, and the single functions all agree."""

import pytest

import xl_zapfen as z
from tests.independent.test_sheet_sweeps import Draw, drawn
from tests.independent.test_steam_sweep import as_typed, engine
from tests.support.effort import THOROUGH, some
from tests.support.near import near
from tests.support.pages import cell_named, has_room, printed_cells
from tests.support.workbooks import ROOT, named, stored
from xl_zapfen import parts


def cases(name):
    """Six as the sweeps draw them. Of these, two have only what is required, so that every default comes into play."""
    if name == "dampfmaschine":
        draw = Draw(name)
        found = [as_typed(engine(draw)) | {"einheiten": each} for each in ("technisch", "si", "us") * 2]
    else:
        found = [typed for _, typed in drawn(name, 6, seed=5)]
    kept = {*parts.declared(name).required, "einheiten", "last", "drehzahl", "d", "laenge", "keiltiefe"}
    return found[:4] + [{each: value for each, value in typed.items() if each in kept} for typed in found[4:]]


@pytest.fixture(scope="module", params=parts.MODULES)
def filled(request, tmp_path_factory):
    """The part's name; and the values, the language and the filled sheet of each of its cases."""
    name, folder, found = request.param, tmp_path_factory.mktemp(request.param), []
    for at, values in enumerate(cases(name)):
        language, cleared = ("de", "en")[at % 2], dict.fromkeys(parts.declared(name).entered) | values
        if THOROUGH or at not in (2, 5):
            found.append((cleared, language, z.fill(name, cleared, folder / f"{at}.xlsx", language=language)))
    return name, found


def test_check_the_sheet_and_the_portable_sheet_in_libreoffice_agree(filled, tmp_path, office):
    (name, found), sound = filled, []
    for values, language, on_sheet in found:
        try:
            results = z.check(name, values, language=language).results
        except z.ZapfenError as error:
            assert on_sheet.problem.split(":")[0] in str(error)
            results = {each: on_sheet.results[each] for each in ("urteil", "eingabefehler")}
        sound.append((values, language, {each: "–" if value is None else value for each, value in results.items()}))
        assert {each: on_sheet.results[each] for each in results} == near(sound[-1][2], rel=1e-6)
    assert sum(len(results) > 2 for *_, results in sound) >= len(found) / 2
    for values, language, results in some(sorted(sound, key=lambda case: len(case[2]) <= 2), 1):
        path = z.fill(name, values, tmp_path / "portable.xlsx", language=language, portable=True, force=True).path
        cells = named(*office.recalculated(path))
        assert {each: cells[each] for each in results} == near(results, rel=1e-6)


def test_no_text_of_ours_is_cut_off(filled, tmp_path, office):
    """As it opens, in each drawn case, with bad input, and with every line that its list can hold."""
    (name, found), part, cut = filled, parts.declared(filled[0]), set()
    paths = [on_sheet.path for *_, on_sheet in found]
    bad = found[0][0] | {"drehzahl" if "drehzahl" in part.entered else "d": "abc", "einheiten": "?"}
    for language in ("de", "en"):
        for values in some([bad, *(values | {"zweck": "bestand"} for values, *_ in found)], language == "de"):
            paths.append(z.fill(name, values, tmp_path / f"{len(paths)}.xlsx", language=language).path)
        paths.append(ROOT / "workbooks" / language / f"{name}.xlsx")
        workbook = stored(paths[-1])
        front, first = workbook.worksheets[0], cell_named(workbook, "nicht_geprueft").row + 2
        for row in (row for section in part.sections for row in section.rows):
            for column, words in ((1, row.label), (8, row.source)):
                text = words if isinstance(words, str) else words.of(language)
                cut |= set() if has_room(front.cell(first, column), text) else {text}
    for workbook in map(stored, paths):
        cells = [cell for tab in workbook if tab.sheet_state == "visible" for cell in printed_cells(tab)]
        texts = [cell for cell in cells if isinstance(cell.value, str) and cell.row > 1]
        texts = [cell for cell in texts if not (cell.column == 3 and cell.value[0] in "-0123456789")]
        cut |= {cell.value for cell in texts if not has_room(cell, cell.value)}
    assert cut == set()


JOURNAL = {"d": 80, "laenge": 160, "spiel": 0.12, "oel": "vg68"}
BEARING = JOURNAL | {"lagerwerkstoff": "bronze", "bauart": "gussstahl"}
PADS = {"last": 2040, "drehzahl": 600, "d_aussen": 340, "d_innen": 280, "segmente": 24, "l_segment": 30, "oel": "vg32"}


def test_a_function_gives_the_sheets_temperature_with_an_oil_feed():
    """FILM_TEMPERATUR counts the whole feed as cooling, and gives 29.7 °C."""
    duty = {"last": 3800, "drehzahl": 1500, "strom": 10}
    settled = z.film_beharrung(**JOURNAL, **duty)
    assert z.check("gleitlager", BEARING | duty | {"schmierung": "druck"}).results["temperatur_min"] == near(settled)
    assert round(settled, 1) == 55.3


@pytest.mark.parametrize("duty", [{"drehzahl": 30}, {"drehzahl": 1200}, {"drehzahl": 300, "strom": 0.1}])
def test_a_function_gives_the_sheets_safe_load(duty):
    """Half of the journal's bow is lost at its edge. Each of the two searches may end 0.5 % low."""
    lubrication = {"last": 20, "h_zul": 0.03, "schmierung": "druck" if "strom" in duty else "ring"}
    on_sheet = z.check("gleitlager", BEARING | duty | lubrication | {"temperatur_zul": 90}).results["last_zul"]
    bow = z.zapfen_biegung(on_sheet, 80, 160)
    assert on_sheet == near(z.film_last_warm(**JOURNAL, **duty, h_zul=0.03 + bow / 2), 0.01)


@pytest.mark.parametrize("cooling", [{}, {"strom": 6, "zulauf": 40}, {"strom": 60, "flaeche": 2}])
def test_functions_give_the_pads_temperature(cooling):
    def on_sheet(**design):
        rest = {"schmierung": "druck" if cooling else "oelbad", "lagerwerkstoff": "babbitt"}
        return z.check("axiallager", PADS | cooling | design | rest).results["temperatur_film"]

    assert on_sheet(segmentart="kippsegment") == near(z.segment_temperatur(**PADS, **cooling))
    assert on_sheet(segmentart="keilflaeche", keiltiefe=0.05) == near(
        z.keil_temperatur(**PADS, **cooling, keiltiefe=0.05)
    )


@pytest.mark.parametrize("holds_at", [None, 70])
def test_a_function_gives_the_hydrostatic_pivots_outlet(holds_at):
    pivot = {"last": 20100, "drehzahl": 110, "viskositaet": 50, "strom": 1.2, "d_aussen": 255, "d_innen": 140}
    pivot |= {"zulauf": 40, "temperatur": holds_at}
    assert z.check("presslager", pivot | {"druck_zul": 160}).results["ablauf"] == near(z.press_temperatur(**pivot))


@pytest.mark.parametrize("lining", ["Weißmetall", " WEISSMETALL ", "Rotguß", "White Metal", "Gußeisen"])
def test_the_sheet_reads_a_choice_in_any_spelling_as_check_does(tmp_path, lining):
    values = BEARING | {"last": 500, "drehzahl": 300, "schmierung": "Ölbad", "lagerwerkstoff": lining}
    values["spiel_min"] = values.pop("spiel")
    filled = z.fill("gleitlager", dict.fromkeys(parts.declared("gleitlager").entered) | values, tmp_path / "a.xlsx")
    assert not filled.problem and filled.results["auslastung"] == near(z.check("gleitlager", values).utilisation, 1e-6)
