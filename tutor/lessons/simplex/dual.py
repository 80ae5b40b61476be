"""The dual simplex method: which variable leaves, and then which enters."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.engine import dual_rules, rules
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import State, StoppedEarly, Verdict, accept, refuse
from tutor.lessons.numeric import is_rounding_of
from tutor.lessons.simplex import ending, flow
from tutor.lessons.simplex.pivoting import (
    Change,
    carry_out,
    consequences,
    cycle_remark,
    pivot_anyway,
    with_preview,
)
from tutor.lessons.simplex.ratios import Ratios
from tutor.lessons.simplex.run import ClickTarget, TableauState
from tutor.model.message import Message, or_list, say, spaced_list
from tutor.model.numbers import Number, Value, magnitude, split_m
from tutor.model.options import Level, Rule
from tutor.model.variable import Variable
from tutor.typesetting.terms import (
    ExactNumber,
    Labelled,
    Ratio,
    ReducedCost,
    TableauEntry,
    assignments,
    cost_of,
)


@dataclass(frozen=True)
class DualLeaving(TableauState, ChoiceQuestion):
    kind = "leaving"
    message_section = "dual-leaving"
    continues_from_wrong_answer = True
    picks, opens_pair = ClickTarget.ROW, True
    understood = (Word.OPTIMAL, Word.NONE, Word.INFEASIBLE, Word.UNBOUNDED)

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.OPTIMAL,)

    def preferred_answer(self) -> Choice:
        if self.run.is_at_limit and self.run.proves_infeasible:
            return Word.INFEASIBLE
        return next(iter(dual_rules.leaving_by_rule(self.tableau, self.run.rule)), Word.OPTIMAL)

    def judge(self, answer: Choice) -> Verdict:
        run, tableau = self.run, self.tableau
        if isinstance(answer, Variable):
            return self._judge_row(answer)
        if answer is Word.UNBOUNDED:
            return refuse("false-unbounded", self.says("bounded", z=tableau.objective))
        if answer is Word.INFEASIBLE:
            if impossible := rules.infeasible_rows(tableau):
                return ending.impossible_row(run, impossible[0])
            return refuse("false-infeasible", self.says("not-shown"))
        if tableau.negative_values:
            return refuse(
                "infeasible-start",
                self.says("not-yet", negatives=assignments(tableau.negative_values)),
            )
        return ending.optimal(run)

    def state_after_wrong_answer(self, answer: Choice) -> State | None:
        if not isinstance(answer, Variable):
            return StoppedEarly(self)
        explorer = DualLeaving(self.run.at_level(Level.EXPLORE))
        return explorer.judge(answer).after and flow.ask_dual_entering(self.run, answer)

    def _judge_row(self, y: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        if y not in tableau.basis:
            return refuse("leaving-nonbasic", self.says("nonbasic", y=y))
        facts = {"y": y, "value": tableau.values[y]}
        if tableau.values[y] >= 0:
            has_pivot = any(tableau.entry(y, x) for x in tableau.nonbasic if not x.is_artificial)
            if run.options.level is not Level.EXPLORE or not has_pivot:
                return refuse("leaving-feasible", self.says("feasible", **facts))
            return accept(
                flow.ask_dual_entering(run, y), self.says("explored", **facts), follows_rule=False
            )
        after, by_rule = (
            flow.ask_dual_entering(run, y),
            dual_rules.leaving_by_rule(tableau, run.rule),
        )
        remarks = [] if y in by_rule else [self.says("off-rule", others=or_list(by_rule))]
        return accept(after, self.says("accepted", **facts), *remarks, follows_rule=y in by_rule)


@dataclass(frozen=True)
class DualEntering(TableauState, ChoiceQuestion):
    leaving: Variable
    has_ratios: bool = False

    kind = "entering"
    message_section = "dual-entering"
    continues_from_wrong_answer = True
    picks, closes_pair = ClickTarget.COLUMN, True
    understood = (Word.INFEASIBLE, Word.NONE, Word.UNBOUNDED, Word.OPTIMAL)

    @property
    def chosen(self) -> tuple[None, Variable]:
        return None, self.leaving

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"y": self.leaving, "z": self.tableau.objective}

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.INFEASIBLE,)

    def at_level(self, level: Level) -> State:
        run = self.run.at_level(level)
        return (
            replace(self, run=run) if self.has_ratios else flow.ask_dual_entering(run, self.leaving)
        )

    def preferred_answer(self) -> Choice:
        tableau, y = self.tableau, self.leaving
        if entering := dual_rules.entering_by_rule(tableau, y, self.run.ties):
            return entering[0]
        if tableau.values[y] < 0:
            return Word.INFEASIBLE
        return next(x for x in tableau.nonbasic if tableau.entry(y, x) and not x.is_artificial)

    def judge(self, answer: Choice) -> Verdict:
        tableau, y = self.tableau, self.leaving
        if isinstance(answer, Variable):
            return self._judge_column(answer)
        if answer in (Word.UNBOUNDED, Word.OPTIMAL) or tableau.values[y] >= 0:
            return DualLeaving(self.run).judge(Word.INFEASIBLE if answer is Word.NONE else answer)
        if raising := list(dual_rules.dual_ratios(tableau, y)):
            x = raising[0]
            return refuse(
                "false-infeasible",
                self.says("can-rise", x=x, entry=TableauEntry(tableau.entry(y, x))),
            )
        return ending.impossible_row(self.run, y)

    def state_after_wrong_answer(self, answer: Choice) -> State | None:
        if not isinstance(answer, Variable):
            return StoppedEarly(self)
        then = flow.ask_dual_leaving
        return None if answer.is_artificial else pivot_anyway(self.run, answer, self.leaving, then)

    def _judge_column(self, x: Variable) -> Verdict:
        run, tableau, y = self.run, self.tableau, self.leaving
        if x in tableau.basis:
            return refuse("entering-basic", say("entering.basic", x=x, value=tableau.values[x]))
        if x.is_artificial:
            return refuse("artificial-returns", say("entering.artificial", x=x))
        if not (entry := tableau.entry(y, x)):
            return refuse("dual-pivot-sign", self.says("zero", x=x))
        after, tied = run.pivoted(x, y), dual_rules.entering_by_rule(tableau, y)
        is_usual = tableau.values[y] < 0
        if x in tied and is_usual:
            return self._acceptance(x)
        if run.options.level is Level.EXPLORE or not is_usual:
            change = Change(after, (x, y), flow.ask_dual_leaving, consequences(run, after, x, y))
            return carry_out(run, change, follows_rule=False)
        if entry > 0:
            sentence = self.says(
                "sign", x=x, entry=TableauEntry(entry), value=after.tableau.values[x]
            )
            return with_preview(refuse("dual-pivot-sign", sentence), run, x, y)
        spoilt = cost_of(after.tableau, tied[0])
        sentence = self.says("overshoots", x=x, ratio=self._ratio(x), other=tied[0], cost=spoilt)
        return with_preview(refuse("dual-ratio-not-minimum", sentence), run, x, y)

    def _ratio(self, x: Variable) -> Ratio:
        return Ratio(abs(split_m(self.tableau.gain(x))[1]), -self.tableau.entry(self.leaving, x))

    def _acceptance(self, x: Variable) -> Verdict:
        run, tableau, y = self.run, self.tableau, self.leaving
        after, by_rule = run.pivoted(x, y), dual_rules.entering_by_rule(tableau, y, run.ties)
        values = {"before": tableau.objective_value, "after": after.tableau.objective_value}
        outcome = (self.says("accepted", x=x, **values), *cycle_remark(after))
        rule = say("rules.bland") if run.rule is Rule.BLAND else self.says("tie")
        remarks = [] if x in by_rule else [rule, say("leaving.off-rule", others=or_list(by_rule))]
        ratios = spaced_list(
            Labelled(v, self._ratio(v)) for v in dual_rules.dual_ratios(tableau, y)
        )
        change = Change(after, (x, y), flow.ask_dual_leaving, outcome)
        return carry_out(
            run, change, remarks, (say("working.ratios", ratios=ratios),), x in by_rule
        )


class DualRatios(Ratios):
    """Here `entering` is the row that leaves. Courses give these ratios either sign."""

    message_section = "dual-ratios"

    @property
    def chosen(self) -> tuple[Variable | None, Variable | None]:
        return None, self.entering

    @property
    def heads(self) -> Sequence[Variable]:
        return [x for x in self.tableau.nonbasic if not x.is_artificial]

    @property
    def following(self) -> ChoiceQuestion:
        return DualEntering(self.run, self.entering, has_ratios=True)

    def at_level(self, level: Level) -> State:
        return flow.ask_dual_entering(self.run.at_level(level), self.entering)

    def preferred_answer(self) -> Mapping[Variable, Number]:
        return dual_rules.dual_ratios(self.tableau, self.entering)

    def divisor(self, head: Variable) -> Number:
        return self.tableau.entry(self.entering, head)

    def slip(self, y: Variable, given: Value | None) -> tuple[str, Message] | None:
        entry, gain = self.divisor(y), split_m(self.tableau.gain(y))[1]
        facts = {
            "y": y,
            "entry": TableauEntry(entry),
            "cost": ReducedCost(self.tableau.objective, gain),
        }
        if given is None:
            mistake = "ratio-missing" if gain else "skipped-zero-ratio"
            return (mistake, self.says("missing", **facts)) if entry < 0 else None
        if entry and magnitude(given) == abs(gain / entry):
            return None
        if entry >= 0:
            return "dual-pivot-sign", self.says("idle-column", **facts)
        if gain and magnitude(given) == abs(entry / gain):
            return "ratio-inverted", self.says("wrong", **facts)
        if is_rounding_of(magnitude(given), exact := abs(gain / entry)):
            return "rounded", say("ratios.rounded", y=y, exact=ExactNumber(exact))
        return "arithmetic", self.says("wrong", **facts)
