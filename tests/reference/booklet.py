"""Interpolation in steam tables, written apart from the library. It shares only the layouts."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

from iapws import IAPWS97

from steam import root
from value import Value

LAYOUTS = Path(__file__).parents[2] / "src" / "booklet"
Points = list[tuple[float, float]]


def along(points: Points, at: float) -> float:
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 <= at <= x1:
            return y0 + (y1 - y0) * (at - x0) / (x1 - x0)
    raise ValueError(f"{at} is not between two entries")


@dataclass(frozen=True)
class Book:
    """All numbers are in the book's own units."""

    name: str
    zero: float
    degree: float
    megapascals: float
    kilojoules: float
    cubic_metres: float

    def layout(self, table: str) -> list[tuple[list[float], list[float]]]:
        rows = [line.split(",") for line in (LAYOUTS / f"{self.name}.csv").read_text().splitlines()]
        cells = [
            [cell.replace("sat", "").split() for cell in row[1:]] for row in rows if row[0] == table
        ]
        return [([float(n) for n in p], [float(n) for n in t]) for p, t in cells]

    def kelvin(self, t: float) -> float:
        return round((t + self.zero) * self.degree, 9)

    def printed(self, state: IAPWS97, name: str) -> float:
        entries: dict[str, float] = {
            "T": round(state.T / self.degree - self.zero, 2),
            "p": float(f"{state.P / self.megapascals:.5g}"),
            "v": float(f"{state.v / self.cubic_metres:.5g}"),
            "u": round(state.u / self.kilojoules, 1),
            "h": round(state.h / self.kilojoules, 1),
            "s": round(state.s / self.kilojoules * self.degree, 4),
        }
        return entries[name]

    def by_temperature(self, t: float, x: int, name: str) -> float:
        rows = next(pair for pair in pairwise(self.layout("saturation-T")[0][1]) if pair[1] >= t)
        return along([(row, self.printed(state(T=self.kelvin(row), x=x), name)) for row in rows], t)

    def by_pressure(self, p: float, x: int, name: str) -> float:
        rows = next(pair for pair in pairwise(self.layout("saturation-p")[0][0]) if pair[1] >= p)
        return along(
            [(row, self.printed(state(P=row * self.megapascals, x=x), name)) for row in rows], p
        )

    def wet(self, p: float, x: float, name: str) -> float:
        return (1 - x) * self.by_pressure(p, 0, name) + x * self.by_pressure(p, 1, name)

    def single(self, t: float, p: float, x: int, name: str) -> float:
        """Of the liquid if x is 0, and of the vapour if it is 1."""
        isobars = self.layout("superheated" if x else "compressed")
        if not x and p < isobars[0][0][0]:
            return self.by_temperature(t, 0, name)
        ends = []
        for (pressure,), rows in next(pair for pair in pairwise(isobars) if pair[1][0][0] >= p):
            at = pressure * self.megapascals
            points = [(row, self.printed(state(T=self.kelvin(row), P=at), name)) for row in rows]
            if at < 22.064:
                boiling = state(P=at, x=x)
                points.append((self.printed(boiling, "T"), self.printed(boiling, name)))
            points.sort()
            if points[0][0] <= t <= points[-1][0]:
                ends.append((pressure, along(points, t)))
            else:
                ends.append((self.by_temperature(t, x, "p"), self.by_temperature(t, x, name)))
        return along(ends, p)


@cache
def state(**given: float) -> IAPWS97:
    return IAPWS97(**given)


SI = Book("si", 273.15, 1, 1, 1, 1)
US = Book("us", 459.67, 1 / 1.8, 0.006894757293168361, 2.326, 0.3048**3 / 0.45359237)

#: The book, T, p, 0 for a liquid or 1 for a vapour, and the properties.
STATES = [
    (SI, 275, 1.3, 1, "hvus"),
    (SI, 200, 0.03, 1, "v"),
    (SI, 195, 1.3, 1, "hv"),
    (SI, 430, 22.5, 1, "h"),
    (SI, 1234, 0.77, 1, "s"),
    (SI, 82, 1, 0, "h"),
    (SI, 133, 12, 0, "u"),
    (SI, 290, 9, 0, "h"),
    (US, 640, 92, 1, "hvs"),
    (US, 333, 105, 1, "h"),
    (US, 222, 1234, 0, "u"),
]
DECIMALS = {"v": 8, "u": 4, "h": 4, "s": 7}


def inverse(forward: Callable[[float], float], value: float, low: float, high: float) -> float:
    return root(lambda at: forward(at) - value, low, high)


def expanded(t: float, p: float, to: float) -> float:
    """The enthalpy of wet steam at the end of an ideal turbine."""
    x = inverse(lambda x: SI.wet(to, x, "s"), SI.single(t, p, 1, "s"), 0, 1)
    return SI.wet(to, x, "h")


def values() -> Iterator[Value]:
    for book, t, p, x, names in STATES:
        for name in names:
            yield Value(
                f"tables {book.name}: {name} at {t} and {p}",
                book.single(t, p, x, name),
                DECIMALS[name],
            )
    yield Value("tables: h at 12 kPa and x = 0.9", SI.wet(0.012, 0.9, "h"), 4)
    yield Value("tables: psat at 82 °C", SI.by_temperature(82, 0, "p"), 8)
    sides = [SI.by_temperature(82, x, "v") for x in (0, 1)]
    yield Value("tables: x at 82 °C and 2 m³/kg", (2 - sides[0]) / (sides[1] - sides[0]), 6)
    found = inverse(lambda t: SI.single(t, 1.3, 1, "s"), 7, 250, 400)
    yield Value("tables: °C at 1.3 MPa and s = 7", found, 4)
    yield Value("tables: h at 1.3 MPa and s = 7", SI.single(found, 1.3, 1, "h"), 4)
    found = inverse(lambda t: SI.single(t, 12, 0, "h"), 1000, 200, 260)
    yield Value("tables: °C at 12 MPa and h = 1000", found, 4)
    found = inverse(lambda t: SI.by_temperature(t, 0, "u"), 400, 50, 150)
    yield Value("tables: °C at 1 MPa and u = 400", found, 4)
    p = inverse(lambda p: SI.single(275, p, 1, "v"), 0.2, 0.9, 1.5)
    yield Value("tables: MPa at 275 °C and 0.2 m³/kg", p, 6)

    p = inverse(lambda p: SI.wet(p, 1, "v"), 0.2, 0.5, 1.5)
    yield Value("tables: MPa of dry steam with 0.2 m³/kg", p, 6)

    own = [
        (p, sum(SI.printed(state(T=t, P=p), "h") for t in (513.15, 583.15)) / 2) for p in (1, 1.5)
    ]
    yield Value("tables: h between 240 and 310 °C, 1 and 1.5 MPa", along(own, 1.3), 4)

    work = SI.single(275, 1.3, 1, "h") - expanded(275, 1.3, 0.05)
    yield Value("tables: work of a turbine", work, 4)
    inlet, liquid = SI.single(350, 3, 1, "h"), SI.wet(0.075, 0, "h")
    pumped = SI.wet(0.075, 0, "v") * (3000 - 75)
    work = inlet - expanded(350, 3, 0.075) - pumped
    yield Value("tables: efficiency of a cycle", work / (inlet - liquid - pumped), 7)
    volume = SI.wet(0.1, 0.5, "v")
    quality = inverse(lambda x: SI.wet(0.15, x, "v"), volume, 0, 1)
    heat = 0.5 / volume * (SI.wet(0.15, quality, "u") - SI.wet(0.1, 0.5, "u"))
    yield Value("tables: heat into a tank", heat, 4)
