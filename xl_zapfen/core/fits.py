"""Fits by ISO 286 and ANSI B4.1.

One part of a fit is *basic*: the H hole or the h shaft, which begins at the nominal size. The other is *fitted* to it,
and lies off the nominal size by an offset. That counts towards more clearance, to the fitted part's tight end in a
running fit, and to its loose end in a transition or press fit, as the standards print it. For js it is the middle.
"""

from functools import cache

import numpy as np

from ..values.words import T
from . import fit_tables as printed
from .ops import NOISE, Index, Real, Table, choose, rank, take, where
from .printed import INCH, MICROMETRE, MM, THOU

LEAST, GREATEST, MEAN = range(3)
HOLE, SHAFT = range(2)

_GRADES, _LETTERS, _TIGHT = printed.ISO_GRADES, printed.ISO_LETTERS, ("js", *printed.ISO_TIGHT_LETTERS)
#: A column for each of _TIGHT. The zone js has no deviation of its own, and j7's is a correction to that of j.
_LOWER_ROWS = {size: (0, j, *others) for size, (j, _, *others) in printed.ISO_LOWER_DEVIATIONS.items()}
#: Letter and grade. H comes first, since no fit has it as its fitted part: H7/h6 counts as h6 in a basic hole.
_LOOSE_ZONES = [(letter, grade) for letter in sorted(_LETTERS, key=lambda each: each != "h") for grade in _GRADES]
_ZONES = [
    *_LOOSE_ZONES,
    *((letter, grade) for letter in _TIGHT for grade in printed.ISO_TIGHT_GRADES if letter != "j"),
    *(("j", grade) for grade in (5, 6, 7)),
]
#: A zone's number is its position among the holes followed by the shafts.
HOLE_ZONES = tuple(f"{letter.upper()}{grade}" for letter, grade in _ZONES)
ISO_FITS = (
    *(f"{hole}/h{grade}" for hole in HOLE_ZONES[len(_GRADES) :] for grade in _GRADES),
    *(f"H{grade}/{shaft.lower()}" for shaft in HOLE_ZONES for grade in _GRADES),
)
_RUNNING_CLASSES = {f"RC{number}": grades for number, grades in enumerate(printed.ANSI_CLASSES, 1)}
_CLASSES = _RUNNING_CLASSES | printed.ANSI_TIGHT_CLASSES
ANSI_FITS = tuple(_CLASSES)
#: A fit's number is its position here.
FITS = (*ISO_FITS, *ANSI_FITS)
_FIRST_TIGHT_CLASS = len(ISO_FITS) + len(_RUNNING_CLASSES)

LARGEST_ISO, LARGEST_ANSI = max(printed.ISO_TOLERANCES) * MM, max(printed.ANSI_TOLERANCES) * INCH
#: The letter c ends here, and so do our figures for all that follow h.
LARGEST_C = max(printed.ISO_LOWER_DEVIATIONS) * MM


def _sizes(name: str, edges: list[float]) -> Table:
    """The last edge is left out, since a limit refuses what lies beyond it."""
    return Table(name, edges[:-1])


def _size_row(sizes: Table, d: Real) -> Index:
    """An edge belongs to the row below it, also where a unit's conversion has left it a hair above."""
    return rank(sizes, d * (1 - NOISE))


@cache
def _column(letter: str) -> int:
    return _TIGHT.index(letter) if letter in _TIGHT else _LETTERS.index(letter)


def _correction(size: int, is_hole: bool, letter: str, grade: int) -> float:
    """In µm: the zone's offset is this less the printed ei of its letter."""
    if letter == "js" or not (is_hole or letter in "jk"):
        return 0
    lower, row = _LOWER_ROWS[size][_column(letter)], printed.ISO_TOLERANCES[size]
    if letter == "j":
        return lower - printed.ISO_LOWER_DEVIATIONS[size][grade == 7]
    if not is_hole:
        return lower if grade > 7 else 0
    if (odd := printed.ISO_ODD_HOLES.get((size, f"{letter.upper()}{grade}"))) is not None:
        return lower + odd
    if grade > (8 if letter in "kmn" else 7):
        return lower if letter in "kn" else 0
    if grade == _GRADES[0]:
        return printed.ISO_DELTA_5[_MAIN_SIZES.index(size)]
    return row[_GRADES.index(grade)] - row[_GRADES.index(grade - 1)] if size > _MAIN_SIZES[0] else 0


# No table has over 254 figures, which is all that an array formula can choose from.
_MAIN_SIZES = [size for size in printed.ISO_TOLERANCES if size * MM <= LARGEST_C]
_EVERY_ZONE = [(is_hole, *zone) for is_hole in (True, False) for zone in _ZONES]


@cache
def _corrections() -> dict[tuple[float, ...], list[int]]:
    """Each distinct column of corrections, with the numbers of the zones that have it."""
    columns: dict[tuple[float, ...], list[int]] = {}
    for number, zone in enumerate(_EVERY_ZONE):
        if zone[1] in _TIGHT:
            columns.setdefault(tuple(_correction(size, *zone) for size in _MAIN_SIZES), []).append(number)
    return columns


def _corrected_by() -> list[int]:
    column_of = {zone: column for column, zones in enumerate(_corrections().values()) for zone in zones}
    return [column_of.get(zone, 0) for zone in range(len(_EVERY_ZONE))]


_ZONE_OF_FIT = Table("iso_feld", (len(_GRADES) * row - 1 for row in range(1, len(ISO_FITS) // len(_GRADES))))
_COLUMN = Table("iso_feld_spalte", (_column(letter) for _, letter, _ in _EVERY_ZONE))
_GRADE = Table("iso_feld_grad", (_GRADES.index(grade) for *_, grade in _EVERY_ZONE))
_CORRECTED_BY = Table("iso_feld_delta", _corrected_by)
#: Where in its tolerance a zone has its offset, from 0 at the tight end to 1 at the loose one.
_ANCHOR = Table("iso_feld_anker", (0.5 if letter == "js" else letter in _TIGHT for _, letter, _ in _EVERY_ZONE))
_OVER = Table("iso_feld_ueber", (printed.ISO_NO_T * (letter == "t") for _, letter, _ in _EVERY_ZONE))
_UP_TO = Table(
    "iso_feld_bis",
    (
        0 if is_hole and letter == "j" else LARGEST_C if letter in ("c", *_TIGHT) else LARGEST_ISO
        for is_hole, letter, _ in _EVERY_ZONE
    ),
)

_IT_SIZES = _sizes("iso_it_nennmass", [size * MM for size in printed.ISO_TOLERANCES])
_ALLOWANCE_SIZES = _sizes("iso_abmass_nennmass", [size * MM for size in printed.ISO_ALLOWANCES])
_LOWER_SIZES = _sizes("iso_ei_nennmass", [size * MM for size in printed.ISO_LOWER_DEVIATIONS])
_ANSI_SIZES = _sizes("ansi_nennmass", [size * INCH for size in printed.ANSI_TOLERANCES])
_ANSI_LOWER_SIZES = _sizes("ansi_ei_nennmass", [size * INCH for size in printed.ANSI_LOWER_DEVIATIONS])

_TOLERANCE = ("T", T("Toleranz", "Tolerance"))
_OF_BASIC = ("T_0", T("Toleranz der Einheitsbohrung oder -welle", "Tolerance of the basic hole or shaft"))
_LOWER = ("ei", T("Unteres Abmaß der Welle laut Tafel", "Lower deviation of the shaft in the table"))
_IT = Table("iso_it", lambda: (x * MICROMETRE for row in printed.ISO_TOLERANCES.values() for x in row), *_TOLERANCE)
_BASIC_IT = Table("iso_it", lambda: _IT.figures, *_OF_BASIC)
_ISO_ALLOWANCE = Table(
    "iso_abmass",
    lambda: (figure * MICROMETRE for row in printed.ISO_ALLOWANCES.values() for figure in (*row, 0)),
    "A",
    T("Grundabmaß, als Betrag", "Fundamental deviation, without its sign"),
)
_ISO_LOWER = Table("iso_ei", lambda: (figure * MICROMETRE for row in _LOWER_ROWS.values() for figure in row), *_LOWER)
_ISO_CORRECTION = Table(
    "iso_delta",
    lambda: (figure * MICROMETRE for row in zip(*_corrections(), strict=True) for figure in row),
    "Δ",
    T("Berichtigung für dieses Toleranzfeld", "Correction for this zone"),
)


def _ansi_tolerances(part: int) -> list[float]:
    odd = printed.ANSI_ODD_SHAFT if part == SHAFT else {}
    return [
        odd.get((size, name), row[printed.ANSI_GRADES.index(grades[part])]) * THOU
        for size, row in printed.ANSI_TOLERANCES.items()
        for name, grades in _CLASSES.items()
    ]


_ANSI_HOLE = Table("ansi_bohrung", lambda: _ansi_tolerances(HOLE), *_OF_BASIC)
_ANSI_SHAFT = Table("ansi_welle", lambda: _ansi_tolerances(SHAFT), *_TOLERANCE)
_ANSI_ALLOWANCE = Table(
    "ansi_spiel",
    lambda: (figure * THOU for row in printed.ANSI_ALLOWANCES.values() for figure in row),
    "A",
    T("Kleinstes Spiel der Klasse", "Least clearance of the class"),
)
_ANSI_LOWER = Table(
    "ansi_ei", lambda: (figure * THOU for row in printed.ANSI_LOWER_DEVIATIONS.values() for figure in row), *_LOWER
)


def is_ansi(fit: Index) -> Real:
    return fit >= len(ISO_FITS)


def _fitted_zone(fit: Index) -> Index:
    return rank(_ZONE_OF_FIT, fit) + len(_GRADES)


def _zone_is_tight(zone: Index) -> Real:
    return np.remainder(zone, len(HOLE_ZONES)) >= len(_LOOSE_ZONES)


def is_tight(fit: Index) -> Real:
    """Whether it is a transition or a press fit."""
    return where(is_ansi(fit), fit >= _FIRST_TIGHT_CLASS, _zone_is_tight(_fitted_zone(fit)))


def _on_shaft_basis(fit: Index) -> Real:
    return fit < (len(HOLE_ZONES) - len(_GRADES)) * len(_GRADES)


def zone_has_letter_c(zone: Index) -> Real:
    place = np.remainder(zone, len(HOLE_ZONES))
    return (place >= HOLE_ZONES.index("C5")) & (place < HOLE_ZONES.index("D5"))


def fit_has_letter_c(fit: Index) -> Real:
    """For ISO fits only."""
    return zone_has_letter_c(_fitted_zone(fit))


def zone_lacks(d: Real, zone: Index) -> Real:
    """Whether we have no figures for this size."""
    return (d * (1 - NOISE) > take(_UP_TO, zone)) | (d * (1 - NOISE) <= take(_OVER, zone))


def _ansi_figure(table: Table, sizes: Table, d: Real, column: Index) -> Real:
    """A column below 0 belongs to a fit of another kind, whose result is not used."""
    return take(table, len(table.values) // (len(sizes.values) + 1) * _size_row(sizes, d) + np.maximum(column, 0))


def _ansi_lower(d: Real, fit: Index) -> Real:
    return _ansi_figure(_ANSI_LOWER, _ANSI_LOWER_SIZES, d, fit - _FIRST_TIGHT_CLASS)


def fit_lacks(d: Real, fit: Index) -> Real:
    """The same for a fit, up to the largest size of its standard."""
    of_ansi = where(fit >= _FIRST_TIGHT_CLASS, _ansi_lower(d, fit) == 0, False)
    return where(is_ansi(fit), of_ansi, zone_lacks(d, _fitted_zone(fit)))


def _entry(table: Table, position: Real) -> Real:
    return take(table, position.astype(int) if isinstance(position, np.ndarray | np.floating) else position)


def _tolerance(d: Real, grade: Index, table: Table = _IT) -> Real:
    return _entry(table, len(_GRADES) * _size_row(_IT_SIZES, d) + grade)


def _zone_offset(d: Real, zone: Index) -> Real:
    column, width = take(_COLUMN, zone), len(_TIGHT)
    lower = _entry(_ISO_LOWER, width * _size_row(_LOWER_SIZES, d) + column)
    correction = _entry(_ISO_CORRECTION, len(_corrections()) * _size_row(_IT_SIZES, d) + take(_CORRECTED_BY, zone))
    loose = _entry(_ISO_ALLOWANCE, len(_LETTERS) * _size_row(_ALLOWANCE_SIZES, d) + column)
    return where(_zone_is_tight(zone), correction - lower, loose)


def _offset(d: Real, fit: Index) -> Real:
    running = _ansi_figure(_ANSI_ALLOWANCE, _ANSI_SIZES, d, fit - len(ISO_FITS))
    of_ansi = where(fit >= _FIRST_TIGHT_CLASS, 0 - _ansi_lower(d, fit), running)
    return where(is_ansi(fit), of_ansi, _zone_offset(d, _fitted_zone(fit)))


def _fitted_tolerance(d: Real, fit: Index) -> Real:
    of_ansi = _ansi_figure(_ANSI_SHAFT, _ANSI_SIZES, d, fit - len(ISO_FITS))
    return where(is_ansi(fit), of_ansi, _tolerance(d, take(_GRADE, _fitted_zone(fit))))


def _basic_tolerance(d: Real, fit: Index) -> Real:
    of_ansi = _ansi_figure(_ANSI_HOLE, _ANSI_SIZES, d, fit - len(ISO_FITS))
    return where(is_ansi(fit), of_ansi, _tolerance(d, np.remainder(fit, len(_GRADES)), _BASIC_IT))


def _looseness(limit: Index, is_hole: Real = True) -> Real:
    """From 0 at the tight end of a tolerance to 1 at its loose end. The greatest shaft is the tightest."""
    return choose(limit, lambda: where(is_hole, 0, 1), lambda: where(is_hole, 1, 0), lambda: 0.5)


def _fitted(d: Real, fit: Index, looseness: Real) -> Real:
    """What the fitted part gives of the clearance."""
    anchor = where(is_ansi(fit), where(fit >= _FIRST_TIGHT_CLASS, 1, 0), take(_ANCHOR, _fitted_zone(fit)))
    return _offset(d, fit) + _fitted_tolerance(d, fit) * (looseness - anchor)


def allowance(d: Real, fit: Index) -> Real:
    """The least clearance."""
    return _fitted(d, fit, 0)


def clearance(d: Real, fit: Index, limit: Index) -> Real:
    """An interference is negative."""
    return _fitted(d, fit, _looseness(limit)) + _basic_tolerance(d, fit) * _looseness(limit)


def size(d: Real, fit: Index, part: Index, limit: Index) -> Real:
    is_hole = part == HOLE
    looseness, is_fitted = _looseness(limit, is_hole), _on_shaft_basis(fit) == is_hole
    return d + where(is_hole, 1, -1) * where(
        is_fitted, _fitted(d, fit, looseness), _basic_tolerance(d, fit) * looseness
    )


def deviation(d: Real, zone: Index, limit: Index) -> Real:
    """A hole mirrors the shaft of its letter about the nominal size, but for its correction."""
    is_hole = zone < len(HOLE_ZONES)
    share = _looseness(limit, is_hole) - take(_ANCHOR, zone)
    return where(is_hole, 1, -1) * (_zone_offset(d, zone) + _tolerance(d, take(_GRADE, zone)) * share)
