"""The columns of a tableau."""

from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple


class Kind(IntEnum):
    DECISION = 0
    SLACK = 1
    ARTIFICIAL = 2


class Variable(NamedTuple):
    """Variables sort by column, which is the order that Bland's rule uses."""

    column: int
    name: str
    kind: Kind = Kind.DECISION
    alias: str = ""  # a slack's name in the courses that go on counting: x4 for s1

    @property
    def is_artificial(self) -> bool:
        return self.kind is Kind.ARTIFICIAL


class Namer:
    """Hands out added names, which give way to those already taken by gaining a prime."""

    def __init__(self, taken: Iterable[str]) -> None:
        # Answers are read in any case, so S1 takes s1 too.
        self._taken = {name.casefold() for name in taken}

    def fresh(self, wanted: str, *alternatives: str) -> str:
        free = (name for name in (wanted, *alternatives) if name.casefold() not in self._taken)
        name = next(free, wanted)
        while name.casefold() in self._taken:
            name += "'"
        self._taken.add(name.casefold())
        return name
