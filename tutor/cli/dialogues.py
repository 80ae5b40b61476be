"""Playing a line at a time: in plain text for people, in JSON for programs."""

import sys
from dataclasses import replace

from tutor.cli.common import warn
from tutor.output.protocol import opening_json, reply_json
from tutor.output.terminal import print_blocks
from tutor.practice.library import Library
from tutor.practice.sitting import Command, Reply, Sitting
from tutor.views import documents, feedback, states
from tutor.views.blocks import BLANK, Block
from tutor.views.voice import Voice


def json_dialogue(sitting: Sitting, voice: Voice) -> None:
    _without_notices(sitting.greeting, voice)
    print(opening_json(sitting.attempt.question, voice), flush=True)
    for line in sys.stdin:
        command = sitting.command_in(line, voice.notation, bare=False)
        reply = sitting.obey(command) if command else sitting.answer(line.strip(), voice.notation)
        _without_notices(reply, voice)
        print(reply_json(reply, sitting.attempt.question, voice), flush=True)


def plain_dialogue(sitting: Sitting, voice: Voice) -> None:
    attempt, reply = sitting.attempt, sitting.greeting
    _show(*documents.opening(attempt.exercise, attempt.state, voice))
    _show(BLANK, voice.paragraph("attempt.commands"))
    on_board = None
    while True:
        _show(*feedback.reply_blocks(_without_notices(reply, voice), voice))
        if attempt.state.subject is not on_board:
            on_board = attempt.state.subject
            _show(*documents.board_blocks(states.board(attempt.state, voice)))
        if attempt.question is None:
            break
        _show(BLANK, feedback.plain_prompt(attempt.question, voice))
        line = _read_line()
        command = Command.QUIT if line is None else sitting.command_in(line, voice.notation)
        if line is None or command is Command.QUIT:
            return
        reply = sitting.obey(command) if command else sitting.answer(line, voice.notation)
    _show(BLANK, *documents.summary(attempt, voice))
    if following := Library.bundled().after(attempt.exercise.source.origin):
        _show(
            BLANK, voice.paragraph("plain.next", title=following.cover.title, name=following.name)
        )


def _read_line() -> str | None:
    if sys.stdin.isatty():
        print("> ", end="", flush=True)
    line = sys.stdin.readline()
    return line.strip() if line else None


def _show(*blocks: Block) -> None:
    print_blocks(blocks, sys.stdout)


def _without_notices(reply: Reply, voice: Voice) -> Reply:
    """Trouble with saving goes to standard error."""
    for notice in reply.notices:
        warn(notice, voice)
    return replace(reply, notices=())
