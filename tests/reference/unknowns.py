"""Problems in which an input is the unknown, and the worked examples of the Diagrams page."""

from collections.abc import Iterator
from math import log, pi, sqrt

from scipy.optimize import minimize_scalar

from processes import find, pump, single, turbine, wet
from steam import KJ_PER_MJ, ZERO_CELSIUS, psat, root
from value import Value

SURROUNDINGS = 298.15


def with_open_heater(p: float) -> float:
    """The efficiency from 600 °C and 15 MPa to 10 kPa."""
    inlet, condensate, warm = single(600, 15), wet(0.01, 0), wet(p, 0)
    cold = pump(condensate, p)
    bled = (warm.h - cold.h) / (turbine(inlet, p).h - cold.h)
    heat_out = (1 - bled) * (turbine(inlet, 0.01).h - condensate.h)
    return 1 - heat_out / (inlet.h - pump(warm, 15).h)


def cycles() -> Iterator[Value]:
    reheat = root(lambda p: turbine(single(600, p), 0.01).x - 0.896, 2, 8)
    yield Value("reheat pressure for a quality of 0.896", reheat, 5)
    low = root(lambda p: with_open_heater(p) - 0.46, 0.05, 1.2)
    high = root(lambda p: with_open_heater(p) - 0.46, 1.2, 10)
    yield Value("lower open heater for 46 %", low, 6)
    yield Value("higher open heater for 46 %", high, 5)
    best = minimize_scalar(lambda p: -with_open_heater(p), bounds=(low, high), method="bounded")
    yield Value("most % with one open heater", -100 * float(best.fun), 4)

    inlet, condensate, drain = single(500, 10), wet(0.01, 0), wet(1, 0)
    warm = single(drain.t - 5 - ZERO_CELSIUS, 10)
    bled = (warm.h - pump(condensate, 10).h) / (turbine(inlet, 1).h - drain.h)
    heat_out = (1 - bled) * turbine(inlet, 0.01).h + bled * drain.h - condensate.h
    yield Value("closed heater 5 K short", 1 - heat_out / (inlet.h - warm.h), 6)
    yield Value("closed heater 5 K short: bled", bled, 6)


def devices() -> Iterator[Value]:
    cold, mixed, hot = (single(t, 0.3).h for t in (20, 60, 300))
    yield Value("steam for a mixture at 60 °C", 2 * (mixed - cold) / (hot - mixed), 6)
    steam = single(400, 4)
    dry = root(lambda p: 0.15 * steam.h + 0.85 * find(p, "s", steam.s).h - wet(p, 1).h, 0.05, 2)
    yield Value("exit pressure for dry steam", dry, 6)
    drop = single(450, 5).h - wet(0.02, 0.92).h + (20**2 - 80**2) / 2e3
    yield Value("heat for 1750 kW", 1750 / 2 - drop, 4)

    exhaust = turbine(steam, 0.01, 0.85)
    work, generated = steam.h - exhaust.h, exhaust.s - steam.s
    yield Value("turbine: generated", generated, 6)
    yield Value("turbine: destroyed", SURROUNDINGS * generated, 3)
    yield Value("turbine: second law", work / (work + SURROUNDINGS * generated), 6)
    water = wet(0.075, 0)
    fed = pump(water, 3, 0.7)
    gained = fed.h - water.h - SURROUNDINGS * (fed.s - water.s)
    yield Value("pump at 70 %: second law", gained / (fed.h - water.h), 5)
    leaky = wet(0.02, 0.92).s - single(450, 5).s + 30 / 283.15
    yield Value("turbine losing 30 kJ/kg to 10 °C: generated", leaky, 6)
    jet = turbine(steam, 1.5)
    yield Value("nozzle: m²", 2 * jet.v / sqrt(10**2 + 2e3 * (steam.h - jet.h)), 9)
    first, second = single(20, 0.3), single(300, 0.3)
    mixture = find(0.3, "h", (2 * first.h + 0.2 * second.h) / 2.2)
    yield Value("mixer: generated", mixture.s - (2 * first.s + 0.2 * second.s) / 2.2, 6)
    line = wet(1.2, 0.98)
    yield Value("throttle: generated", find(0.2, "h", line.h).s - line.s, 6)


def closed_systems() -> Iterator[Value]:
    start = wet(0.2, 0.4)
    yield Value("volume that holds 3 kg", 3 * start.v, 5)
    yield Value("heat for those 3 kg", 3 * (find(0.4, "v", start.v).u - start.u), 2)
    growth = single(200, 0.3).v / single(300, 1).v
    yield Value("exponent that ends at 200 °C", log(1 / 0.3) / log(growth), 5)
    filled = find(2, "u", single(350, 2).h)
    yield Value("tank filled from 350 °C and 2 MPa: °C", filled.t - ZERO_CELSIUS, 3)


def spring_heat(p: float) -> float:
    start = wet(0.25, 0.3)
    end = find(p, "v", start.v + KJ_PER_MJ * (p - 0.25) * 0.2**2 / 90 / 0.6)
    return 0.6 * (KJ_PER_MJ * (0.25 + p) / 2 * (end.v - start.v) + end.u - start.u)


def pipe_loss(celsius: float) -> float:
    inlet, outlet = single(260, 1.2), single(celsius, 1)
    flow, speed = pi * 0.04**2 * 25 / inlet.v, 25 * outlet.v / inlet.v
    return flow * (inlet.h - outlet.h + (25**2 - speed**2) / 2e3)


def cogeneration() -> float:
    inlet, returned, condensate = single(480, 6), wet(0.4, 0), wet(0.008, 0)
    feed = 0.35 * pump(returned, 6).h + 0.65 * pump(condensate, 6).h
    return 1 - 0.65 * (turbine(inlet, 0.008).h - condensate.h) / (inlet.h - feed)


def examples() -> Iterator[Value]:
    yield Value("example: kg in the filled tank", 0.8 / find(1.6, "u", single(320, 1.6).h).v, 5)
    start, end, steam = (wet(psat(493.15), x) for x in (0.1, 0.7, 1))
    before, after = 0.4 / start.v, 0.4 / end.v
    heat = after * end.u - before * start.u + (before - after) * steam.h
    yield Value("example: kJ to empty the tank", heat, 1)
    duty = 8 * (wet(0.012, 0.93).h - wet(0.012, 0).h)
    yield Value("example: cooling water", duty / (single(29, 0.2).h - single(18, 0.2).h), 3)
    hot, cooled, spray = single(380, 2.5).h, single(260, 2.5).h, single(60, 3).h
    yield Value("example: spray", 6 * (hot - cooled) / (cooled - spray), 6)
    raised = 9000 * (single(280, 1.8).h - single(85, 1.8).h)
    yield Value("example: boiler", raised / (640 * 42500), 6)
    yield Value("example: MPa under the spring", root(lambda p: spring_heat(p) - 900, 0.25, 0.5), 6)
    leaving = root(lambda celsius: pipe_loss(celsius) - 14, 200, 260)
    yield Value("example: K after the pipe", leaving + ZERO_CELSIUS, 3)
    yield Value("example: share used in cogeneration", cogeneration(), 6)


def values() -> Iterator[Value]:
    for topic in (cycles, devices, closed_systems, examples):
        yield from topic()
