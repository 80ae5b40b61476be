"""The questions of the task `what-if`: the changed cells, and whether the basis survives."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from tutor.engine.simplex_run import SimplexRun
from tutor.engine.tableau import Tableau
from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, yes_or_no
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import FeasibilityWord, Mistake, Word
from tutor.lessons.core.point_facts import objective_subject
from tutor.lessons.core.question import YesNoQuestion
from tutor.lessons.core.read_as import ExampleAnswer
from tutor.lessons.core.slips import Diagnosis
from tutor.lessons.core.state import StoppedEarly
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.sensitivity.names import SensitivityWord
from tutor.lessons.simplex.names import SimplexWord
from tutor.lessons.simplex.questions.cells import CellsQuestion, WrongCell
from tutor.lessons.simplex.questions.conclusions import conclude_optimal
from tutor.lessons.what_if.changed_cells import ChangedCells
from tutor.lessons.what_if.descriptions import changed_basis_facts, why_not_optimal
from tutor.lessons.what_if.names import WhatIfKind, WhatIfMistake, WhatIfWord
from tutor.lessons.what_if.state import ChangeState
from tutor.lessons.what_if.survival_answer import SurvivalAnswer, yes_with
from tutor.lessons.what_if.working import basis_working, feasibility_working, optimality_working
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import Value
from tutor.model.options import Level
from tutor.model.variation import ChangeKind
from tutor.parsing.answers.claims import Property
from tutor.parsing.answers.symbols import Polynomials
from tutor.typesetting.expressions import VectorOf
from tutor.typesetting.symbolic_tableau import CellHeads, SymbolicTableau
from tutor.typesetting.tableau_terms import CellNumber
from tutor.typesetting.working import Explanation, Working


class ChangedCellsQuestion(CellsQuestion, ChangeState):
    """This asks for the column or the row of the tableau that the change touches."""

    kind = WhatIfKind.CHANGED_CELLS

    @property
    def _cells(self) -> ChangedCells:
        assert self.cells
        return self.cells

    @property
    def next_run(self) -> SimplexRun:
        return self.changed_run

    @cached_property
    def next_tableau(self) -> SymbolicTableau:
        return SymbolicTableau(self.changed_run.tableau)

    @property
    def asked_cells(self) -> Sequence[CellHeads]:
        return self._cells.places

    @property
    def prompt(self) -> Message:
        return self._cells.prompt

    @property
    def sought(self) -> Message:
        return self._cells.sought

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.where_to_look

    def working(self, answer: object, notation: Notation) -> Working:
        return self._cells.working(notation)

    def accept_cells(self) -> Verdict:
        tableau = self.changed_run.tableau
        entries = [
            CellNumber(tableau, row, column, self.next_tableau.number_at(row, column))
            for row, column in self.asked_cells
        ]
        return accept(self.changed_run, self._cells.result(VectorOf(entries)))

    def diagnose(self, cell: WrongCell, answer: Polynomials) -> Diagnosis:
        return self._cells.diagnose(cell, answer)


@frozen
class BasisSurvivesQuestion(ChangeState, YesNoQuestion):
    """This shows the old optimal tableau, and asks whether its basis is optimal after the change.

    If it is, the outcome is the `SolvedRun` of the changed problem.
    """

    has_cells: bool = False  # The changed cells are known, so the board has the changed tableau.

    kind = WhatIfKind.SURVIVES
    mistake = WhatIfMistake.SURVIVAL_MISJUDGED

    @property
    def subject(self) -> Tableau:
        return self.changed_run.tableau if self.has_cells else self.tableau

    @property
    def _asks_for_value(self) -> bool:
        """Whether a yes must come with the new value, which level `full` asks for afterwards."""
        options = self.changed_run.options
        return options.play_rules.asks_for_justification and options.level is not Level.FULL

    @property
    def _new_value(self) -> Value:
        return self.changed_run.tableau.objective_value

    @property
    def prompt(self) -> Message:
        if self._asks_for_value:
            return self.says("prompt-value", example=ExampleAnswer(self))
        return self.says("prompt")

    @property
    def answer_type(self) -> AnswerType[Any]:
        if self.changed_run.options.level is Level.FULL:
            return self._yes_or_no
        objective = objective_subject(self.change.problem)
        return SurvivalAnswer(self._yes_or_no, objective, self._asks_for_value, self._new_value)

    def preferred_answer(self) -> Any:
        if not self.is_true:
            return Word.NO
        return yes_with(self._new_value) if self._asks_for_value else Word.YES

    def is_justified(self, answer: Any) -> bool:
        return not (self._asks_for_value and answer is Word.YES)

    @property
    def _yes_or_no(self) -> ChoiceAnswer:
        choice = yes_or_no(
            Word.OPTIMAL,
            SimplexWord.SAME_BASIS,
            SensitivityWord.IN_RANGE,
            opposites=[SimplexWord.OTHER_BASIS, SensitivityWord.OUT_OF_RANGE],
        )
        fallbacks = [(Property(Word.INFEASIBLE), Word.NO)]
        return replace(choice, fallbacks=fallbacks, side_words=tuple(FeasibilityWord))

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        facts = changed_basis_facts(self.changed_run, notation)
        if not self.is_true:
            return facts  # The new optimum is still to be found.
        is_same = self.changed_run.tableau.objective_value == self.tableau.objective_value
        return facts | Facts(
            words={WhatIfWord.SAME_VALUE: is_same, WhatIfWord.OTHER_VALUE: not is_same}
        )

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.tableau.objective}

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look") if self.has_cells else self.where_to_look

    def working(self, answer: object, notation: Notation) -> Working:
        tableau = self.changed_run.tableau
        if self.cells and self.cells.places and not self.has_cells:
            return self.cells.test_working(notation)
        values = feasibility_working(tableau)
        costs = optimality_working(tableau, notation)
        if self.is_singular:
            return [Explanation(self.reason)]
        if not self.change.is_simple:
            return [*basis_working(self.changed_run, notation), *values, *costs]
        if self.cells is None:
            return [Explanation(self.says("other-basis")), *values, *costs]
        if self.change.kind in (ChangeKind.RHS, ChangeKind.ROW):
            return values
        return costs or values

    def working_after(self, outcome: object, notation: Notation) -> Working:
        """Return the rest of a new column or row, which the next tableau needs."""
        if self.is_true or self.has_cells or not (self.cells and self.cells.places):
            return []
        return self.cells.remaining_working(notation)

    @property
    def is_true(self) -> bool:
        if self.is_singular:
            return False
        return self.changed_run.tableau.is_feasible and not self.changed_run.improving_columns

    @property
    def reason(self) -> Message:
        if self.is_singular:
            return say("survives.singular", basis=VectorOf(self.tableau.basis))
        if not self.is_true:
            return why_not_optimal(self.changed_run)
        return self.says("yes", basis=VectorOf(self.changed_run.tableau.basis))

    def outcome_of_wrong_answer(self, answer: Any) -> object:
        """End the task at a wrong yes. After a wrong no, there is no pivot to go on with."""
        if self.is_true or self.corrects_wrong_verdict:
            return super().outcome_of_wrong_answer(answer)
        return StoppedEarly(self)

    def judge(self, answer: Any) -> Verdict:
        if self.is_true and answer is not Word.NO:
            if answer not in (Word.YES, yes_with(self._new_value)):
                return refuse(Mistake.ARITHMETIC, self.says("optimum", value=self._new_value))
            run = self.changed_run
            sentences = [self.reason]
            if run.options.level is not Level.FULL:  # At that level, the optimum is still asked.
                sentences.append(self.says("optimum", value=run.tableau.objective_value))
            return accept(conclude_optimal(run).outcome, *sentences)
        return super().judge(answer)
