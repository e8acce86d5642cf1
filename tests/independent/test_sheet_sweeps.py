"""Whenever `check` says PASS or WATCH, the part holds by inequalities written here, in SI, with none of our code.

Each part is drawn over several decades of load and speed, with sizes scattered about a rough design so that both
verdicts are common. The unit set and the purpose change from case to case. A WATCH may go up to the records in
pressure and p·v, and must hold in all else.
"""

import random
from collections import Counter
from math import asin, exp, hypot, log, pi, sin, sqrt

import pytest

import xl_zapfen as z
from tests.support.effort import count
from xl_zapfen import parts
from xl_zapfen.engine.doors import call_sheet

AT = 98066.5  # Pa in 1 kp/cm²
#: The author's pressure in at and friction work in at·m/s, at his outer limit, with the nearest figure for a dash.
#: Then the greatest pressure and p·v on record for the kind, or 0.
JOURNALS = {
    "transmission_guss": (4, 1, 12, 31.2), "transmission_metall": (30, 1, 56.3, 25),
    "personenwagen": (30, 2.5, 47.5, 114), "lastwagen": (40, 2.5, 47.5, 114),
    "stationaer_kurbellager": (15, 1, 29, 31), "stationaer_kurbelzapfen": (70, 1.8, 115, 98.4),
    "stationaer_kreuzkopf": (80, 1, 172, 0), "lok_achslager": (60, 6, 47.5, 114),
    "lok_kurbelzapfen": (150, 10, 108, 102), "lok_kreuzkopf": (280, 6, 338, 0),
    "schiff_kurbellager": (16, 2, 28.2, 0), "schiff_kurbelzapfen": (28, 3.6, 56.3, 50.8),
    "schiff_kreuzkopf": (70, 2, 84.4, 0), "langsames_rad": (67, 1, 56.3, 25), "spindel": (12, 1, 56.3, 31.2),
    "gasmotor_kurbellager": (38.7, 6, 29, 31), "gasmotor_kurbelzapfen": (98.5, 10, 115, 98.4),
}  # fmt: skip
JOURNALS |= dict.fromkeys(("maschinenbau", "elektromotor"), JOURNALS["transmission_metall"])
GUIDES = {"stationaer_fuehrung": (2.5, 1, 4.4, 0), "lok_fuehrung": (8, 6, 0, 0), "schiff_fuehrung": (6, 2, 7.04, 0)}
PIVOT, ENGINES = (90, 2, 183, 43.6), ("stationaer", "lok", "schiff", "gasmotor")
#: Reuleaux's working stresses in at, with the 2 % by which his rounded rules and his own example pass them.
STRESSES = {"schmiedeeisen": 612, "flussstahl": 612, "gussstahl": 1020, "gusseisen": 306}
FASTEST = 7.63  # m/s
#: ν in mm²/s at 40 and 100 °C.
OILS = {"vg32": (32, 5.29), "vg68": (68, 8.53), "vg220": (220, 18.75), "vg680": (680, 39.06)}
UNITS = {
    "N": ("last", "kolbenkraft", "last_anlauf"),
    "Pa": ("druck_zul", "sigma_zul", "zufuhrdruck"),
    "°": ("winkel",),
    "mm/m": ("neigung",),
    "1/min": ("drehzahl", "takt"),
    "°C": ("temperatur",),
    "l/min": ("strom",),
    "Pa·s": ("viskositaet",),
    "": ("ringe", "mu", "nutanteil", "stuetzstelle"),
}


class Draw(random.Random):
    def between(self, low, high):
        """Evenly over the decades."""
        return exp(self.uniform(log(low), log(high)))

    def level(self):
        return self.choice(("normal", "grenze"))


class Part(dict):
    """Inputs in N, m and Pa."""

    __getattr__ = dict.__getitem__

    def as_typed(self):
        def typed(name, value):
            unit = next((unit for unit, names in UNITS.items() if name in names), "m")
            return f"{value:.9f} {unit}" if unit and isinstance(value, float) else value

        return {name: typed(name, value) for name, value in self.items()}


def limits(x, row):
    """Of pressure in at, and of p·v in at·m/s."""
    pressure, work, *records = row
    on_record = [1.01 * each * x.is_watched for each in records]
    return max(pressure, on_record[0]), max(work / 0.05, on_record[1])


def within(x, row, p, v):
    most_pressure, most_pv = limits(x, row)
    return p <= most_pressure and p * v <= most_pv


def sliding(x):
    """A crosshead's pin swings through 30°, there and back."""
    return rim_speed(x.d, x.drehzahl) * (60 / 360 if "kreuzkopf" in x.anwendung else 1)


def rim_speed(d, n):
    return pi * d * n / 60


def bending(moment, d):
    return 32 * moment / (pi * d**3)


def ring(outer, inner):
    return pi * (outer**2 - inner**2) / 4


def draw_stirnzapfen(r):
    load = r.between(20, 1e6)
    d = sqrt(load / r.between(3e4, 2e7))
    return Part(
        last=load, drehzahl=r.between(3, 20000), d=d, laenge=d * r.between(0.5, 7), stufe=r.level(),
        bauart=r.choice(list(STRESSES)), anwendung=r.choice([*JOURNALS, "lok_fuehrung", "spur_guss"]),
        mu=r.choice((0.05, 0.05, 0.08, 0.001)),
    )  # fmt: skip


def holds_stirnzapfen(x):
    p, v = x.last / (x.d * x.laenge) / AT, sliding(x)
    row = JOURNALS[x.anwendung]
    return {
        "pressure": p <= limits(x, row)[0],
        "heat": max(x.mu, 0.02) * p * v <= row[1] or p * v <= 1.01 * row[3] * x.is_watched,
        "speed": v <= FASTEST,
        "strength": bending(x.last * x.laenge / 2, x.d) <= STRESSES[x.bauart] * AT,
        "cast iron": x.bauart != "gusseisen" or x.drehzahl <= 200,
        "shape": x.laenge <= 5 * x.d,
    }


def draw_spurzapfen(r):
    load = r.between(20, 1e6)
    outer = sqrt(load / r.between(3e4, 1.5e7))
    return Part(
        last=load, drehzahl=r.between(3, 20000), d_aussen=outer, d_innen=outer * r.choice((0, r.between(0.003, 1.1))),
        nutanteil=r.choice((0, 0.2, 0.6)), anwendung=r.choice(("spur_guss", "spur_holz")), stufe=r.level(),
    )  # fmt: skip


def holds_spurzapfen(x):
    p = x.last / ring(x.d_aussen, x.d_innen) / (1 - x.nutanteil) / AT
    v, wood = rim_speed((x.d_aussen + x.d_innen) / 2, x.drehzahl), x.anwendung == "spur_holz"
    edge = x.d_innen and 2 * x.last / (pi * x.d_innen * (x.d_aussen - x.d_innen)) / (1 - x.nutanteil) / AT
    return {
        "shape": x.d_innen < x.d_aussen,
        "pressure and heat": within(x, (20, 2, 0, 0) if wood else PIVOT, p, v),
        "edge": edge <= (200 if wood else 1000),
        "speed": v <= FASTEST,
    }


def draw_kammzapfen(r):
    load, rings = r.between(100, 1e6), r.randint(1, 14)
    outer = sqrt(load / rings / r.between(1e4, 6e6))
    inner = outer * r.uniform(0.1, 1.03)
    return Part(
        last=load, drehzahl=r.between(3, 10000), d_aussen=outer, d_innen=inner, ringe=rings, stufe=r.level(),
        d_wurzel=r.choice((None, inner * r.between(0.1, 1.2))), hoehe=outer * r.between(0.01, 0.5),
    )  # fmt: skip


def holds_kammzapfen(x):
    root, mean = x.d_wurzel or x.d_innen, (x.d_aussen + x.d_innen) / 2
    p, v = x.last / x.ringe / ring(x.d_aussen, x.d_innen) / AT, rim_speed(mean, x.drehzahl)
    moment, section = x.last / x.ringe * (mean - root) / 2, pi * root * x.hoehe**2 / 6
    return {
        "shape": root <= x.d_innen < x.d_aussen,
        "pressure and heat": within(x, (50, 1, 35, 28), p, v),
        "speed": v <= FASTEST,
        "collar": moment / section <= 500 * AT,
        "shear": x.last / x.ringe / (pi * root * x.hoehe) <= 500 * AT / sqrt(3),
        "core": x.last / ring(root, 0) <= 500 * AT,
    }


def draw_kugelzapfen(r):
    load = r.between(20, 1e6)
    d = sqrt(load / r.between(3e4, 6e6))
    return Part(
        last=load, drehzahl=r.between(3, 10000), d=d, breite=d * r.uniform(0.3, 1.02), d_hals=d * r.uniform(0.2, 0.9),
        hebel=d * r.uniform(0.25, 0.9), **r.choice(({}, {"druck_zul": "50 at", "pv_zul": "30 kp/cm²·m/s"})),
    )  # fmt: skip


def holds_kugelzapfen(x):
    p, v = x.last / (0.9 * x.breite * x.d) / AT, rim_speed(x.d, x.drehzahl)
    return {
        "neck outside the ball": hypot(x.hebel, x.d_hals / 2) >= 0.997 * x.d / 2,
        "shell clear of the neck": hypot(x.breite, x.d_hals) <= 1.003 * x.d,
        "pressure and heat": within(x, (50, 1.5, 0, 0) if "pv_zul" in x else JOURNALS["stationaer_kurbelzapfen"], p, v),
        "speed": v <= FASTEST,
        "strength": bending(x.last * x.hebel, x.d_hals) <= 600 * AT,
    }


def draw_presslager(r):
    load = r.between(500, 3e6)
    outer = sqrt(load / r.between(1e5, 1e7))
    return Part(
        last=load, drehzahl=r.between(1, 10000), d_aussen=outer, d_innen=outer * r.uniform(0.2, 0.95),
        spalt=r.between(1e-5, 1e-4), viskositaet=r.between(0.002, 0.5), strom=r.between(0.05, 200),
        druck_zul=r.between(3e6, 6e7),
    )  # fmt: skip


def holds_presslager(x):
    ra, ri, flow, omega = x.d_aussen / 2, x.d_innen / 2, x.strom / 60000, pi * x.drehzahl / 30
    pocket = 2 * x.last * log(ra / ri) / (pi * (ra**2 - ri**2))
    gap = (6 * x.viskositaet * flow * log(ra / ri) / (pi * pocket)) ** (1 / 3)
    heat = pi * x.viskositaet * omega**2 * (ra**4 - ri**4) / (2 * gap) + pocket * flow
    return {
        "floats": gap >= x.spalt,
        "lifts": x.last / (pi * ri**2) <= x.druck_zul,
        "land": x.last / ring(x.d_aussen, x.d_innen) <= 90 * AT,
        "heat": 40 + heat / (1.7e6 * flow) <= 90,
        "laminar": 880 * omega * ra * gap / x.viskositaet <= 1000,
        "inertia": 0.15 * 880 * omega**2 * (ra**2 - ri**2) <= 0.1 * pocket,
    }


def draw_kurbeltrieb(r):
    force, engine = r.between(50, 1e6), r.choice(("stationaer", "lok", "schiff"))
    size = sqrt(force / r.between(1e5, 3e6))
    crank = size * r.between(0.8, 4)
    part = Part(
        kolbenkraft=force, drehzahl=r.between(5, 2000), kurbel=crank, stange=crank * r.between(1.3, 12),
        kurbelart=r.choice(("stirnkurbel", "gekroepft")), bauart=r.choice(("schmiedeeisen", "gussstahl")),
        d_welle=size * r.between(0.5, 1.6), d_kurbelzapfen=size * r.between(0.2, 1.2),
        d_kreuzkopf=size * r.between(0.15, 1), b_fuehrung=size * r.between(0.7, 2), stufe=r.level(),
        wirkung=r.choice(("doppelt", "doppelt", "einfach")),
        anwendung_welle="lok_achslager" if engine == "lok" else f"{engine}_kurbellager",
        anwendung_fuehrung=r.choice([f"{engine}_fuehrung"] * 9 + ["lok_kreuzkopf"]),
    )  # fmt: skip
    part |= {f"anwendung_{name}": f"{engine}_{name}" for name in ("kurbelzapfen", "kreuzkopf")}
    return Part(
        part | {f"l_{name}": size * r.between(0.7, 2.5) for name in ("welle", "kurbelzapfen", "kreuzkopf", "fuehrung")}
    )


def holds_kurbeltrieb(x):
    swing, overhung = asin(x.kurbel / x.stange), x.kurbelart == "stirnkurbel"
    rod, strongest = x.kolbenkraft / sqrt(1 - (x.kurbel / x.stange) ** 2), min(STRESSES[x.bauart], 800) * AT
    # Without any web, which is the shortest that a crank can be.
    reach = (x.l_welle + x.l_kurbelzapfen) / 2
    holds = {
        "pin": bending(rod * (x.l_kurbelzapfen if overhung else reach) / 2, x.d_kurbelzapfen) <= strongest,
        "crosshead": bending(rod * x.l_kreuzkopf / 8, x.d_kreuzkopf) <= strongest,
        "shaft": bending(rod * hypot(reach * overhung, sqrt(0.75) * x.kurbel), x.d_welle) <= strongest,
        "slender": all(x[f"l_{name}"] <= 5 * x[f"d_{name}"] for name in ("welle", "kurbelzapfen", "kreuzkopf")),
        "crank clears the shaft": not overhung or 2 * x.kurbel >= x.d_welle + x.d_kurbelzapfen,
        "crosshead clears the shaft": 2 * (x.stange - x.kurbel) >= x.d_welle + x.d_kreuzkopf,
    }
    for name, load, width, v, rows in (
        ("welle", x.kolbenkraft, x.d_welle, rim_speed(x.d_welle, x.drehzahl), JOURNALS),
        ("kurbelzapfen", rod, x.d_kurbelzapfen, rim_speed(x.d_kurbelzapfen, x.drehzahl), JOURNALS),
        ("kreuzkopf", rod, x.d_kreuzkopf, x.d_kreuzkopf / 2 * 4 * swing * x.drehzahl / 60, JOURNALS),
        ("fuehrung", rod * x.kurbel / x.stange, x.b_fuehrung, 4 * x.kurbel * x.drehzahl / 60, GUIDES),
    ):
        is_steady = x.wirkung == "einfach" and name in ("kurbelzapfen", "kreuzkopf")
        row = rows["transmission_metall" if is_steady else x[f"anwendung_{name}"]]
        holds[name] = within(x, row, load / (width * x[f"l_{name}"]) / AT, v) and v <= FASTEST
    return holds


#: The friction with no film.
SCANT = {"tropf": 0.0098, "docht": 0.0098, "polster": 0.009, "fett": 0.02}


def draw_gleitlager(r):
    d = r.between(0.015, 0.5)
    length, clearance = (
        d * r.between(0.3, 3),
        max(d * r.choice((*[r.between(0.0005, 0.004)] * 7, r.between(1e-4, 0.04))), 2e-5),
    )
    part = Part(
        last=d * length * r.between(3e4, 2e7), drehzahl=r.between(0.1, 40) * 60 / (pi * d), d=d, laenge=length,
        spiel_min=clearance, spiel_max=clearance * r.uniform(1, 2), oel=r.choice(list(OILS)), stufe=r.level(),
        strom=r.choice((0.0, r.between(0.01, 100))), temperatur=r.choice((None, None, r.uniform(10, 95))),
        schmierung=r.choice(("oelbad", "ring", "druck") * 2 + tuple(SCANT)),
        neigung=r.choice((None, None, r.between(0.005, 1))),
        lagerwerkstoff=r.choice(("weissmetall", "bronze") * 3 + ("gusseisen",)), anwendung=r.choice(list(JOURNALS)),
        bogen=r.choice((360, 360, 360, 180, 150, 120, 90)), b_nut=r.choice((0.0, 0.0, length * r.uniform(0.03, 0.15))),
    )  # fmt: skip
    supply = r.choice((0.0, r.between(2e4, 2e6), r.between(2e4, 2e6))) * (part.schmierung == "druck")
    return Part(part, zufuhrdruck=supply, d_loch=min(d, length) * r.uniform(0.03, 0.4) if supply else None)


def viscosity(oil, celsius):
    """Walther's relation, in Pa·s."""
    at_40, at_100 = (log(log(nu + 0.7)) for nu in OILS[oil])
    level = at_40 + (at_100 - at_40) * log((celsius + 273.15) / 313.15) / log(373.15 / 313.15)
    return (exp(exp(level)) - 0.7) * 1e-6 * 880 * (1 - 0.00065 * (celsius - 15))


def least_temperature(x, clearance, feed):
    """Petroff's friction is the least that a film has, and a short bearing at ε = 1 passes the most oil."""
    v = sliding(x)
    drag = v**2 * pi * x.d * x.bogen / 360 * (x.laenge - x.b_nut) / (clearance / 2)

    def cooling(t):
        return 15 * 20 * x.d * x.laenge + 1.7e6 * min(feed, v * clearance / 2 * x.laenge + most_driven(x, clearance, t))

    return next((t - 1 for t in range(20, 200) if drag * viscosity(x.oel, t) <= cooling(t) * (t - 20)), 200)


def most_driven(x, clearance, celsius):
    """At ε = 1: through two eccentric annuli, or from a hole between flat plates as far apart as the widest gap."""
    if x.bogen < 360 or not x.zufuhrdruck:
        return 0
    shape = 2.5 / 8 * x.d / ((x.laenge - x.b_nut) / 2) if x.b_nut else 1 / log(4 * x.laenge / (pi * x.d_loch))
    return pi * clearance**3 * x.zufuhrdruck / (6 * viscosity(x.oel, celsius)) * shape


def most_load(x, clearance, celsius, film):
    """On a film a bearing carries less than Ocvirk's short one, and less than twice Sommerfeld's long one."""
    c, drag = clearance / 2, viscosity(x.oel, celsius) * rim_speed(x.d, x.drehzahl)
    e = max(1 - film / c, 0)
    lands = 2 if x.b_nut else 1
    short = (
        lands
        * drag
        * ((x.laenge - x.b_nut) / lands) ** 3
        / (4 * c**2)
        * e
        / (1 - e**2) ** 2
        * sqrt(16 * e**2 + pi**2 * (1 - e**2))
    )
    half_long = (
        6 * drag * x.laenge * (x.d / 2 / c) ** 2 * e * sqrt(pi**2 * (1 - e**2) + 4 * e**2) / ((2 + e**2) * (1 - e**2))
    )
    return min(short, 2 * half_long)


def holds_gleitlager(x):
    p, v = x.last / (x.d * (x.laenge - x.b_nut)) / sin(min(x.bogen, 180) * pi / 360) / AT, sliding(x)
    is_fork, in_engine = "kreuzkopf" in x.anwendung, x.anwendung.startswith(ENGINES)
    is_slow = x.anwendung == "langsames_rad"
    on_film, tilt = x.schmierung not in SCANT and not is_fork and not is_slow, (x.neigung or 0) / 1000
    is_pumped = on_film and x.schmierung == "druck"
    feed = (x.strom / 60000 or (1e9 if x.zufuhrdruck and x.bogen == 360 else 0)) * is_pumped
    hottest = least_temperature(x, x.spiel_min, feed)
    if x.schmierung in SCANT and (not in_engine or x.anwendung == "lok_achslager"):
        hottest = max(hottest, 20 + SCANT[x.schmierung] * x.last * v / (15 * 20 * x.d * x.laenge))

    in_iron = x.lagerwerkstoff == "gusseisen" or x.anwendung == "transmission_guss"
    row = JOURNALS["transmission_guss" if in_iron and x.anwendung != "spindel" else x.anwendung]
    if in_iron and is_slow:
        # Reuleaux's d = 1.2·√P with l = 1.75·d, to three digits.
        row = (round(100 / (1.2**2 * 1.75), 1), *row[1:])
    by_lining = 0 if in_iron else {"weissmetall": 5e6, "bronze": 7e6}[x.lagerwerkstoff] / AT
    by_author = row[0] * (in_iron or in_engine or not on_film)
    widest = (x.d / 100 + 1e-4) * (2 if is_slow else 1)
    is_pin = is_fork or "kurbelzapfen" in x.anwendung
    holds = {
        "lining": p <= max(by_lining, by_author, 1.01 * row[2] * x.is_watched),
        "strength": bending(x.last * x.laenge / (8 if is_fork else 2), x.d) <= (800 if is_pin else 612) * AT,
        "heat": max(hottest, x.temperatur or 0) <= 90,
        "credible temperature": x.temperatur is None or hottest <= x.temperatur + 15,
        "clearance": x.spiel_min >= max(x.d / 4000, 4e-6 + tilt * x.laenge) and x.spiel_max <= widest,
        "white metal": x.lagerwerkstoff != "weissmetall" or p <= (100 if (x.temperatur or 0) > 85 else 150),
        "open when warm": x.spiel_min >= 11e-6 * x.d * ((x.temperatur or hottest) - 20) / 3,
    }
    if on_film:
        for clearance in (x.spiel_min, x.spiel_max):
            celsius = x.temperatur or least_temperature(x, clearance, feed)
            holds[f"film at {clearance}"] = x.last <= most_load(x, clearance, celsius, 8e-6 + tilt * x.laenge / 2)
        holds["fed"] = feed > 0 if is_pumped else v <= 10
    if not on_film or in_engine:
        holds["Radinger"] = within(x, row, p, v) and (on_film or v <= FASTEST)
    return holds


#: The lowest of the tables: p in MPa, v in m/s, p·v in their product, and °C.
BUSHES = {
    "gunmetal": (9.81, 3.81, 1.752, 225), "babbitt": (5, 7.11, 0.631, 150), "sae 660": (20.7, 3.81, 2.627, 225),
    "cast iron": (0.393, 0.667, 0.785, 150), "acetal": (6.89, 0.508, 0.106, 70), "nylon": (2.62, 2.41, 0.106, 95),
    "teflon": (3.45, 0.254, 0.0351, 250), "oilite": (13.8, 6.1, 1.752, 75), "wood": (1.962, 10.16, 0.42, 71),
}  # fmt: skip


def draw_buchse(r):
    d, washer, rocks = r.between(0.004, 0.4), r.random() < 0.4, r.random() < 0.3
    sizes = {"lagerart": "scheibe", "d_aussen": d * r.between(1.1, 4), "d_innen": d} if washer else {}
    speed = r.choice((0.0, *[r.between(0.003, 12) * 60 / (pi * d)] * 5))
    motion = {"winkel": r.uniform(5, 300), "takt": speed + 1} if rocks else {"drehzahl": speed}
    return Part(
        last=d * d * r.between(2e4, 3e7), d=d, laenge=d * r.between(0.2, 5), werkstoff=r.choice(list(BUSHES)),
        temperatur=r.between(15, 130), **sizes, **motion,
    )  # fmt: skip


def holds_buchse(x):
    washer = "lagerart" in x
    area, rubbing_d = (ring(x.d_aussen, x.d_innen), (x.d_aussen + x.d_innen) / 2) if washer else (x.d * x.laenge, x.d)
    # A swing there and back covers its arc twice.
    v = x.winkel * pi / 180 * rubbing_d * x.takt / 60 if "winkel" in x else rim_speed(rubbing_d, x.drehzahl)
    p, (most_p, most_v, most_pv, hottest) = x.last / area / 1e6, BUSHES[x.werkstoff]
    return {
        "pressure": p <= most_p,
        "speed": v <= most_v,
        "heat": p * v <= most_pv,
        "temperature": x.temperatur <= hottest,
        "soft when warm": x.werkstoff != "babbitt" or x.temperatur < 100 or p <= 0.65 * most_p,
        "shape": washer or x.laenge <= 4 * x.d,
    }


def draw_axiallager(r):
    outer, pads = r.between(0.05, 1.5), r.randint(2, 20)
    inner = outer * r.uniform(0.35, 0.85)
    length = pi * (outer + inner) / 2 * r.uniform(0.4, 1.02) / pads
    area = pads * length * (outer - inner) / 2
    load = area * r.between(3e4, 7e6)
    part = Part(
        last=load, drehzahl=r.between(0.3, 40) * 60 / (pi * outer), d_aussen=outer, d_innen=inner, segmente=pads,
        l_segment=length, segmentart=r.choice(("kippsegment", "keilflaeche")),
        stuetzstelle=r.choice((0.5, *[r.uniform(0.52, 0.75)] * 3)),
        keiltiefe=r.between(1e-5, 4e-4), last_anlauf=r.choice((None, None, 0.0, load * r.uniform(0.1, 1.5))),
        schmierung=r.choice(("oelbad", "druck") * 3 + ("tropf", "fett")), oel=r.choice(list(OILS)),
        strom=r.choice((0.0, *[r.between(0.1, 300)] * 4)), temperatur=r.choice((None, None, r.uniform(10, 95))),
        lagerwerkstoff=r.choice(("weissmetall", "bronze", "gusseisen")), stufe=r.level(),
    )  # fmt: skip
    # Some are loaded about as heavily as any on record: jacked up and pumped, or creeping on cast iron.
    jacked = {"last": area * r.between(4e6, 1e7), "last_anlauf": 0.0, "schmierung": "druck", "strom": 300.0}
    creeping = {"last": area * r.between(7e6, 2.5e7), "drehzahl": r.between(0.1, 3), "lagerwerkstoff": "gusseisen"}
    return Part(part | r.choice([{}] * 8 + [jacked, creeping]))


def holds_axiallager(x):
    width, mean, length = (x.d_aussen - x.d_innen) / 2, (x.d_aussen + x.d_innen) / 2, x.l_segment
    p, v = x.last / (x.segmente * length * width), rim_speed(mean, x.drehzahl)
    on_film = x.schmierung in ("oelbad", "druck")
    by_air, by_oil = 15 * 5 * x.d_aussen**2, 1.7e6 * x.strom / 60000 * (x.schmierung == "druck")

    def sheds_its_heat(celsius):
        """No slider has less friction than this. The whole feed may cool, but only what passes the pads warms."""
        power = 1.5 * x.last * v * sqrt(viscosity(x.oel, celsius) * v / (p * length))
        return power <= by_air * (celsius - 20) + by_oil * max(celsius - 40, 0)

    coolest = next((t - 1 for t in range(20, 200) if sheds_its_heat(t)), 200)
    if not on_film:
        coolest = max(coolest, 20 + SCANT[x.schmierung] * x.last * v / by_air)
    at_start = p * (1 if x.last_anlauf is None else x.last_anlauf / x.last)
    by_lining = {"weissmetall": 5e6, "bronze": 7e6, "gusseisen": 90 * AT}[x.lagerwerkstoff]
    in_iron = x.lagerwerkstoff == "gusseisen"
    on_record = 1.01 * (82.1 if on_film else 183 * in_iron) * AT * x.is_watched
    holds = {
        "shape": x.segmente >= 3 and x.segmente * length <= 0.9 * pi * mean,
        "lining": p <= max(by_lining, on_record),
        "start": at_start * (4 if x.segmentart == "keilflaeche" else 1)
        <= (2.5e6 if on_film and not in_iron else max(by_lining, on_record * (not on_film))),
        "heat": max(coolest, x.temperatur or 0) <= 90,
        "credible temperature": x.temperatur is None or coolest <= x.temperatur + 15,
    }
    if not on_film:
        return holds | {"Rötscher": within(x, PIVOT, p / AT, v) and v <= FASTEST}
    # The best infinitely wide land has the factor 0.193, and a narrow one no more than (B/L)²/4.
    factor = 0.193 / (1 + 0.7 * (length / width) ** 2)
    return holds | {
        "film": p <= factor * viscosity(x.oel, x.temperatur or coolest) * v * length / 12e-6**2,
        "fed": v <= 10 if x.schmierung == "oelbad" else x.strom > 0,
    }


#: E in Pa, Poisson's ratio, the stress at which it yields or may crack in Pa, and expansion per kelvin.
SOLIDS = {
    "bronze": (100e9, 0.34, 125e6, 18e-6), "gunmetal": (96.5e9, 0.34, 97e6, 18e-6),
    "steel": (210e9, 0.3, 235e6, 11.7e-6), "cast iron": (110e9, 0.26, 125e6, 11.4e-6),
    "aluminium": (68.9e9, 0.33, 140e6, 23.6e-6), "acetal": (2.5e9, 0.4, 65e6, 104e-6),
}  # fmt: skip


def draw_einbau(r):
    d = r.between(0.005, 0.4)
    seat = d * r.between(1.08, 1.8)
    return Part(
        d=d, laenge=d * r.between(0.4, 2), d_sitz=seat, d_aussen=seat * r.between(1.03, 3),
        werkstoff=r.choice(("bronze", "gunmetal", "acetal")), temperatur=r.uniform(20, 130),
        metall_gehaeuse=r.choice(("steel", "cast iron", "aluminium")),
        uebermass=seat * r.between(1e-4, 8e-3), spiel_min=d * r.between(2e-4, 3e-2), last=d * d * r.between(1e4, 1e7),
    )  # fmt: skip


def holds_einbau(x):
    """At the least interference and the least clearance, between 0 °C and its temperature. A ductile metal may give."""
    (e_i, nu_i, bush, alpha_i), (e_o, nu_o, housing, alpha_o) = SOLIDS[x.werkstoff], SOLIDS[x.metall_gehaeuse]
    inner, outer = ((a * a + b * b) / (a * a - b * b) for a, b in ((x.d_sitz, x.d), (x.d_aussen, x.d_sitz)))
    per_strain = 1 / ((outer + nu_o) / e_o + (inner - nu_i) / e_i)
    made, rise = x.uebermass / x.d_sitz, x.temperatur - 20
    least, most = sorted(made + (alpha_i - alpha_o) * each for each in (-20, rise))
    may_crack = x.metall_gehaeuse == "cast iron" and per_strain * most * (inner + 1) <= bush
    inwards = max(alpha_i - alpha_o, 0) * rise * (x.d_sitz - x.d)
    return {
        "grips": 0.08 * per_strain * least * pi * x.d_sitz**2 * x.laenge >= 0.3 * x.last * x.d,
        "bush": per_strain * made * (inner + 1) <= bush * 1.000001 or x.uebermass <= 0.0015 * x.d_sitz + 12.7e-6,
        "housing": per_strain * most * outer <= housing * (1 if may_crack else 1.5),
        "wall": x.d + x.spiel_min < x.d_sitz,
        "open": x.spiel_min + x.d * rise * (2 / 3 * alpha_o - 11.7e-6) - inwards > 0,
        "plastic": x.werkstoff != "acetal" or x.temperatur <= 70,
    }


SWEEPS = {
    "stirnzapfen": (draw_stirnzapfen, holds_stirnzapfen),
    "spurzapfen": (draw_spurzapfen, holds_spurzapfen),
    "kammzapfen": (draw_kammzapfen, holds_kammzapfen),
    "kugelzapfen": (draw_kugelzapfen, holds_kugelzapfen),
    "presslager": (draw_presslager, holds_presslager),
    "kurbeltrieb": (draw_kurbeltrieb, holds_kurbeltrieb),
    "gleitlager": (draw_gleitlager, holds_gleitlager),
    "buchse": (draw_buchse, holds_buchse),
    "axiallager": (draw_axiallager, holds_axiallager),
    "einbau": (draw_einbau, holds_einbau),
}
#: The inputs that are not drawn, but on which the inequalities count.
_COOLED = {"umgebung": "20 °C", "waermeuebergang": "15 W/(m²·K)", "temperatur_zul": "90 °C"}
FIXED = {
    "kammzapfen": {"sigma_zul": "500 at"},
    "kugelzapfen": {"sigma_zul": "600 at"},
    "presslager": {"zulauf": "40 °C"},
    "gleitlager": {"h_zul": "8 µm", **_COOLED},
    "axiallager": {"h_zul": "12 µm", "zulauf": "40 °C", **_COOLED},
}
CASES = count(2500, 10_000)


def drawn(name, how_many, seed=11):
    """Each part in SI, and as it is typed."""
    r = Draw(f"{name} {seed}")
    for part in (SWEEPS[name][0](r) for _ in range(how_many)):
        chosen = {"einheiten": r.choice(("technisch", "si", "us")), "zweck": r.choice(("neubau", "bestand"))}
        yield part, FIXED.get(name, {}) | part.as_typed() | chosen


def test_every_part_is_swept():
    """The steam engine has test_steam_sweep.py to itself."""
    assert {*SWEEPS, "dampfmaschine"} == set(parts.MODULES)


@pytest.mark.slow
@pytest.mark.parametrize("name", SWEEPS)
def test_a_pass_or_a_watch_means_that_the_part_holds(name):
    cases = list(drawn(name, CASES))
    names = list(dict.fromkeys(each for _, typed in cases for each in typed))
    rows = [[typed.get(each) for each in names] for _, typed in cases]
    in_cells = call_sheet("ZAPFEN_NACHWEIS", [name, [names], rows, [["verdict", "reason"]]])
    for _, reason in in_cells:
        assert not reason or reason.removeprefix("missing: ").split()[0].rstrip(":") in (*names, "h_zul"), reason
    accepted = [at for at, (_, reason) in enumerate(in_cells) if not reason]

    answer = z.check(name, {each: [rows[at][column] for at in accepted] for column, each in enumerate(names)})
    assert answer.verdict.tolist() == [in_cells[at][0] for at in accepted] and all(answer.governing)
    for at, verdict in zip(accepted, answer.verdict, strict=True):
        part, typed = cases[at]
        assert verdict != "WATCH" or typed["zweck"] == "bestand", typed
        if verdict != "FAIL":
            holds = SWEEPS[name][1](Part(part, is_watched=verdict == "WATCH"))
            assert [mode for mode, held in holds.items() if not held] == [], (verdict, typed)
    counts = Counter(answer.verdict)
    assert set(counts) <= {"PASS", "WATCH", "FAIL"} and min(counts["PASS"], counts["FAIL"]) >= CASES / 20, counts
    assert counts["WATCH"] == 0 if name in ("buchse", "presslager", "einbau") else counts["WATCH"] >= 5, counts


@pytest.mark.slow
def test_a_plain_bearing_passes_at_its_safe_load():
    """With a supply pressure, whether the oil suffices is only estimated, and the advice says so."""
    cases = [typed | {"einheiten": "si"} for part, typed in drawn("gleitlager", 5000, seed=3) if not part.zufuhrdruck]
    names = list(cases[0])

    def answers(asked):
        return call_sheet("ZAPFEN_NACHWEIS", ["gleitlager", [names], [list(each.values()) for each in cases], asked])

    loads = [load for (load,) in answers("last_zul")]
    cases = [each | {"last": load} for each, load in zip(cases, loads, strict=True) if isinstance(load, float) and load]
    failing = [
        (each, said) for each, said in zip(cases, answers([["verdict", "governing"]]), strict=True) if said[0] != "PASS"
    ]
    assert len(cases) > 1000 and failing == []
