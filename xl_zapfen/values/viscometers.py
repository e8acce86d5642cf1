"""The readings of efflux viscometers as kinematic viscosities in mm²/s. They take numbers or arrays."""

from itertools import pairwise
from typing import Any

import numpy as np

#: Degrees Engler and mm²/s, from the Hydraulic Institute's Engineering Data Book as the `chemicals` library gives it.
#: Beyond the last pair the two are proportional.
ENGLER = {
    0: 0, 1: 1, 1.16: 2.56, 1.31: 4.3, 1.58: 7.4, 1.88: 10.3, 2.17: 13.1, 2.45: 15.7, 2.73: 18.2, 3.02: 20.6,
    4.48: 32.1, 5.92: 43.2, 7.35: 54, 8.79: 65, 11.7: 87.6, 14.6: 110,
}  # fmt: skip
#: The reading for no viscosity at all.
LEAST_SECONDS = 1e5 / 3930.2
#: Each step cuts the error to less than a third.
_STEPS = 32


def from_engler(degrees: Any) -> Any:
    """Straight between the pairs, as a sum of ramps that can be traced."""
    nu = sum(
        (np.minimum(np.maximum(degrees, low), high) - low) * ((ENGLER[high] - ENGLER[low]) / (high - low))
        for low, high in pairwise(ENGLER)
    )
    return nu * np.maximum(degrees / max(ENGLER), 1)


def from_saybolt(seconds: Any) -> Any:
    """Saybolt Universal seconds by ASTM D2161's equation for 100 °F, solved for ν by iteration."""
    nu = 0.0
    with np.errstate(all="ignore"):
        for _ in range(_STEPS):
            excess = 1e5 * (1 + 0.03264 * nu) / (3930.2 + nu * (262.7 + nu * (23.97 + nu * 1.646)))
            nu = np.maximum((seconds - excess) / 4.6324, 0)
    return nu
