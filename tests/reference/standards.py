"""The further properties, and ice beside vapour, as the tests of the standards expect them."""

from collections.abc import Iterator

from iapws import IAPWS95, IAPWS97, _Ice, _Melting_Pressure, _Sublimation_Pressure
from iapws._iapws import _ThCond, _Viscosity

from steam import root
from value import Value


def scientific_transport() -> Iterator[Value]:
    for t, rho, viscosity, conductivity in [
        (298.15, 998, 5, 5),
        (647.35, 122, 6, 5),
        (647.35, 322, 6, 4),
        (647.35, 422, 6, 5),
        (647.35, 750, 6, 5),
    ]:
        state, where = IAPWS95(T=t, rho=rho), f"at {t} K, {rho} kg/m³"
        reference = IAPWS95(T=1.5 * IAPWS95.Tc, rho=rho).drhodP_T
        state.mu = _Viscosity(rho, t, state, reference)
        k = _ThCond(rho, t, state, reference)
        yield Value(f"IAPWS-95 viscosity {where}, in µPa·s", 1e6 * state.mu, viscosity)
        yield Value(f"IAPWS-95 conductivity {where}, in mW/(m·K)", 1e3 * k, conductivity)


def further_properties() -> Iterator[Value]:
    state = IAPWS95(T=600, P=5)
    for name, computed, decimals in [
        ("g", state.g, 5),
        ("Helmholtz energy", state.a, 4),
        ("kinematic viscosity in mm²/s", 1e6 * state.nu, 7),
        ("thermal diffusivity in mm²/s", 1e6 * state.alfa, 8),
        ("expansion", state.alfav, 10),
        ("isothermal compressibility", state.kappa, 8),
        ("Joule-Thomson coefficient", state.joule, 6),
        ("isentropic exponent", state.w**2 * state.rho / (1e6 * state.P), 7),
        ("fugacity", state.f, 7),
        ("permittivity", state.epsilon, 7),
    ]:
        yield Value(f"IAPWS-95 {name} at 600 K, 5 MPa", computed, decimals)


def frost(t: float) -> tuple[dict[str, float], dict[str, float], float]:
    """Saturated ice, its vapour, and the vapour's density."""
    p = _Sublimation_Pressure(t)
    # The package's public solver does not look for vapour below the triple point.
    equation, rho = IAPWS95(), p
    for _ in range(10):
        rho *= 1e3 * p / equation._Helmholtz(rho, t)["P"]
    return _Ice(t, p), equation._Helmholtz(rho, t), rho


def sublimation() -> Iterator[Value]:
    for t in [130, 200, 273.16]:
        ice, vapour, _ = frost(t)
        gap = ice["g"] - vapour["h"] + t * vapour["s"]
        yield Value(f"g of ice less g of vapour at {t} K", gap, 6)
    ice, vapour, rho = frost(253.15)
    for name, computed, decimals in [
        ("h of ice", ice["h"], 5),
        ("h of vapour", vapour["h"], 3),
        ("h of half ice and half vapour", (ice["h"] + vapour["h"]) / 2, 3),
        ("v of vapour", 1 / rho, 4),
        ("heat of sublimation", vapour["h"] - ice["h"], 4),
    ]:
        yield Value(f"{name} at -20 °C", computed, decimals)


def vaporisation() -> Iterator[Value]:
    liquid, vapour = IAPWS97(T=400, x=0), IAPWS97(T=400, x=1)
    yield Value("vfg at 400 K", vapour.v - liquid.v, 6)
    yield Value("ufg at 400 K", vapour.u - liquid.u, 3)
    yield Value("sfg at 400 K", vapour.s - liquid.s, 6)


def in_a_batch() -> Iterator[Value]:
    yield Value("ice: h at -10 °C, 1 bar", _Ice(263.15, 0.1)["h"], 3)
    yield Value("iapws95: h at 20 °C, 2000 bar", IAPWS95(T=293.15, P=200).h, 3)


def on_the_pages() -> Iterator[Value]:
    yield Value("ice: h at -10 °C, 1 atm", _Ice(263.15, 0.101325)["h"], 3)
    yield Value("IAPWS-95: density at 500 K, 500 MPa", IAPWS95(T=500, P=500).rho, 3)
    yield Value("IAPWS-95: h at 300 °C, 1 MPa", IAPWS95(T=573.15, P=1).h, 2)
    p = IAPWS97(T=373.15, x=0).P
    cold = _Ice(243.15, p)["h"]
    yield Value("heating: the ice, in J/mol", (_Ice(273.15, p)["h"] - cold) * 18.016, 2)
    yield Value("heating: in all, in J/mol", (IAPWS97(T=403.15, P=p).h - cold) * 18.016, 1)


def curves_of_ice() -> Iterator[Value]:
    yield Value("sublimation at -10 °C, in Pa", 1e6 * _Sublimation_Pressure(263.15), 3)
    frost = root(lambda t: _Sublimation_Pressure(t) - 0.1 * 0.101325 / 760, 200, 270)
    yield Value("sublimation at 100 mTorr, in °C", frost - 273.15, 3)
    melting = root(lambda t: _Melting_Pressure(t) - 50, 260, 273)
    yield Value("melting at 50 MPa, in °C", melting - 273.15, 3)


def values() -> Iterator[Value]:
    yield from in_a_batch()
    yield from on_the_pages()
    yield from scientific_transport()
    yield from further_properties()
    yield from vaporisation()
    yield from sublimation()
    yield from curves_of_ice()
