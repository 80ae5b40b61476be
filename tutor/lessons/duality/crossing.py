"""Pivoting across the end of a basis's interval: the step of both t and μ."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import starmap
from typing import Protocol

from tutor.engine import dual_rules, rules
from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.simplex_run import SimplexRun
from tutor.engine.tableau import Tableau
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import TableauState
from tutor.lessons.simplex.state import ClickTarget
from tutor.model.message import Message, say, spaced_list
from tutor.model.numbers import Number
from tutor.model.variable import Variable
from tutor.typesetting.tableau_terms import ParametricCell, TableauEntry
from tutor.typesetting.terms import Equals, Labelled


class Sweep(Protocol):
    """What the lesson that is moving the parameter does with each outcome."""

    def after_pivot(self, run: SimplexRun) -> State: ...

    def is_settled(self, run: SimplexRun, variable: Variable) -> bool:
        """Whether having no pivot for this variable proves unbounded or infeasible."""

    def blocked(self, run: SimplexRun, variable: Variable, value: Number) -> Verdict:
        """No pivot crosses the end that this variable sets."""


@dataclass(frozen=True)
class Drifted(TableauState):
    sweep: Sweep

    @property
    def rates(self) -> ParametricRates:
        assert self.run.rates
        return self.run.rates

    def margin(self, variable: Variable) -> Labelled:
        """A variable's value or reduced cost, as the board shows it."""
        is_basic = variable in self.tableau.basis
        place = (variable, None) if is_basic else (None, variable)
        return Labelled(variable, ParametricCell(self.tableau, self.rates, *place))


@dataclass(frozen=True)
class Critical(Drifted, ChoiceQuestion):
    value: Number
    direction: int

    kind = "critical"
    click_target = ClickTarget.VARIABLE
    understood = ()

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"end": Equals(self.rates.name, self.value)}

    @property
    def critical(self) -> list[Variable]:
        ends = self.rates.ends(self.tableau, self.direction)
        return [variable for variable, end in ends.items() if end == self.value]

    def preferred_answer(self) -> Choice:
        return self.critical[0]

    def judge(self, answer: Choice) -> Verdict:
        assert isinstance(answer, Variable)
        if answer not in self.critical:
            return refuse("not-critical", self.says("wrong", margin=self.margin(answer)))
        key = "leaves" if answer in self.tableau.basis else "enters"
        after = Partner(self.run, self.sweep, self.value, answer)
        return accept(after, self.says(key, x=answer, margin=self.margin(answer)))


@dataclass(frozen=True)
class Partner(Drifted, ChoiceQuestion):
    value: Number
    critical: Variable

    kind = "partner"
    understood = (Word.NONE, Word.UNBOUNDED, Word.INFEASIBLE)

    @property
    def is_dual(self) -> bool:
        return self.critical in self.tableau.basis

    @property
    def click_target(self) -> ClickTarget:  # type: ignore[override]
        return ClickTarget.COLUMN if self.is_dual else ClickTarget.ROW

    @property
    def pivot_so_far(self) -> tuple[Variable | None, Variable | None]:
        return (None, self.critical) if self.is_dual else (self.critical, None)

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": self.critical, "end": Equals(self.rates.name, self.value)}

    @property
    def prompt(self) -> Message:
        return self.says("prompt-dual" if self.is_dual else "prompt")

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look-dual" if self.is_dual else "look")

    @property
    def ratios(self) -> Mapping[Variable, Number]:
        there: Tableau = self.rates.at(self.tableau, self.value)
        return (
            dual_rules.dual_ratios(there, self.critical)
            if self.is_dual
            else there.ratios(self.critical)
        )

    @property
    def best(self) -> list[Variable]:
        ratios = self.ratios
        return sorted(rules.all_best(list(ratios), lambda variable: -ratios[variable]))

    def preferred_answer(self) -> Choice:
        return next(iter(self.best), Word.NONE)

    def _lacks_ratio(self, other: Variable) -> Message:
        x, y = (other, self.critical) if self.is_dual else (self.critical, other)
        if x in self.tableau.basis or y not in self.tableau.basis or x.is_artificial:
            return self.says("no-ratio", other=other)
        key = "idle-column" if self.is_dual else "idle-row"
        return self.says(key, other=other, entry=TableauEntry(self.tableau.entry(y, x)))

    def judge(self, answer: Choice) -> Verdict:
        ratios, own = self.ratios, Word.INFEASIBLE if self.is_dual else Word.UNBOUNDED
        if isinstance(answer, Word):
            mistake = f"false-{own if answer is Word.NONE else answer}"
            if ratios:
                return refuse(mistake, self.says("exists", other=next(iter(ratios))))
            if answer is Word.NONE or (
                answer is own and self.sweep.is_settled(self.run, self.critical)
            ):
                return self.sweep.blocked(self.run, self.critical, self.value)
            return refuse(mistake, self.says("only-none"))
        if answer not in ratios:
            mistake = "dual-pivot-sign" if self.is_dual else "pivot-negative"
            return refuse(mistake, self._lacks_ratio(answer))
        if answer not in self.best:
            mistake = "dual-ratio-not-minimum" if self.is_dual else "ratio-not-minimum"
            facts = {
                "other": answer,
                "ratio": ratios[answer],
                "first": self.best[0],
                "least": ratios[self.best[0]],
            }
            return refuse(mistake, self.says("not-least", **facts))
        x, y = (answer, self.critical) if self.is_dual else (self.critical, answer)
        after = self.sweep.after_pivot(self.run.pivoted(x, y))
        return accept(
            after,
            self.says("accepted", entering=x, leaving=y),
            working=(say("working.ratios", ratios=spaced_list(starmap(Labelled, ratios.items()))),),
        )
