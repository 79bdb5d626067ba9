"""Problems that Steamlab solves as equations. Here each is ordered by hand."""

from collections.abc import Iterator
from math import log

from iapws import IAPWS95, _Ice, _Melting_Pressure
from scipy.optimize import fsolve

from processes import find, pump, single, turbine, wet
from steam import ZERO_CELSIUS, psat, root
from value import Value


def reheat_misses(unknowns: list[float]) -> list[float]:
    celsius, p = unknowns
    inlet, reheated, condensate = single(celsius, 12), single(celsius, p), wet(0.01, 0)
    exhaust = turbine(reheated, 0.01)
    heat = inlet.h - pump(condensate, 12).h + reheated.h - turbine(inlet, p).h
    return [1 - (exhaust.h - condensate.h) / heat - 0.43, exhaust.x - 0.88]


def exchanger_miss(celsius: float) -> float:
    steam = wet(0.3, 1).t - ZERO_CELSIUS
    mean = (celsius - 20) / log((steam - 20) / (steam - celsius))
    return 3 * (single(celsius, 0.5).h - single(20, 0.5).h) - 8 * mean


def problems() -> Iterator[Value]:
    drop = single(400, 4).h + 9.81 * 6 / 1e3 - wet(0.1, 1).h
    yield Value("equations: kW with a loss and a height", 2 * drop - 20, 2)
    yield Value("equations: kg in the tank", 0.02 / wet(0.1, 0).v + 1.98 / wet(0.1, 1).v, 4)
    h = wet(0.01, 0.9).h + 1000
    s = find(0.01, "h", h - 1000 / 0.85).s
    p = root(lambda p: find(p, "h", h).s - s, 1, 10)
    yield Value("equations: MPa at the inlet", p, 5)
    warm = root(exchanger_miss, 30, 120)
    yield Value("equations: K after the exchanger", warm + ZERO_CELSIUS, 4)
    celsius, reheat = fsolve(reheat_misses, [530, 3.5])
    yield Value("equations: K before the turbines", celsius + ZERO_CELSIUS, 3)
    yield Value("equations: MPa of the reheat", reheat, 5)
    yield Value("equations: kJ/kg from ice", single(60, 0.1).h - _Ice(263.15, 0.1)["h"], 3)
    yield Value("equations: hfg at 100 °C", wet(psat(373.15), 1).h - wet(psat(373.15), 0).h, 3)
    start = single(300, 1)
    end = root(lambda p: find(p, "s", start.s).v - 3 * start.v, 0.1, 1)
    yield Value("equations: MPa at three times the volume", end, 6)
    melting = root(lambda t: _Melting_Pressure(t) - 0.1, 273, 273.16) - 1e-9
    ice, liquid = _Ice(melting, 0.1)["h"], IAPWS95(T=melting, P=0.1).h
    yield Value("melted at -100 kJ/kg, 1 bar", (-100 - ice) / (liquid - ice), 5)


def two_streams_miss(celsius: float) -> float:
    duty = 1.5 * (single(90, 0.3).h - single(celsius, 0.3).h)
    warmed = find(0.3, "h", single(15, 0.3).h + duty / 2).t - ZERO_CELSIUS
    first, second = 90 - warmed, celsius - 15
    return duty - 9 * (first - second) / log(first / second)


def examples() -> Iterator[Value]:
    """Each is in the unit that stands beside its example."""
    inlet = single(400, 4)
    yield Value("worked: A turbine", 2 * (inlet.h - turbine(inlet, 0.1, 0.85).h), 2)
    yield Value("worked: Two-stream exchanger", root(two_streams_miss, 30, 60), 4)
    mass = 0.05 / wet(0.1, 0).v + 1.45 / wet(0.1, 1).v
    heat = mass * (find(0.8, "v", 1.5 / mass).u - find(0.1, "v", 1.5 / mass).u)
    yield Value("worked: A tank by its volumes", heat, 1)
    live, reheated, condensate = single(520, 12), single(520, 2.5), wet(0.008, 0)
    supplied = live.h - pump(condensate, 12).h + reheated.h - turbine(live, 2.5, 0.84).h
    rejected = turbine(reheated, 0.008, 0.9).h - condensate.h
    yield Value("worked: Reheat with two turbines", 100 * (1 - rejected / supplied), 4)
    mixed = (0.15 * _Ice(255.15, 0.1)["h"] + 0.6 * single(85, 0.1).h) / 0.75
    yield Value("worked: Ice in hot water", find(0.1, "h", mixed).t - ZERO_CELSIUS, 4)


def values() -> Iterator[Value]:
    for topic in (problems, examples):
        yield from topic()
