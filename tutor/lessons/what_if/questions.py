"""The questions of the task `what-if`: does the basis survive, and which method mends it?"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, yes_or_no
from tutor.lessons.core.facts import Facts, feasibility_words
from tutor.lessons.core.names import FeasibilityWord, Mistake, Role, Word
from tutor.lessons.core.question import Question, YesNoQuestion
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.sensitivity.names import SensitivityWord
from tutor.lessons.simplex.facts import (
    run_facts,
)
from tutor.lessons.simplex.names import SimplexWord
from tutor.lessons.simplex.outcomes import PivotKind, TableauReached
from tutor.lessons.simplex.questions.conclusions import conclude_optimal
from tutor.lessons.simplex.state import TableauState
from tutor.lessons.what_if.names import WhatIfKind, WhatIfMistake, WhatIfWord
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.variation import ChangeKind, ProblemChange
from tutor.parsing.answers.claims import Property
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import Coordinates, RowName, VariableName, assignments


@dataclass(frozen=True)
class BasisSurvivesQuestion(TableauState, YesNoQuestion):
    """This shows the old optimal tableau, and asks whether its basis is optimal after the change.

    If it is, the outcome is the `SolvedRun` of the changed problem.
    """

    change: ProblemChange
    changed_run: SimplexRun  # This is the changed problem in the old basis.

    kind = WhatIfKind.SURVIVES
    mistake = WhatIfMistake.SURVIVAL_MISJUDGED

    @property
    def answer_type(self) -> ChoiceAnswer:
        choice = yes_or_no(
            Word.OPTIMAL,
            SimplexWord.SAME_BASIS,
            SensitivityWord.IN_RANGE,
            opposites=[SimplexWord.OTHER_BASIS, SensitivityWord.OUT_OF_RANGE],
        )
        fallbacks = [(Property(Word.INFEASIBLE), Word.NO)]
        return replace(choice, fallbacks=fallbacks, side_words=tuple(FeasibilityWord))

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        facts = _changed_basis_facts(self.changed_run, notation)
        if not self.is_true:
            return facts  # The new optimum is still to be found.
        is_same = self.changed_run.tableau.objective_value == self.tableau.objective_value
        return facts | Facts(
            words={WhatIfWord.SAME_VALUE: is_same, WhatIfWord.OTHER_VALUE: not is_same}
        )

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"change": describe_change(self.change)}

    def hints(self) -> tuple[Message, Message]:
        match self.change.kind:
            case ChangeKind.COST:
                where_to_look = self.says("look-cost")
            case ChangeKind.RHS:
                where_to_look = self.says("look-rhs")
            case ChangeKind.ROW:
                where_to_look = self.says("look-row")
            case ChangeKind.VARIABLE:
                where_to_look = self.says("look-variable")
        return self.says("think"), where_to_look

    @property
    def is_true(self) -> bool:
        return self.changed_run.tableau.is_feasible and not self.changed_run.improving_columns

    @property
    def reason(self) -> Message:
        return self.says("yes") if self.is_true else _why_not_optimal(self.changed_run)

    def judge(self, answer: Choice) -> Verdict:
        if self.is_true and answer is Word.YES:
            conclusion = conclude_optimal(self.changed_run)
            return accept(conclusion.outcome, self.reason, *conclusion.sentences)
        return super().judge(answer)


class WhichMethodQuestion(TableauState, Question[Choice]):
    """This shows the changed tableau, and asks whether the primal or the dual method goes on."""

    kind = WhatIfKind.WHICH_METHOD
    answer_type = ChoiceAnswer(
        words=(WhatIfWord.PRIMAL, WhatIfWord.DUAL), side_words=tuple(FeasibilityWord)
    )

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        return _changed_basis_facts(self.run, notation) | Facts(words={Word.CONTINUE: True})

    def preferred_answer(self) -> Choice:
        return WhatIfWord.PRIMAL if self.run.improving_columns else WhatIfWord.DUAL

    def judge(self, answer: Choice) -> Verdict:
        if answer is self.preferred_answer():
            if answer is WhatIfWord.PRIMAL:
                return accept(TableauReached(self.run, PivotKind.PRIMAL), self.says("primal"))
            return accept(TableauReached(self.run, PivotKind.DUAL), self.says("dual"))
        reason = _why_not_optimal(self.run)
        if answer is WhatIfWord.PRIMAL:
            return refuse(Mistake.INFEASIBLE_START, reason, self.says("not-primal"))
        return refuse(WhatIfMistake.NOT_DUAL_FEASIBLE, reason, self.says("not-dual"))


def describe_change(change: ProblemChange) -> Message:
    """Return the sentence that tells the student what has changed."""
    problem = change.problem
    x = VariableName(change.variable)
    match change.kind:
        case ChangeKind.COST:
            return say("survives.cost", x=x, cost=problem.objective.terms.get(x))
        case ChangeKind.RHS:
            return say("survives.rhs", name=RowName(change.row + 1), row=problem.rows[change.row])
        case ChangeKind.ROW:
            return say("survives.row", row=problem.rows[change.row])
        case ChangeKind.VARIABLE:
            column = Coordinates(tuple(row.terms.get(x, ZERO) for row in problem.rows))
            return say("survives.variable", x=x, cost=problem.objective.terms.get(x), column=column)


def _changed_basis_facts(run: SimplexRun, notation: Notation) -> Facts:
    """Return what holds of the old basis after the change. "Feasible" is said of that basis."""
    is_feasible, negative = run.tableau.is_feasible, run.tableau.negative_values
    words = feasibility_words(primal=is_feasible, dual=not run.improving_columns)
    words[Word.FEASIBLE] = is_feasible
    return run_facts(run, notation) | Facts(
        words=words,
        roles={
            Role.ENTERS: run.improving_columns,
            Role.LEAVES: negative,
            Role.REACHES_LOWER: negative,
        },
    )


def _why_not_optimal(run: SimplexRun) -> Message:
    tableau = run.tableau
    if tableau.negative_values:
        return say("survives.infeasible", negatives=assignments(tableau.negative_values))
    x = run.improving_columns[0]
    return say("survives.improves", x=x, cost=cost_of(tableau, x))
