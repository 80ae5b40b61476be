"""The answer that is a whole linear program: a model, a standard form or a dual."""

from collections.abc import Collection
from dataclasses import replace

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.credit import LEAST_EFFORT
from tutor.model.blocks import Cell, Field, Grid, HeaderCounts, Tone, field_cell
from tutor.model.errors import InputError
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.problem import Row
from tutor.parsing.answers.errors import errors_as_unreadable
from tutor.parsing.answers.program import TypedProblem, read_typed_problem
from tutor.parsing.answers.program_conversion import as_signed_problem
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.formatter import MessageFormatter

_FIELD_WIDTH = 36
OBJECTIVE_LINE = "objective"  # This is the key of the form's first field.


@frozen
class ProgramAnswer(AnswerType[TypedProblem]):
    """An objective and its constraints. The form has `line_count` lines for the constraints."""

    is_program = True

    line_count: int
    # This shows how to write such a program. It has nothing to do with the exercise.
    sample: str

    def readings(self, text: str, context: ReadingContext) -> list[Reading[TypedProblem]]:
        with errors_as_unreadable():
            typed = self.read_program(text, context.names)
        lines = tuple(line for line in text.split(";") if line.strip())
        typed = replace(typed, typed_lines=lines)
        remarks = list(typed.notices)
        # A wrong program is no mistake if the tutor had to guess at a part of it.
        guesses = [
            say("program.guessed", notice=notice)
            for notice in typed.notices
            if self.is_guess(notice)
        ]
        if typed.has_strict_sign:
            remarks.append(say("notice.strict"))
            if typed.integer or typed.binary:  # Then x < 19 may mean x ≤ 18.
                guesses.append(say("program.strict-integer"))
        return [Reading(typed, remarks=tuple(remarks), if_wrong=guesses[0] if guesses else None)]

    def is_guess(self, notice: Message) -> bool:
        """Tell whether a notice is about a reading that the student may not have meant."""
        return True

    def read_program(self, text: str, variables: Collection[str]) -> TypedProblem:
        return read_typed_problem(text, variables)

    def example(self, notation: Notation) -> str:
        return self.sample

    def spell(self, answer: TypedProblem, notation: Notation = DEFAULT_NOTATION) -> str:
        return answer.text

    def form(self, formatter: MessageFormatter) -> Grid:
        objective = field_cell(Field(OBJECTIVE_LINE, width=_FIELD_WIDTH))
        rows = [(Cell(formatter.say("form.objective-line"), Tone.QUIET), objective)]
        for k in range(self.line_count):
            label = formatter.say("form.constraint-lines") if k == 0 else ()
            line = field_cell(Field(str(k), blank="", width=_FIELD_WIDTH))
            rows.append((Cell(label, Tone.QUIET), line))
        return Grid(
            tuple(rows), columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([1])
        )

    def effort(self, right: TypedProblem) -> int:
        """Count the objective and each constraint as one calculation."""
        return LEAST_EFFORT * (1 + len(right.constraints))


def lines_stating(answer: TypedProblem, row: Row) -> list[str]:
    """Return the key of the form's line that states a row or a sign, in a list, or no key.

    There is none unless the answer has its objective first, as the form does.
    """
    for k, line in enumerate(answer.typed_lines[1:]):
        try:
            text = f"{answer.typed_lines[0]}; {line}"
            alone = as_signed_problem(read_typed_problem(text)).problem
        except InputError:
            continue
        if any(_is_same_constraint(row, stated) for stated in alone.constraints):
            return [str(k)]
    return []


def _is_same_constraint(first: Row, second: Row) -> bool:
    return (first.terms, first.relation, first.rhs) == (second.terms, second.relation, second.rhs)
