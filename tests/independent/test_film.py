"""The solver against closed forms, and the shipped table against the solver."""

import json

import numpy as np
import pytest

import xl_zapfen as z
from tests.support.effort import some
from xl_zapfen.core.film_table import FILE
from xl_zapfen.solver.reynolds import solve

BEARING = (3800, 270, 80, 160, 0.12)


@pytest.mark.parametrize("epsilon", [0.2, 0.5, 0.8])
def test_short_bearing_limit(epsilon):
    """Ocvirk's closed form, whose own error is of the order of l/d squared."""
    film, root = solve(0.01, epsilon), np.sqrt(1 - epsilon**2)
    assert film.sommerfeld == pytest.approx(
        0.01**2 * epsilon / (2 * root**4) * np.hypot(np.pi * root, 4 * epsilon), rel=0.002
    )
    assert film.attitude == pytest.approx(np.degrees(np.arctan(np.pi * root / (4 * epsilon))), abs=0.1)
    assert film.side_flow == pytest.approx(2 * np.pi * epsilon, rel=0.002)


@pytest.mark.parametrize("epsilon", some([0.9, 0.6, 0.2], 1))
def test_long_bearing_limit(epsilon):
    """With no side flow H³·P′ = 6·(H − H*), and the film ends where P and P′ are both zero."""
    theta = np.linspace(0, 2 * np.pi, 200_001)
    h = 1 + epsilon * np.cos(theta)
    second, third = (np.cumsum(h**-power) * theta[1] for power in (2, 3))
    end = np.flatnonzero((theta > np.pi) & (second - h * third < 0))[0]
    pressure = 6 * (second - h[end] * third)[:end]
    load = abs(np.sum(pressure * np.exp(1j * theta[:end]))) * theta[1] / 2
    assert solve(2000, epsilon, 768, 96).sommerfeld == pytest.approx(load, rel=0.002)


@pytest.mark.parametrize(("ratio", "epsilon"), some([(6, 0.99), (0.125, 0.99), (1, 0.5)], 1))
def test_grid_convergence(ratio, epsilon):
    coarse, used, fine = (np.array(solve(ratio, epsilon, n, n // 16)) for n in (192, 768, 1536))
    assert used == pytest.approx(fine, rel=5e-4)
    assert np.abs(used / fine - 1).max() < np.abs(coarse / fine - 1).max() / 4


def test_the_table_regenerates():
    table = json.loads(FILE.read_text())
    for row, column in ((0, 17), (13, 17), (5, 3), (9, 11), (13, 1)):
        ratio, epsilon = table["l_over_d"][row], table["epsilon"][column]
        solved = solve(ratio, epsilon).sommerfeld
        assert (table["sommerfeld"][row][column], z.film_so(ratio, epsilon)) == pytest.approx(
            (solved, solved), rel=1e-7
        )


def test_interpolation_between_table_points():
    rng = np.random.default_rng(3)
    for epsilon in (*rng.uniform(0.01, 0.99, 16), *(1 - 10 ** rng.uniform(-2, -1, 10)), *10 ** rng.uniform(-5, -2, 4)):
        ratio = 0.125 * 48 ** rng.random()
        film, length = solve(ratio, epsilon), 100 * ratio
        pressure = film.sommerfeld * np.pi
        bearing = (pressure * 100 * length, 600, 100, length, 0.1, 50, "si")
        got = (
            z.film_so(ratio, epsilon),
            z.film_winkel(ratio, epsilon),
            z.film_mu(*bearing) * 1000,
            z.film_strom(*bearing) * 1e6 / (1500 * length),
            z.film_druck_max(*bearing) / pressure,
            z.film_epsilon(*bearing),
            z.film_hmin(*bearing) / 0.05,
        )
        assert got == pytest.approx((*film, epsilon, 1 - epsilon), rel=0.005)


def test_petroff_friction_at_light_load():
    watts = 2 * np.pi * 0.05 * (20 * np.pi) ** 2 * 0.05**3 * 0.2 / 0.00005
    assert z.film_leistung(0.01, 600, 100, 200, 0.1, 50, "si") == pytest.approx(watts, rel=1e-4)


def test_a_load_beyond_the_table_is_refused_not_extrapolated():
    most = z.film_so(1, 0.99) * np.pi * 1e4
    assert z.film_epsilon(most * 0.9999, 600, 100, 100, 0.1, 50, "si") == pytest.approx(0.99, abs=1e-5)
    with pytest.raises(z.ZapfenError, match="cannot carry"):
        z.film_hmin(most * 1.0001, 600, 100, 100, 0.1, 50, "si")
    with pytest.raises(z.ZapfenError, match="l/d"):
        z.film_hmin(100, 600, 100, 601, 0.1, 50)


def test_least_speed_and_best_clearance():
    load, speed, d, length, clearance = BEARING
    slowest = z.film_n_min(load, d, length, clearance, 60, 0.008)
    assert z.film_hmin(load, slowest, d, length, clearance, 60) == pytest.approx(0.008, rel=5e-4)
    for length in (10, 40, 160, 480):
        best = z.film_spiel(load / 20, speed, d, length, 60)
        thickness = z.film_hmin(load / 20, speed, d, length, best * np.linspace(0.5, 1.5, 101), 60)
        assert abs(thickness.argmax() - 50) <= 1


@pytest.mark.parametrize("feed", [0, 0.4])
def test_the_steady_temperature_balances_the_heat(feed):
    temperature = z.film_temperatur(*BEARING, "ISO VG 150", umgebung=25, flaeche=0.3, strom=feed, zulauf=35)
    watts = z.film_leistung(*BEARING, z.oel_viskositaet(150, temperature)) * 9.80665
    assert watts == pytest.approx(15 * 0.3 * (temperature - 25) + 1.7e6 * feed / 6e4 * (temperature - 35), rel=1e-9)


def test_a_bearing_with_no_steady_state_is_refused():
    with pytest.raises(z.ZapfenError, match="cannot carry"):
        z.film_temperatur(60000, 30, 80, 40, 0.2, "vg10")
    with pytest.raises(z.ZapfenError, match="hotter than 200"):
        z.film_temperatur(100, 9000, 80, 160, 0.05, "vg680")


def test_oil_goes_through_its_two_points():
    assert z.oel_d341(404, 28, [40, 100]) == pytest.approx([404, 28])
    assert z.oel_viskositaet("VG 68", 100) == pytest.approx(8.53 * 0.88 * (1 - 85 * 0.00065))


def test_advice_on_whirl_and_turbulence():
    assert "whirl" in z.zapfen_hinweis("en", "FILM_HMIN", 100, 12000, 80, 80, 0.1, 30)
    assert "laminar" in z.zapfen_hinweis("en", "FILM_MU", 9000, 9000, 300, 200, 0.6, 5)
    assert z.zapfen_hinweis("en", "FILM_HMIN", *BEARING, 60) == ""
