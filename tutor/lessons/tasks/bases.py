"""How many bases there can be, and what each one is."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from itertools import islice
from math import comb, perm
from typing import ClassVar

from tutor.engine import rules
from tutor.engine.bases import CandidateBasis, EquationSystem
from tutor.engine.matrices import Matrix
from tutor.engine.simplex_run import SimplexRun
from tutor.engine.standard_form import standard_form
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.flow import SideTrip
from tutor.lessons.core.names import Word
from tutor.lessons.core.solving import TaskEnding
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.numeric import NumberQuestion, Sheet, SheetQuestion
from tutor.lessons.simplex import flow
from tutor.lessons.tasks.common import solved
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, Message, and_list, say
from tutor.model.notation import Notation
from tutor.model.numbers import Number, Value
from tutor.model.options import Level, Options
from tutor.model.solution import Solution, Status
from tutor.parsing.answers.vector_parser import Blank
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import assignments


class Stage(IntEnum):
    MATRIX = 0
    DETERMINANT = 1
    INVERSE = 2
    SOLUTION = 3
    KIND = 4
    QUALITY = 5


@dataclass(frozen=True)
class Survey:
    exercise: Exercise
    system: EquationSystem
    candidates: tuple[CandidateBasis, ...]
    level: Level
    done: int = 0  # how many have been classified
    stage: int = Stage.MATRIX  # the first thing that is not yet settled about the next

    def side_trip(self, exercise, target) -> SideTrip | None:
        """A basis that has been classified, by its number; the latest if none is given."""
        known = {
            str(k): c for k, c in enumerate(self.candidates[: self.done], 1) if not c.is_singular
        }
        candidate = known.get(target) if target else next(reversed(known.values()), None)
        if candidate is None:
            return None
        equations = tuple(
            (*row, b) for row, b in zip(self.system.rows, self.system.rhs, strict=True)
        )
        run = SimplexRun(
            self.system.form, Options(level=Level.EXPLORE), candidate.tableau, equations
        )
        label = say("excursion.basis", basis=ItemList(candidate.basis))
        return SideTrip(
            label, exercise.with_options(level=Level.EXPLORE), flow.ask_entering(run.started())
        )


def begin(exercise: Exercise) -> State:
    system = EquationSystem(standard_form(exercise.problem))
    candidates = tuple(islice(system.candidates(), exercise.options.limit(limits.BASES)))
    return Count(Survey(exercise, system, candidates, exercise.options.level))


def _ask(survey: Survey) -> State:
    if survey.done == len(survey.candidates):
        return Surveyed(survey.exercise, survey)
    candidate = survey.candidates[survey.done]
    asked: list[type[OnBasis]] = []
    if candidate.basis and survey.level.asks_arithmetic:
        asked = [Determinant] if candidate.is_singular else [Determinant, BasicSolution]
        if survey.level is Level.COMPUTE:
            asked += [BasisMatrix] if candidate.is_singular else [BasisMatrix, Inverse]
    asked += [Kind, Quality] if candidate.is_feasible else [Kind]
    left = [question for question in asked if question.stage >= survey.stage]
    if not left:
        return _ask(replace(survey, done=survey.done + 1, stage=Stage.MATRIX))
    return min(left, key=lambda question: question.stage)(survey)


@dataclass(frozen=True)
class Count(NumberQuestion):
    survey: Survey

    kind = "basis-count"

    @property
    def subject(self) -> EquationSystem:
        return self.survey.system

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"n": len(self.subject.form.columns), "m": len(self.subject.rows)}

    def at_level(self, level: Level) -> State:
        return Count(replace(self.survey, level=level))

    def read(self, text: str, notation: Notation) -> Value:
        if found := re.fullmatch(r"(?i)\s*C\s*\(([0-9]{1,3})\s*[,;]\s*([0-9]{1,3})\s*\)\s*", text):
            return Number(comb(*sorted(map(int, found.groups()), reverse=True)))
        return super().read(to_keyboard_text(text).removeprefix("<="), notation)

    def preferred_answer(self) -> Value:
        return Number(self.subject.candidate_count)

    def judge(self, answer: Value) -> Verdict:
        if answer == self.preferred_answer():
            return accept(_ask(self.survey), self.says("accepted", total=answer))
        is_ordered = answer == perm(len(self.subject.form.columns), len(self.subject.rows))
        return refuse("basis-count", self.says("ordered" if is_ordered else "wrong", given=answer))


@dataclass(frozen=True)
class OnBasis(State):
    survey: Survey

    stage: ClassVar[Stage]

    @property
    def subject(self) -> CandidateBasis:
        return self.survey.candidates[self.survey.done]

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"basis": ItemList(self.subject.basis), "z": self.survey.system.form.objective}

    @property
    def progress(self) -> Message:
        return say("progress.bases", number=self.survey.done + 1, of=len(self.survey.candidates))

    @property
    def following(self) -> State:
        return _ask(replace(self.survey, stage=self.stage + 1))

    def at_level(self, level: Level) -> State:
        return _ask(replace(self.survey, level=level))

    def side_trip(self, exercise, target) -> SideTrip | None:
        return self.survey.side_trip(exercise, target)


class BasisSheet(OnBasis, SheetQuestion):
    """A matrix to fill in."""

    @property
    def matrix(self) -> Matrix:
        return self.subject.matrix

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(f"{i}/{j}") for j in range(len(row))] for i, row in enumerate(self.matrix)]

    def preferred_answer(self) -> Sheet:
        return {f"{i}/{j}": a for i, row in enumerate(self.matrix) for j, a in enumerate(row)}

    def judge(self, answer: Sheet) -> Verdict:
        right = self.preferred_answer()
        if not (wrong := self.wrong_blanks(answer)):
            return accept(self.following, self.says("accepted"))
        if all(answer[key] == right.get("/".join(key.split("/")[::-1])) for key in right):
            return refuse("not-transposed", say("bases.transposed"), wrong_parts=wrong)
        i, j = (int(index) for index in wrong[0].split("/"))
        return self.refusal(answer, "arithmetic", self.says("wrong", i=i + 1, j=j + 1))


class BasisMatrix(BasisSheet):
    kind, stage = "basis-matrix", Stage.MATRIX


class Inverse(BasisSheet):
    kind, stage = "basis-inverse", Stage.INVERSE

    @property
    def matrix(self) -> Matrix:
        return self.subject.inverse


class BasicSolution(BasisSheet):
    kind, stage = "basic-solution", Stage.SOLUTION

    @property
    def matrix(self) -> Matrix:
        return [[value] for value in self.subject.values.values()]

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(f"{i}/0", names=x.names)] for i, x in enumerate(self.subject.values)]


class Determinant(OnBasis, NumberQuestion):
    kind, stage = "determinant", Stage.DETERMINANT

    def preferred_answer(self) -> Value:
        return self.subject.determinant

    def judge(self, answer: Value) -> Verdict:
        if answer == self.preferred_answer():
            return accept(self.following, self.says("accepted", value=answer))
        key = "sign" if answer == -self.preferred_answer() else "wrong"
        return refuse("arithmetic", self.says(key, given=answer))


class Kind(OnBasis, ChoiceQuestion):
    kind, stage = "basis-kind", Stage.KIND
    understood = (Word.SINGULAR, Word.INFEASIBLE, Word.FEASIBLE, Word.DEGENERATE, Word.OPTIMAL)

    @property
    def words(self) -> tuple[Word, ...]:
        return self.understood[:3]

    def preferred_answer(self) -> Choice:
        if self.subject.is_singular:
            return Word.SINGULAR
        return Word.FEASIBLE if self.subject.is_feasible else Word.INFEASIBLE

    def judge(self, answer: Choice) -> Verdict:
        candidate, right = self.subject, self.preferred_answer()
        if right is Word.FEASIBLE and answer in Quality.understood:
            return Quality(self.survey).judge(answer)
        values = {} if candidate.is_singular else candidate.values
        negatives = assignments({x: value for x, value in values.items() if value < 0})
        reason = self.says(str(right), det=candidate.determinant, negatives=negatives)
        if answer is right:
            return accept(self.following, reason)
        is_about_matrix = Word.SINGULAR in (answer, right)
        return refuse("singular-misjudged" if is_about_matrix else "feasibility-misjudged", reason)


class Quality(OnBasis, ChoiceQuestion):
    kind, stage = "basis-quality", Stage.QUALITY
    understood = (Word.NEITHER, Word.DEGENERATE, Word.OPTIMAL, Word.BOTH)

    def preferred_answer(self) -> Choice:
        return self.understood[self.subject.is_degenerate + 2 * self.subject.is_optimal]

    def judge(self, answer: Choice) -> Verdict:
        candidate, tableau = self.subject, self.subject.tableau
        zeros = and_list(x for x, value in candidate.values.items() if not value)
        degeneracy = self.says("degenerate" if candidate.is_degenerate else "regular", zeros=zeros)
        optimality = self.says("optimal", value=tableau.objective_value)
        if improving := rules.entering_candidates(tableau):
            optimality = self.says("improves", x=improving[0], cost=cost_of(tableau, improving[0]))
        if answer in (Word.DEGENERATE, Word.BOTH) and not candidate.is_degenerate:
            return refuse("degeneracy-confused", degeneracy)
        if answer in (Word.OPTIMAL, Word.BOTH) and not candidate.is_optimal:
            return refuse("stopped-early", optimality)
        if answer is Word.NEITHER and candidate.is_degenerate:
            return refuse("degeneracy-confused", degeneracy)
        if answer is Word.NEITHER and candidate.is_optimal:
            return refuse("optimum-missed", optimality)
        # Half of "both" is still true, so it is played, and the other half is pointed out.
        return accept(
            self.following, degeneracy, optimality, follows_rule=answer is self.preferred_answer()
        )


@dataclass(frozen=True)
class Surveyed(TaskEnding):
    survey: Survey

    @property
    def subject(self) -> Survey:
        return self.survey

    @cached_property
    def solution(self) -> Solution:
        if len(self.survey.candidates) == self.survey.system.candidate_count:
            return solved(self.exercise).solution
        tableaux = [c.tableau for c in self.survey.candidates if c.is_feasible]
        if not tableaux:
            return Solution(Status.LIMIT)
        point = self.survey.system.form.point(max(tableaux, key=lambda t: t.score).values)
        return Solution(Status.LIMIT, self.exercise.problem.objective.at(point), point)

    def side_trip(self, exercise, target) -> SideTrip | None:
        return self.survey.side_trip(exercise, target)

    def findings(self) -> Mapping[str, object]:
        return {
            "bases": [
                {
                    "basis": candidate.basis,
                    "singular": candidate.is_singular,
                    "feasible": candidate.is_feasible,
                    "degenerate": candidate.is_degenerate,
                    "optimal": candidate.is_optimal,
                }
                for candidate in self.survey.candidates
            ]
        }
