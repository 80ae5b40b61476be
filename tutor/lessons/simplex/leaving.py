"""Which variable leaves, or does none?"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine import rules
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import State, StoppedEarly, Verdict, accept, refuse
from tutor.lessons.simplex import ending, flow
from tutor.lessons.simplex.claims import judge_claim, unbounded_too_soon
from tutor.lessons.simplex.pivoting import (
    Change,
    carry_out,
    consequences,
    cycle_remark,
    pivot_anyway,
    with_preview,
)
from tutor.lessons.simplex.run import ClickTarget, Phase, TableauState
from tutor.model.message import ItemList, Message, and_list, or_list, say, spaced_list
from tutor.model.numbers import ZERO
from tutor.model.options import Level, Rule, Ties
from tutor.model.variable import Variable
from tutor.typesetting.terms import (
    Coordinates,
    Deferred,
    Labelled,
    PerturbedValue,
    TableauEntry,
    dependence_on,
    ratio_of,
    ratio_test,
)


@dataclass(frozen=True)
class Leaving(TableauState, ChoiceQuestion):
    entering: Variable
    has_ratios: bool = False  # the student has worked them out

    kind = "leaving"
    continues_from_wrong_answer = True
    picks, closes_pair = ClickTarget.ROW, True
    understood = (Word.UNBOUNDED, Word.NONE, Word.OPTIMAL, Word.INFEASIBLE)

    @property
    def chosen(self) -> tuple[Variable, None]:
        return self.entering, None

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": self.entering}

    def at_level(self, level: Level) -> State:
        run = self.run.at_level(level)
        return replace(self, run=run) if self.has_ratios else flow.ask_leaving(run, self.entering)

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.UNBOUNDED, Word.NONE) if self._is_unsettled else (Word.UNBOUNDED,)

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            return self._judge_row(answer)
        if answer in (Word.OPTIMAL, Word.INFEASIBLE):
            return judge_claim(self.run, answer)
        return self._no_row(answer)

    def state_after_wrong_answer(self, answer: Choice) -> State | None:
        if not isinstance(answer, Variable):
            return StoppedEarly(self)
        return pivot_anyway(self.run, self.entering, answer, flow.ask_entering)

    def preferred_answer(self) -> Choice:
        tableau, x = self.tableau, self.entering
        raised = [y for y in tableau.negative_values if tableau.entry(y, x) < 0]
        if leaving := sorted(raised) or self.run.leaving_by_rule(x):
            return leaving[0]
        if not self._could_be_ray:
            return next(iter(tableau.column(x)))
        return Word.NONE if self._is_unsettled else Word.UNBOUNDED

    def hints(self) -> tuple[Message, Message]:
        if not self.tableau.is_feasible:
            return say("entering.think-repair"), self.says("look-repair")
        think, look = super().hints()
        if self.run.ties is Ties.ANY:
            return think, look
        return think, say("two-sentences", first=look, second=say(f"ties.{self.run.ties}"))

    def _judge_row(self, y: Variable) -> Verdict:
        tableau, x = self.tableau, self.entering
        refusal = self._refusal(y)
        if refusal and not (y in tableau.basis and tableau.entry(y, x)):
            return refusal
        # A column chosen while exploring may have no valid row, so it stays free at any level.
        is_free = self.run.allows_any_pivot or not (self._could_be_ray or tableau.ratios(x))
        if is_free and (refusal or not tableau.is_feasible or tableau.gain(x) < ZERO):
            return self._explored(y)
        return with_preview(refusal, self.run, x, y) if refusal else self._acceptance(y)

    @property
    def _could_be_ray(self) -> bool:
        return self.tableau.is_feasible and self.tableau.gain(self.entering) > ZERO

    @property
    def _is_unsettled(self) -> bool:
        """Big M can meet an unlimited column before it knows whether there is a feasible point."""
        return self.run.phase is Phase.BIG_M and bool(self.run.positive_artificials)

    def _no_row(self, word: Word) -> Verdict:
        run, tableau, x = self.run, self.tableau, self.entering
        if not tableau.is_feasible:
            return judge_claim(run, Word.UNBOUNDED)
        if limiting := list(tableau.ratios(x)):
            # Any limiting row refutes the claim; naming the tightest would answer the question.
            row, limit = dependence_on(tableau, limiting[0], x), tableau.ratios(x)[limiting[0]]
            return refuse("false-unbounded", say("leaving.limited", x=x, row=row, limit=limit))
        if not self._could_be_ray:
            return refuse("false-unbounded", self.says("no-gain-ray", z=tableau.objective))
        if not self._is_unsettled:
            return ending.unbounded(run, x)
        if word is Word.UNBOUNDED:
            refusal = unbounded_too_soon(run, x)
            return replace(refusal, sentences=(*refusal.sentences, say("leaving.say-none")))
        after = flow.ask_entering(replace(run, postponed=run.postponed | {x}))
        return accept(after, say("leaving.set-aside", x=x))

    def _refusal(self, y: Variable) -> Verdict | None:
        tableau, x = self.tableau, self.entering
        if y not in tableau.basis:
            basis = ItemList(tableau.basis, most=12)
            key = "leaving.nonbasic" if tableau.basis else "leaving.no-rows"
            return refuse("leaving-nonbasic", say(key, y=y, basis=basis))
        entry, value = tableau.entry(y, x), tableau.values[y]
        if entry == 0:
            return refuse("pivot-zero", say("leaving.zero", x=x, y=y, value=value))
        if entry < 0:
            rises = say(
                "leaving.negative",
                x=x,
                y=y,
                entry=TableauEntry(entry),
                row=dependence_on(tableau, y, x),
            )
            if value == 0:
                return refuse("pivot-negative", rises, say("leaving.negative-under-zero"))
            return refuse(
                "pivot-negative", rises, say("leaving.negative-value", x=x, to=value / entry)
            )
        return None if y in rules.leaving_candidates(tableau, x) else self._overshoot(y)

    def _overshoot(self, y: Variable) -> Verdict:
        tableau, x = self.tableau, self.entering
        ratios, first = tableau.ratios(x), rules.leaving_candidates(tableau, x)[0]
        falls_to = tableau.values[first] - tableau.entry(first, x) * ratios[y]
        row, ratio = dependence_on(tableau, first, x), ratio_of(tableau, x, y)
        effect = say("leaving.overshoots", x=x, y=y, ratio=ratio, row=row, to=falls_to)
        if ratios[first] == 0 and ratios[y] == min(filter(None, ratios.values())):
            return refuse("skipped-zero-ratio", effect, say("leaving.zero-counts"))
        return refuse("ratio-not-minimum", effect, say("leaving.first-to-zero"))

    def _acceptance(self, y: Variable) -> Verdict:
        run, tableau, x = self.run, self.tableau, self.entering
        after, tied = run.pivoted(x, y), rules.leaving_candidates(tableau, x)
        step, before = tableau.step(x), tableau.objective_value
        key = "accepted" if step else "zero-step"
        z, value = tableau.objective, after.tableau.objective_value
        outcome = [self.says(key, y=y, z=z, step=step, before=before, after=value)]
        if others := [basic for basic in tied if basic != y]:
            outcome.append(self.says("tie", others=and_list(others), count=len(others)))
        by_rule, remarks = run.leaving_by_rule(x), []
        if y not in by_rule:
            rule = say("rules.bland" if run.rule is Rule.BLAND else f"ties.{run.ties}")
            remarks = [rule, self.says("off-rule", others=or_list(by_rule))]
        ratios = Deferred(ratio_test, (tableau, x))
        working = (say("working.ratios", ratios=ratios), *self._tie_break(tied))
        change = Change(after, (x, y), flow.ask_entering, tuple(outcome + cycle_remark(after)))
        return carry_out(run, change, remarks, working, follows_rule=y in by_rule)

    def _tie_break(self, tied: list[Variable]) -> list[Message]:
        run = self.run
        if len(tied) < 2 or not run.ties.is_lexicographic:
            return []
        vectors = {
            y: rules.ratio_vector(self.tableau, self.entering, y, run.reference) for y in tied
        }
        if run.ties is Ties.PERTURBATION:
            ratios = spaced_list(
                Labelled(y, PerturbedValue(v[0], v[1:])) for y, v in vectors.items()
            )
            return [say("working.perturbed", ratios=ratios)]
        rows = spaced_list(Labelled(y, Coordinates(vector)) for y, vector in vectors.items())
        return [say("working.lexicographic", columns=ItemList(run.reference), rows=rows)]

    def _explored(self, y: Variable) -> Verdict:
        run, x = self.run, self.entering
        after = run.pivoted(x, y)
        is_repair = self.tableau.values[y] < 0 and self.tableau.entry(y, x) < 0
        change = Change(after, (x, y), flow.ask_entering, consequences(run, after, x, y))
        return carry_out(run, change, follows_rule=is_repair)
