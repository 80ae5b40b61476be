"""Gomory's method: where it stands between cuts, and the choice of a source row."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine import cuts, integers
from tutor.engine.artificials import big_m_objective
from tutor.engine.cuts import SourceRow
from tutor.engine.relaxation import Relaxation
from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import TableauState
from tutor.lessons.integer import common
from tutor.lessons.nesting import OuterLesson, within
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.state import ClickTarget, SimplexEnding
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import Message, and_list, say
from tutor.model.notation import Notation
from tutor.model.numbers import ONE, ZERO, Number, fractional_part
from tutor.model.options import Level, Options, Reoptimize
from tutor.model.problem import Point, Problem, Row
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable, VariableKind
from tutor.parsing.answers.names import row_number
from tutor.typesetting.terms import Equals, assignments

_TEXTBOOK_CUTS = 6  # after which the textbook's choice is taken to have stalled


def begin(exercise: Exercise) -> State:
    first = common.begin_relaxation(exercise, integers.with_integer_data(exercise.problem))
    return within(Cutting(exercise), first)


@dataclass(frozen=True)
class Cutting(OuterLesson):
    exercise: Exercise
    cuts: tuple[Row, ...] = ()  # the dropped ones too
    optima: tuple[Point, ...] = ()
    pivots: common.Pivots = ()
    is_lexicographic: bool = False

    @property
    def progress(self) -> Message:
        return say("progress.cuts", count=len(self.cuts))

    @property
    def options(self) -> Options:
        return self.exercise.options

    @property
    def stage(self) -> Message:
        return say("stage.cut", number=len(self.cuts)) if self.cuts else say("stage.relaxation")

    @property
    def values(self) -> list[Number]:
        return [self.exercise.problem.objective.at(point) for point in self.optima]

    def at_level(self, level: Level) -> "Cutting":
        return replace(self, exercise=self.exercise.with_options(level=level))

    def resume(self, ending: SimplexEnding) -> State:
        run, status = ending.run, ending.solution.status
        cutting = replace(self, pivots=(*self.pivots, *ending.pivots))
        if status is not Status.OPTIMAL:
            if not self.cuts:
                return common.without_optimum(self.exercise, ending)
            return cutting.concluded(TableauState(run), Solution(status))
        reached = relaxation = Relaxation.at_optimum(run.form, run.tableau)
        has_stalled = self.values[-2:] == [reached.value] * 2 or len(self.cuts) >= _TEXTBOOK_CUTS
        cutting = replace(cutting, is_lexicographic=self.is_lexicographic or has_stalled)
        if self.exercise.problem.fractional_at(reached.point):
            relaxation = cuts.with_free_variables_basic(reached)
            if cutting.is_lexicographic:
                relaxation = cuts.lexicographic_optimum(relaxation)
        is_moved = relaxation.tableau.basis != reached.tableau.basis
        cutting = replace(cutting, optima=(*self.optima, relaxation.point))
        shown = common.run_on(relaxation, self.exercise.options)
        # The same tableau stays on the same page.
        is_same = shown.tableau == run.tableau
        return IsInteger(run if is_same else shown, cutting, is_moved)

    def concluded(self, last: State, result: Solution) -> State:
        made = [{"a": row.terms, "b": row.rhs} for row in self.cuts]
        bound = self.values[-1] if result.status is Status.LIMIT else result.objective
        facts = self.pivots, self.optima[0], bound, {"cuts": made}
        return common.Concluded(self.exercise, last, result, *facts)

    def cut_by(self, relaxation: Relaxation, row: Row) -> State:
        options, name = self.exercise.options, f"g{len(self.cuts) + 1}"
        row = replace(row, slack=name)
        run = common.run_on(relaxation.with_rows_changed(add=row), options)
        is_big_m = options.reoptimize is Reoptimize.BIG_M
        first = flow.start_phase(_with_artificial(run)) if is_big_m else flow.ask_dual_leaving(run)
        return within(replace(self, cuts=(*self.cuts, row)), first)


def _with_artificial(run: SimplexRun) -> SimplexRun:
    """The last row is turned to have a positive value, which an artificial takes."""
    form, t = run.form, run.tableau
    a = Variable(len(t.columns), form.namer().fresh(f"a{len(t.basis)}"), VariableKind.ARTIFICIAL)
    rows = (*((*row, ZERO) for row in t.rows[:-1]), (*(-entry for entry in t.rows[-1]), ONE))
    t = replace(t, columns=(*t.columns, a), rows=rows, rhs=(*t.rhs[:-1], -t.rhs[-1]))
    t = replace(t, basis=(*t.basis[:-1], a), nonbasic_order=())
    *others, last = run.equations
    equations = (*((*e[:-1], ZERO, e[-1]) for e in others), (*last[:-1], -last[-2], last[-1]))
    # Only the new row is left to price out.
    objective = big_m_objective(form, t)
    gains = (*t.gains, objective.costs[-1] * objective.sense.sign)
    t = replace(t, objective=objective, gains=gains)
    return SimplexRun(form, run.options, t, equations, Phase.BIG_M)


@dataclass(frozen=True)
class AtOptimum(TableauState):
    cutting: Cutting

    @cached_property
    def relaxation(self) -> Relaxation:
        return Relaxation(self.run.form, self.tableau)

    @property
    def progress(self) -> Message:
        return self.cutting.progress

    @property
    def original(self) -> Problem:
        return self.cutting.exercise.problem

    def at_level(self, level: Level) -> State:
        return replace(self, run=self.run.at_level(level), cutting=self.cutting.at_level(level))

    def ended(self, point: Point | None) -> State:
        """With no point, at a limit."""
        last = AtOptimum(self.run, self.cutting)
        if point is None:
            return self.cutting.concluded(last, Solution(Status.LIMIT))
        value = self.original.objective.at(point)
        return self.cutting.concluded(last, Solution(Status.OPTIMAL, value, point))


@dataclass(frozen=True)
class IsInteger(AtOptimum, ChoiceQuestion):
    is_moved: bool  # the tutor has gone on to another optimal basis

    kind = "is-integer"
    understood = (Word.YES, Word.NO, Word.ROUND)

    @property
    def variables(self) -> tuple[()]:
        return ()

    @property
    def prompt(self) -> Message:
        key = "prompt-lexicographic" if self.cutting.is_lexicographic else "prompt-free"
        return self.says(key if self.is_moved else "prompt")

    def preferred_answer(self) -> Choice:
        return Word.NO if self.original.fractional_at(self.relaxation.point) else Word.YES

    def judge(self, answer: Choice) -> Verdict:
        point = self.relaxation.point
        fractional = self.original.fractional_at(point)
        if not fractional:
            reason = self.says("yes", point=assignments(point))
            if answer is Word.NO:
                return refuse("integer-misjudged", reason)
            return accept(self.ended(point), reason)
        reason = self.says("no", values=assignments(fractional))
        if answer is Word.NO:
            return self._go_on(reason)
        if answer is Word.YES:
            return refuse("integer-misjudged", reason)
        if lucky := common.proven_rounding(self.original, point):
            sentence = say("rounding.proven", point=assignments(lucky))
            return accept(self.ended(lucky), sentence, follows_rule=False)
        return common.refuse_rounding(self.original, point)

    def _go_on(self, reason: Message) -> Verdict:
        choice = PickSource(self.run, self.cutting)
        if len(self.cutting.cuts) >= self.cutting.exercise.options.limit(limits.CUTS):
            return accept(self.ended(None), reason)
        if any(value.denominator > 10 ** (limits.DIGITS // 2) for value in self.tableau.rhs):
            return accept(self.ended(None), reason, self.says("too-long"))
        if not choice.sources:
            return accept(self.ended(None), reason, self.says("no-cut"))
        return accept(choice, reason)


class PickSource(AtOptimum, ChoiceQuestion):
    kind = "source-row"
    click_target = ClickTarget.ROW
    understood = (Word.OBJECTIVE, Word.DROP, Word.ROUND)

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.tableau.objective}

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.OBJECTIVE, Word.DROP) if self.cutting.cuts else (Word.OBJECTIVE,)

    @cached_property
    def sources(self) -> dict[Choice, SourceRow]:
        """Those that give a cut, in lexicographic order."""
        form, found = self.run.form, dict[Choice, SourceRow]()
        if objective := cuts.source_from_objective(self.relaxation):
            found[Word.OBJECTIVE] = objective
        # The lexicographic rule is about a free variable itself, not its negative half.
        turned = {x for s in form.substitutions.values() for x in list(s.signs)[1:]}
        for y in sorted(cuts.integer_columns(form) & set(self.tableau.basis)):
            factor = -ONE if y in turned and self.cutting.is_lexicographic else ONE
            found[y] = cuts.source_from_row(self.relaxation, y, factor)
        fractional = {y: source for y, source in found.items() if fractional_part(source.rhs)}
        return {y: source for y, source in fractional.items() if cuts.gomory_row(form, source)}

    def read(self, text: str, notation: Notation) -> Choice:
        is_cost_row = text.strip() in (self.tableau.objective.name, "Δ") or row_number(text) == 0
        if is_cost_row and not self.is_name(text, notation):
            return Word.OBJECTIVE
        return super().read(text, notation)

    def preferred_answer(self) -> Choice:
        if self.relaxation.inactive_added_rows:
            return Word.DROP
        own = [
            y for y in self.tableau.basis if y in self.sources and y.kind is VariableKind.DECISION
        ]
        if self.cutting.is_lexicographic or not own:
            return next(iter(self.sources))
        return max(own, key=lambda y: fractional_part(self.tableau.values[y]))

    def judge(self, answer: Choice) -> Verdict:
        from tutor.lessons.integer.cutting import Fractions

        if answer is Word.ROUND:
            return IsInteger(self.run, self.cutting, False).judge(answer)
        if answer is Word.DROP:
            return self._drop()
        if source := self.sources.get(answer):
            accepted = self.says("accepted", value=source.rhs)
            is_ruled = self.cutting.is_lexicographic and answer == next(iter(self.sources))
            after = Fractions(self.run, self.cutting, source)
            return accept(after, accepted, *[self.says("lexicographic")] * is_ruled)
        return self._refusal(answer)

    def _refusal(self, y: Choice) -> Verdict:
        tableau = self.tableau
        if not isinstance(y, Variable):
            if not (source := cuts.source_from_objective(self.relaxation)):
                return refuse("row-continuous", self.says("continuous", y=tableau.objective))
            value, shown = source.rhs, Equals(tableau.objective, self.relaxation.value)
        elif y not in tableau.basis:
            return refuse("row-already-integer", self.says("nonbasic", y=y))
        else:
            value, shown = tableau.values[y], Equals(y, tableau.values[y])
        if not fractional_part(value):
            return refuse("row-already-integer", self.says("integer", value=shown))
        if isinstance(y, Variable) and y not in cuts.integer_columns(self.run.form):
            return refuse("row-continuous", self.says("continuous", y=y))
        return refuse("row-continuous", self.says("free"))

    def _drop(self) -> Verdict:
        if not (idle := self.relaxation.inactive_added_rows):
            return refuse("cut-dropped", self.says("none-idle"))
        smaller = self.relaxation.with_rows_changed(drop=tuple(idle.values()))
        after = PickSource(common.run_on(smaller, self.run.options), self.cutting)
        return accept(after, self.says("dropped", slacks=and_list(idle)))
