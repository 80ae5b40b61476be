"""The questions that the level `full` adds to the graphical method: the corners and their values.

At the other levels the tutor answers them, and only a worked solution shows them.
"""

from collections.abc import Iterable, Mapping

from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Mistake, Quantity
from tutor.lessons.core.point_facts import objective_subject, point_facts, unused_letters
from tutor.lessons.core.questions.numbers import NamedNumbers, NumbersQuestion
from tutor.lessons.core.slips import WholeAnswerSlip
from tutor.lessons.core.working.linear import left_side_line, plain_point
from tutor.lessons.core.working.proofs import constraint_names
from tutor.lessons.graphical import working
from tutor.lessons.graphical.answers import CornerAnswer, CornerValuesAnswer
from tutor.lessons.graphical.names import GraphicalKind
from tutor.lessons.graphical.state import GraphicalState
from tutor.model.frozen import frozen
from tutor.model.message import Message, and_list
from tutor.model.notation import Notation
from tutor.model.options import Level
from tutor.model.problem import Linear
from tutor.model.vectors import Vector
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.subject import Subject
from tutor.typesetting.terms import Coordinates, Equals, Symbol, VariableName, assignments
from tutor.typesetting.working import Working


@frozen
class CornerQuestion(GraphicalState, NumbersQuestion):
    """This asks for the coordinates of the vertex that has this letter on the picture."""

    letter: str

    kind = GraphicalKind.CORNER

    def is_asked_at(self, level: Level) -> bool:
        return level is Level.FULL

    @property
    def vertex(self) -> Vector:
        return self.lettered_vertices[self.letter]

    @property
    def called(self) -> Subject:
        return Subject(unused_letters([self.letter], self.lines.problem), [Quantity.POINT])

    @property
    def answer_type(self) -> CornerAnswer:
        variables = list(self.lines.problem.variables)
        # The axes may be called x and y, unless those are the names of variables.
        has_free_axes = {"x", "y"}.isdisjoint(name.casefold() for name in variables)
        blanks = [
            Blank(name, names=[axis] if has_free_axes else [])
            for name, axis in zip(variables, "xy", strict=True)
        ]
        return CornerAnswer(
            lambda notation: [blanks],
            labels=list(map(VariableName, variables)),
            field_width=5,
            subject=self.called,
            letter=self.letter,
        )

    @property
    def message_args(self) -> Mapping[str, object]:
        names = constraint_names(self.lines.problem)
        meeting = self.lines.lines_through(self.vertex)
        lines = and_list(names[number - 1] or row for number, row in meeting.items())
        return {"letter": Symbol(self.letter), "lines": lines}

    @property
    def prompt(self) -> Message:
        """The question, with the lines' equations, since the picture has only their names."""
        equations = and_list(self.lines.lines_through(self.vertex).values())
        return self.says("prompt", lines=equations)

    @property
    def acceptance(self) -> Message:
        return self.says("accepted", point=Coordinates(self.vertex))

    def preferred_answer(self) -> NamedNumbers:
        return self.lines.point(self.vertex)

    def facts(self, answer: NamedValues, notation: Notation) -> Facts:
        return point_facts(self.lines.problem, self.preferred_answer())

    def working(self, answer: NamedValues, notation: Notation) -> Working:
        return working.corner_working(self.lines, self.vertex)

    def known_slips(self) -> Iterable[WholeAnswerSlip]:
        swapped = self.vertex[::-1]
        sentence = self.says("swapped", point=Coordinates(swapped))
        yield WholeAnswerSlip(Mistake.ARITHMETIC, self.lines.point(swapped), sentence)

    def describe_wrong_entry(self, answer: NamedValues, key: str) -> Message:
        point = plain_point(answer)
        meeting = self.lines.lines_through(self.vertex).values()
        row = next(row for row in meeting if not row.holds_at(point))
        left = left_side_line(row, point)
        return self.says("off-line", values=assignments(point), row=row, working=left)


class CornerValuesQuestion(GraphicalState, NumbersQuestion):
    """This asks for the objective's value at each vertex, by the vertices' letters."""

    kind = GraphicalKind.CORNER_VALUES

    def is_asked_at(self, level: Level) -> bool:
        return level is Level.FULL

    @property
    def called(self) -> Subject:
        names = objective_subject(self.lines.problem)
        # The cost is often called C, which is a vertex here.
        symbols = [symbol for symbol in names.symbols if symbol not in self.lettered_vertices]
        return Subject(symbols, names.quantities)

    @property
    def answer_type(self) -> NumbersAnswer:
        letters = list(self.lettered_vertices)
        return CornerValuesAnswer(
            lambda notation: [[Blank(letter) for letter in letters]],
            labels=list(map(Symbol, letters)),
            field_width=5,
            subject=self.called,
            vertices=self.lettered_vertices,
        )

    @property
    def message_args(self) -> Mapping[str, object]:
        letters = and_list(map(Symbol, self.lettered_vertices))
        objective = self.lines.problem.objective
        return {**super().message_args, "letters": letters, "objective": objective}

    @property
    def acceptance(self) -> Message:
        values = self.preferred_answer().values()
        return self.says("accepted", low=min(values), high=max(values))

    def preferred_answer(self) -> NamedNumbers:
        return {letter: self.lines.level_at(v) for letter, v in self.lettered_vertices.items()}

    def working(self, answer: NamedValues, notation: Notation) -> Working:
        vertices = self.lettered_vertices.items()
        return [working.corner_value_line(self.lines, letter, v) for letter, v in vertices]

    def describe_wrong_entry(self, answer: NamedValues, key: str) -> Message:
        vertex = self.lettered_vertices[key]
        given = answer[key]
        objective = self.lines.problem.objective
        if given == self.lines.level_at(vertex[::-1]):
            slip = "swapped"
        elif given == Linear(objective.terms).at(self.lines.point(vertex)):
            slip = "no-constant"
        else:
            slip = "wrong"
        corner = Equals(Symbol(key), Coordinates(vertex))
        values = assignments(self.lines.point(vertex))
        return self.says(slip, given=given, corner=corner, values=values)
