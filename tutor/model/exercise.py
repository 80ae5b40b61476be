"""An exercise: a problem together with everything that its author says about it.

`tutor.parsing.problems.exercise` builds an `Exercise` from a file. The lessons play it, and the
views print it. The small classes here each hold one concern of an exercise.
"""

from collections.abc import Mapping
from dataclasses import field, replace
from enum import StrEnum
from itertools import groupby
from typing import TYPE_CHECKING, Any

from tutor.model.ask import Ask
from tutor.model.control import ControlSystem
from tutor.model.errors import InputError, Place
from tutor.model.exam_rules import ExamVersion
from tutor.model.frozen import frozen
from tutor.model.lesson_names import Task
from tutor.model.notation import Notation, SlackNaming
from tutor.model.numbers import ZERO, Number
from tutor.model.options import Options
from tutor.model.problem import Point, Problem, Sense
from tutor.model.recipe import Recipe
from tutor.model.solution import Status
from tutor.model.source import Source
from tutor.model.text import LocalizedText
from tutor.model.variation import Parameter, ProblemChange

if TYPE_CHECKING:  # Few exercises need these, and start-up does without them.
    from tutor.model.expected import Expected
    from tutor.model.letters import Letters, TableauCase

DEFAULT_POINTS = Number(10)  # what a task is worth if its author does not say


@frozen
class Wording:
    """The author's own words, in each language that they were written in."""

    title: LocalizedText = field(default_factory=LocalizedText)
    statement: LocalizedText = field(default_factory=LocalizedText)
    teaches: LocalizedText = field(default_factory=LocalizedText)
    task_statement: LocalizedText = field(default_factory=LocalizedText)  # of one task of several
    meanings: Mapping[str, LocalizedText] = field(default_factory=dict)  # by variable


@frozen
class PaperHeading:
    """What stands at the top of a paper. Each of its tasks has it too."""

    course: LocalizedText = field(default_factory=LocalizedText)
    date: LocalizedText = field(default_factory=LocalizedText)
    instructions: LocalizedText = field(default_factory=LocalizedText)
    # Only a task of a paper with `problems` has these two, as its wording is that of its problem.
    title: LocalizedText = field(default_factory=LocalizedText)
    statement: LocalizedText = field(default_factory=LocalizedText)


@frozen
class NamedBasis:
    """A choice of columns that an exercise asks about. It may prove not to be a basis."""

    names: tuple[str, ...]  # each is a variable's name or its index
    place: Place = field(compare=False)


@frozen
class Stop:
    """Where a task ends before the optimum. It has one count, or none to end after phase 1."""

    pivots: int | None = None
    cuts: int | None = None
    nodes: int | None = None


@frozen
class OwnQuestion:
    """What a teacher adds to the statement of their own question or essay."""

    expected: "Expected | None" = None  # An essay has none.
    hints: tuple[LocalizedText, ...] = ()
    explanation: LocalizedText = field(default_factory=LocalizedText)
    is_true_or_false: bool = False  # The teacher wrote "true" or "false", and not "yes" or "no".


@frozen
class GivenData:
    """What an exercise gives the student besides the problem. Each task uses a few of these."""

    basis: tuple[str, ...] | None = None  # the basic variables to start from
    # In work begun with the first release, a support is dropped if the first point is infeasible.
    drops_support_for_phase_one: bool = False
    # In an exam of the first release, a wrongly pruned node got its right fate.
    corrects_wrong_pruning: bool = False
    exam_version: ExamVersion = ExamVersion.OWN_ANSWERS  # A saved exam keeps the one that it had.
    # An exam's solution is worked as practice, but it must answer the questions of the exam.
    has_questions_of_exam: bool = False
    slack_naming: SlackNaming | None = None  # that of a given tableau, if it is not s1, s2, …
    bases: tuple[NamedBasis, ...] = ()  # the only ones that the task `bases` asks about
    points: tuple[Point, ...] = ()  # a starting point, or points to be examined
    rounded_start: Point | None = None  # the starting point as it was written, if it was moved
    finds_points: bool = False  # The student is to find the points that `task: kkt` examines.
    dual_point: tuple[Number, ...] | None = None
    parameter: Parameter | None = None
    change: ProblemChange | None = None  # what a what-if task asks about
    ask: Ask | None = None  # what the task `ask` asks for
    blocks: tuple[tuple[str, ...], ...] = ()  # the variables of each block of a decomposition
    control: ControlSystem | None = None  # the system that the problem was derived from
    epsilon: Number = ZERO  # the gap at which the adaptive method may stop
    stop: Stop | None = None
    letters: "Letters | None" = None  # those that stand in a given tableau
    cases: "tuple[TableauCase, ...]" = ()  # what the task `conditions` asks about, if not all
    question: OwnQuestion | None = None
    goal: Sense | None = None  # the sense that a rewritten form must have


@frozen
class Weight:
    """The share of a task's points that its author gives to one part of the marking scheme."""

    part: str
    share: Number
    place: Place | None = field(default=None, compare=False)


@frozen
class PaperEntry:
    """Where a task stands on a paper of several tasks, and how many points it is worth."""

    position: tuple[int, int] | None = None  # the task's number from 1, and the number of tasks
    points: Number = DEFAULT_POINTS
    weights: tuple[Weight, ...] = ()
    problem_number: int | None = None  # from 1, on a paper with `problems`
    number_in_problem: int = 1  # the task's number among those of its problem


class WorkedProblem(StrEnum):
    """The problem that a task works on: the stated one, or one that is derived from it."""

    PROBLEM = "problem"
    DUAL = "dual"
    RELAXATION = "relaxation"


@frozen
class TaskSubject:
    """How the problem that a task works on is related to the one that the author stated."""

    of: WorkedProblem = WorkedProblem.PROBLEM
    is_applied: bool = False  # `Exercise.problem` has already been replaced by the subject
    original: Problem | None = None  # the author's problem, if it was rewritten as a linear one


@frozen
class WalkthroughStep:
    """One answer of the author's own solution, with the note to be shown beside it."""

    answer: str
    note: LocalizedText
    place: Place
    problem_number: int | None = None  # on a paper, if the walkthrough is that of one problem


@frozen
class StatedAnswer:
    """The final answer that an exercise's author states, for the command `check` to test."""

    place: Place
    status: Status | None = None
    objective: Number | None = None
    values: Point = field(default_factory=dict)


@frozen
class AnswerKey:
    """What the author says about the solution."""

    walkthrough: tuple[WalkthroughStep, ...] = ()
    stated_answer: StatedAnswer | None = None


class StatedAs(StrEnum):
    """The way in which a problem was stated."""

    OTHER_FORMAT = "other-format"  # no exercise file: as on paper, LP, MPS, CSV, or made by code
    TEXT_IN_YAML = "text-in-yaml"  # one of those formats, under the key `problem`
    KEYS = "keys"  # with `maximize`, `subject_to` and the like
    TABLEAU = "tableau"
    GAME = "game"
    CONTROL = "control"
    RECIPE = "recipe"
    NOTHING = "nothing"  # a paper with `problems`, or tasks that need no program


@frozen
class Origin:
    """How an exercise's problem was stated, and what the reader noted while reading it."""

    stated_as: StatedAs = StatedAs.OTHER_FORMAT
    recipe: Recipe | None = None  # what the problem was generated from
    notices: tuple[InputError, ...] = ()  # how text that has two readings was read
    places: Mapping[str, Place] = field(default_factory=dict)  # where each key is, for later errors
    start: Place | None = None  # where a problem begins, on a paper with `problems`


@frozen
class Exercise:
    """A problem and the task to do on it.

    An exercise with several tasks has one exercise for each of them in `parts`. A paper with
    `problems` has no program of its own, and its `parts` are the tasks of all its problems.
    """

    source: Source
    problem: Problem
    wording: Wording
    options: Options = field(default_factory=Options)
    notation: Notation | None = None
    given: GivenData = field(default_factory=GivenData)
    parts: tuple["Exercise", ...] = ()
    # These are a paper's problems as they were read. What is played and printed is in `parts`.
    problems: tuple["Exercise", ...] = ()
    heading: PaperHeading = field(default_factory=PaperHeading)
    paper_entry: PaperEntry = field(default_factory=PaperEntry)
    subject: TaskSubject = field(default_factory=TaskSubject)
    answer_key: AnswerKey = field(default_factory=AnswerKey)
    origin: Origin = field(default_factory=Origin)

    @property
    def lone_start_point(self) -> Point | None:
        """The point that `start` gives a method to solve from, if it gives no basis with it."""
        has_point = "start" in self.origin.places and bool(self.given.points)
        if has_point and self.given.basis is None and self.options.task is Task.SOLVE:
            return self.given.points[0]
        return None

    @property
    def has_given_tableau(self) -> bool:
        """True if the work starts from a tableau, with or without its problem beside it."""
        return "tableau" in self.origin.places and self.subject.of is not WorkedProblem.DUAL

    @property
    def unsettled_letters(self) -> tuple[str, ...]:
        """The letters that have no value. With any, `problem` has only the columns' names."""
        return self.given.letters.unsettled if self.given.letters else ()

    def notation_or(self, usual: Notation, asked: Notation | None = None) -> Notation:
        """Return the notation asked for, or else the exercise's own, or else the usual one.

        Each of them keeps the names that a given tableau has for its slack variables.
        """
        notation = asked or self.notation or usual
        return replace(notation, slacks=self.given.slack_naming or notation.slacks)

    def place_of(self, key: str) -> Place:
        """Return where a key stands in the exercise's file, or just the file if it is not there."""
        return self.origin.places.get(key, self.origin.start or Place(self.source.file))

    @property
    def tasks(self) -> tuple["Exercise", ...]:
        """One exercise for each task: the parts, or this exercise if it has a single task."""
        return self.parts or (self,)

    @property
    def tasks_by_problem(self) -> list[tuple["Exercise", ...]]:
        """The tasks in order, in one group for each problem."""
        groups = groupby(self.tasks, lambda task: task.paper_entry.problem_number)
        return [tuple(tasks) for _, tasks in groups]

    @property
    def has_program(self) -> bool:
        """False for a paper with `problems`, and for a question or an essay that stands alone."""
        return bool(self.problem.variables)

    @property
    def has_variants(self) -> bool:
        """True if some problem is generated, so that each student gets another."""
        return any(task.origin.recipe for task in self.tasks)

    def shares_problem_with(self, other: "Exercise") -> bool:
        """Tell whether two tasks of a paper belong to the same problem."""
        return self.paper_entry.problem_number == other.paper_entry.problem_number

    @property
    def setting(self) -> object:
        """A value that is equal for two exercises that set the same work, however it is worded."""
        if self.problems:
            return [task.setting for task in self.parts]
        given = self.given
        shared = (self.origin.recipe or self.problem, given.parameter, given.blocks, given.epsilon)
        return shared, [task._task_setting for task in self.tasks]

    @property
    def _task_setting(self) -> object:
        """The part of `setting` that each task has for itself."""
        given = self.given
        return (
            self.options.task,
            self.subject.of,
            given.basis,
            given.points,
            given.dual_point,
            given.change,
            given.ask,
            given.finds_points,
            given.bases,
            given.stop,
            given.letters,
            given.cases,
            given.goal,
        )

    @property
    def hides_problem(self) -> bool:
        """True if a task asks the student to write the model, which must then not be shown."""
        return any(part.options.task is Task.MODEL for part in self.tasks)

    @property
    def has_latest_exam_rules(self) -> bool:
        """False in an exam that was begun under an earlier `ExamVersion`."""
        return self.given.exam_version is ExamVersion.OWN_ANSWERS

    def as_practice(self) -> "Exercise":
        """Return the exercise with verdicts and hints. An exam keeps its own questions."""
        if not self.options.exam:
            return self.with_options(exam=False)
        return self.with_given_in_all_parts(has_questions_of_exam=True).with_options(exam=False)

    def with_problem(self, problem: Problem) -> "Exercise":
        return replace(self, problem=problem)

    def with_given(self, **changes: Any) -> "Exercise":
        """Return the exercise with some fields of its `GivenData` changed."""
        return replace(self, given=replace(self.given, **changes))

    def with_given_in_all_parts(self, **changes: Any) -> "Exercise":
        """Return the exercise with some fields of its `GivenData` changed, in its parts too."""
        parts = tuple(part.with_given_in_all_parts(**changes) for part in self.parts)
        return replace(self, parts=parts).with_given(**changes)

    def with_wording(self, **changes: Any) -> "Exercise":
        return replace(self, wording=replace(self.wording, **changes))

    def with_paper_entry(self, **changes: Any) -> "Exercise":
        return replace(self, paper_entry=replace(self.paper_entry, **changes))

    def with_answer_key(self, **changes: Any) -> "Exercise":
        return replace(self, answer_key=replace(self.answer_key, **changes))

    def with_origin(self, **changes: Any) -> "Exercise":
        return replace(self, origin=replace(self.origin, **changes))

    def with_options(self, **changes: Any) -> "Exercise":
        """Return the exercise with some of its options changed, in its parts too.

        Choosing a task keeps that task alone. The author's walkthrough is dropped if anything
        but `decimals` changes, since it answers the questions of the original options.
        """
        if self.parts and "task" in changes:
            return self._single_task(changes["task"]).with_options(**changes)
        options = replace(self.options, **changes)
        parts = tuple(part._with_options_as_part(changes) for part in self.parts)
        if options == self.options and parts == self.parts:
            return self
        # An error about a changed option must not point at the file's own choice.
        places = {key: place for key, place in self.origin.places.items() if key not in changes}
        changed = replace(self, options=options, parts=parts).with_origin(places=places)
        return changed if set(changes) == {"decimals"} else changed.with_answer_key(walkthrough=())

    def _single_task(self, task: Task) -> "Exercise":
        """Return the first part with this task, or else the whole, as an exercise of one task."""
        whole = next((problem for problem in self.problems if problem.has_program), self)
        chosen = next((part for part in self.parts if part.options.task == task), whole)
        options = replace(chosen.options, exam=self.options.exam, minutes=self.options.minutes)
        alone = replace(chosen, source=self.source, options=options, parts=(), problems=())
        alone = alone.with_paper_entry(position=None, problem_number=None, number_in_problem=1)
        if not alone.wording.title:
            alone = alone.with_wording(title=self.wording.title)
        return alone.with_answer_key(walkthrough=())

    def _with_options_as_part(self, changes: Mapping[str, Any]) -> "Exercise":
        """Apply the whole paper's changes to this part. Only a solving task takes a method."""
        if self.options.task is not Task.SOLVE:
            changes = {key: value for key, value in changes.items() if key != "method"}
        return self.with_options(**changes)
