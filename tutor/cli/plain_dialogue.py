"""This module plays an exercise in plain text, one question and one answer at a time.

`play` and `drill` use it under `--plain`, and whenever there is no terminal for the full screen.
"""

import sys
from collections.abc import Callable
from dataclasses import replace

from tutor.cli.console import warn
from tutor.cli.typed_lines import read_typed_line
from tutor.lessons.core.view import DrawBlocks, nothing
from tutor.model import limits
from tutor.model.blocks import BLANK, Block, Paragraph
from tutor.model.command import Command
from tutor.output.line_dialogue import LineDialogue
from tutor.output.terminal import print_blocks
from tutor.session.essays import keep_essay_draft, takes_free_text
from tutor.session.evidence import is_done
from tutor.session.library import Library
from tutor.session.parsed_command import ParsedCommand
from tutor.session.recommendations import is_part_of_course, recommend
from tutor.session.reply import Reply
from tutor.session.session import Session
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import feedback, headings, next_step, paper, results, states
from tutor.views.glossary import glossary
from tutor.views.preferences import Preferences
from tutor.views.why import source_blocks


def play_plain(session: Session, preferences: Preferences) -> None:
    """Play a whole exercise: its statement, its questions, and then a summary."""
    dialogue = LineDialogue(session, preferences)
    attempt = session.attempt
    attempt.asks_before_closing = sys.stdin.isatty()
    show(*headings.opening(attempt.exercise, attempt.state, dialogue.formatter))
    show(BLANK, Paragraph(dialogue.formatter.write(session.commands)))
    is_finished = ask_questions(dialogue)
    if not is_finished or not attempt.rules.gives_feedback:
        return
    formatter = dialogue.formatter
    show(BLANK, *results.summary(attempt, formatter))
    if not is_done(attempt.record()):
        show(BLANK, formatter.paragraph("practice.over-by-tutor"))
    library, exercise = Library.bundled(), attempt.exercise
    if is_part_of_course(exercise, library):
        step, due_level = recommend(library, exercise)
        show(BLANK, *next_step.command_blocks(step, formatter))
        if due_level:
            show(*next_step.due_level_blocks(exercise.source.origin, due_level, formatter))


def ask_questions(
    dialogue: LineDialogue,
    should_stop: Callable[[], bool] = lambda: False,
    under_board: DrawBlocks = nothing,
) -> bool:
    """Ask questions until the attempt ends or `should_stop`. Return False if the student quits."""
    session = dialogue.session
    attempt = session.attempt
    reply = session.greeting
    shown_task = attempt.current
    shown_board: object = None  # a board is printed again only when it has changed
    while True:
        formatter = dialogue.formatter
        _show_reply(reply, dialogue)
        if reply.preview or reply.side_trip or reply.section:
            shown_board = None
        if should_stop() and attempt.question:
            return True

        if shown_task != attempt.current:
            previous = attempt.tasks[shown_task].exercise
            shown_task = attempt.current
            shown_board = None
            show(*headings.opening(attempt.exercise, attempt.state, formatter, previous))
        board = paper.board_of(session, formatter)
        if board.content != shown_board:
            shown_board = board.content
            if not (attempt.question or attempt.rules.gives_feedback or attempt.is_handed_in):
                show(*paper.own_answers(attempt.task, formatter))
            show(*states.board_blocks(board), *under_board(attempt.state, formatter))
        elif attempt.is_handed_in:
            show(*paper.hand_in(session, formatter))
        if attempt.is_handed_in or (attempt.is_over and not attempt.rules.needs_hand_in):
            return True

        show(BLANK, _prompt(session, formatter))
        is_essay = takes_free_text(session.question)
        if is_essay:
            show(formatter.paragraph("essay.how-to-end"))
        line = _read_essay(session) if is_essay else _read_line()
        if line is None:
            return False
        command = session.parse_command(line)
        if command == ParsedCommand(Command.QUIT):
            return False
        if command == ParsedCommand(Command.GLOSSARY) and attempt.rules.allows(Command.GLOSSARY):
            show(*glossary(formatter))
        reply = dialogue.reply(line, command)


def show(*blocks: Block) -> None:
    """Print blocks on standard output."""
    print_blocks(blocks, sys.stdout)


def _show_reply(reply: Reply, dialogue: LineDialogue) -> None:
    """Print a reply and its preview, and play its side trip. Notices go to standard error."""
    formatter = dialogue.formatter
    for notice in reply.notices:
        warn(notice, formatter)
    show(*feedback.reply_blocks(replace(reply, notices=()), formatter))
    if reply.section:
        show(BLANK, *reply.section)
    if reply.cell:
        show(*source_blocks(reply.cell))
    if reply.preview:
        show(*states.board_blocks(states.board(reply.preview.state, formatter)))
    if reply.side_trip:
        ask_questions(LineDialogue(Session.for_side_trip(reply), dialogue.preferences))


def _prompt(session: Session, formatter: MessageFormatter) -> Block:
    """Return the open question, or what the student can do now that the task is over."""
    if session.question:
        return feedback.plain_prompt(session.question, formatter)
    needs_hand_in = session.attempt.rules.needs_hand_in
    return formatter.paragraph("exam.commands" if needs_hand_in else "practice.task-over")


def _read_essay(session: Session) -> str | None:
    """Read up to a line that is a full stop, and return the line that records the text.

    A command on the first line is returned instead. The draft is saved after each line.
    """
    question, attempt = session.question, session.attempt
    assert question is not None
    lines: list[str] = []
    while (line := read_typed_line()) and line.strip() != ".":
        if not lines and session.parse_command(line):
            return line.strip()
        lines.append(line.rstrip("\r\n"))
        text = "\n".join(lines)
        if session.seconds_left == 0:
            break
        if len(text) <= limits.ESSAY_CHARACTERS:
            keep_essay_draft(attempt.drafts, attempt.task.question_id, text)
            session.save()  # Any failure is reported when the essay is recorded.
    return question.answer_type.spell("\n".join(lines)) if line or lines else None


def _read_line() -> str | None:
    """Return the student's next line, or None at the end of the input."""
    if sys.stdin.isatty():
        print("> ", end="", flush=True)
    line = read_typed_line()
    return line.strip() if line else None
