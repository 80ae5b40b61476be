"""This module passes typed lines to a session, for those who play without the full screen.

The plain dialogue, `play --json` and `tutor.api` all play through a `LineDialogue`.
"""

from dataclasses import dataclass, replace

from tutor.model.command import Command
from tutor.session.parsed_command import ParsedCommand
from tutor.session.reply import Reply
from tutor.session.session import Session
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences


@dataclass
class LineDialogue:
    """A line dialogue is a session with the language and notation that it is shown in."""

    session: Session
    preferences: Preferences

    @property
    def formatter(self) -> MessageFormatter:
        """Return the formatter for the current task and the current notation."""
        return self.preferences.formatter(self.session.attempt.exercise)

    def reply(self, line: str, command: ParsedCommand | None) -> Reply:
        """Carry out the command that the line holds, or judge the line if it holds none."""
        notation = self.formatter.notation
        if command is None:
            preferences = self.preferences
            return self.session.answer(line, notation, preferences.language, preferences.decimals)
        if command.command is not Command.NOTATION:
            return self.session.run_command(command)
        new_notation, reply = command.notation_after(notation)
        self.preferences = replace(self.preferences, notation=new_notation)
        return reply

    def reply_to_program(self, line: str) -> Reply:
        """Reply to a program's line, which is a command only if it starts with a colon."""
        command = self.session.parse_command(line, bare=False)
        return self.reply(line.strip(), command)
