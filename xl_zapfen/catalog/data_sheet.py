"""An oil by its data sheet, and the heat balance for a friction power from anywhere."""

from collections.abc import Callable

from ..core import heat
from ..core.film import MOST_TAYLOR, side_flow, taylor_number
from ..core.oil import (
    GRADES,
    by_one_reading,
    data_sheet_viscosity,
    grade_needed,
    kinematic_viscosity,
    next_grade,
    viscosity_by_one_reading,
)
from ..core.ops import Real, both, exceeds, reaches
from ..core.printed import KG_PER_M3, MILLIPASCAL_SECOND, MM2_PER_S
from ..values import units as u
from ..values.errors import NA
from ..values.words import T
from . import film, oil
from .arguments import Domain, Number
from .common import SPEED, VISCOSITY, D
from .lubricants import LUBRICANT, WATER
from .oil import NU_40, NU_100
from .record import SIGNED, Advice, Function, Limit

DENSITY = Number(
    name="dichte",
    hints="rho|ρ|sg|gravity",
    label=T("Dichte bei 15 °C", "Density at 15 °C"),
    aliases="density",
    symbol="ρ_15",
    kind=u.DENSITY,
    domain=Domain(
        T("muss zwischen 600 und 1300 kg/m³ liegen", "must lie between 600 and 1300 kg/m³"),
        least=600 * KG_PER_M3 * (1 - 1e-9),
        most=1300 * KG_PER_M3 * (1 + 1e-9),
    ),
    default="880 kg/m³",
)
POWER = Number(
    name="reibleistung", label=T("Reibleistung", "Friction power"), aliases="power loss", symbol="P_R", kind=u.POWER
)
_READING = (
    NU_100.but(
        name="nu",
        label=T("Gemessene Viskosität", "Viscosity as measured"),
        aliases="kinematische viskosität|kinematic viscosity",
        stand_ins=("viskosität|viscosity",),
        symbol="ν_M",
    ),
    oil.TEMPERATURE.but(
        name="t_messung",
        label=T("Temperatur der Messung", "Temperature of that reading"),
        aliases="messtemperatur|bezugstemperatur|reference temperature|test temperature",
        symbol="T_M",
    ),
    oil.TEMPERATURE,
)
_ONE_READING = T(f"{oil.D341.de}, wie die ISO-Klassen", f"{oil.D341.en}, as for the ISO grades")
_INDEX_ASSUMED = Advice(
    when=lambda t_messung, temperatur: t_messung != temperatur,
    text=T(
        "Angenommen ist ein Mineralöl mit einem Viskositätsindex um 95; alte naphthenische Öle werden warm dünner.",
        "A mineral oil with a viscosity index near 95 is assumed; old naphthenic oils thin more when warm.",
    ),
)
_LIKE_WATER = 1 * MILLIPASCAL_SECOND
_AMBIENT, _AREA, *_OTHER_COOLING = oil.COOLING


def _when_settled(test: Callable[..., Real]) -> Callable[..., Real]:
    """`test` takes the feed, then the arguments of a FILM_ equation with the viscosity at the steady temperature."""
    return lambda last, drehzahl, d, laenge, spiel, nu_40, nu_100, strom, dichte, bogen, result: test(
        strom, last, drehzahl, d, laenge, spiel, data_sheet_viscosity(nu_40, nu_100, result, dichte), bogen
    )


def _shedding(power: Real, area: Real, ambient: Real, transfer: Real, flow: Real, inlet: Real, lubricant: Real) -> Real:
    return heat.shedding(power, ambient, area, transfer, flow, inlet, lubricant == WATER)


FUNCTIONS = (
    Function(
        name="OEL_VISKOSITAET_D341",
        summary="Dynamic viscosity from a data sheet's values at 40 and 100 °C.",
        citation=oil.D341,
        core=data_sheet_viscosity,
        inputs=(NU_40, NU_100, oil.TEMPERATURE, DENSITY),
        symbol="η",
        kind=u.VISCOSITY,
        checks=(
            oil.THINNER_WHEN_WARM,
            oil.COLD,
            Advice(
                when=lambda nu_40, nu_100, temperatur: kinematic_viscosity(nu_40, nu_100, temperatur) < oil.THINNEST,
                text=oil.THIN_OIL,
            ),
        ),
    ),
    Function(
        name="OEL_VISKOSITAET_NU",
        summary='Dynamic viscosity of an oil that is known by one reading, such as "300 SSU" at "100 °F".',
        citation=_ONE_READING,
        core=viscosity_by_one_reading,
        inputs=(*_READING, DENSITY),
        symbol="η",
        kind=u.VISCOSITY,
        checks=(_INDEX_ASSUMED, oil.COLD),
    ),
    Function(
        name="OEL_NU",
        summary="Kinematic viscosity of an oil known by one reading. At 40 and 100 °C it gives nu_40 and nu_100.",
        citation=_ONE_READING,
        core=by_one_reading,
        inputs=_READING,
        symbol="ν",
        kind=u.KINEMATIC_VISCOSITY,
        checks=(_INDEX_ASSUMED, oil.COLD),
    ),
    Function(
        name="OEL_KLASSE",
        summary="Thinnest ISO VG, from 10, that has a viscosity at a temperature, such as FILM_VISKOSITAET asks for.",
        citation=_ONE_READING,
        core=next_grade,
        inputs=(VISCOSITY, oil.TEMPERATURE),
        symbol="ν",
        kind=u.KINEMATIC_VISCOSITY,
        checks=(
            Limit(
                argument="viskositaet",
                when=lambda viskositaet: reaches(_LIKE_WATER, viskositaet),
                reason=T("ist dünner als jedes Öl; Einheit prüfen", "is thinner than any oil; check its unit"),
            ),
            Limit(
                argument="viskositaet",
                when=lambda viskositaet, temperatur: grade_needed(viskositaet, temperatur) > max(GRADES) * MM2_PER_S,
                reason=T("so dick ist keine ISO-Klasse", "no ISO grade is that thick"),
                token=NA,
            ),
            oil.COLD,
        ),
    ),
    Function(
        name="FILM_TEMPERATUR_D341",
        summary="Steady temperature of a journal bearing, as FILM_TEMPERATUR, with an oil by its data sheet.",
        citation=oil.BALANCE,
        core=heat.data_sheet_temperature,
        inputs=(*film.BEARING, NU_40, NU_100, *oil.COOLING, DENSITY),
        later=(film.ARC,),
        symbol="T",
        kind=u.TEMPERATURE,
        checks=(
            film.KNOWN_ARC,
            film.IN_TABLE,
            film.NARROW,
            oil.THINNER_WHEN_WARM,
            Limit(
                argument="last", when=_when_settled(lambda _, *part: film.overloaded(*part)), reason=film.CANNOT_CARRY
            ),
            oil.NO_HOTTER,
            oil.HOT,
            Advice(
                when=lambda drehzahl, d, spiel, nu_40, nu_100, dichte, result: oil.turbulent_at(
                    dichte, drehzahl, d, spiel, data_sheet_viscosity(nu_40, nu_100, result, dichte)
                ),
                text=film.TURBULENT,
            ),
            Advice(when=_when_settled(lambda _, *part: film.whirls(*part)), text=film.WHIRL),
            Advice(
                when=_when_settled(lambda feed, *part: both(feed > 0, lambda: exceeds(feed, side_flow(*part)))),
                text=oil.OVERFED,
            ),
        ),
        least=SIGNED,
    ),
    Function(
        name="LAGER_TEMPERATUR",
        summary="Temperature at which a housing, and any oil that passes through, shed a friction power.",
        citation=T("Wärmebilanz", "Heat balance"),
        core=_shedding,
        inputs=(POWER, _AREA.but(default=None), _AMBIENT, *_OTHER_COOLING, LUBRICANT),
        symbol="T′",
        kind=u.TEMPERATURE,
        checks=(oil.HOT,),
        least=SIGNED,
    ),
    Function(
        name="FILM_TAYLOR",
        summary="Taylor number of a journal's oil film. Above 41.3 the flow is no longer laminar.",
        citation=T("Taylor-Zahl Re·√ψ", "Taylor number Re·√ψ"),
        core=taylor_number,
        inputs=(SPEED, D, film.CLEARANCE, VISCOSITY, DENSITY),
        symbol="Ta",
        kind=u.RATIO,
        checks=(film.NARROW, Advice(when=lambda result: result > MOST_TAYLOR, text=film.TURBULENT)),
    ),
)
