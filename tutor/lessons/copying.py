"""Copying in a tableau that was met halfway: first its shape, then its numbers."""

import re
from dataclasses import dataclass

from tutor.engine.tableau import Objective, Tableau
from tutor.lessons.core.state import Ending
from tutor.lessons.core.verdict import Verdict, accept
from tutor.lessons.dialogue import Question
from tutor.lessons.numeric import Sheet, SheetQuestion, reading
from tutor.model import limits
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, BigM
from tutor.model.problem import Sense
from tutor.model.solution import Solution, Status
from tutor.model.variable import NameGenerator, Variable
from tutor.parsing.algebra import read_name
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.vector_parser import Blank
from tutor.parsing.problems.writing import yaml_scalar
from tutor.typesetting.arrangement import Head, TableauArrangement, cell_key, number_at

_EXAMPLE = "max; x1 x2 s1 s2; s1 x2"


class Shape(Question[Tableau]):
    """The answer is a tableau of zeros, but for its unit columns."""

    kind = "shape"

    @property
    def subject(self) -> object:
        return self

    def read(self, text: str, notation: Notation) -> Tableau:
        parts = [re.findall(r"[^\s,]+", part) for part in text.split(";")]
        if len(parts) != 3 or not all(parts) or parts[0][0].lower()[:3] not in ("max", "min"):
            raise UnreadableAnswer(self.says("expected", example=_EXAMPLE))
        with reading():
            others, basis = ([read_name(name) for name in part] for part in parts[1:])
        names = list(dict.fromkeys([*others, *basis]))
        is_distinct = len({x.casefold() for x in names}) == len(names) and len(set(basis)) == len(
            basis
        )
        if not is_distinct or len(names) > limits.COPIED_COLUMNS:
            raise UnreadableAnswer(self.says("distinct", most=limits.COPIED_COLUMNS))
        columns = {name: Variable(j, name) for j, name in enumerate(names)}
        zeros, rows = (ZERO,) * len(names), range(1, len(basis) + 1)
        z = Objective(NameGenerator(names).fresh("z", "f"), Sense(parts[0][0].lower()[:3]), zeros)
        units = tuple(tuple(ONE * (x == y) for x in names) for y in basis)
        basics = tuple(columns[y] for y in basis)
        return Tableau(
            (*columns.values(),), basics, units, zeros[: len(basis)], (*rows,), z, zeros, ZERO
        )

    def spell(self, answer: Tableau, notation: Notation = DEFAULT_NOTATION) -> str:
        names = (" ".join(x.name for x in part) for part in (answer.columns, answer.basis))
        return "; ".join([answer.objective.sense, *names])

    def judge(self, answer: Tableau) -> Verdict:
        return accept(Numbers(answer), self.says("accepted"))

    def preferred_answer(self) -> Tableau:
        return self.read(_EXAMPLE, DEFAULT_NOTATION)


@dataclass(frozen=True)
class Numbers(SheetQuestion):
    tableau: Tableau

    kind = "copy"

    @property
    def subject(self) -> Tableau:
        return self.tableau

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        shown, basis = TableauArrangement(self.tableau, notation), self.tableau.basis
        return [
            [Blank(cell_key(r, c), shown.sign(r, c), c in basis) for c in shown.columns]
            for r in shown.rows
        ]

    def preferred_answer(self) -> Sheet:
        t = self.tableau
        return {
            cell_key(r, c): number_at(t, r, c) for r in (*t.basis, None) for c in (*t.columns, None)
        }

    def read(self, text: str, notation: Notation) -> Sheet:
        answer = super().read(text, notation)
        if any(isinstance(value, BigM) for value in answer.values()):
            raise UnreadableAnswer(self.says("no-m"))
        return answer

    def judge(self, answer: Sheet) -> Verdict:
        t, shown = self.tableau, TableauArrangement(self.tableau, DEFAULT_NOTATION)

        def line(row: Head) -> str:
            numbers = (
                number_at(t, row, c)
                if c in t.basis
                else answer[cell_key(row, c)] * shown.sign(row, c)
                for c in shown.columns
            )
            return f"[{', '.join(map(str, numbers))}]"

        lines = [
            "tableau:",
            f"  sense: {t.objective.sense}",
            f"  columns: [{', '.join(yaml_scalar(x.name) for x in t.columns)}]",
            "  rows:",
            *(f"    {yaml_scalar(y.name)}: {line(y)}" for y in t.basis),
            f"  costs: {line(None)}",
        ]
        return accept(Copied("\n".join(lines) + "\n"), self.says("accepted"))


@dataclass(frozen=True)
class Copied(Ending):
    text: str  # of the exercise

    @property
    def subject(self) -> str:
        return self.text

    @property
    def solution(self) -> Solution:
        return Solution(Status.LIMIT)
