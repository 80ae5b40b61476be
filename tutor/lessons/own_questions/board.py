"""The boards of a teacher's question and of an essay. The statement stands above them."""

from dataclasses import replace
from typing import Any

from tutor.lessons.core.board_parts import answer_cell, open_form
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, Views, nothing
from tutor.lessons.own_questions.questions import OwnChoiceQuestion, ShortQuestion
from tutor.lessons.own_questions.state import AuthoredQuestion, OwnEnding
from tutor.lessons.read_tableau import flow as read_tableau
from tutor.lessons.read_tableau.board import tableau_with_legend
from tutor.lessons.read_tableau.state import ReadingState
from tutor.model.blocks import BLANK, Block, Board, Cell, Grid, HeaderCounts, Paragraph, Tone
from tutor.model.spans import Line, prose, text_of
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.lettered_tableau import lettered_blocks
from tutor.typesetting.statements import InlineText

_LONGEST_CHOICE_IN_CELL = 60  # characters; a cell is not wrapped, so longer ones stand above


def _one_cell(line: Line) -> Grid:
    return Grid(((Cell(line, Tone.QUIET),),), is_ruled=False, left_aligned=frozenset([0]))


def _answer_board(
    question: AuthoredQuestion[Any], formatter: MessageFormatter, step: Step | None
) -> Board:
    figure = open_form(question, formatter, step) or _one_cell(prose("…"))
    return Board(formatter.say("own.your-answer"), figure)


def _choices_board(
    question: OwnChoiceQuestion, formatter: MessageFormatter, step: Step | None
) -> Board:
    lines = [formatter.write(InlineText(choice)) for choice in question.expected.choices]
    texts = [text_of(line) for line in lines]
    are_short = all(len(text) <= _LONGEST_CHOICE_IN_CELL and "\n" not in text for text in texts)
    rows = []
    for label, line in zip(question.answer_type.choices.labels, lines, strict=True):
        answer = label if step is None else None
        row = [answer_cell(prose(label), answer, Tone.STRONG, is_label=True)]
        rows.append((*row, answer_cell(line if are_short else (), answer)))
    grid = Grid(
        tuple(rows),
        columns=HeaderCounts(1),
        is_ruled=False,
        left_aligned=frozenset([1]),
        picks_many=question.expected.picks_many,
    )
    above = () if are_short else (*_listed_choices(question, formatter), BLANK)
    return Board(formatter.say("own.choices"), grid, context=above)


def _listed_choices(question: OwnChoiceQuestion, formatter: MessageFormatter) -> list[Block]:
    pairs = zip(question.answer_type.choices.labels, question.expected.choices, strict=True)
    return [
        Paragraph(formatter.write(InlineText(choice)), lead=prose(f"{label})"))
        for label, choice in pairs
    ]


def _choices_on_paper(question: OwnChoiceQuestion, formatter: MessageFormatter) -> list[Block]:
    """Return the choices and then how many to pick, since they may finish the stem's sentence."""
    return [*_listed_choices(question, formatter), Paragraph(formatter.write(question.prompt))]


def _given_tableau(
    state: AuthoredQuestion[Any] | OwnEnding, formatter: MessageFormatter
) -> list[Block]:
    """Return the tableau that the exercise gives, if any, since no board here shows it."""
    exercise = state.question.exercise if isinstance(state, OwnEnding) else state.exercise
    if letters := exercise.given.letters:
        return lettered_blocks(letters, formatter)
    if not exercise.has_given_tableau:
        return []
    reading = read_tableau.first_state(exercise)
    assert isinstance(reading, ReadingState)
    return tableau_with_legend(reading, formatter)


def _findings(ending: OwnEnding, formatter: MessageFormatter) -> list[Block]:
    if isinstance(ending.question, ShortQuestion):
        return [Paragraph(formatter.write(ending.question.right_answer))]
    return [formatter.paragraph("essay.result")]


def _last_board(ending: OwnEnding, formatter: MessageFormatter, step: Step | None) -> Board:
    question = ending.question
    if isinstance(question, OwnChoiceQuestion):
        shown = _choices_board(question, formatter, step)
        assert isinstance(shown.figure, Grid)
        return replace(shown, figure=shown.figure.only_to_read())
    return Board(formatter.say("own.your-answer"), _one_cell(formatter.say("own.answered")))


VIEWS: Views = {
    OwnChoiceQuestion: View(
        _choices_board, _given_tableau, given=_choices_on_paper, printed=_listed_choices
    ),
    AuthoredQuestion: View(_answer_board, _given_tableau, printed=nothing),
    OwnEnding: View(_last_board, _given_tableau, findings=_findings, printed=nothing),
}
