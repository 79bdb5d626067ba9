"""Devices, closed systems and Rankine cycles, each worked as one would by hand."""

from collections.abc import Iterator
from math import sqrt
from typing import NamedTuple

import models
from steam import (
    ATMOSPHERE,
    KJ_PER_MJ,
    P_CRITICAL,
    ZERO_CELSIUS,
    at,
    on_isobar,
    root,
    saturation,
    tsat,
)
from value import Value


class Water(NamedTuple):
    t: float
    p: float
    v: float
    u: float
    h: float
    s: float
    x: float = float("nan")


def single(celsius: float, p: float) -> Water:
    state = at(celsius + ZERO_CELSIUS, p)
    return Water(state.t, p, state.v, state.u, state.h, state.s)


def wet(p: float, x: float) -> Water:
    line = saturation(tsat(p))
    v, u, h, s = (
        (1 - x) * getattr(line.liquid, name) + x * getattr(line.vapour, name) for name in "vuhs"
    )
    return Water(tsat(p), p, v, u, h, s, x)


def find(p: float, name: str, value: float) -> Water:
    between = (274.0, 1070.0)
    if p < P_CRITICAL:
        liquid, vapour = (getattr(wet(p, x), name) for x in (0, 1))
        if liquid <= value <= vapour:
            return wet(p, (value - liquid) / (vapour - liquid))
        between = (274.0, tsat(p) - 1e-6) if value < liquid else (tsat(p) + 1e-6, 1070.0)
    return single(on_isobar(p, name, value, between).t - ZERO_CELSIUS, p)


def turbine(inlet: Water, p: float, efficiency: float = 1) -> Water:
    return find(p, "h", inlet.h - efficiency * (inlet.h - find(p, "s", inlet.s).h))


def pump(inlet: Water, p: float, efficiency: float = 1) -> Water:
    return turbine(inlet, p, 1 / efficiency)


def ideal_turbines() -> Iterator[Value]:
    def work(inlet: Water, p: float) -> float:
        return inlet.h - turbine(inlet, p).h

    yield Value("ideal turbine to 0.1 MPa: kW at 120 kg/min", 2 * work(single(400, 4), 0.1), 2)
    yield Value("ideal turbine from 300 °C, 2 MPa to 50 kPa", work(single(300, 2), 0.05), 3)


def devices() -> Iterator[Value]:
    steam = single(400, 4)
    exhaust = turbine(steam, 0.01, 0.85)
    yield Value("turbine: work", steam.h - exhaust.h, 3)
    yield Value("turbine: quality", exhaust.x, 6)
    drop = steam.h - wet(0.01, round(exhaust.x, 6)).h
    yield Value(
        "turbine: efficiency from that quality", drop / (steam.h - turbine(steam, 0.01).h), 5
    )
    yield Value("turbine: kg/s for 20 MW", 20e3 / (steam.h - exhaust.h), 4)
    yield Value("pump: work", pump(wet(0.075, 0), 3).h - wet(0.075, 0).h, 5)
    jet = turbine(steam, 1.5)
    yield Value("nozzle: velocity", sqrt(10**2 + 2e3 * (steam.h - jet.h)), 3)
    yield Value("nozzle: °C", jet.t - ZERO_CELSIUS, 3)
    inlet = single(400, 1)
    speed = sqrt(0.9 * (300**2 + 2e3 * (inlet.h - turbine(inlet, 0.8).h)))
    jet = find(0.8, "h", inlet.h - (speed**2 - 300**2) / 2e3)
    yield Value("nozzle with losses: velocity", speed, 3)
    yield Value("nozzle with losses: °C", jet.t - ZERO_CELSIUS, 3)
    yield Value("calorimeter: quality", find(1.2, "h", single(150, ATMOSPHERE).h).x, 6)
    mixed = find(0.3, "h", (2 * single(20, 0.3).h + 0.2 * single(300, 0.3).h) / 2.2)
    yield Value("mixer: °C", mixed.t - ZERO_CELSIUS, 4)
    yield Value("flash: fraction", find(ATMOSPHERE, "h", wet(0.7 + ATMOSPHERE, 0).h).x, 6)
    yield Value("heater: heat", single(250, 1).h - single(20, 1).h, 2)
    yield Value("heater: kW for 5 mol/s", 5 * 0.018015268 * (single(300, 1).h - single(25, 1).h), 3)


def polytrope(start: Water, n: float, t: float, between: tuple[float, float]) -> float:
    """The pressure at which a path of constant pvⁿ reaches a temperature."""
    return root(lambda p: p * at(t, p).v ** n - start.p * start.v**n, *between)


def closed_systems() -> Iterator[Value]:
    start = wet(0.1, 0.5)
    end = find(0.15, "v", start.v)
    yield Value("tank: mass", 0.5 / start.v, 6)
    yield Value("tank: quality", end.x, 6)
    yield Value("tank: heat", 0.5 / start.v * (end.u - start.u), 3)
    start, end = single(200, 0.4), single(300, 0.4)
    yield Value("isobaric: work", KJ_PER_MJ * 0.4 * (end.v - start.v), 4)
    yield Value("isobaric: heat", end.h - start.h, 3)
    yield Value("isothermal: heat", start.t * (single(200, 0.15).s - start.s), 3)
    yield Value("isentropic: work", start.u - find(0.15, "s", start.s).u, 3)
    end = find(0.15, "v", start.v * (0.4 / 0.15) ** (1 / 1.3))
    work = KJ_PER_MJ * (0.15 * end.v - 0.4 * start.v) / (1 - 1.3)
    yield Value("polytropic: work", work, 3)
    yield Value("flat polytrope: MPa", polytrope(single(300, 1), 0.02, 600, (0.9, 1)), 6)
    yield Value("steep polytrope: MPa", polytrope(single(600, 10), 1.1, 1067.47, (10, 99)), 1)


def simple(inlet: Water, condenser: float, of_turbine: float = 1, of_pump: float = 1) -> float:
    condensate = wet(condenser, 0)
    heat_in = inlet.h - pump(condensate, inlet.p, of_pump).h
    return 1 - (turbine(inlet, condenser, of_turbine).h - condensate.h) / heat_in


def without_heaters() -> Iterator[Value]:
    yield Value("simple cycle", simple(single(350, 3), 0.075), 6)
    yield Value("cycle with losses", simple(single(480, 8), 0.008, 0.85, 0.8), 6)
    yield Value("supercritical cycle", simple(single(600, 30), 0.01), 6)
    inlet, reheated, condensate = single(600, 15), single(600, 4), wet(0.01, 0)
    heat_in = inlet.h - pump(condensate, 15).h + reheated.h - turbine(inlet, 4).h
    yield Value("reheat", 1 - (turbine(reheated, 0.01).h - condensate.h) / heat_in, 6)


def open_heater() -> Iterator[Value]:
    inlet, condensate, warm = single(600, 15), wet(0.01, 0), wet(1.2, 0)
    cold = pump(condensate, 1.2)
    bled = (warm.h - cold.h) / (turbine(inlet, 1.2).h - cold.h)
    heat_out = (1 - bled) * (turbine(inlet, 0.01).h - condensate.h)
    yield Value("open heater: bled", bled, 6)
    yield Value("open heater", 1 - heat_out / (inlet.h - pump(warm, 15).h), 6)


def closed_heater() -> Iterator[Value]:
    inlet, condensate, drain = single(500, 10), wet(0.01, 0), wet(1, 0)
    warm = at(drain.t, 10)
    bled = (warm.h - pump(condensate, 10).h) / (turbine(inlet, 1).h - drain.h)
    heat_out = (1 - bled) * turbine(inlet, 0.01).h + bled * drain.h - condensate.h
    yield Value("closed heater: bled", bled, 6)
    yield Value("closed heater", 1 - heat_out / (inlet.h - warm.h), 6)


def both_heaters() -> Iterator[Value]:
    inlet, reheated = single(600, 15), single(600, 4)
    condensate, mixed, drain = wet(0.01, 0), wet(0.5, 0), wet(4, 0)
    bleed, warm, cold = turbine(inlet, 4), at(drain.t, 15), pump(condensate, 0.5)
    high = (warm.h - pump(mixed, 15).h) / (bleed.h - drain.h)
    low = (mixed.h - cold.h - high * (drain.h - cold.h)) / (turbine(reheated, 0.5).h - cold.h)
    heat_in = inlet.h - warm.h + (1 - high) * (reheated.h - bleed.h)
    heat_out = (1 - high - low) * (turbine(reheated, 0.01).h - condensate.h)
    yield Value("both heaters: bled to the closed one", high, 6)
    yield Value("both heaters: bled to the open one", low, 6)
    yield Value("both heaters", 1 - heat_out / heat_in, 6)


def short_formulas() -> Iterator[Value]:
    growth = models.ideal_gas(573.15, 0.4) - models.ideal_gas(473.15, 0.4)
    yield Value("isobaric work of an ideal gas", KJ_PER_MJ * 0.4 * growth, 4)
    surplus = wet(0.7 + ATMOSPHERE, 0).h - wet(ATMOSPHERE, 0).h
    yield Value("flash with the handy equation", surplus / models.handy(tsat(ATMOSPHERE)), 6)


def values() -> Iterator[Value]:
    yield from ideal_turbines()
    cycles = (without_heaters, open_heater, closed_heater, both_heaters)
    for topic in (devices, closed_systems, *cycles, short_formulas):
        yield from topic()
