"""A viscometer's reading in a cell as mm²/s, by built-in functions. Their figures follow from `values.viscometers`."""

import numpy as np

from ..values.kinds import Scale
from ..values.viscometers import ENGLER, LEAST_SECONDS, from_engler, from_saybolt
from ..xlsx.formula import number

#: A formula cannot iterate, so Saybolt's equation becomes a Chebyshev series. Of this order it is right to 12 digits.
_ORDER = 52


def scale_names() -> dict[str, str]:
    """The names that the formulas need. In each formula the figures themselves would be too long for `portable`."""
    edges = np.array([*ENGLER, 2 * max(ENGLER)], float)
    figures = {
        "skala_engler_ab": edges[:-1],
        "skala_engler_knick": np.diff(np.diff(from_engler(edges)) / np.diff(edges), prepend=0),
        "skala_ssu_ordnung": range(_ORDER + 1),
        "skala_ssu_reihe": np.polynomial.chebyshev.chebinterpolate(
            lambda u: from_saybolt(seconds := 2 * LEAST_SECONDS / (u + 1)) / seconds, _ORDER
        ).round(16),
    }
    return {name: "{" + ",".join(map(number, each)) + "}" for name, each in figures.items()}


def from_scale(scale: Scale, cell: str) -> str:
    angle = f"ACOS({number(2 * LEAST_SECONDS)}/{cell}-1)"
    series = f"SUMPRODUCT(skala_ssu_reihe*COS(skala_ssu_ordnung*{angle}))"
    return {
        from_engler: f"SUMPRODUCT(({cell}>skala_engler_ab)*({cell}-skala_engler_ab)*skala_engler_knick)",
        from_saybolt: f"IF({cell}>{number(LEAST_SECONDS)},{cell}*{series},0)",
    }[scale.convert]
