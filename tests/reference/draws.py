"""What a student's name draws from a range, by the rule in docs/links.md."""

from collections.abc import Iterator
from itertools import count

from steam import ZERO_CELSIUS, tsat
from value import Value

BITS = 2**64


def index(student: str, key: str, attempt: int, values: int) -> int:
    mixed = 0xCBF29CE484222325
    for byte in f"{student}\n{key}\n{attempt}".encode():
        mixed = (mixed ^ byte) * 0x100000001B3 % BITS
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9 % BITS
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % BITS
    return (mixed ^ mixed >> 31) % values


def superheated(student: str) -> float:
    """The first draw from 100..500 by 10 °C that is steam at 4 MPa, as the middle one is."""
    drawn = (100 + 10 * index(student, "T1", attempt, 41) for attempt in count())
    return next(t for t in drawn if t + ZERO_CELSIUS > tsat(4))


def values() -> Iterator[Value]:
    yield Value("draws: °C for s1042", 400 + 10 * index("s1042", "T1", 0, 16), 0)
    yield Value("draws: MPa for s1042", 3 + 0.5 * index("s1042", "p1", 0, 7), 1)
    yield Value("draws: °C for a name", 400 + 10 * index("jose o'neill", "T1", 0, 16), 0)
    total = sum(superheated(f"s{number}") for number in range(50))
    yield Value("draws: sum of 50 superheated inlets", total, 0)
