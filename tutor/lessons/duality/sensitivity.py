"""Shadow prices, reduced costs, and how far the data can move before the basis changes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

from tutor.engine.parametric_rates import ParametricRates, cost_rates, rhs_rates
from tutor.engine.tableau import Tableau
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.duality.outcome import ask_outcome
from tutor.lessons.intervals import IntervalQuestion
from tutor.lessons.numeric import Sheet, SheetQuestion
from tutor.lessons.simplex.state import SimplexEnding
from tutor.lessons.tasks.common import solved
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Problem
from tutor.model.solution import Solution, Status
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.vector_parser import Blank
from tutor.typesetting.tableau_terms import ParametricCell
from tutor.typesetting.terms import RowName, VariableName

_SHARES = (Number(1, 4), Number(1, 2), Number(3, 2), Number(2))  # of the way to the end of a range


@dataclass(frozen=True)
class Datum:
    """A cost or a right-hand side, and the tableau as it moves."""

    label: str | RowName
    value: Number
    rates: ParametricRates | None  # none if it cannot move at all
    range: Bounds


@dataclass(frozen=True)
class Analysis:
    exercise: Exercise
    finished: SimplexEnding

    @property
    def problem(self) -> Problem:
        return self.exercise.problem

    @property
    def prices(self) -> tuple[Number, ...]:
        return self.finished.solution.duals or ()

    @cached_property
    def reduced_costs(self) -> dict[str, Number]:
        used = Linear.sum(
            Linear(r.terms).times(y) for r, y in zip(self.problem.rows, self.prices, strict=True)
        )
        left = self.problem.objective.minus(used).terms
        return {x: left.get(x, ZERO) for x in self.problem.variables}

    @cached_property
    def data(self) -> list[Datum]:
        """The costs, then the right-hand sides."""
        form, tableau, rows = self.finished.run.form, self.finished.tableau, self.problem.rows
        found = [
            self._datum(
                VariableName(x),
                self.problem.objective.terms.get(x, ZERO),
                cost_rates(form, tableau, Linear({x: ONE}), "c"),
            )
            for x in self.problem.variables
        ]
        for i, row in enumerate(rows):
            drift = rhs_rates(form, tableau, [ONE * (k == i) for k in range(len(rows))], "b")
            found.append(self._datum(RowName(i + 1), row.rhs, drift))
        return found

    def _datum(self, label: str | RowName, value: Number, drift: ParametricRates | None) -> Datum:
        if drift is None:
            return Datum(label, value, None, Bounds(value, value))
        # A free variable that passes through 0 changes its half, not the problem's basis.
        halves = [
            x
            for s in self.finished.run.form.substitutions.values()
            if len(s.signs) == 2
            for x in s.signs
        ]
        drift, basic = replace(drift, origin=value), set(halves) & set(self.finished.tableau.basis)
        return Datum(label, value, drift, drift.interval(self.finished.tableau, basic))

    @cached_property
    def trials(self) -> list[tuple[int, Number]]:
        """Two right-hand sides to try a price on. Which are in its range cannot be guessed."""
        for i, datum in enumerate(self.data[len(self.problem.variables) :]):
            ends = (datum.range.upper, datum.range.lower)
            reaches = [end - datum.value for end in ends if end is not None and end != datum.value]
            if self.prices[i] and reaches:
                random = Random(f"{datum.value} {self.finished.solution.objective}")
                shares = sorted(_SHARES, key=lambda _: random.random())[:2]
                return [(i, datum.value + share * reaches[0]) for share in shares]
        return []


def begin(exercise: Exercise) -> State:
    finished = solved(exercise)
    if finished.solution.status is not Status.OPTIMAL:
        return ask_outcome(finished)
    return _ask(Analysis(exercise, finished), 0 if exercise.problem.rows else 1)


def _ask(analysis: Analysis, index: int) -> State:
    questions: list[type[OnAnalysis]] = [Prices, ReducedCosts, *[Range] * len(analysis.data)]
    questions += [UsePrice] * len(analysis.trials)
    return (
        questions[index](analysis, index) if index < len(questions) else Analysed(analysis, index)
    )


@dataclass(frozen=True)
class OnAnalysis(State):
    analysis: Analysis
    index: int

    answer_stays_hidden = True

    @property
    def subject(self) -> Tableau:
        return self.analysis.finished.tableau

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.subject.objective}

    @property
    def following(self) -> State:
        return _ask(self.analysis, self.index + 1)


class Prices(OnAnalysis, SheetQuestion):
    kind = "prices"

    @property
    def prompt(self) -> Message:
        """A degenerate basis may not last for any step, and z then changes at another rate."""
        return self.says("prompt-degenerate" if self.subject.is_degenerate else "prompt")

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(key) for key in self.preferred_answer()]]

    def preferred_answer(self) -> Sheet:
        return {f"R{i + 1}": price for i, price in enumerate(self.analysis.prices)}

    def judge(self, answer: Sheet) -> Verdict:
        right, wrong = self.preferred_answer(), self.wrong_blanks(answer)
        if not wrong:
            remarks = [self.says("degenerate")] * self.subject.is_degenerate
            return accept(self.following, self.says("accepted"), *remarks)
        key = "sign" if answer[wrong[0]] == -right[wrong[0]] else "wrong"
        sentence = self.says(key, row=RowName(int(wrong[0][1:])), given=answer[wrong[0]])
        return self.refusal(answer, "dual-read-sign", sentence)


class ReducedCosts(OnAnalysis, SheetQuestion):
    kind = "reduced-costs"

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(key) for key in self.preferred_answer()]]

    def preferred_answer(self) -> Sheet:
        return self.analysis.reduced_costs

    def judge(self, answer: Sheet) -> Verdict:
        # Half of the courses write them all with the opposite sign.
        opposite = {x: -cost for x, cost in self.preferred_answer().items()}
        if (wrong := self.wrong_blanks(answer)) and answer != opposite:
            return self.refusal(
                answer, "misread-solution", self.says("wrong", x=VariableName(wrong[0]))
            )
        return accept(self.following, self.says("accepted"))


class Range(OnAnalysis, IntervalQuestion):
    kind = "range"

    @property
    def datum(self) -> Datum:
        return self.analysis.data[self.index - 2]

    @property
    def is_cost(self) -> bool:
        return isinstance(self.datum.label, str)

    @property
    def message_args(self) -> Mapping[str, object]:
        what = say("range.cost" if self.is_cost else "range.rhs", label=self.datum.label)
        return {**super().message_args, "what": what, "value": self.datum.value}

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look" if self.is_cost else "look-rhs")

    def read(self, text: str, notation: Notation) -> Bounds:
        answer, now = super().read(text, notation), self.datum.value
        moved = Bounds(
            *(None if end is None else end + now for end in (answer.lower, answer.upper))
        )
        if re.search("[Δδ]|delta", text):
            return moved
        if answer != self.preferred_answer() == moved:
            raise UnreadableAnswer(self.says("as-change"))
        return answer

    def preferred_answer(self) -> Bounds:
        return self.datum.range

    def cause(self, direction: int) -> Message:
        drift, right = self.datum.rates, self.datum.range
        if drift is None:
            return self.says("fixed")
        end = right.upper if direction > 0 else right.lower
        x = next(v for v, at in drift.ends(self.subject, direction).items() if at == end)
        margin = ParametricCell(
            self.subject, drift, *((x, None) if x in self.subject.basis else (None, x))
        )
        return self.says("limited" if self.is_cost else "limited-rhs", x=x, margin=margin)

    def judge(self, answer: Bounds) -> Verdict:
        datum = self.datum
        as_tabled = datum.rates.interval(self.subject) if datum.rates else None
        if answer not in (datum.range, as_tabled):
            return self.refusal(answer)
        if self.is_cost:
            return accept(self.following, self.says("accepted", range=answer))
        price = self.analysis.prices[self.index - 2 - len(self.analysis.problem.variables)]
        remarks = [self.says("one-sided")] * (datum.value in (datum.range.lower, datum.range.upper))
        return accept(
            self.following, self.says("accepted-rhs", range=answer, price=price), *remarks
        )


class UsePrice(OnAnalysis, ChoiceQuestion):
    kind = "use-price"
    understood = (Word.YES, Word.NO)

    @cached_property
    def message_args(self) -> Mapping[str, object]:
        analysis = self.analysis
        i, value = analysis.trials[self.index - 2 - len(analysis.data)]
        datum, now = (
            analysis.data[len(analysis.problem.variables) + i],
            analysis.finished.solution.objective,
        )
        changed = analysis.exercise.with_problem(analysis.problem.with_rhs(i, value)).with_given(
            basis=None
        )
        return {
            "z": self.subject.objective,
            "row": datum.label,
            "value": value,
            "range": datum.range,
            "is_inside": not datum.range.intersect(Bounds(value, value)).is_empty,
            "predicted": (now or ZERO) + analysis.prices[i] * (value - datum.value),
            "actual": solved(changed).solution.objective,
        }

    def preferred_answer(self) -> Choice:
        return Word.YES if self.message_args["is_inside"] else Word.NO

    def judge(self, answer: Choice) -> Verdict:
        facts = self.message_args
        if not facts["is_inside"] and facts["actual"] == facts["predicted"]:
            return accept(self.following, self.says("lucky"))
        key = "yes" if facts["is_inside"] else "no-infeasible" if facts["actual"] is None else "no"
        if answer is self.preferred_answer():
            return accept(self.following, self.says(key))
        return refuse("range-end" if facts["is_inside"] else "price-beyond-range", self.says(key))


class Analysed(OnAnalysis, Ending):
    @property
    def solution(self) -> Solution:
        return self.analysis.finished.solution

    def findings(self) -> Mapping[str, object]:
        ends = [
            (datum.label, [datum.range.lower, datum.range.upper]) for datum in self.analysis.data
        ]
        count = len(self.analysis.problem.variables)
        return {"ranges": {"costs": dict(ends[:count]), "rhs": [pair for _, pair in ends[count:]]}}
