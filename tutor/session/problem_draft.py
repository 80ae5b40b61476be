"""A problem while it is being typed in the editor: its errors, and the methods that apply."""

import json
import re
from contextlib import suppress
from functools import cached_property

from tutor.generating.variants import exercise_text, variant_generator
from tutor.lessons.selection import applicable_methods, lesson_for, resolve_method
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise, StatedAs
from tutor.model.frozen import frozen
from tutor.model.lesson_names import Method, Task
from tutor.model.message import Message
from tutor.model.source import TYPED, Source
from tutor.parsing.files import normalize_text
from tutor.parsing.problems.exercise import read_exercise_and_errors
from tutor.parsing.program_text.paper.objectives import split_objective
from tutor.parsing.program_text.writing import change_yaml
from tutor.parsing.size_check import refuse_if_too_large
from tutor.parsing.spelling import to_keyboard_text
from tutor.session.homework_requests import Request, mentions_dictionaries, requests_in

# An error's message quotes the word that it is about in one of these placeholders.
_QUOTING_PLACEHOLDERS = ("found", "second", "word", "key", "name", "text")
_NAMED_POINT = re.compile(r"(?i)\bx\^?[*∗]? *+= *+\(([^()\n]++)\)")
# This is the "1)" or the "TD 3 - Exercise 2." that opens a line, perhaps with its "(4 points)".
_NUMBERING = re.compile(
    r"^\W*+(?:[^\W\d]++\W*+){0,2}[0-9][0-9.]*+(?: *+[-–—] *+[^\W\d]++ *+[0-9]++(?= *+[:.]))?"
    r"(?: *+\([0-9]++ \w++\))?"
)
# The editor offers these tasks, which need nothing but the problem.
_TASKS = (
    *(Task.SOLVE, Task.DUAL, Task.SLACKNESS, Task.SENSITIVITY, Task.WHAT_IF),
    *(Task.GRAPHICAL, Task.STANDARD_FORM, Task.CANONICAL_FORM, Task.BASES),
)


@frozen
class ProblemDraft:
    """The editor's text at one moment. It is read when it is first asked about."""

    text: str
    title: str
    task_wanted: Task | None = None  # If it applies, it replaces the task that the words ask for.

    @cached_property
    def _exercise_and_errors(self) -> tuple[Exercise | None, list[InputError]]:
        source = Source(self.title, self.title, TYPED, normalize_text(self.text))
        try:
            refuse_if_too_large(source.text, source.file)
        except InputError as error:
            return None, [error]
        return read_exercise_and_errors(source, variant_generator(None))

    @property
    def _as_stated(self) -> Exercise | None:
        """The exercise that the text states, or None while it is empty or has errors."""
        exercise, _ = self._exercise_and_errors
        return None if self.errors else exercise

    @cached_property
    def exercise(self) -> Exercise | None:
        """The exercise to be played: the one that the text states, with the wanted task."""
        stated = self._as_stated
        if stated is None:
            return None
        for task in (self.task_wanted, self.requested_task):
            if task and _can_take_task(stated, task):
                chosen = stated.with_options(task=task)
                return self._with_named_points(chosen, self.title) or chosen
        return stated

    @cached_property
    def requests(self) -> dict[Request, Message | None]:
        """What the words around a pasted problem ask for, each with any reason why it cannot be."""
        stated = self._as_stated
        if stated is None or stated.origin.stated_as is not StatedAs.OTHER_FORMAT:
            return {}
        if stated.options.task is not Task.SOLVE or not stated.has_program:
            return {}
        return {request: _refusal(stated, request) for request in self._requests_in(self.text)}

    def _requests_in(self, text: str) -> list[Request]:
        """Return a text's requests. Without a change, `what-if` is none: it would make one up."""
        has_change = self._as_stated is not None and self._as_stated.given.change is not None
        return [each for each in requests_in(text) if has_change or each is not Task.WHAT_IF]

    @property
    def possible_requests(self) -> list[Request]:
        """What the words ask for and the problem allows, in the order of the text."""
        return [request for request, refusal in self.requests.items() if refusal is None]

    @property
    def requested_task(self) -> Task | None:
        """The task of the first request that applies. To name a method is to ask to solve."""
        first = next(iter(self.possible_requests), None)
        return Task.SOLVE if isinstance(first, Method) else first

    def _with_named_points(self, exercise: Exercise, title: str) -> Exercise | None:
        """Return the exercise that tests the text's `x* = (1, 2)` by slackness, if there is one.

        It is written out as YAML, since saved work keeps only an exercise's text and options.
        """
        is_on_paper = exercise.origin.stated_as is StatedAs.OTHER_FORMAT
        points = [_coordinates(inside) for inside in _NAMED_POINT.findall(self.text)]
        if not (points and is_on_paper and exercise.options.task is Task.SLACKNESS):
            return None
        text = exercise_text(exercise.problem, title, exercise.options)
        return ProblemDraft(f"{text}candidates: {json.dumps(points)}\n", self.title).exercise

    def is_about_named_point(self, notice: InputError) -> bool:
        """Tell whether a notice says that a line is left out whose point slackness can test."""
        if notice.message.key not in ("notice.skipped", "notice.solution"):
            return False
        return _NAMED_POINT.search(self._line_of(notice)) is not None

    def is_about_request(self, notice: InputError) -> bool:
        """Tell whether a notice says that a line is left out whose request has been understood.

        A line with a number in it may state a condition too, so its notice is still needed.
        """
        if not notice.skips_prose:
            return False
        line = self._line_of(notice)
        introduction, _, rest = line.rpartition(":")
        if introduction and split_objective(rest.strip()):
            line = introduction  # The objective's numbers are not left out.
        words = _NUMBERING.sub("", line)
        is_understood = bool(self.requests and self._requests_in(words))
        is_request = is_understood or mentions_dictionaries(words)
        return is_request and not re.search(r"\b[0-9]", words)

    def _line_of(self, notice: InputError) -> str:
        """Return the line of the text that a notice is about, which is empty if there is none."""
        if not (notice.place and notice.place.line):
            return ""
        return normalize_text(self.text).split("\n")[notice.place.line - 1]

    @cached_property
    def tasks(self) -> list[Task]:
        """The tasks among which the student may choose. There are none if the text sets its own."""
        stated = self._as_stated
        return [task for task in _TASKS if stated and _can_take_task(stated, task)]

    @property
    def errors(self) -> list[InputError]:
        _, errors = self._exercise_and_errors
        return errors if self.text.strip() else []

    @property
    def named_method(self) -> Method | None:
        """The first method that applies and that the words around a pasted problem name, if any."""
        if self.exercise is None or self.exercise.options.task is not Task.SOLVE:
            return None
        return next((each for each in self.possible_requests if isinstance(each, Method)), None)

    @cached_property
    def usual_method(self) -> Method | None:
        """The method that is used unless the student chooses one. A paper has one for each task."""
        if self.exercise is None or self.exercise.parts:
            return None
        if self.named_method:
            return self.named_method
        try:
            return resolve_method(self.exercise).options.method
        except InputError:
            return None  # Playing the problem will say what is wrong.

    @cached_property
    def methods(self) -> list[Method]:
        """The methods that can solve the problem, with the usual one first."""
        if self.exercise is None:
            return []
        methods = [self.usual_method or Method.AUTO]
        if not self.exercise.has_program:
            return methods
        with suppress(InputError):
            methods += [other for other in applicable_methods(self.exercise) if other != methods[0]]
        return methods

    def error_spans(self, line_index: int) -> list[tuple[int, int]]:
        """Return the start and the end of each stretch of a line that an error is about."""
        line = self.text.split("\n")[line_index]
        spans = []
        for error in self.errors:
            if error.place is None or error.place.line != line_index + 1:
                continue
            word = _quoted_word(error.message)
            if word and word in line:
                spans.append((line.rfind(word), line.rfind(word) + len(word)))
            else:
                spans.append((len(line) - len(line.lstrip()), len(line.rstrip())))
        return spans

    def as_file(self, method: Method | None, title: str) -> str:
        """Return the text of an exercise file. YAML stays as it was typed, with its comments."""
        assert self.exercise
        method = method or self.named_method
        chosen = self.exercise.with_options(method=method) if method else self.exercise
        assert self._as_stated
        if self._as_stated.origin.stated_as is StatedAs.OTHER_FORMAT:
            on_paper = self._as_stated.with_options(**vars(chosen.options))
            if with_points := self._with_named_points(on_paper, title):
                return with_points.source.text
            text = exercise_text(chosen.problem, title, chosen.options)
            if chosen.given.change and chosen.options.task is Task.WHAT_IF:
                text += change_yaml(chosen.given.change)
            return text
        text = self.text.rstrip("\n") + "\n"
        if chosen is not self.exercise:
            text = _with_key(text, "method", chosen.options.method)
        if self.exercise is not self._as_stated:
            text = _with_key(text, "task", chosen.options.task)
        return text


def _refusal(exercise: Exercise, request: Request) -> Message | None:
    """Return the reason why a task or a method does not apply to an exercise, if it does not."""
    option = "method" if isinstance(request, Method) else "task"
    try:
        lesson_for(exercise.with_options(**{option: request}))
    except InputError as error:
        reason = error.message.args.get("reason")
        return reason if isinstance(reason, Message) else error.message
    return None


def _can_take_task(exercise: Exercise, task: Task) -> bool:
    """Tell whether an exercise only asks to be solved, and a task applies to its problem."""
    if exercise.parts or exercise.options.task is not Task.SOLVE:
        return False
    # If it cannot be solved, playing the problem will say what is wrong.
    return task is Task.SOLVE or _refusal(exercise, task) is None


def _coordinates(text: str) -> list[str]:
    """Split `1, 2.5` or `1 ; 2,5` into its numbers, written with decimal points."""
    numbers = text.replace(",", ".").split(";") if ";" in text else text.split(",")
    return [to_keyboard_text(number.strip()) for number in numbers]


def _with_key(text: str, key: str, value: str) -> str:
    """Return YAML that ends with this key and value, in place of any line that had the key."""
    without_key = re.sub(rf"(?im)^{key}\s*:.*\n?", "", text)
    return without_key.rstrip("\n") + f"\n{key}: {value}\n"


def _quoted_word(message: Message) -> str:
    """Return the word of the user's that an error's message quotes, or an empty text."""
    if isinstance(cause := message.args.get("cause"), Message):
        return _quoted_word(cause)
    quoted = (message.args.get(key) for key in _QUOTING_PLACEHOLDERS)
    return next((word for word in quoted if isinstance(word, str)), "")
