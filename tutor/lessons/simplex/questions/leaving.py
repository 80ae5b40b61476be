"""The second question of a primal pivot: which variable leaves, or does none?

The leaving row is one with the smallest ratio b_i / a_ij among the rows where a_ij > 0.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from tutor.engine import rules
from tutor.engine.simplex_run import Phase
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import AnswerWord, Mistake, Quantity, Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import StoppedEarly
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.core.working.comparisons import smallest_ratio
from tutor.lessons.simplex.names import SimplexKind, SimplexMistake, SimplexWord
from tutor.lessons.simplex.outcomes import PivotKind, TableauChange, TableauReached
from tutor.lessons.simplex.questions.claims import judge_claim, refuse_early_ray
from tutor.lessons.simplex.questions.conclusions import conclude_unbounded
from tutor.lessons.simplex.questions.pivots import (
    accept_change,
    any_pivot,
    describe_cycle,
    enforces_rules,
    explored_pivot,
    objective_after_pivot,
    refuse_off_rule,
    tutors_arithmetic,
    with_preview,
)
from tutor.lessons.simplex.state import ClickTarget, TableauState
from tutor.lessons.simplex.symbols import counted_columns
from tutor.lessons.simplex.working.choices import (
    entering_value,
    perturbed_ratio,
    row_ratio,
    row_ratios,
    smallest_perturbed_ratio,
)
from tutor.lessons.simplex.working.endings import claim_working, ray_working
from tutor.lessons.simplex.working.pivot_rules import tie_working
from tutor.model.frozen import frozen
from tutor.model.message import ItemList, Message, and_list, or_list, say, spaced_list
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.options import Rule, Ties
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Property
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.tableau_terms import (
    PerturbedValue,
    TableauEntry,
    dependence_on,
    ratio_of,
    ratio_test,
)
from tutor.typesetting.terms import Coordinates, Deferred, Labelled
from tutor.typesetting.working import Explanation, Working

_MOST_BASICS_LISTED = 12


@frozen
class LeavingQuestion(TableauState, Question[Choice]):
    """This asks which basic variable reaches zero first as the entering one grows."""

    entering: Variable
    has_ratios: bool = False  # The student has worked out the ratios, so the board shows them.

    kind = SimplexKind.LEAVING
    continues_from_wrong_answer = True
    click_target = ClickTarget.ROW
    completes_pivot = True

    @property
    def pivot_so_far(self) -> tuple[Variable, None]:
        return self.entering, None

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": self.entering}

    @cached_property
    def answer_type(self) -> ChoiceAnswer:
        words = (Word.UNBOUNDED, Word.NONE) if self._may_be_infeasible else (Word.UNBOUNDED,)
        choice = self.variable_or_word(words, (Word.NONE, Word.OPTIMAL, Word.INFEASIBLE))
        return replace(
            choice,
            fallbacks=[(Property(SimplexWord.UNBOUNDED_BELOW), Word.UNBOUNDED)],
            topics=[*choice.topics, *map(plain_name, self.entering.names)],
            by_index={"s": counted_columns(self.tableau.columns)},
            implied_choice=self._choice_by_ratios,
            word_of_signs={Quantity.ENTRY: Word.UNBOUNDED},
        )

    def _choice_by_ratios(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        # Imported late to keep start-up fast.
        from tutor.lessons.simplex.answers.choice_by_ratios import ChoiceByRatios

        tableau = self.tableau
        reader = ChoiceByRatios(
            tableau.basis,
            tableau.ratios(self.entering),
            with_zero_divisor=[y for y in tableau.basis if not tableau.entry(y, self.entering)],
            rows=tableau.numbered,
            takes_any_tie=self.run.ties is Ties.ANY and self.run.x0 not in tableau.basis,
            gives_feedback=self.run.options.play_rules.gives_feedback,
            entering=self.entering,
        )
        return reader.readings(text, context)

    def hints(self) -> tuple[Message, Message]:
        if not self.tableau.is_feasible:
            return say("entering.think-repair"), self.says("look-repair")
        think, look = super().hints()
        if self.run.x0 in self.tableau.basis and not self.run.perturbed_by:
            first = say("auxiliary.leaves-first", x0=self.run.x0)
            look = say("two-sentences", first=look, second=first)
        if self.run.ties is Ties.ANY:
            return think, look
        return think, say("two-sentences", first=look, second=say(f"ties.{self.run.ties}"))

    def preferred_answer(self) -> Choice:
        tableau, x = self.tableau, self.entering
        raised = [y for y in tableau.negative_values if tableau.entry(y, x) < 0]
        if leaving := sorted(raised) or self.run.leaving_by_rule(x):
            return leaving[0]
        if not self._is_improving_edge:
            return next(iter(tableau.column(x)))
        return Word.NONE if self._may_be_infeasible else Word.UNBOUNDED

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            return self._judge_row(answer)
        if answer in (Word.OPTIMAL, Word.INFEASIBLE):
            return judge_claim(self.run, answer)
        return self._judge_no_row(answer)

    def working(self, answer: Choice, notation: Notation) -> Working:
        run, tableau, x = self.run, self.tableau, self.entering
        if answer in (Word.OPTIMAL, Word.INFEASIBLE):
            assert isinstance(answer, Word)
            return claim_working(run, answer, notation)
        if not isinstance(answer, Variable):
            ray = [] if self._may_be_infeasible else ray_working(tableau, x)
            return [*row_ratios(tableau, x), *ray]
        new_value = objective_after_pivot(run, x, answer)
        if not tableau.is_feasible or answer not in rules.leaving_candidates(tableau, x):
            return [entering_value(tableau, x, answer), *new_value]
        ties = tie_working(tableau, x, run.ties, run.reference)
        if run.x0_wins_tie(x):
            ties = [Explanation(say("auxiliary.leaves-first", x0=run.x0))]
        return [*self._ratio_test(answer), *ties, *new_value]

    def working_after(self, outcome: object, notation: Notation) -> Working:
        return tutors_arithmetic(outcome, notation)

    def _ratio_test(self, leaving: Variable) -> Working:
        """Return the ratios, unless the student has just given them, and the smallest."""
        tableau, x, perturbed_by = self.tableau, self.entering, self.run.perturbed_by
        if perturbed_by:
            smallest = smallest_perturbed_ratio(tableau, x, perturbed_by)
        else:
            smallest = smallest_ratio(tableau.ratios(x))
        if self.has_ratios and not self.run.is_revised:
            return smallest or [row_ratio(tableau, x, leaving, perturbed_by)]
        return [*row_ratios(tableau, x, perturbed_by), *smallest]

    def outcome_of_wrong_answer(self, answer: Choice) -> object:
        if isinstance(answer, Variable):
            return any_pivot(self.run, self.entering, answer, PivotKind.PRIMAL)
        return StoppedEarly(self)

    @property
    def _is_improving_edge(self) -> bool:
        """Whether the entering variable improves the objective, from a feasible basis."""
        return self.tableau.is_feasible and self.tableau.gain(self.entering) > ZERO

    @property
    def _may_be_infeasible(self) -> bool:
        """Whether big M has yet to find a feasible point, so that a ray would prove nothing."""
        return self.run.phase is Phase.BIG_M and bool(self.run.positive_artificials)

    def _judge_no_row(self, word: AnswerWord) -> Verdict:
        """Judge "unbounded" or "none"."""
        run, tableau, x = self.run, self.tableau, self.entering
        if not tableau.is_feasible:
            return judge_claim(run, Word.UNBOUNDED)
        if ratios := tableau.ratios(x):
            # Any limiting row refutes the claim. Naming the tightest would answer the question.
            y, limit = next(iter(ratios.items()))
            sentence = self.says("limited", row=dependence_on(tableau, y, x), limit=limit)
            return refuse(Mistake.FALSE_UNBOUNDED, sentence)
        if not self._is_improving_edge:
            return refuse(Mistake.FALSE_UNBOUNDED, self.says("no-gain-ray", z=tableau.objective))
        if not self._may_be_infeasible:
            return conclude_unbounded(run, x)
        if word is Word.UNBOUNDED:
            refusal = refuse_early_ray(run, x)
            return replace(refusal, sentences=(*refusal.sentences, self.says("say-none")))
        postponed = replace(run, postponed=run.postponed | {x})
        return accept(TableauReached(postponed), self.says("set-aside"))

    def _judge_row(self, y: Variable) -> Verdict:
        run, tableau, x = self.run, self.tableau, self.entering
        if y not in tableau.basis:
            basis = ItemList(tableau.basis, most=_MOST_BASICS_LISTED)
            sentence = self.says("nonbasic" if tableau.basis else "no-rows", y=y, basis=basis)
            return refuse(Mistake.LEAVING_NONBASIC, sentence)
        if tableau.entry(y, x) == 0:
            return refuse(Mistake.PIVOT_ZERO, self.says("zero", y=y, value=tableau.values[y]))
        is_valid = y in rules.leaving_candidates(tableau, x)
        # A column chosen while exploring may have no valid row, so it stays free at any level.
        is_free = run.allows_any_pivot or not (self._is_improving_edge or tableau.ratios(x))
        if is_free and (not is_valid or not tableau.is_feasible or tableau.gain(x) < ZERO):
            raises_negative = tableau.values[y] < 0 and tableau.entry(y, x) < 0
            change = explored_pivot(run, x, y, PivotKind.PRIMAL)
            return accept_change(change, follows_rule=raises_negative)
        if is_valid:
            return self._accept(y)
        refusal = self._refuse_negative(y) if tableau.entry(y, x) < 0 else self._refuse_too_far(y)
        return with_preview(refusal, run, x, y)

    def _refuse_negative(self, y: Variable) -> Verdict:
        """Refuse a row whose variable rises with the entering one."""
        tableau, x = self.tableau, self.entering
        entry = tableau.entry(y, x)
        value = tableau.values[y]
        row = dependence_on(tableau, y, x)
        rises = self.says("negative", y=y, entry=TableauEntry(entry), row=row)
        if value == 0:
            return refuse(Mistake.PIVOT_NEGATIVE, rises, self.says("negative-under-zero"))
        return refuse(Mistake.PIVOT_NEGATIVE, rises, self.says("negative-value", to=value / entry))

    def _refuse_too_far(self, y: Variable) -> Verdict:
        """Refuse a row whose ratio is not the smallest, and say what would turn negative."""
        tableau, x = self.tableau, self.entering
        ratios = tableau.ratios(x)
        first = rules.leaving_candidates(tableau, x)[0]
        effect = self.says(
            "overshoots",
            y=y,
            ratio=ratio_of(tableau, x, y),
            row=dependence_on(tableau, first, x),
            to=tableau.values[first] - tableau.entry(first, x) * ratios[y],
        )
        if ratios[first] == 0 and ratios[y] == min(ratio for ratio in ratios.values() if ratio):
            return refuse(SimplexMistake.SKIPPED_ZERO_RATIO, effect, self.says("zero-counts"))
        return refuse(Mistake.RATIO_NOT_MINIMUM, effect, self.says("first-to-zero"))

    def _accept(self, y: Variable) -> Verdict:
        run, tableau, x = self.run, self.tableau, self.entering
        after = run.pivoted(x, y)
        change = TableauChange(run, after, (x, y), PivotKind.PRIMAL)
        sentences = [*self._describe_step(y, change), *describe_cycle(after)]

        by_rule = run.leaving_by_rule(x)
        remarks = []
        if y not in by_rule:
            rule = say("rules.bland") if run.rule is Rule.BLAND else say(f"ties.{run.ties}")
            if run.x0_wins_tie(x):
                rule = say("auxiliary.leaves-first", x0=run.x0)
            elif enforces_rules(run):
                return refuse_off_rule(y, rule)
            remarks = [rule, self.says("off-rule", others=or_list(by_rule))]

        working = [say("working.ratios", ratios=Deferred(ratio_test, (tableau, x)))]
        tied = rules.leaving_candidates(tableau, x)
        if len(tied) > 1 and run.ties.is_lexicographic and not run.x0_wins_tie(x):
            working.append(self._describe_tie_break(tied))
        change = replace(change, sentences=tuple(sentences))
        return accept_change(change, remarks, tuple(working), follows_rule=y in by_rule)

    def _describe_step(self, y: Variable, change: TableauChange) -> list[Message]:
        """Say how far the entering variable goes, and which other variables reach 0 with y.

        A student who does the arithmetic has been told already that y leaves.
        """
        tableau, x, perturbed_by = self.tableau, self.entering, self.run.perturbed_by
        new = change.after.tableau
        args = {
            "y": y,
            "z": tableau.objective,
            "before": tableau.objective_value,
            "after": new.objective_value,
        }
        if perturbed_by:
            # With their ε, no two ratios are equal and no step is 0.
            ratio = perturbed_ratio(tableau, x, y, perturbed_by)
            is_moved = new.score != tableau.score
            return [self.says("perturbed" if is_moved else "perturbed-step", step=ratio, **args)]
        step = tableau.step(x)
        if change.is_students_work:
            sentences = [self.says("moved" if step else "not-moved", step=step, **args)]
        else:
            sentences = [self.says("accepted" if step else "zero-step", step=step, **args)]
        if others := [basic for basic in rules.leaving_candidates(tableau, x) if basic != y]:
            sentences.append(self.says("tie", y=y, others=and_list(others), count=len(others)))
        return sentences

    def _describe_tie_break(self, tied: list[Variable]) -> Message:
        """Return the line that compares the tied rows lexicographically, or with powers of ε."""
        reference = self.run.reference
        vectors = {y: rules.ratio_vector(self.tableau, self.entering, y, reference) for y in tied}
        if self.run.ties is Ties.PERTURBATION:
            ratios = (Labelled(y, PerturbedValue(v[0], v[1:])) for y, v in vectors.items())
            return say("working.perturbed", ratios=spaced_list(ratios))
        rows = spaced_list(Labelled(y, Coordinates(vector)) for y, vector in vectors.items())
        return say("working.lexicographic", columns=ItemList(reference), rows=rows)
