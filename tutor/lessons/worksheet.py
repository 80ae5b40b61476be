"""Questions that are made from data, for methods that work on a sheet of numbers.

Such a lesson is a chain of functions, each of which returns its question and says what follows.
It need not know the level: arithmetic is passed over where the tutor does it.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.flow import SideTrip
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import Question, at_level
from tutor.lessons.numeric import Sheet, SheetQuestion
from tutor.lessons.rows import Rows, read_rows, spell_rows
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import BigM, Number
from tutor.model.options import Level
from tutor.model.problem import Point, Problem
from tutor.model.solution import Solution
from tutor.model.variable import Variable, VariableKind
from tutor.parsing.answers.names import find_word
from tutor.parsing.answers.vector_parser import Blank
from tutor.typesetting.terms import ExactNumber, VariableName, assignments

Numbers = Mapping[str, Number]


@dataclass(frozen=True)
class Worksheet:
    """What is known so far. The scenes of one `page` are shown as one, the fullest."""

    page: object
    title: Message
    heads: Sequence[object] = ()
    lines: Sequence[tuple[object, Sequence[object]]] = ()  # a label, and what is under the heads
    notes: Sequence[Message] = ()
    problem: Problem | None = None  # whose region is drawn
    path: Sequence[Point] = ()
    beside: Sequence[Point] = ()  # another path, to compare with
    side_trip: Callable[[], SideTrip] | None = None

    def with_line(self, label: object, values: Mapping[Any, object]) -> "Worksheet":
        return replace(self, lines=(*self.lines, (label, [values.get(h) for h in self.heads])))

    def noting(self, *notes: Message) -> "Worksheet":
        return replace(self, notes=(*self.notes, *notes))


@dataclass(frozen=True)
class OnScene(State):
    scene: Worksheet

    def at_level(self, level):
        return self

    @property
    def subject(self) -> object:
        return self.scene.page

    def side_trip(self, exercise, target) -> SideTrip | None:
        return self.scene.side_trip() if self.scene.side_trip else None


@dataclass(frozen=True)
class Asked(OnScene, Question[Any]):
    topic: str
    _: KW_ONLY
    given: Mapping[str, object] = field(default_factory=dict)
    level: Level = Level.COMPUTE

    @property
    def kind(self) -> str:  # type: ignore[override]
        return self.topic

    @property
    def message_args(self) -> Mapping[str, object]:
        return self.given

    def at_level(self, level: Level) -> State:
        return replace(self, level=level)

    def _levelled(self, verdict: Verdict) -> Verdict:
        return replace(verdict, outcome=verdict.outcome and at_level(verdict.outcome, self.level))


@dataclass(frozen=True)
class Decision(Asked, ChoiceQuestion):
    """A name on the scene, or a word. A constraint's name is its row's, such as R3."""

    names: Sequence[Variable]
    offered: tuple[Word, ...]
    best: Choice
    rule: Callable[[Any], Verdict]

    @property
    def variables(self) -> Sequence[Variable]:
        return self.names

    @property
    def understood(self) -> tuple[Word, ...]:  # type: ignore[override]
        return self.offered

    @property
    def numbered(self) -> Mapping[int, Choice]:
        return {j.column: j for j in self.names if j.kind is VariableKind.ROW}

    def preferred_answer(self) -> Choice:
        return self.best

    def judge(self, answer: Choice) -> Verdict:
        return self._levelled(self.rule(answer))


@dataclass(frozen=True)
class Figures(Asked, SheetQuestion):
    """Numbers, by name. An empty sheet stands for the question's word, if it has one."""

    right: Numbers
    then: Callable[[], State]
    _: KW_ONLY
    is_arithmetic: bool = True
    may_round: bool = False  # the board may show decimals, from which it cannot be had exactly
    word: Word | None = None
    width: int = 0  # of the rows of a matrix
    slips: Mapping[str, Numbers] = field(default_factory=dict)  # what each mistake would give
    # For an answer that is not the tutor's, which may be right too.
    other: Callable[[Numbers], Verdict | None] = lambda answer: None
    keys: Sequence[str] = ()  # if the right answer is the word

    @property
    def words(self) -> tuple[Word, ...]:
        return (self.word,) if self.word else ()

    def at_level(self, level: Level) -> State:
        is_passed = not (self.right or self.keys) or (
            self.is_arithmetic and not level.asks_arithmetic
        )
        return at_level(self.then(), level) if is_passed else super().at_level(level)

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        blanks = [Blank(key) for key in self.keys or self.right]
        width = self.width or len(blanks)
        return [blanks[k : k + width] for k in range(0, len(blanks), width)]

    def read(self, text: str, notation: Notation) -> Sheet:
        return {} if find_word(text, self.words) else super().read(text, notation)

    def spell(self, answer: Sheet, notation: Notation = DEFAULT_NOTATION) -> str:
        return super().spell(answer, notation) if answer else str(self.word)

    def preferred_answer(self) -> Sheet:
        return self.right

    def judge(self, answer: Sheet) -> Verdict:
        if answer == self.right:
            return self._levelled(accept(self.then(), self.says("accepted" if answer else "none")))
        numbers = {key: value for key, value in answer.items() if not isinstance(value, BigM)}
        verdict = self.other(numbers) if numbers == answer else None
        if self.may_round and self.is_rounded(answer) and not (verdict and verdict.outcome):
            exact = assignments(
                {VariableName(key): ExactNumber(value) for key, value in self.right.items()}
            )
            verdict = accept(self.then(), say("rounding.played", exact=exact), follows_rule=False)
        if verdict:
            return self._levelled(verdict)
        for mistake, result in self.slips.items():
            if answer == result:
                return refuse(mistake, self.says(mistake), wrong_parts=self.wrong_blanks(answer))
        return self.refusal(answer, "arithmetic", self.says("wrong"))


@dataclass(frozen=True)
class Selection(Asked):
    """Some of the constraints, by their numbers."""

    count: int
    right: Rows
    rule: Callable[[Rows], Verdict]

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def read(self, text: str, notation: Notation) -> Rows:
        return read_rows(text, range(1, self.count + 1), {})

    def spell(self, answer: Rows, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_rows(answer)

    def likely_answers(self) -> Iterable[Rows]:
        return [self.right ^ {n + 1} for n in range(self.count)]

    def preferred_answer(self) -> Rows:
        return self.right

    def judge(self, answer: Rows) -> Verdict:
        return self._levelled(self.rule(answer))


@dataclass(frozen=True)
class WorksheetEnding(OnScene, Ending):
    result: Solution
    remarks: Sequence[Message] = ()
    extras: Mapping[str, object] = field(default_factory=dict)
    exchanges: Sequence[tuple[Variable, Variable]] = ()
    shows_solution: bool = True  # type: ignore[misc]

    compares_rules = False

    @property
    def solution(self) -> Solution:
        return self.result

    @property
    def pivots(self) -> list[tuple[Variable, Variable]]:
        return list(self.exchanges)

    def findings(self) -> Mapping[str, object]:
        return self.extras


def named(values: Mapping[Variable, Number]) -> dict[str, Number]:
    return {variable.name: value for variable, value in values.items()}


def numbered(letter: str, values: Iterable[Number]) -> dict[str, Number]:
    return {f"{letter}{k}": value for k, value in enumerate(values, start=1)}


def opposite(values: Numbers) -> dict[str, Number]:
    return {key: -value for key, value in values.items()}


def yes_or_no(
    scene: Worksheet,
    topic: str,
    is_so: bool,
    reason: Message,
    mistake: str,
    then: Callable[[], State],
) -> Decision:
    right = Word.YES if is_so else Word.NO

    def rule(answer: Choice) -> Verdict:
        return accept(then(), reason) if answer is right else refuse(mistake, reason)

    return Decision(scene, topic, (), (Word.YES, Word.NO), right, rule)
