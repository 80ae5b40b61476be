"""Playing a line at a time: in plain text for people, in JSON for programs."""

import sys
from collections.abc import Callable
from dataclasses import dataclass, replace

from tutor.cli.console import warn
from tutor.model.blocks import BLANK, Block, Paragraph
from tutor.model.message import say
from tutor.output.json_results import opening_json, reply_json
from tutor.output.terminal import print_blocks
from tutor.session.library import Library
from tutor.session.session import Command, ParsedCommand, Reply, Session
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents, feedback, paper, states
from tutor.views.glossary import glossary
from tutor.views.preferences import Preferences


@dataclass
class Dialogue:
    session: Session
    preferences: Preferences

    @property
    def formatter(self) -> MessageFormatter:
        return self.preferences.formatter(self.session.attempt.exercise)

    def reply(self, line: str, order: ParsedCommand | None) -> Reply:
        if order is None:
            return self.told(self.session.answer(line, self.formatter.notation))
        if order.command is not Command.NOTATION:
            return self.told(self.session.run_command(order))
        notation, reply = order.notation_after(self.formatter.notation)
        self.preferences = replace(self.preferences, notation=notation)
        return reply

    def json_reply(self, line: str) -> str:
        order = self.session.parse_command(line, self.formatter.notation, bare=False)
        return reply_json(
            self.reply(line.strip(), order), self.session.attempt.question, self.formatter
        )

    def told(self, reply: Reply) -> Reply:
        """Trouble with saving goes to standard error."""
        for notice in reply.notices:
            warn(notice, self.formatter)
        return replace(reply, notices=())

    def converse(self, is_over: Callable[[], bool] = bool) -> bool:
        """In plain text. False if the student left before the end."""
        attempt, reply, on_board = self.session.attempt, self.told(self.session.greeting), None
        task = attempt.current
        while True:
            formatter = self.formatter
            show(*feedback.reply_blocks(reply, formatter))
            if reply.preview:
                show(*documents.board_blocks(states.board(reply.preview.state, formatter)))
                on_board = None
            if reply.side_trip:
                Dialogue(reply.side_trip, self.preferences).converse()
                on_board = None
            if is_over() and attempt.question:
                return True
            if task != attempt.current:
                task, on_board = attempt.current, None
                show(*documents.opening(attempt.exercise, attempt.state, formatter))
            board = paper.board_of(self.session, formatter)
            if board.content != on_board:
                on_board = board.content
                show(*documents.board_blocks(board))
            if attempt.is_handed_in or (attempt.is_over and not attempt.is_exam):
                return True
            question = attempt.question
            show(
                BLANK,
                feedback.plain_prompt(question, formatter)
                if question
                else formatter.paragraph(
                    "exam.commands" if attempt.is_exam else "practice.task-over"
                ),
            )
            line = _read_line()
            order = (
                ParsedCommand(Command.QUIT)
                if line is None
                else self.session.parse_command(line, formatter.notation)
            )
            if line is None or order == ParsedCommand(Command.QUIT):
                return False
            if order == ParsedCommand(Command.GLOSSARY) and not attempt.is_exam:
                show(*glossary(formatter))
            reply = self.reply(line, order)


def json_dialogue(session: Session, preferences: Preferences) -> None:
    dialogue = Dialogue(session, preferences)
    dialogue.told(session.greeting)
    print(opening_json(session.attempt.question, dialogue.formatter), flush=True)
    for line in sys.stdin:
        print(dialogue.json_reply(line), flush=True)
    if session.attempt.is_exam and session.hand_in:
        warn(say("exam.file", file=str(session.hand_in)), dialogue.formatter)


def plain_dialogue(session: Session, preferences: Preferences) -> None:
    dialogue, attempt = Dialogue(session, preferences), session.attempt
    show(*documents.opening(attempt.exercise, attempt.state, dialogue.formatter))
    show(BLANK, Paragraph(dialogue.formatter.write(session.commands)))
    if not dialogue.converse() or attempt.is_exam:
        return
    formatter = dialogue.formatter
    show(BLANK, *documents.summary(attempt, formatter))
    if following := Library.bundled().after(attempt.exercise.source.origin):
        show(
            BLANK,
            formatter.paragraph("plain.next", title=following.summary.title, name=following.name),
        )


def show(*blocks: Block) -> None:
    print_blocks(blocks, sys.stdout)


def _read_line() -> str | None:
    if sys.stdin.isatty():
        print("> ", end="", flush=True)
    line = sys.stdin.readline()
    return line.strip() if line else None
