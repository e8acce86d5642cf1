"""Every cure that is named turns the whole verdict to PASS, and all doors name the same."""

import csv
import re

import pytest

import xl_zapfen as z
from tests.independent.test_sheet_sweeps import SWEEPS, Draw, drawn
from tests.independent.test_steam_sweep import as_typed, engine
from tests.support.effort import count
from xl_zapfen import parts, udfs

JOURNAL = {"last": 3000, "drehzahl": 100, "d": 100, "laenge": 140}


def near_misses(name):
    if name == "dampfmaschine":
        draw = Draw("cures")
        cases = (as_typed(engine(draw)) | {"einheiten": each} for each in ("technisch", "si", "us") * 20)
    else:
        cases = (typed for _, typed in drawn(name, 400, seed=21))
    for values in cases:
        try:
            answer = z.check(name, values)
        except z.ZapfenError:
            continue
        if answer.verdict != "PASS" and answer.utilisation < 2.5:
            yield values, answer


@pytest.mark.slow
@pytest.mark.parametrize("name", parts.MODULES)
def test_each_cure_passes_and_a_sheets_cure_meets_the_governing_check(name):
    tried, on_sheet = 0, 0
    for _, (values, answer) in zip(range(count(8, 12) if name in SWEEPS else 4), near_misses(name), strict=False):
        for cure in answer.cures:
            assert z.check(name, values | {cure.name: cure.value}).verdict == "PASS", (cure, values)
            tried += 1
        for each, entered in parts.declared(name).entered.items():
            label = re.escape(entered.argument.label.en)
            if found := re.search(rf"(?:^|, or ){label} at (?:least|most) (\d+(?:\.\d+)?)", answer.results["abhilfe"]):
                try:
                    mended = z.check(name, values | {each: float(found[1])})
                except z.ZapfenError:
                    continue  # It meets that check, but does not fit beside another size.
                assert not any(c.name == answer.governing and c.verdict != "PASS" for c in mended.checks), values
                on_sheet += 1
    assert tried >= 3 and on_sheet >= 2, (tried, on_sheet)


def test_the_figures_are_the_nearest_that_do():
    """21.4 kp/cm² against 15, and a friction work of 0.561 against 0.4."""
    cures = {(cure.name, cure.bound): cure.value for cure in z.check("stirnzapfen", JOURNAL).cures}
    assert cures == {("laenge", "at least"): 200, ("last", "at most"): 2100}


def test_a_pass_has_none_and_a_hopeless_case_says_so(cli):
    assert z.check("stirnzapfen", JOURNAL | {"last": 1000}).cures == []
    hopeless = {"last": 30000, "drehzahl": 90000, "d": 100, "laenge": 900}
    assert z.check("stirnzapfen", hopeless).cures == []
    assert "No single change is enough" in cli("check", "stirnzapfen", *(f"{k}={v}" for k, v in hopeless.items()))[1]


def test_no_cure_works_through_an_assumption():
    """Bronze has a wider customary clearance, and a stouter journal may be looser."""
    bearing = {"last": 2000, "drehzahl": 3000, "d": 100, "laenge": 100, "lining": "babbitt", "lubrication": "pump"}
    names = {cure.name for cure in z.check("gleitlager", bearing).cures}
    assert "spiel_min" in names and not names & {"lagerwerkstoff", "strom", "spiel_max"}
    worn = bearing | {"last": 500, "drehzahl": 20, "lubrication": "grease", "spiel_max": 2}
    assert [(cure.name, cure.value) for cure in z.check("gleitlager", worn).cures] == [("spiel_max", 1.1)]


def test_every_door_names_the_same(cli, tmp_path):
    said = "Length (laenge) at least 200 mm, or Load (last) at most 2100 kp."
    words = [f"{name}={value}" for name, value in JOURNAL.items()]
    assert f"Cure: {said}" in cli("check", "stirnzapfen", *words)[1]
    rest = ["anwendung=line shaft metal", "bauart=wrought iron", "stufe=normal"]
    sets = [word for each in words + rest for word in ("--set", each)]
    assert f"Cure: {said}" in cli("fill", "stirnzapfen", "--lang", "en", "-o", "a.xlsx", *sets)[1]
    (tmp_path / "list.csv").write_text("last,drehzahl,d,laenge\n3000,100,100,140\n1000,100,100,140\n")
    cli("batch", "list.csv", "--check", "stirnzapfen", "-o", "out.csv")
    with open(tmp_path / "out.csv", encoding="utf-8-sig") as file:
        assert [row["cures"] for row in csv.DictReader(file)] == [said, ""]
    in_cell = udfs.ZAPFEN_NACHWEIS("stirnzapfen", [list(JOURNAL)], [list(JOURNAL.values())], "cures")
    assert in_cell in (said, [[said]])
