"""The two questions of a dual simplex pivot: which variable leaves, and then which enters.

A variable with a negative value leaves. Among the columns with a negative entry in its row, one
with the smallest ratio |Δ_j / a_ij| enters, so that no reduced cost changes its sign.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from tutor.engine import dual_rules, rules
from tutor.engine.dual_rules import DualRatioConvention
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import AnswerWord, FeasibilityWord, Mistake, Quantity, Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import StoppedEarly
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.simplex.names import SimplexKind
from tutor.lessons.simplex.outcomes import PivotKind, RowChosen, TableauChange
from tutor.lessons.simplex.questions.claims import WORDS_FOR_OPTIMAL
from tutor.lessons.simplex.questions.conclusions import conclude_infeasible_row, conclude_optimal
from tutor.lessons.simplex.questions.pivots import (
    accept_change,
    any_pivot,
    describe_cycle,
    enforces_rules,
    explored_pivot,
    objective_after_pivot,
    refuse_basic_entering,
    refuse_off_rule,
    tutors_arithmetic,
    with_preview,
)
from tutor.lessons.simplex.state import ClickTarget, TableauState
from tutor.lessons.simplex.working.choices import (
    best_dual_ratio,
    column_ratios,
    entering_value,
    value_comparison,
    written_dual_ratio,
)
from tutor.lessons.simplex.working.endings import claim_working, impossible_row_working
from tutor.lessons.simplex.working.pivot_rules import dual_leaving_rule_working, dual_tie_working
from tutor.model.frozen import frozen
from tutor.model.message import Message, or_list, say, spaced_list
from tutor.model.notation import Notation
from tutor.model.numbers import constant_part
from tutor.model.options import Level, Rule, Ties
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Property
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.tableau_terms import TableauEntry, cost_of
from tutor.typesetting.terms import Labelled, Ratio, assignments
from tutor.typesetting.working import Working


class DualLeavingQuestion(TableauState, Question[Choice]):
    """This asks for a basic variable with a negative value, or for "optimal" if there is none."""

    kind = SimplexKind.LEAVING
    message_section = "dual-leaving"
    continues_from_wrong_answer = True
    click_target = ClickTarget.ROW
    starts_pivot = True

    @cached_property
    def answer_type(self) -> ChoiceAnswer:
        other_words = (Word.NONE, Word.INFEASIBLE, Word.UNBOUNDED)
        choice = self.variable_or_word((Word.OPTIMAL,), other_words)
        # The dual method is done as soon as its basis is feasible.
        words = [word for word in (*WORDS_FOR_OPTIMAL, Word.FEASIBLE) if word not in other_words]
        return replace(
            choice,
            fallbacks=[(Property(word), Word.OPTIMAL) for word in words],
            word_of_signs={Quantity.BASIC_VALUE: Word.OPTIMAL},
        )

    def preferred_answer(self) -> Choice:
        if self.run.is_at_limit and self.run.proves_infeasible:
            return Word.INFEASIBLE
        by_rule = dual_rules.leaving_by_rule(self.tableau, self.run.rule)
        return by_rule[0] if by_rule else Word.OPTIMAL

    def judge(self, answer: Choice) -> Verdict:
        tableau = self.tableau
        if isinstance(answer, Variable):
            return self._judge_row(answer)
        if answer is Word.UNBOUNDED:
            return refuse(Mistake.FALSE_UNBOUNDED, self.says("bounded", z=tableau.objective))
        if answer is Word.INFEASIBLE:
            if infeasible_rows := rules.infeasible_rows(tableau):
                return conclude_infeasible_row(self.run, infeasible_rows[0])
            return refuse(Mistake.FALSE_INFEASIBLE, self.says("not-shown"))
        if tableau.negative_values:
            sentence = self.says("not-yet", negatives=assignments(tableau.negative_values))
            return refuse(Mistake.INFEASIBLE_START, sentence)
        return conclude_optimal(self.run, is_dual=True)

    def working(self, answer: Choice, notation: Notation) -> Working:
        tableau, rule = self.tableau, self.run.rule
        if answer is Word.INFEASIBLE:
            return claim_working(self.run, answer, notation)
        if rule is Rule.ANY and answer != self.preferred_answer():
            return value_comparison(tableau)  # Any negative variable may leave.
        return [*value_comparison(tableau), *dual_leaving_rule_working(tableau, rule)]

    def outcome_of_wrong_answer(self, answer: Choice) -> object:
        if not isinstance(answer, Variable):
            return StoppedEarly(self)
        if answer in self.tableau.basis and self._has_pivot(answer):
            return RowChosen(self.run, answer)
        return None

    def _has_pivot(self, y: Variable) -> bool:
        tableau = self.tableau
        return any(tableau.entry(y, x) for x in tableau.real_nonbasic)

    def _judge_row(self, y: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        if y not in tableau.basis:
            return refuse(Mistake.LEAVING_NONBASIC, self.says("nonbasic", y=y))
        value = tableau.values[y]
        chosen = RowChosen(run, y)
        if value >= 0:
            if run.options.level is Level.EXPLORE and self._has_pivot(y):
                return accept(chosen, self.says("explored", y=y, value=value), follows_rule=False)
            return refuse(Mistake.LEAVING_FEASIBLE, self.says("feasible", y=y, value=value))
        leaves = self.says("accepted", y=y, value=value)
        by_rule = dual_rules.leaving_by_rule(tableau, run.rule)
        if y in by_rule:
            return accept(chosen, leaves)
        if enforces_rules(run):
            rule = say("rules.bland") if run.rule is Rule.BLAND else say("enforce.dual-leaving")
            return refuse_off_rule(y, rule)
        instead = self.says("off-rule", others=or_list(by_rule))
        return accept(chosen, leaves, instead, follows_rule=False)


@frozen
class DualEnteringQuestion(TableauState, Question[Choice]):
    """This asks for the column with the smallest dual ratio, or "infeasible" if none has one."""

    leaving: Variable
    has_ratios: bool = False  # The student has worked out the ratios already.

    kind = SimplexKind.ENTERING
    message_section = "dual-entering"
    continues_from_wrong_answer = True
    click_target = ClickTarget.COLUMN
    completes_pivot = True

    @property
    def pivot_so_far(self) -> tuple[None, Variable]:
        return None, self.leaving

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"y": self.leaving, "z": self.tableau.objective}

    @property
    def _is_inverted(self) -> bool:
        return self.run.dual_convention is not DualRatioConvention.USUAL

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look-inverted" if self._is_inverted else "look")

    @cached_property
    def answer_type(self) -> ChoiceAnswer:
        other_words = (Word.NONE, Word.UNBOUNDED, Word.OPTIMAL)
        choice = self.variable_or_word((Word.INFEASIBLE,), other_words)
        primal_infeasible = Property(FeasibilityWord.VALUES_INFEASIBLE)
        fallbacks = [(primal_infeasible, Word.INFEASIBLE)]
        return replace(choice, fallbacks=fallbacks, implied_choice=self._choice_by_ratios)

    def _choice_by_ratios(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        if self._is_inverted:
            return []

        # Imported late to keep start-up fast.
        from tutor.lessons.simplex.answers.choice_by_ratios import ChoiceByRatios

        tableau = self.tableau
        columns = tableau.real_nonbasic
        reader = ChoiceByRatios(
            columns,
            dual_rules.dual_ratios(tableau, self.leaving),
            with_zero_divisor=[x for x in columns if not tableau.entry(self.leaving, x)],
            rows={},
            takes_any_tie=self.run.ties is Ties.ANY,
            gives_feedback=self.run.options.play_rules.gives_feedback,
        )
        return reader.readings(text, context)

    def preferred_answer(self) -> Choice:
        tableau, y = self.tableau, self.leaving
        if by_rule := dual_rules.entering_by_rule(tableau, y, self.run.ties):
            return by_rule[0]
        if tableau.values[y] < 0:
            return Word.INFEASIBLE
        return next(x for x in tableau.real_nonbasic if tableau.entry(y, x))

    def judge(self, answer: Choice) -> Verdict:
        tableau, y = self.tableau, self.leaving
        if isinstance(answer, Variable):
            return self._judge_column(answer)
        if answer in (Word.UNBOUNDED, Word.OPTIMAL) or tableau.values[y] >= 0:
            # The word is then about the whole tableau, and not about this row.
            return DualLeavingQuestion(self.run).judge(self._as_claim(answer))
        if raising := list(dual_rules.dual_ratios(tableau, y)):
            entry = TableauEntry(tableau.entry(y, raising[0]))
            sentence = self.says("can-rise", x=raising[0], entry=entry)
            return refuse(Mistake.FALSE_INFEASIBLE, sentence)
        return conclude_infeasible_row(self.run, y)

    def working(self, answer: Choice, notation: Notation) -> Working:
        run, tableau, y = self.run, self.tableau, self.leaving
        is_negative_row = tableau.values[y] < 0
        if not isinstance(answer, Variable):
            if is_negative_row:
                return impossible_row_working(tableau, y)
            return DualLeavingQuestion(run).working(self._as_claim(answer), notation)
        new_value = objective_after_pivot(run, answer, y)
        if not is_negative_row or answer not in dual_rules.entering_by_rule(tableau, y):
            return [entering_value(tableau, answer, y), *new_value]
        smallest = best_dual_ratio(tableau, y, run.dual_convention)
        is_repeated = self.has_ratios and smallest and not run.is_revised
        ratios = [] if is_repeated else column_ratios(tableau, y, notation, run.dual_convention)
        lines = [*ratios, *smallest, *dual_tie_working(tableau, y, run.ties)]
        if new_value:
            lines.append(entering_value(tableau, answer, y))
        return [*lines, *new_value]

    def working_after(self, outcome: object, notation: Notation) -> Working:
        return tutors_arithmetic(outcome, notation)

    @staticmethod
    def _as_claim(word: AnswerWord) -> AnswerWord:
        """Return what a word says of the whole tableau: if none can enter, it is infeasible."""
        return Word.INFEASIBLE if word is Word.NONE else word

    def outcome_of_wrong_answer(self, answer: Choice) -> object:
        if not isinstance(answer, Variable):
            return StoppedEarly(self)
        if answer.is_artificial:
            return None
        return any_pivot(self.run, answer, self.leaving, PivotKind.DUAL)

    def _judge_column(self, x: Variable) -> Verdict:
        run, tableau, y = self.run, self.tableau, self.leaving
        if x in tableau.basis:
            return refuse_basic_entering(run, x)
        if x.is_artificial:
            return refuse(Mistake.ARTIFICIAL_RETURNS, say("entering.artificial", x=x))
        entry = tableau.entry(y, x)
        if entry == 0:
            return refuse(Mistake.DUAL_PIVOT_SIGN, self.says("zero", x=x))
        smallest = dual_rules.entering_by_rule(tableau, y)
        is_negative_row = tableau.values[y] < 0
        if is_negative_row and x in smallest:
            return self._accept(x)
        if run.options.level is Level.EXPLORE or not is_negative_row:
            return accept_change(explored_pivot(run, x, y, PivotKind.DUAL), follows_rule=False)
        after = tableau.pivot(x, y)
        if entry > 0:
            sentence = self.says("sign", x=x, entry=TableauEntry(entry), value=after.values[x])
            return with_preview(refuse(Mistake.DUAL_PIVOT_SIGN, sentence), run, x, y)
        other = smallest[0]
        cost = cost_of(after, other)
        sentence = self.says("overshoots", x=x, ratio=self._ratio(x), other=other, cost=cost)
        return with_preview(refuse(Mistake.DUAL_RATIO_NOT_MINIMUM, sentence), run, x, y)

    def _ratio(self, x: Variable) -> object:
        """Return a column's ratio, in the student's convention."""
        gain = constant_part(self.tableau.gain(x))
        entry = self.tableau.entry(self.leaving, x)
        if self._is_inverted:
            return written_dual_ratio(gain / entry, self.run.dual_convention)
        return Ratio(abs(gain), -entry)

    def _accept(self, x: Variable) -> Verdict:
        run, tableau, y = self.run, self.tableau, self.leaving
        after = run.pivoted(x, y)
        is_largest = run.dual_convention is DualRatioConvention.INVERTED
        result = self.says(
            "accepted-largest" if is_largest else "accepted",
            x=x,
            before=tableau.objective_value,
            after=after.tableau.objective_value,
        )
        by_rule = dual_rules.entering_by_rule(tableau, y, run.ties)
        remarks = []
        if x not in by_rule:
            rule = say("rules.bland") if run.rule is Rule.BLAND else self.says("tie")
            if enforces_rules(run):
                return refuse_off_rule(x, rule)
            remarks = [rule, say("leaving.off-rule", others=or_list(by_rule))]
        columns = dual_rules.dual_ratios(tableau, y)
        ratios = spaced_list(Labelled(column, self._ratio(column)) for column in columns)
        change = TableauChange(run, after, (x, y), PivotKind.DUAL, (result, *describe_cycle(after)))
        working = (say("working.ratios", ratios=ratios),)
        return accept_change(change, remarks, working, follows_rule=x in by_rule)
