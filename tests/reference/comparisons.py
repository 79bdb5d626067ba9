"""Pressures from the equations of state, uncertainties, and errors beyond the papers' grids."""

from collections.abc import Callable, Iterator
from math import hypot
from statistics import fmean

import models
from correlations import error, superheated_grid
from steam import (
    P_CRITICAL,
    T_CRITICAL,
    ZERO_CELSIUS,
    State,
    at,
    on_isobar,
    on_isotherm,
    root,
    saturation,
    tsat,
)
from value import Value

Fix = Callable[[float, float], State]


def pressures() -> Iterator[Value]:
    t, v = 500 + ZERO_CELSIUS, 1 / 24
    yield Value("p at 500 °C, 24 kg/m³", on_isotherm(t, "v", v, (1, 20)).p, 5)
    equations: dict[str, Callable[[float], float]] = {
        "ideal_gas": lambda p: models.ideal_gas(t, p),
        "van_der_waals": lambda p: models.van_der_waals(t, p),
        "virial_volume": lambda p: models.virial_volume(t, p),
        "al_hamdi": lambda p: models.al_hamdi("v", t, p),
    }
    for name, volume in equations.items():
        yield Value(f"{name} p at 500 °C, 24 kg/m³", pressure_for(volume, v), 5)


def pressure_for(volume: Callable[[float], float], v: float) -> float:
    return root(lambda p: volume(p) - v, 5, 12)


def shares(fix: Fix, name: str, a: tuple[float, float], b: tuple[float, float]) -> list[float]:
    """Each input is a value and its uncertainty."""
    step = 1e-2

    def moved(by_a: float, by_b: float) -> float:
        return float(getattr(fix(a[0] + by_a * a[1], b[0] + by_b * b[1]), name))

    return [
        abs(moved(step, 0) - moved(-step, 0)) / (2 * step),
        abs(moved(0, step) - moved(0, -step)) / (2 * step),
    ]


def uncertainties() -> Iterator[Value]:
    t, p, where = (200 + ZERO_CELSIUS, 1), (1, 0.005), "at 200 ± 1 °C, 1 MPa ± 0.5 %"
    of_t, of_p = shares(at, "h", t, p)
    yield Value(f"share of T in h {where}", of_t, 3)
    yield Value(f"share of p in h {where}", of_p, 4)
    for name, decimals in [("h", 3), ("v", 6), ("s", 6)]:
        yield Value(f"uncertainty of {name} {where}", hypot(*shares(at, name, t, p)), decimals)

    def by_enthalpy(p: float, h: float) -> State:
        return on_isobar(p, "h", h, (500, 700))

    spread = hypot(*shares(by_enthalpy, "t", (1, 0.02), (3000, 10)))
    yield Value("uncertainty of T at 1 ± 0.02 MPa, 3000 ± 10 kJ/kg", spread, 3)
    line = saturation(tsat(1))
    yield Value("uncertainty of h at 1 MPa, x = 0.9 ± 0.02", 0.02 * line.latent_heat, 2)


def wet_phases() -> Iterator[Value]:
    line = saturation(tsat(1))
    for phase, state in [("liquid", line.liquid), ("vapour", line.vapour)]:
        yield Value(f"cp of saturated {phase} at 1 MPa", state.cp, 4)
        yield Value(f"viscosity of saturated {phase} at 1 MPa", state.viscosity, 9)
        yield Value(f"conductivity of saturated {phase} at 1 MPa", state.conductivity, 5)


def beyond_the_grid() -> Iterator[Value]:
    def of_ideal_gas(t: float, p: float) -> float:
        return error(models.ideal_gas(t, p), at(t, p).v)

    yield Value("error of ideal_gas at 400 °C, 35 MPa", of_ideal_gas(400 + ZERO_CELSIUS, 35), 1)
    yield Value("error of ideal_gas at 300 °C, 1 MPa", of_ideal_gas(300 + ZERO_CELSIUS, 1), 2)
    t, p = 1.2 * T_CRITICAL, 1.5 * P_CRITICAL
    yield Value("Z at Tr = 1.2, pr = 1.5", at(t, p).v / models.ideal_gas(t, p), 3)
    kept = [s for s in superheated_grid() if not 354.75 <= s.t - ZERO_CELSIUS <= 425]
    aape = fmean(error(models.al_hamdi("h", s.t, s.p), s.h) for s in kept)
    yield Value("AAPE of al_hamdi h without the excluded band", aape, 3)


def values() -> Iterator[Value]:
    for topic in (pressures, uncertainties, wet_phases, beyond_the_grid):
        yield from topic()
