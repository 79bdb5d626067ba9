"""Energy balances with ice, with a rate of heat, or with a height."""

from collections.abc import Iterator

from iapws import IAPWS95, IAPWS97, _Ice, _Melting_Pressure, _Sublimation_Pressure
from iapws.iapws97 import _Region2

from standards import frost
from steam import ZERO_CELSIUS, root
from value import Value

GRAVITY = 9.80665
ROOM = ZERO_CELSIUS + 20
COLD = ZERO_CELSIUS - 10


def machines() -> Iterator[Value]:
    drop = IAPWS97(T=673.15, P=4).h - IAPWS97(P=0.1, x=1).h
    yield Value("balances: kW with a loss", 2 * drop - 20, 2)
    yield Value("balances: kg/s for 1 MW with a loss", 1020 / (drop + 0.6 * GRAVITY), 5)
    inlet = IAPWS97(T=ROOM, P=0.1)
    ideal = root(lambda t: IAPWS97(T=t, P=1).s - inlet.s, ROOM - 1, ROOM + 1)
    rise = IAPWS97(T=ideal, P=1).h - inlet.h
    yield Value("balances: a pump that lifts", rise / 0.8 + 0.1 * GRAVITY, 5)
    rise = IAPWS97(T=ROOM + 0.1, P=1).h - inlet.h
    yield Value("balances: kg/s of a pump with a loss", 19 / rise, 4)


def energy_of_frost(t: float, v: float) -> float:
    """Of ice beside its vapour, with a volume in m³/kg."""
    ice, vapour, rho = frost(t)
    x = (v - 1 / ice["rho"]) / (1 / rho - 1 / ice["rho"])
    return ice["u"] + x * (vapour["h"] - vapour["P"] / rho - ice["u"])


def with_ice() -> Iterator[Value]:
    h = _Ice(COLD, 0.1)["h"] + 500
    warmed = root(lambda t: IAPWS97(T=t, P=0.1).h - h, 280, 360)
    yield Value("balances: K after 500 kJ/kg into ice", warmed, 3)

    wet = IAPWS97(T=ROOM, x=0.5)
    yield Value("balances: kJ to frost", (energy_of_frost(COLD, wet.v) - wet.u) / wet.v, 4)
    t = root(lambda t: _Sublimation_Pressure(t) - 1e-4, 200, 270)
    yield Value("balances: kJ to 100 Pa", (energy_of_frost(t, wet.v) - wet.u) / wet.v, 4)

    ice, _, rho = frost(COLD)
    v = 0.99 / ice["rho"] + 0.01 / rho
    liquid, steam = IAPWS97(T=ROOM, x=0), IAPWS97(T=ROOM, x=1)
    u = liquid.u + (v - liquid.v) / (steam.v - liquid.v) * (steam.u - liquid.u)
    yield Value("balances: kJ from frost", (u - energy_of_frost(COLD, v)) / v, 3)

    # The package's public solver stops at the triple point's pressure.
    thin = _Region2(ROOM, 1e-4)
    cooled = IAPWS95()._Helmholtz(1 / thin["v"], COLD)
    change = cooled["h"] - cooled["P"] * thin["v"] - (thin["h"] - 0.1 * thin["v"])
    yield Value("balances: kJ of thin vapour", change / thin["v"], 6)

    full, p = IAPWS97(T=ROOM, P=0.1), _Melting_Pressure(COLD)
    ice, water = _Ice(COLD, p), IAPWS95(T=COLD, P=p)
    melted = (full.v - 1 / ice["rho"]) / (water.v - 1 / ice["rho"])
    u = ice["u"] + melted * (water.u - ice["u"])
    yield Value("balances: kJ of a full pipe", 0.001 * (u - full.u) / full.v, 2)


def values() -> Iterator[Value]:
    yield from machines()
    yield from with_ice()
