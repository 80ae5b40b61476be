"""The first question of a primal pivot: which variable enters, or is the work done?"""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, partial

from tutor.engine import optima, rules
from tutor.engine.simplex_run import Phase
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, Equivalents
from tutor.lessons.core.names import Mistake, Quantity, Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import StoppedEarly
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.core.working.comparisons import MOST_COMPARED
from tutor.lessons.simplex.names import SimplexKind
from tutor.lessons.simplex.outcomes import ColumnChosen, PhaseOneStopped
from tutor.lessons.simplex.questions.claims import WORDS_FOR_OPTIMAL, judge_claim
from tutor.lessons.simplex.questions.pivots import (
    enforces_rules,
    refuse_basic_entering,
    refuse_off_rule,
    with_preview,
)
from tutor.lessons.simplex.state import ClickTarget, TableauState
from tutor.lessons.simplex.symbols import counted_columns
from tutor.lessons.simplex.working.choices import cost_beside_zero, entering_comparison
from tutor.lessons.simplex.working.endings import along_edge, claim_working
from tutor.lessons.simplex.working.pivot_rules import entering_rule_working
from tutor.model.message import Message, or_list, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.options import Level, Rule
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Property
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import assignments
from tutor.typesetting.working import Explanation, Working


class EnteringQuestion(TableauState, Question[Choice]):
    """This asks for an improving column, or for the word that says why there is none."""

    kind = SimplexKind.ENTERING
    continues_from_wrong_answer = True
    click_target = ClickTarget.COLUMN
    starts_pivot = True

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.tableau.objective}

    @property
    def prompt(self) -> Message:
        run = self.run
        # In an exam, the prompt must not tell that a slip has lost feasibility.
        may_tell = run.options.play_rules.gives_feedback
        if run.options.level is Level.EXPLORE or (run.allows_any_pivot and may_tell):
            return self.says("prompt-explore")
        return self.says("prompt-phase-one" if run.phase is Phase.ONE else "prompt")

    def heading_of(self, answer: Choice) -> Message:
        return self.sought if isinstance(answer, Variable) else self.says("sought-none")

    def hints(self) -> tuple[Message, Message]:
        run = self.run
        if negatives := self.tableau.negative_values:
            return self.says("think-repair"), self.says("look-repair", y=min(negatives))
        if run.phase is Phase.BIG_M and run.positive_artificials:
            look = self.says("look-big-m", artificials=assignments(run.positive_artificials))
        elif run.phase is Phase.ONE:
            look = self.says("look-phase-one", value=self.tableau.objective_value)
        else:
            look = self.says("look")
        if run.rule is not Rule.ANY:
            look = say("two-sentences", first=look, second=say(f"rules.{run.rule}"))
        return self.says("think"), look

    @cached_property
    def answer_type(self) -> ChoiceAnswer:
        other_words = (Word.UNBOUNDED, Word.INFEASIBLE, Word.FEASIBLE, Word.NONE)
        choice = self.variable_or_word(self._offered_words, other_words)
        if self._is_none_ambiguous:
            meanings = {Word.OPTIMAL: Word.OPTIMAL, Word.NONE: Word.NONE}
        else:
            meanings = dict.fromkeys(WORDS_FOR_OPTIMAL, Word.OPTIMAL)
        meanings[Word.FEASIBLE] = Word.FEASIBLE
        fallbacks = [(Property(word), meaning) for word, meaning in meanings.items()]
        choice = replace(
            choice,
            fallbacks=fallbacks,
            by_index={"e": counted_columns(self.tableau.columns)},
            word_of_signs={Quantity.REDUCED_COST: Word.OPTIMAL, Quantity.COST: Word.OPTIMAL},
        )
        return replace(choice, implied_choice=partial(_readings_of_not_optimal, choice))

    @property
    def _offered_words(self) -> tuple[Word, ...]:
        may_be_infeasible = self.run.phase is Phase.BIG_M or not self.tableau.is_feasible
        return (Word.OPTIMAL, Word.INFEASIBLE) if may_be_infeasible else (Word.OPTIMAL,)

    @property
    def _is_none_ambiguous(self) -> bool:
        """Whether "no variable enters" is true, and leaves open which way big M has ended."""
        run = self.run
        has_artificials = run.phase is Phase.BIG_M and bool(run.positive_artificials)
        return has_artificials and not run.improving_columns

    def preferred_answer(self) -> Choice:
        run, tableau = self.run, self.tableau
        if run.ends_phase_one:
            return Word.OPTIMAL
        if run.proves_infeasible:
            return Word.INFEASIBLE
        if not tableau.is_feasible:
            entering, _ = rules.feasibility_pivot(tableau)
            return entering or Word.INFEASIBLE
        if run.is_at_limit and not run.positive_artificials and rules.unbounded_columns(tableau):
            return Word.UNBOUNDED
        return run.entering_by_rule[0] if run.improving_columns else Word.OPTIMAL

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            return self._judge_column(answer)
        if answer is Word.FEASIBLE and self.run.phase is not Phase.ONE:
            return ask_again(self.says("feasible-is-not-asked", words=or_list(self._offered_words)))
        if answer is Word.NONE:
            return ask_again(self.says("none-means-what", words=or_list(self._offered_words)))
        if answer is Word.IMPROVABLE:
            return ask_again(self._reply_to_not_optimal())
        return judge_claim(self.run, answer)

    def _reply_to_not_optimal(self) -> Message:
        """Say whether "not optimal" is true, unless in an exam, and ask which variable enters."""
        run = self.run
        if run.options.play_rules.gives_feedback:
            right = self.preferred_answer()
            if isinstance(right, Variable):
                return self.says("not-optimal")
            if right is Word.OPTIMAL and not run.improving_columns:
                return self.says("not-optimal-false")
        return self.says("not-optimal-is-not-enough", words=or_list(self._offered_words))

    def working(self, answer: Choice, notation: Notation) -> Working:
        run, tableau = self.run, self.tableau
        if not isinstance(answer, Variable):
            return claim_working(run, answer, notation)
        if negatives := list(tableau.negative_values):
            return [along_edge(tableau, answer, basic) for basic in negatives[:MOST_COMPARED]]
        lines = list(entering_comparison(tableau, notation))
        if answer.is_artificial:
            lines.append(cost_beside_zero(tableau, answer, notation))
        if set_aside := [x for x in run.postponed_columns if x != answer]:
            lines.append(Explanation(self.says("set-aside", x=set_aside[0])))
        if run.rule is Rule.ANY and run.entering_by_rule[:1] != [answer]:
            return lines  # Any improving column may enter, so there is nothing more to compare.
        return [*lines, *entering_rule_working(tableau, run.rule_candidates, run.rule, notation)]

    def outcome_of_wrong_answer(self, answer: Choice) -> object:
        run, tableau = self.run, self.tableau
        if isinstance(answer, Variable):
            if answer in tableau.basis or answer.is_artificial or not tableau.column(answer):
                return None
            return ColumnChosen(run, answer)
        if run.phase is Phase.ONE and answer is Word.OPTIMAL:
            return PhaseOneStopped(run)
        return StoppedEarly(self, is_last=not (tableau.is_feasible or run.improving_columns))

    def _judge_column(self, x: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        if x in run.postponed_columns and not run.allows_any_pivot:
            return ask_again(self.says("set-aside", x=x))
        if x in tableau.basis:
            return refuse_basic_entering(run, x)
        if x.is_artificial and not run.uses_artificials:
            return refuse(Mistake.ARTIFICIAL_RETURNS, self.says("artificial", x=x))
        if tableau.gain(x) > ZERO:
            return self._accept_improving(x)
        if run.allows_any_pivot and tableau.column(x):
            return self._accept_explored(x)
        if self._leads_to_new_optimum(x):
            sentence = self.says("other-optimum", x=x)
            return accept(ColumnChosen(run, x), sentence, follows_rule=False)
        return self._refuse_not_improving(x)

    def _accept_improving(self, x: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        if not tableau.is_feasible:
            if tableau.column(x):
                return self._accept_explored(x)
            return judge_claim(run, Word.UNBOUNDED)
        chosen = ColumnChosen(run, x)
        enters = self.says("accepted", x=x, cost=cost_of(tableau, x), rate=tableau.gain(x))
        if x.is_artificial:
            return accept(chosen, enters, self.says("artificial-again", x=x), follows_rule=False)
        if x in run.entering_by_rule or not run.entering_by_rule:
            return accept(chosen, enters)
        if enforces_rules(run):
            return refuse_off_rule(x, say(f"rules.{run.rule}"))
        instead = self.says("off-rule", others=or_list(run.entering_by_rule))
        return accept(chosen, enters, say(f"rules.{run.rule}"), instead, follows_rule=False)

    def _accept_explored(self, x: Variable) -> Verdict:
        """Accept any column. It is only right if it raises a negative value."""
        tableau = self.tableau
        chosen = ColumnChosen(self.run, x)
        if raised := [y for y in tableau.negative_values if tableau.entry(y, x) < 0]:
            return accept(chosen, self.says("raises", x=x, y=raised[0]))
        sentence = self.says("explored", x=x, cost=cost_of(tableau, x))
        return accept(chosen, sentence, follows_rule=False)

    def _leads_to_new_optimum(self, x: Variable) -> bool:
        """Tell whether the tableau is optimal, and x leads to an optimal basis not yet visited."""
        run, tableau = self.run, self.tableau
        if run.improving_columns or run.positive_artificials or run.phase is Phase.ONE:
            return False
        edges = optima.optimal_edges(run.form, tableau)
        if not any(edge.entering == x and edge.end for edge in edges):
            return False
        bases = ({*tableau.basis, x} - {y} for y in rules.leaving_candidates(tableau, x))
        return not any(run.has_visited(basis) for basis in bases)

    def _refuse_not_improving(self, x: Variable) -> Verdict:
        tableau = self.tableau
        if tableau.gain(x) == 0:
            sentence = self.says("no-gain", x=x, value=tableau.objective_value)
            return refuse(Mistake.ENTERING_NO_GAIN, sentence)
        sentence = self.says("worsens", x=x, cost=cost_of(tableau, x), rate=-tableau.gain(x))
        refusal = refuse(Mistake.ENTERING_WORSENS, sentence)
        leaving = rules.leaving_candidates(tableau, x)
        return with_preview(refusal, self.run, x, leaving[0]) if leaving else refusal


def _readings_of_not_optimal(
    choice: ChoiceAnswer, text: str, context: ReadingContext
) -> list[Reading[Choice]]:
    """Return the readings of a text that chooses nothing, if it says "not optimal".

    This is tried last, so that "not optimal, since x2 improves z" still chooses x2.
    """
    equivalents: Equivalents = [
        ({Word.IMPROVABLE: True}, Word.IMPROVABLE),
        ({Word.NO: True, Word.IMPROVABLE: True}, Word.IMPROVABLE),
    ]
    wider = replace(choice, equivalents=equivalents, word_of_signs={})
    try:
        readings = wider.readings(text, context)
    except UnreadableAnswer:
        return []
    return [reading for reading in readings if reading.answer is Word.IMPROVABLE]
