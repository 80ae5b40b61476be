"""Playing a line at a time: in plain text for people, in JSON for programs."""

import sys
from collections.abc import Callable
from dataclasses import dataclass, replace

from tutor.cli.console import warn
from tutor.model.blocks import BLANK, Block, Paragraph
from tutor.model.message import say
from tutor.output.protocol import opening_json, reply_json
from tutor.output.terminal import print_blocks
from tutor.session.library import Library
from tutor.session.session import Command, Order, Reply, Sitting
from tutor.typesetting.formatter import Voice
from tutor.views import documents, feedback, paper, states
from tutor.views.glossary import glossary
from tutor.views.preferences import Preferences


@dataclass
class Dialogue:
    sitting: Sitting
    preferences: Preferences

    @property
    def voice(self) -> Voice:
        return self.preferences.voice(self.sitting.attempt.exercise)

    def reply(self, line: str, order: Order | None) -> Reply:
        if order is None:
            return self.told(self.sitting.answer(line, self.voice.notation))
        if order.command is not Command.NOTATION:
            return self.told(self.sitting.obey(order))
        notation, reply = order.notation_after(self.voice.notation)
        self.preferences = replace(self.preferences, notation=notation)
        return reply

    def json_reply(self, line: str) -> str:
        order = self.sitting.order_in(line, self.voice.notation, bare=False)
        return reply_json(
            self.reply(line.strip(), order), self.sitting.attempt.question, self.voice
        )

    def told(self, reply: Reply) -> Reply:
        """Trouble with saving goes to standard error."""
        for notice in reply.notices:
            warn(notice, self.voice)
        return replace(reply, notices=())

    def converse(self, is_over: Callable[[], bool] = bool) -> bool:
        """In plain text. False if the student left before the end."""
        attempt, reply, on_board = self.sitting.attempt, self.told(self.sitting.greeting), None
        task = attempt.current
        while True:
            voice = self.voice
            show(*feedback.reply_blocks(reply, voice))
            if reply.preview:
                show(*documents.board_blocks(states.board(reply.preview.state, voice)))
                on_board = None
            if reply.excursion:
                Dialogue(reply.excursion, self.preferences).converse()
                on_board = None
            if is_over() and attempt.question:
                return True
            if task != attempt.current:
                task, on_board = attempt.current, None
                show(*documents.opening(attempt.exercise, attempt.state, voice))
            board = paper.board_of(self.sitting, voice)
            if board.content != on_board:
                on_board = board.content
                show(*documents.board_blocks(board))
            if attempt.is_handed_in or (attempt.is_over and not attempt.is_exam):
                return True
            question = attempt.question
            show(
                BLANK,
                feedback.plain_prompt(question, voice)
                if question
                else voice.paragraph("exam.commands" if attempt.is_exam else "practice.task-over"),
            )
            line = _read_line()
            order = (
                Order(Command.QUIT) if line is None else self.sitting.order_in(line, voice.notation)
            )
            if line is None or order == Order(Command.QUIT):
                return False
            if order == Order(Command.GLOSSARY) and not attempt.is_exam:
                show(*glossary(voice))
            reply = self.reply(line, order)


def json_dialogue(sitting: Sitting, preferences: Preferences) -> None:
    dialogue = Dialogue(sitting, preferences)
    dialogue.told(sitting.greeting)
    print(opening_json(sitting.attempt.question, dialogue.voice), flush=True)
    for line in sys.stdin:
        print(dialogue.json_reply(line), flush=True)
    if sitting.attempt.is_exam and sitting.hand_in:
        warn(say("exam.file", file=str(sitting.hand_in)), dialogue.voice)


def plain_dialogue(sitting: Sitting, preferences: Preferences) -> None:
    dialogue, attempt = Dialogue(sitting, preferences), sitting.attempt
    show(*documents.opening(attempt.exercise, attempt.state, dialogue.voice))
    show(BLANK, Paragraph(dialogue.voice.write(sitting.commands)))
    if not dialogue.converse() or attempt.is_exam:
        return
    voice = dialogue.voice
    show(BLANK, *documents.summary(attempt, voice))
    if following := Library.bundled().after(attempt.exercise.source.origin):
        show(BLANK, voice.paragraph("plain.next", title=following.cover.title, name=following.name))


def show(*blocks: Block) -> None:
    print_blocks(blocks, sys.stdout)


def _read_line() -> str | None:
    if sys.stdin.isatty():
        print("> ", end="", flush=True)
    line = sys.stdin.readline()
    return line.strip() if line else None
