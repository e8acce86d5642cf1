"""Whenever `dampfmaschine` says PASS or WATCH, the engine holds by inequalities written here, with none of our code."""

from collections import Counter
from math import asin, hypot, pi, sqrt

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import xl_zapfen as z
from tests.independent.test_sheet_sweeps import AT, GUIDES, JOURNALS, STRESSES, Draw, Part, bending, rim_speed, within
from tests.support.effort import count, some

AIR, GRAVITY = 101325, 9.80665
ANGLE = np.radians(np.arange(360))
MAIN_BEARINGS = {"stationaer": "stationaer_kurbellager", "lok": "lok_achslager", "schiff": "schiff_kurbellager"}
ENGINES = count(240, 800)
PINS = ("kurbelzapfen", "kreuzkopf")
UNITS = {
    "Pa": "druck gegendruck", "1/min": "drehzahl", "kg": "masse", "Pa·s": "viskositaet", "N": "lagergewicht",
    "": "fuellung schadraum kompression ungleichfoermigkeit",
}  # fmt: skip


def engine(draw):
    """From a model to a mill engine. The sizes scatter about a rough design, so that both verdicts are common."""
    bore, pressure = draw.between(0.03, 0.9), draw.between(2e5, 15e5)
    stroke, force = bore * draw.uniform(1.2, 2.5), (pressure + AIR) * pi / 4 * bore**2
    speed, size = draw.between(0.4, 4) * 30 / stroke, sqrt(force / AT) * draw.uniform(0.8, 1.4)

    def about(share):
        return share * size * draw.uniform(0.85, 1.15)

    def clearance():
        return draw.between(*draw.choice([(5e-4, 3e-3)] * 9 + [(1e-4, 0.04)]))

    pin, shaft = about(0.15), about(0.28)
    return Part(
        druck=pressure, gegendruck=draw.choice((-0.85e5, 0.1e5)), fuellung=draw.uniform(0.25, 0.9),
        schadraum=draw.uniform(0.03, 0.12), kompression=draw.uniform(0, 0.2), drehzahl=speed,
        d_kolben=bore, d_kolbenstange=bore / 6, hub=stroke, stange=stroke * draw.uniform(1.8, 3),
        masse=bore**2 * stroke * draw.between(1500, 15000), wirkung=draw.choice(("doppelt", "einfach")),
        aufstellung=draw.choice(("liegend", "stehend")), kurbeln=draw.choice((1, 2)), versatz=draw.choice((90, 180)),
        maschinenart=draw.choice(tuple(MAIN_BEARINGS)), stufe=draw.level(),
        bauart=draw.choice(("schmiedeeisen", "gussstahl")),
        kurbelart=draw.choice(("stirnkurbel", "gekroepft")), traegheitsradius=stroke * draw.uniform(1, 4),
        ungleichfoermigkeit=0.03, lagergewicht=force * draw.uniform(0, 0.5),
        d_welle=shaft, l_welle=about(0.55), d_kurbelzapfen=pin, l_kurbelzapfen=about(0.2), abstand=size * 0.7,
        d_kreuzkopf=about(0.12), l_kreuzkopf=about(0.16), l_fuehrung=about(0.55), b_fuehrung=about(0.35),
        schmierung=draw.choice(("druck", "druck", "ring", "tropf")), viskositaet=draw.between(0.005, 0.3),
        spiel_welle=shaft * clearance(), spiel_kurbelzapfen=pin * clearance(),
        zweck=draw.choice(("neubau", "bestand")),
        h_zul=draw.between(2e-6, 1e-5),
    )  # fmt: skip


def as_typed(part):
    def typed(name, value):
        unit = next((unit for unit, names in UNITS.items() if name in names.split()), "m")
        return f"{value:.12f} {unit}" if unit and isinstance(value, float) else value

    return {name: typed(name, value) for name, value in part.items()}


def steam(e, travel, working):
    """Gauge, at these shares of the stroke."""
    admitted, exhausted, dead = e.druck + AIR, e.gegendruck + AIR, e.schadraum
    out = admitted * np.minimum(1, (dead + e.fuellung) / (dead + travel))
    back = exhausted * np.maximum(1, (dead + e.kompression) / (dead + travel))
    return np.where(working, out, np.minimum(back, admitted)) - AIR


def forces(e):
    """On the piston, along the rod and on the guide, and the moment. The acceleration is by differences."""
    radius, omega = e.hub / 2, e.drehzahl * pi / 30

    def travel(angle):
        return radius * (1 - np.cos(angle)) + e.stange - np.sqrt(e.stange**2 - (radius * np.sin(angle)) ** 2)

    ahead, here, behind = (travel(ANGLE + shift) for shift in (1e-3, 0, -1e-3))
    outward, area = np.arange(360) < 180, pi / 4 * e.d_kolben**2
    net = area * steam(e, here / e.hub, outward) - e.masse * omega**2 * (ahead - 2 * here + behind) / 1e-6
    if e.wirkung == "doppelt":
        net -= area * 35 / 36 * steam(e, 1 - here / e.hub, ~outward)
    net += e.masse * GRAVITY * (e.aufstellung == "stehend")
    slant = np.arcsin(radius / e.stange * np.sin(ANGLE))
    return net, net / np.cos(slant), net * np.tan(slant), net * (ahead - behind) / 2e-3


def short_bearing_film(loads, wedge, e, d, length, clearance):
    """By the short bearing's mobility in closed form, which gives a thicker film than a real bearing has."""
    scale = (clearance / d) ** 2 / (e.viskositaet * length * d * e.drehzahl * pi / 30) / (length / d) ** 2

    def velocity(angle, place):
        load, at = np.interp(angle, ANGLE, loads, period=2 * pi) * scale + 1e-12, complex(*place)
        seen = at * abs(load) / load
        gap = max(1 - seen.real, 0)
        moved = load * (gap**2.5 / pi - 4j * seen.imag * gap**1.5 / pi**2) + 1j * wedge(angle) * at
        return moved.real, moved.imag

    path = solve_ivp(velocity, (0, 6 * pi), (0, 0), rtol=1e-4, atol=1e-6, max_step=0.1)
    return clearance / 2 * (1 - np.hypot(*path.y)[path.t > 4 * pi].max())


def check_results(e, results, newton, joule):
    _, rod, _, moment = forces(e)
    total = moment + (e.kurbeln == 2) * np.roll(moment, -e.versatz)
    stored = np.cumsum(total - total.mean()) * pi / 180
    found = [results[name] * newton for name in ("stangenkraft_max", "stangenkraft_min")]
    assert found == pytest.approx([rod.max(), rod.min()], rel=1e-4, abs=1e-5 * rod.max())
    assert results["arbeit"] * joule == pytest.approx(np.ptp(stored), rel=0.002)


def check_pass(e):
    net, rod, guide, moment = forces(e)
    radius, overhung, twin = e.hub / 2, e.kurbelart == "stirnkurbel", e.kurbeln == 2
    at_start = pi / 4 * e.d_kolben**2 * e.druck
    strongest = max(at_start, np.abs(rod).max())
    on_shaft = -net + 1j * guide
    beside = twin * np.roll(on_shaft, -e.versatz)
    on_main = 1.25 * on_shaft - 0.25 * beside if overhung else (on_shaft + beside) / 2
    on_main = on_main - e.lagergewicht * (1 if e.aufstellung == "stehend" else 1j)

    # Radinger judges a ship's engine by its mean load, and any other by its greatest.
    def judged(loads, starting=0):
        return np.abs(loads).mean() if e.maschinenart == "schiff" else max(np.abs(loads).max(), starting)

    swing, reverses = 4 * asin(radius / e.stange) / (2 * pi), min(rod.max(), -rod.min()) >= 0.0499 * np.abs(rod).max()
    pin, crosshead = (f"{e.maschinenart}_{name}" if reverses else "transmission_metall" for name in PINS)
    for application, load, d, length, speed in (
        (MAIN_BEARINGS[e.maschinenart], judged(on_main), e.d_welle, e.l_welle, e.drehzahl),
        (pin, judged(rod, at_start), e.d_kurbelzapfen, e.l_kurbelzapfen, e.drehzahl),
        (crosshead, judged(rod, at_start), e.d_kreuzkopf, e.l_kreuzkopf, e.drehzahl * swing),
    ):
        assert within(e, JOURNALS[application], load / (d * length) / AT, rim_speed(d, speed)), application
    on_shoe = judged(guide) / (e.l_fuehrung * e.b_fuehrung) / AT
    assert within(e, GUIDES[f"{e.maschinenart}_fuehrung"], on_shoe, e.hub * e.drehzahl / 30)
    for d, clearance in ((e.d_welle, e.spiel_welle), (e.d_kurbelzapfen, e.spiel_kurbelzapfen)):
        assert d / 4000 <= clearance <= d / 100 + 1e-4

    stress = min(STRESSES[e.bauart], 800) * AT
    torque = np.abs(moment + (twin and not overhung) * np.roll(moment, -e.versatz)).max()
    assert bending(hypot(strongest * (e.abstand if overhung else e.l_welle / 4), 0.866 * torque), e.d_welle) <= stress
    assert bending(strongest * (e.l_kurbelzapfen if overhung else e.abstand) / 2, e.d_kurbelzapfen) <= stress
    assert bending(strongest * e.l_kreuzkopf / 8, e.d_kreuzkopf) <= stress
    assert rim_speed(2 * e.traegheitsradius, e.drehzahl) <= 30

    def big_end(angle):
        ratio = radius / e.stange
        return (1 + ratio * np.cos(angle) / sqrt(1 - (ratio * np.sin(angle)) ** 2)) / 2

    if e.schmierung != "tropf":
        assert short_bearing_film(rod, big_end, e, e.d_kurbelzapfen, e.l_kurbelzapfen, e.spiel_kurbelzapfen) >= e.h_zul
        assert short_bearing_film(on_main, lambda _: 0.5, e, e.d_welle, e.l_welle, e.spiel_welle) >= e.h_zul
        # Petroff's friction is the least that a film has. The housing is 20·d·l, in still air of 20 °C.
        per_area = 2 * pi * e.viskositaet * rim_speed(e.d_welle, e.drehzahl) ** 2 / e.spiel_welle
        assert 20 + per_area / (15 * 20) <= 90


@pytest.mark.slow
@pytest.mark.parametrize("seed", some(range(8), 1))
def test_a_pass_or_a_watch_holds_and_the_forces_are_right(seed):
    draw, verdicts = Draw(f"dampfmaschine {seed}"), Counter()
    sets = {"technisch": (GRAVITY, GRAVITY), "si": (1, 1), "us": (4.4482216, 1.3558179)}
    for _ in range(ENGINES):
        e, unit_set = engine(draw), draw.choice(tuple(sets))
        try:
            answer = z.check("dampfmaschine", as_typed(e) | {"einheiten": unit_set})
        except z.ZapfenError as error:
            assert "the overhung pin cuts" in str(error) or "the crosshead hits" in str(error), e
            continue
        verdicts[answer.verdict] += 1
        check_results(e, answer.results, *sets[unit_set])
        assert answer.verdict != "WATCH" or e.zweck == "bestand"
        if answer.verdict != "FAIL":
            check_pass(Part(e, is_watched=answer.verdict == "WATCH"))
    assert min(verdicts["PASS"], verdicts["FAIL"]) >= ENGINES / 8 and verdicts["WATCH"] >= ENGINES / 160, verdicts
