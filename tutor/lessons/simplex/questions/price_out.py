"""The question that starts a phase: which rows are subtracted from the raw cost row?"""

from collections.abc import Mapping
from functools import cached_property

from tutor.engine.simplex_run import Phase
from tutor.lessons.core.answers.numbers import NamedValues
from tutor.lessons.core.answers.rows import Rows
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.simplex.answers.price_out import (
    PriceOutAnswer,
    RowsOrCostRowAnswer,
    multiple_name,
)
from tutor.lessons.simplex.facts import (
    objective_topics,
)
from tutor.lessons.simplex.names import (
    SimplexKind,
    SimplexMistake,
    SimplexQuantity,
    SimplexRole,
)
from tutor.lessons.simplex.outcomes import TableauChange
from tutor.lessons.simplex.questions.new_tableau import NewTableauQuestion
from tutor.lessons.simplex.questions.pivots import accept_change, tutors_arithmetic
from tutor.lessons.simplex.state import ClickTarget, TableauState
from tutor.lessons.simplex.working.start import raw_costs_working
from tutor.model.message import and_list
from tutor.model.notation import Notation
from tutor.parsing.answers.claims import RowNumber
from tutor.typesetting.arrangement import cost_signs
from tutor.typesetting.tableau_terms import cost_of, row_name
from tutor.typesetting.working import Working


class PriceOutQuestion(TableauState, Question[Rows | NamedValues]):
    """This asks for the rows whose basic variable still has a cost in the cost row."""

    kind = SimplexKind.PRICE_OUT
    click_target = ClickTarget.ROWS

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.tableau.objective, "basis": and_list(self.tableau.basis)}

    @property
    def answer_type(self) -> AnswerOrWord:
        tableau = self.tableau
        names = {name: tableau.row_number(y) for y in tableau.basis for name in y.names}
        rows = PriceOutAnswer(
            tableau.row_numbers,
            aliases=names,
            reserved_names=names,
            roles=[SimplexRole.PRICED_OUT],
            topics=[SimplexQuantity.COST_ROW, RowNumber(0), *objective_topics(self.run)],
            cost_row_names=[tableau.objective.name, "Δ"],
        )
        either = RowsOrCostRowAnswer(rows, cost_row=lambda: self._cost_row_question.answer_type)
        # A student who says "optimal" has read the raw costs as they stand.
        return AnswerOrWord(either, meanings={Word.OPTIMAL: frozenset()})

    @cached_property
    def _change(self) -> TableauChange:
        after = self.run.started()
        eliminated = and_list(self.tableau.basics_with_cost)
        result = self.says("accepted", basics=eliminated, value=after.tableau.objective_value)
        return TableauChange(self.run, after, pivot=None, sentences=(result,))

    @cached_property
    def _cost_row_question(self) -> NewTableauQuestion:
        """The question that follows this one, which a student may answer at once."""
        return NewTableauQuestion(self.run, self._change)

    def facts(self, answer: object, notation: Notation) -> Facts:
        if isinstance(answer, Mapping):
            return self._cost_row_question.facts(answer, notation)
        tableau = self.tableau
        shown_sign, _ = cost_signs(tableau.objective, notation)
        multiples = [
            (multiple_name(tableau.row_number(y)), tableau.gain(y) * -shown_sign)
            for y in tableau.basis
        ]
        return super().facts(answer, notation) | Facts(multiples)

    @property
    def takes_m(self) -> bool:
        return self.run.phase is Phase.BIG_M

    def preferred_answer(self) -> Rows:
        return frozenset(self.tableau.row_number(y) for y in self.tableau.basics_with_cost)

    def working(self, answer: Rows | NamedValues, notation: Notation) -> Working:
        return raw_costs_working(self.tableau, notation)

    def working_after(self, outcome: object, notation: Notation) -> Working:
        return tutors_arithmetic(outcome, notation)

    def judge(self, answer: Rows | NamedValues) -> Verdict:
        if not isinstance(answer, frozenset):
            return self._cost_row_question.judge(answer)
        tableau = self.tableau
        chosen = [y for y in tableau.basis if tableau.row_number(y) in answer]
        if missed := [y for y in tableau.basics_with_cost if y not in chosen]:
            sentence = self.says("missed", y=missed[0], cost=cost_of(tableau, missed[0]))
            return refuse(SimplexMistake.NOT_PRICED_OUT, sentence)
        remarks = []
        # Subtracting zero times a row does no harm: c − c_B·A is often taken over all the rows.
        if spare := [row_name(tableau, y) for y in chosen if not tableau.gain(y)]:
            remarks.append(self.says("spare", rows=and_list(spare), count=len(spare)))
        return accept_change(self._change, remarks)
