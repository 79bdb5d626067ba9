"""States of water, as the tests of IF97 and of the calculator expect them."""

from collections.abc import Iterator

from steam import (
    ATMOSPHERE,
    PSI,
    T_REGION_3,
    ZERO_CELSIUS,
    at,
    on_isobar,
    on_isotherm,
    psat,
    region_3,
    region_3_at_density,
    root,
    saturation,
    surface_tension,
    tsat,
)
from value import Value


def check_states() -> Iterator[Value]:
    """The standard's tables lack cv. They fix the states of region 3 by density."""
    states = [at(300, 3), at(300, 80), at(500, 3), at(300, 0.0035), at(700, 0.0035), at(700, 30)]
    states += [region_3_at_density(t, rho) for t, rho in [(650, 500), (650, 200), (750, 500)]]
    states += [at(1500, 0.5), at(1500, 30), at(2000, 30)]
    for number, state in enumerate(states, start=1):
        yield Value(f"cv of check state {number}", state.cv, 8)


def transport() -> Iterator[Value]:
    for t, p, viscosity, conductivity in [
        (298.15, 0.1, 6, 6),
        (620, 20, 7, 6),
        (660, 25, 7, 6),
    ]:
        state, where = at(t, p), f"at {t} K, {p} MPa"
        yield Value(f"viscosity {where}, in µPa·s", 1e6 * state.viscosity, viscosity)
        yield Value(f"conductivity {where}, in mW/(m·K)", 1e3 * state.conductivity, conductivity)
    water = at(298.15, 0.1)
    prandtl = 1e3 * water.cp * water.viscosity / water.conductivity
    yield Value("Prandtl number at 298.15 K, 0.1 MPa", prandtl, 2)
    yield Value("surface tension at 300 K, in mN/m", 1e3 * surface_tension(300), 7)


def typed_values() -> Iterator[Value]:
    """The states behind other units, headers and pairs."""
    kgf = 0.0980665
    yield Value("u at 400 °F, 20 psia, in Btu/lb", at(859.67 / 1.8, 20 * PSI).u / 2.326, 2)
    yield Value("Tsat at 200 kPa, in °C", tsat(0.2) - ZERO_CELSIUS, 3)
    yield Value("Tsat at 10 kgf/cm²g, in °C", tsat(10 * kgf + ATMOSPHERE) - ZERO_CELSIUS, 3)
    yield Value("h at 2.1 MPa, 40 K of superheat", at(tsat(2.1) + 40, 2.1).h, 3)
    yield Value("h at 200 °C, 10 bar", at(473.15, 1).h, 3)
    yield Value("h at 330 °F, 100 psig", at(789.67 / 1.8, 100 * PSI + ATMOSPHERE).h, 3)
    yield Value("h at 182 °C, 10 kgf/cm²g", at(455.15, 10 * kgf + ATMOSPHERE).h, 3)
    yield Value("h at 540 °C, 16.5 MPa", at(813.15, 16.5).h, 3)
    yield Value("h at 540 °C, 16 MPa", at(813.15, 16).h, 3)
    yield Value("h at 300 °C, 1 MPa", at(573.15, 1).h, 2)
    yield Value("h at 540 °C, 12.5 MPa", at(813.15, 12.5).h, 2)
    for p in [0.5, 0.7]:
        yield Value(f"hf at {p} MPa", saturation(tsat(p)).liquid.h, 2)
        yield Value(f"hg at {p} MPa", saturation(tsat(p)).vapour.h, 2)
    yield Value("h at 20 °C, 1 atm", at(293.15, ATMOSPHERE).h, 3)
    yield Value("hf at 2 bar", saturation(tsat(0.2)).liquid.h, 3)
    yield Value("hg at 2 bar", saturation(tsat(0.2)).vapour.h, 3)


def single_phases() -> Iterator[Value]:
    yield from typed_values()
    yield Value("v at 300 °C, 1 MPa", at(573.15, 1).v, 6)
    yield Value("h at 100 °C, 1 atm", at(373.15, ATMOSPHERE).h, 3)
    yield Value("h at 20 °C, 2300 Pa", at(293.15, 2300e-6).h, 3)
    yield Value("h at 280 K, 0.1 Pa", at(280, 0.1e-6).h, 3)
    yield Value("h at 50 °C, 0.01 MPa", at(323.15, 0.01).h, 0)
    yield Value("v at 0 °C, 1 bar", at(ZERO_CELSIUS, 0.1).v, 11)
    yield Value("h at 0 °C, 1 bar", at(ZERO_CELSIUS, 0.1).h, 4)
    yield Value("rise of h from 300 to 500 K at 3 MPa", at(500, 3).h - at(300, 3).h, 5)


def saturated() -> Iterator[Value]:
    yield Value("100 °C less Tsat at 1 atm", 373.15 - tsat(ATMOSPHERE), 3)
    yield Value("psat at 20 °C, in Pa", 1e6 * psat(293.15), 2)
    yield Value("psat at 100 °C", psat(373.15), 6)
    yield Value("hg at the triple point", saturation(273.16).vapour.h, 2)
    yield Value("hg at 17 MPa", saturation(tsat(17)).vapour.h, 3)
    yield Value("hfg at 200 °C", saturation(473.15).latent_heat, 3)

    liquid = saturation(tsat(1)).liquid
    yield Value("Tsat at 1 MPa, in °C", liquid.t - ZERO_CELSIUS, 3)
    yield Value("hf at 1 MPa", liquid.h, 3)
    yield Value("sf at 1 MPa", liquid.s, 5)

    absolute = 150 * PSI + ATMOSPHERE
    yield Value("150 psig", absolute, 6)
    yield Value("Tsat at 150 psig", tsat(absolute), 3)


def inversions() -> Iterator[Value]:
    hot = on_isobar(1, "h", 4219.58072, (1080, 1200))
    yield Value("T at 1 MPa, h = 4219.58072", hot.t, 4)

    # Regions 1 and 3 differ on their boundary, so neither has the enthalpies in between.
    edges = at(T_REGION_3, 20).h, region_3(T_REGION_3, 20, liquid=True).h
    yield Value("h midway between regions 1 and 3 at 20 MPa", sum(edges) / 2, 3)

    line = saturation(300)
    quality = (120 - line.liquid.h) / line.latent_heat
    yield Value("x at 300 K, h = 120", quality, 6)
    yield Value("p at 300 K, h = 120", on_isotherm(300, "h", 120, (1, 100)).p, 4)

    # Water is densest near 277 K, so this volume occurs on both sides.
    for between in [(ZERO_CELSIUS, 277), (277, 300)]:
        state = on_isobar(0.1, "v", 0.0010001, between)
        yield Value(f"T at 0.1 MPa, v = 0.0010001, below {between[1]} K", state.t, 3)

    h, s, cold = 29.0909546, 0.104102576, (275, 285)
    p = root(lambda p: on_isobar(p, "h", h, cold).s - s, 0.1, 1)
    yield Value(f"p at h = {h}, s = {s}", p, 5)
    yield Value(f"T at h = {h}, s = {s}", on_isobar(p, "h", h, cold).t, 4)


def values() -> Iterator[Value]:
    for topic in (check_states, transport, single_phases, saturated, inversions):
        yield from topic()
