"""The problems that are worked in the list of states on the Diagrams page."""

from collections.abc import Iterator

from steam import ATMOSPHERE, at, on_isobar, saturation, tsat
from value import Value


def wet_enthalpy(p: float, s: float) -> float:
    line = saturation(tsat(p))
    return line.liquid.h + line.latent_heat * (s - line.liquid.s) / (line.vapour.s - line.liquid.s)


def two_stage_turbine() -> Iterator[Value]:
    """12 kg/s from 500 °C and 8 MPa, to 1 MPa and then 10 kPa, at 85 % in each stage."""
    inlet = at(773.15, 8)
    vapour = (tsat(1) + 0.01, 773.15)
    ideal = on_isobar(1, "s", inlet.s, vapour)
    between = on_isobar(1, "h", inlet.h - 0.85 * (inlet.h - ideal.h), vapour)
    exhaust = between.h - 0.85 * (between.h - wet_enthalpy(0.01, between.s))
    yield Value("two stages: h between them", between.h, 3)
    yield Value("two stages: h at the exhaust", exhaust, 3)
    yield Value("two stages: kW", 12 * (inlet.h - exhaust), 2)


def exergy() -> Iterator[Value]:
    steam = at(723.15, 3)
    for t in [298.15, 283.15]:
        dead = at(t, ATMOSPHERE)
        yield Value(f"exergy against {t} K", steam.h - dead.h - t * (steam.s - dead.s), 3)


def pump() -> Iterator[Value]:
    liquid = saturation(tsat(0.075)).liquid
    yield Value("v Δp from 75 kPa to 3 MPa", liquid.v * (3000 - 75), 5)


def values() -> Iterator[Value]:
    for topic in (two_stage_turbine, exergy, pump):
        yield from topic()
