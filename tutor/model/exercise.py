"""An exercise: a problem, its wording, and how it is to be played."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from tutor.model.control import ControlSystem
from tutor.model.errors import InputError, Place
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Number
from tutor.model.options import Options, Task
from tutor.model.problem import Point, Problem, Sense
from tutor.model.recipe import Recipe
from tutor.model.solution import Status
from tutor.model.source import Source
from tutor.model.text import LocalizedText
from tutor.model.variation import Parameter, ProblemChange

DEFAULT_POINTS = Number(10)  # for a task that is given none


@dataclass(frozen=True)
class WalkthroughStep:
    answer: str
    note: LocalizedText
    place: Place


@dataclass(frozen=True)
class StatedAnswer:
    """The answer that an exercise's author states, for `check` to test."""

    place: Place
    status: Status | None = None
    objective: Number | None = None
    values: Point = field(default_factory=dict)


@dataclass(frozen=True)
class Exercise:
    """With several tasks, each of its `parts` is an exercise of one task."""

    source: Source
    problem: Problem
    title: LocalizedText
    statement: LocalizedText = field(default_factory=LocalizedText)
    teaches: LocalizedText = field(default_factory=LocalizedText)
    options: Options = field(default_factory=Options)
    notation: Notation | None = None
    start_basis: tuple[str, ...] | None = None
    points: tuple[Point, ...] = ()  # for the tasks that are about given points
    dual_point: tuple[Number, ...] | None = None
    parameter: Parameter | None = None
    alteration: ProblemChange | None = None
    blocks: tuple[tuple[str, ...], ...] = ()  # of variables, for a decomposition
    control: ControlSystem | None = None  # that the problem comes from
    epsilon: Number = ZERO  # the gap that the adaptive method may stop at
    written: Problem | None = None  # if the problem is a rewriting of the author's
    goal: Sense | None = None  # that a rewritten form must have
    walkthrough: tuple[WalkthroughStep, ...] = ()
    parts: tuple["Exercise", ...] = ()
    position: tuple[int, int] | None = None  # of a part: its number, and how many there are
    wording: LocalizedText = field(default_factory=LocalizedText)  # of its task
    worth: Number = DEFAULT_POINTS
    of: str = "problem"  # or what its task works on instead: the dual, or the relaxation
    is_turned: bool = False  # `problem` has been made that already
    meanings: Mapping[str, LocalizedText] = field(default_factory=dict)  # of the variables
    claim: StatedAnswer | None = None
    recipe: Recipe | None = None  # that its problem was made by
    notices: tuple[InputError, ...] = ()  # how the reader took what it could have taken otherwise
    places: Mapping[str, Place] = field(default_factory=dict)  # of each key, for later faults

    def place_of(self, key: str) -> Place:
        return self.places.get(key, Place(self.source.file))

    @property
    def tasks(self) -> tuple["Exercise", ...]:
        return self.parts or (self,)

    @property
    def setting(self) -> object:
        """What is to be worked, whatever its wording and its points."""
        own = self.recipe or self.problem, self.parameter, self.blocks, self.epsilon
        return own, [
            (t.options.task, t.of, t.start_basis, t.points, t.alteration) for t in self.tasks
        ]

    @property
    def hides_problem(self) -> bool:
        return any(part.options.task is Task.MODEL for part in self.tasks)

    def with_options(self, **changes: Any) -> "Exercise":
        """The exercise played another way; its walkthrough is kept only if nothing changes."""
        if self.parts and "task" in changes:
            own = (part for part in self.parts if part.options.task == changes["task"])
            alone = replace(next(own, self), parts=(), position=None, walkthrough=())
            return alone.with_options(**changes)
        options = replace(self.options, **changes)
        others = {key: value for key, value in changes.items() if key != "method"}
        parts = tuple(
            part.with_options(**changes if part.options.task is Task.SOLVE else others)
            for part in self.parts
        )
        if (options, parts) == (self.options, self.parts):
            return self
        places = {key: place for key, place in self.places.items() if key not in changes}
        return replace(self, options=options, places=places, walkthrough=(), parts=parts)
