"""One row of the table of expected values."""

from typing import NamedTuple


class Value(NamedTuple):
    key: str
    computed: float
    decimals: int  # A test must agree to this many.

    def row(self) -> str:
        return f"{self.key}\t{self.computed:.{self.decimals}f}\n"
