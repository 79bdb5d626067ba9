"""The worksheets' results that rest on IF97 or on a correlation for water."""

from collections.abc import Iterator
from statistics import linear_regression

import models
from steam import PSI, ZERO_CELSIUS, at, saturation, tsat
from value import Value

BTU_PER_LB = 2.326


def latent_heat() -> Iterator[Value]:
    yield Value("hfg at 600 K", saturation(600).latent_heat, 1)
    yield Value("watson at 600 K", models.watson(600), 1)
    yield Value("Watson's ratio from 373 to 600 K", models.watson_ratio(600, 373), 4)
    for model in [models.chen, models.riedel]:
        molar = model(models.T_B) * models.MOLAR_MASS / 1e3
        yield Value(f"{model.__name__} at the boiling point, in kJ/mol", molar, 2)


def chen_for_water() -> Iterator[Value]:
    exact = saturation(models.T_B).latent_heat
    yield Value("chen's error at the boiling point", 100 * (models.chen(models.T_B) / exact - 1), 2)


def interpolation() -> Iterator[Value]:
    def enthalpy(fahrenheit: float, psia: float) -> float:
        return at((fahrenheit + 459.67) / 1.8, psia * PSI).h / BTU_PER_LB

    yield Value("hg at 307 K", saturation(307).vapour.h, 2)
    change = enthalpy(480, 52) - enthalpy(640, 92)
    yield Value("change of h from 640 °F, 92 psia to 480 °F, 52 psia, in Btu/lb", change, 2)


def exchanger() -> Iterator[Value]:
    """Steam at 1 MPa and 250 °C leaves as condensate at 90 °C."""
    steam, line, condensate = at(523.15, 1), saturation(tsat(1)), at(363.15, 1)
    duty = steam.h - condensate.h
    yield Value("exchanger: desuperheating", steam.h - line.vapour.h, 2)
    yield Value("exchanger: condensing", line.latent_heat, 2)
    yield Value("exchanger: subcooling", line.liquid.h - condensate.h, 2)
    yield Value("exchanger: kW at 1 kg/s", duty, 2)
    yield Value("exchanger: kW at 1800 kg/h", duty * 1800 / 3600, 2)
    yield Value("exchanger: kg/s for 5131.06 kW", 5131.06 / duty, 4)
    yield Value("exchanger: kW from x = 0.5 to x = 0", line.latent_heat / 2, 2)


def shortcut() -> Iterator[Value]:
    def line(reach: float) -> tuple[float, float]:
        """Slope and intercept through the handy equation at 41 points around 240 °C."""
        celsius = [240 + reach * i / 20 for i in range(-20, 21)]
        return linear_regression(celsius, [models.handy(t + ZERO_CELSIUS) for t in celsius])

    slope, intercept = line(20)
    yield Value("shortcut: slope", slope, 2)
    yield Value("shortcut: intercept", intercept, 1)
    for reach in [20, 0.1]:
        slope, intercept = line(reach)
        yield Value(f"shortcut: middle of 240 ± {reach} °C", intercept + 240 * slope, 1)


def values() -> Iterator[Value]:
    for topic in (latent_heat, chen_for_water, interpolation, exchanger, shortcut):
        yield from topic()
