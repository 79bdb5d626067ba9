"""Computes the tests' expected values with the package `iapws`, apart from the Rust code.

They stand in tests/data/reference.tsv, where a test finds each by its key. This fails if that
table is out of date, or if it has a key that no test reads.
"""

import argparse
import difflib
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import balances
import booklet
import comparisons
import correlations
import draws
import equations
import own_states
import processes
import standards
import states
import unknowns
import worksheets

ROOT = Path(__file__).resolve().parents[2]
TABLE = ROOT / "tests/data/reference.tsv"
TEST_FILES = ["src/**/*.rs", "tests/*.rs", "tests/browser/*.js"]


def faults(keys: list[str], table: str) -> Iterator[str]:
    stored = TABLE.read_text(encoding="utf-8").splitlines()
    yield from difflib.unified_diff(stored, table.splitlines(), "stored", "computed", lineterm="")
    paths = (path for pattern in TEST_FILES for path in ROOT.glob(pattern))
    tests = "".join(path.read_text(encoding="utf-8") for path in paths)
    for key, count in Counter(keys).items():
        if count > 1:
            yield f"two values have the key “{key}”"
        # A test may add the number at the end of a key in a loop.
        if f'"{key}"' not in tests and f'"{key.rstrip("0123456789")}{{' not in tests:
            yield f"no test reads “{key}”"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="write the table anew")
    topics = (
        states,
        standards,
        correlations,
        comparisons,
        worksheets,
        own_states,
        unknowns,
        equations,
        processes,
        balances,
        booklet,
        draws,
    )
    values = [value for topic in topics for value in topic.values()]
    table = "".join(value.row() for value in values)
    if parser.parse_args().write:
        TABLE.write_text(table, encoding="utf-8")
    if found := list(faults([value.key for value in values], table)):
        print(*found, sep="\n", file=sys.stderr)
        return 1
    print(f"the table of {len(values)} reference values is up to date")
    return 0


if __name__ == "__main__":
    sys.exit(main())
