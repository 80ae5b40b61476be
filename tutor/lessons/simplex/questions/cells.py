"""The base of the questions that ask for cells of a tableau, whose entries may hold symbols.

`symbolic_tableau.py` asks for them with a parameter, μ or ε, and the task `what-if` after a change.
"""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.question import Question
from tutor.lessons.core.slips import Diagnosis
from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.simplex.answers.cells import CellsAnswer
from tutor.lessons.simplex.names import SimplexMistake
from tutor.lessons.simplex.working.pivot import arranged
from tutor.model.message import say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.options import Level
from tutor.model.polynomial import Polynomial
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.parsing.answers.symbols import Polynomials
from tutor.typesetting.arrangement import Head, cell_key, every_cell
from tutor.typesetting.symbolic_tableau import CellHeads, CellSymbol, SymbolicTableau
from tutor.typesetting.tableau_terms import CellNumber, CornerName
from tutor.typesetting.terms import VariableName


class WrongCell(NamedTuple):
    """A cell with the student's entry and the right one, both in the engine's orientation."""

    row: Head
    column: Head
    given: Polynomial
    right: Polynomial


class CellsQuestion(Question[Polynomials]):
    """A question of level `full` whose answer is some cells of the tableau that comes next."""

    @property
    @abstractmethod
    def next_run(self) -> SimplexRun:
        """The run whose tableau is asked for."""

    @property
    @abstractmethod
    def asked_cells(self) -> Sequence[CellHeads]:
        """The cells that are asked, in the order in which they are worked out."""

    @abstractmethod
    def accept_cells(self) -> Verdict:
        """Return the verdict on the right answer."""

    @abstractmethod
    def diagnose(self, cell: WrongCell, answer: Polynomials) -> Diagnosis:
        """Name the slip in an asked cell, or else say what its entry fails."""

    @property
    def is_whole_tableau(self) -> bool:
        return False

    @cached_property
    def next_tableau(self) -> SymbolicTableau:
        return SymbolicTableau.of(self.next_run)

    @property
    def answer_type(self) -> CellsAnswer:
        return CellsAnswer(
            partial(arranged, self.next_run.tableau),
            frozenset(self.asked_cells),
            known=self._right_cells,
            symbols=self.next_tableau.symbols,
            is_whole=self.is_whole_tableau,
        )

    def is_asked_at(self, level: Level) -> bool:
        return level is Level.FULL and bool(self.asked_cells)

    def preferred_answer(self) -> Polynomials:
        return self._right_cells

    def facts(self, answer: object, notation: Notation) -> Facts:
        return Facts()

    def judge(self, answer: Polynomials) -> Verdict:
        right = self._right_cells
        if answer == right:
            return self.accept_cells()
        wrong = {
            key: WrongCell(row, column, answer[key], right[key])
            for row, column in (*self.asked_cells, *every_cell(self.next_run.tableau))
            if answer[key := cell_key(row, column)] != right[key]
        }
        first = next(iter(wrong.values()))
        tableau = self.next_run.tableau
        place = CellSymbol(tableau, first.row, first.column)
        given = CellNumber(tableau, first.row, first.column, first.given)
        which = say("symbolic-tableau.wrong", count=len(wrong), cell=place, given=given)
        mistake, sentence = self._common_slip(first) or self.diagnose(first, answer)
        return refuse(mistake, which, sentence, wrong_parts=wrong)

    def _common_slip(self, cell: WrongCell) -> Diagnosis | None:
        """Return the diagnosis of a slip that can be made whatever is being worked out."""
        given, right = cell.given, cell.right
        is_corner = cell.row is None and cell.column is None
        if _is_rounded(given, right):
            return Diagnosis(Mistake.ROUNDED, say("rounding.refused-one"))
        if given == -right and is_corner:
            corner = CornerName(self.next_run.tableau.objective)
            return Diagnosis(Mistake.OBJECTIVE_SIGN, say("symbolic-tableau.corner-sign", z=corner))
        if (cell.row, cell.column) not in self.asked_cells:
            key = "symbolic-tableau.corner" if is_corner else "symbolic-tableau.not-asked"
            return Diagnosis(Mistake.ARITHMETIC, say(key))
        if right.terms and given == Polynomial(right.constant):
            symbol = VariableName(next(iter(right.terms)).symbol)
            sentence = say("symbolic-tableau.symbol-forgotten", symbol=symbol)
            return Diagnosis(SimplexMistake.SYMBOL_FORGOTTEN, sentence)
        return None

    @cached_property
    def _right_cells(self) -> Polynomials:
        places = every_cell(self.next_run.tableau)
        return {cell_key(*place): self.next_tableau.number_at(*place) for place in places}


def _is_rounded(given: Polynomial, right: Polynomial) -> bool:
    """Tell whether each number of an entry is right, or is the right one rounded."""
    pairs = [(given.constant, right.constant)]
    for power in {*given.terms, *right.terms}:
        pairs.append((given.terms.get(power, ZERO), right.terms.get(power, ZERO)))
    return all(own == exact or is_rounding_of(own, exact) for own, exact in pairs)
