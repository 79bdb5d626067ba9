"""The correlations' values, and their errors against IF97 and the papers' tables."""

import csv
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import fmean

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linprog, minimize

import models
from steam import T_CRITICAL, ZERO_CELSIUS, State, at, is_in_range, psat, saturation, tsat
from value import Value

DATA = Path(__file__).resolve().parents[2] / "src/correlations/data"


def rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((DATA / name).read_text(encoding="utf-8").splitlines()))


def superheated_grid() -> Iterator[State]:
    for row in rows("superheated-grid.csv"):
        p = float(row["p_MPa"])
        for cell in row["T_C"].split():
            if cell == "sat":
                yield saturation(tsat(p)).vapour
            elif is_in_range(t := float(cell) + ZERO_CELSIUS, p):
                yield at(t, p)


def al_janabi_table(name: str) -> list[tuple[float, float, float]]:
    """T, p and the paper's observed u or h."""
    return [
        (float(t) + ZERO_CELSIUS, float(p) / 1e3, float(observed))
        for t, p, observed in (
            (row["T_C"], row["p_kPa"], row[f"{name}_observed"]) for row in rows("al-janabi.csv")
        )
    ]


def every(step: float, first: float, last: float) -> list[float]:
    """The margin keeps a last point that rounding would push out."""
    return [first + step * i for i in range(int((last - first) / step + 1e-9) + 1)]


def error(calculated: float, observed: float) -> float:
    """In per cent, without its sign. The mean of these is the AAPE."""
    return 100 * abs(calculated / observed - 1)


def single_values() -> Iterator[Value]:
    t, p, where = 573.15, 1, "at 300 °C, 1 MPa"
    for name, decimals in zip("vuhs", [5, 3, 3, 5], strict=True):
        yield Value(f"al_hamdi {name} {where}", models.al_hamdi(name, t, p), decimals)
    gases = [models.ideal_gas, models.van_der_waals, models.virial_pressure, models.virial_volume]
    for equation in gases:
        yield Value(f"{equation.__name__} v {where}", equation(t, p), 6)

    for form, printed in [("as printed", True), ("corrected", False)]:
        h = models.al_hamdi("h", 323.15, 0.01, printed=printed)
        yield Value(f"al_hamdi h at 50 °C, 0.01 MPa, {form}", h, 0)
    u = models.al_janabi(models.AL_JANABI["u"], 373.15, 0.10135)
    yield Value("al_janabi u at 100 °C", u, 1)

    at_saturation: list[tuple[Callable[[float], float], int, int]] = [
        (models.handy, 200, 2),
        (models.handy_linear, 240, 1),
        (models.clapeyron, 200, 2),
        (models.clausius_clapeyron, 200, 2),
        (models.watson, 200, 2),
        (models.chen, 200, 2),
        (models.riedel, 200, 2),
        (models.antoine, 200, 5),
    ]
    for model, celsius, decimals in at_saturation:
        yield Value(f"{model.__name__} at {celsius} °C", model(celsius + ZERO_CELSIUS), decimals)


def al_hamdi_errors() -> Iterator[Value]:
    grid = list(superheated_grid())
    low, high = [s for s in grid if s.p <= 20], [s for s in grid if s.p > 20]
    yield Value("points of the grid", len(grid), 0)
    yield Value("points to 20 MPa", len(low), 0)
    yield Value("points above 20 MPa", len(high), 0)
    for label, states, printed in [
        ("as printed, on the grid", grid, True),
        ("on the grid", grid, False),
        ("to 20 MPa", low, False),
        ("above 20 MPa", high, False),
    ]:
        for name in "vuhs":
            aape = fmean(
                error(models.al_hamdi(name, s.t, s.p, printed=printed), getattr(s, name))
                for s in states
            )
            yield Value(f"AAPE of al_hamdi {name} {label}", aape, 3)


def al_janabi_errors() -> Iterator[Value]:
    yield Value("rows of Al-Janabi's table", len(al_janabi_table("u")), 0)
    line = [saturation(t).vapour for t in every(0.5, 273.16, T_CRITICAL)]
    for name in "uh":
        a = models.AL_JANABI[name]
        errors = [error(models.al_janabi(a, t, p), y) for t, p, y in al_janabi_table(name)]
        yield Value(f"AAPE of al_janabi {name} on its table", fmean(errors), 3)
        yield Value(f"worst error of al_janabi {name} on its table", max(errors), 2)
        errors = [error(models.al_janabi(a, s.t, s.p), getattr(s, name)) for s in line]
        yield Value(f"AAPE of al_janabi {name} against IF97", fmean(errors), 2)
    a = models.AL_JANABI_H_PRINTED
    errors = [error(models.al_janabi(a, t, p), y) for t, p, y in al_janabi_table("h")]
    yield Value("AAPE of al_janabi h as printed, on its table", fmean(errors), 0)


def saturation_errors() -> Iterator[Value]:
    latent_heats = {t: saturation(t).latent_heat for t in every(5, 283.15, 638.15)}
    errors = [error(models.handy(t), hfg) for t, hfg in latent_heats.items()]
    yield Value("AAPE of handy", fmean(errors), 3)
    yield Value("worst error of handy", max(errors), 2)
    # The formula editor opens with the same equation, on its own mesh of 81 points.
    mesh = every((638.15 - 283.15) / 80, 283.15, 638.15)
    errors = [error(models.handy(t), saturation(t).latent_heat) for t in mesh]
    yield Value("AAPE of handy in the formula editor", fmean(errors), 2)
    errors = [error(models.handy_reduced(t), hfg) for t, hfg in latent_heats.items()]
    yield Value("AAPE of handy_reduced", fmean(errors), 3)
    # The post measures its line against its full equation, and not against a steam table.
    errors = [error(models.handy_linear(t), models.handy(t)) for t in every(5, 493.15, 533.15)]
    yield Value("AAPE of handy_linear", fmean(errors), 2)
    yield Value("worst error of handy_linear", max(errors), 2)
    errors = [error(models.antoine(t), psat(t)) for t in every(1, 284, 441)]
    yield Value("AAPE of antoine", fmean(errors), 2)
    yield Value("worst error of antoine", max(errors), 1)


def scaled(terms: list[list[float]]) -> NDArray[np.float64]:
    """Columns of one size, which fit equally well. Unscaled, they span forty powers of ten."""
    matrix = np.array(terms, dtype=np.float64)
    matrix /= np.abs(matrix).max(axis=0)
    return matrix


def al_janabi_refit(name: str, start: tuple[float, float]) -> float:
    """The AAPE after least squares. Given the two exponents, the fit is linear."""
    table = al_janabi_table(name)
    observed = np.array([y for _, _, y in table])

    def fitted(a3: float, a4: float) -> NDArray[np.float64]:
        terms = scaled([models.al_janabi_terms(t, p, a3, a4) for t, p, _ in table])
        return np.asarray(terms @ np.linalg.lstsq(terms, observed)[0])

    best = minimize(lambda x: np.sum((fitted(*x) - observed) ** 2), start, method="Nelder-Mead")
    return fmean(map(error, fitted(*best.x), observed))


def al_hamdi_refit(name: str, start: tuple[float, float]) -> float:
    """The least AAPE. Given the two exponents, it is the optimum of a linear programme."""
    grid = list(superheated_grid())
    observed = np.array([[getattr(s, name)] for s in grid])

    def least(c8: float, c10: float) -> float:
        terms = scaled([models.al_hamdi_terms(s.t, s.p, c8, c10) for s in grid]) / observed
        # The dual of min Σ|terms·c − 1| has the same optimum, with a constraint for each term.
        dual = linprog(np.ones(len(grid)), A_eq=terms.T, b_eq=np.zeros(9), bounds=(-1, 1))
        return float(-100 * dual.fun / len(grid))

    options = {"xatol": 1e-2, "fatol": 1e-5}
    return float(minimize(lambda x: least(*x), start, method="Nelder-Mead", options=options).fun)


def refits() -> Iterator[Value]:
    """The searches are local, so each starts in the valley where the best known fit lies."""
    yield Value("AAPE of al_janabi u, refitted", al_janabi_refit("u", (-20, -20)), 3)
    yield Value("AAPE of al_janabi h, refitted", al_janabi_refit("h", (-20, -20)), 3)
    yield Value("AAPE of al_hamdi u, refitted", al_hamdi_refit("u", (-0.5, 0.1)), 3)
    yield Value("AAPE of al_hamdi h, refitted", al_hamdi_refit("h", (-0.5, 0.1)), 3)
    yield Value("AAPE of al_hamdi v, refitted", al_hamdi_refit("v", (1, 0.5)), 3)
    yield Value("AAPE of al_hamdi s, refitted", al_hamdi_refit("s", (-0.5, 0.1)), 3)


def values() -> Iterator[Value]:
    for topic in (single_values, al_hamdi_errors, al_janabi_errors, saturation_errors, refits):
        yield from topic()
