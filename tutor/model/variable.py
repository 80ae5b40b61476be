"""The columns of a tableau."""

from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple


class VariableKind(IntEnum):
    DECISION = 0
    SLACK = 1
    ARTIFICIAL = 2
    ROW = 3  # a constraint or a block, where one is chosen as a variable would be


class Variable(NamedTuple):
    """Variables sort by column, which is the order that Bland's rule uses."""

    column: int
    name: str
    kind: VariableKind = VariableKind.DECISION
    name_with_x: str = ""  # a slack's name in the courses that go on counting: x4 for s1
    name_with_e: str = ""  # and in French ones: e1, for écart

    @property
    def names(self) -> list[str]:
        """Any of them may be typed."""
        return [name for name in (self.name, self.name_with_x, self.name_with_e) if name]

    @property
    def is_artificial(self) -> bool:
        return self.kind is VariableKind.ARTIFICIAL


class NameGenerator:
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

    def slack(self, column: int, row: int, number: int, name: str | None = None) -> Variable:
        """`number` goes on from the problem's variables. A cut's slack has a `name` of its own."""
        name_with_x, own = self.fresh(f"x{number}"), self.fresh(name or f"s{row}")
        name_with_e = self.fresh(f"e{own[1:]}") if own.startswith("s") else ""
        return Variable(column, own, VariableKind.SLACK, name_with_x, name_with_e)
