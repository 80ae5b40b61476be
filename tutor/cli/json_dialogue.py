"""This module runs `play --json`: it reads one answer a line, and prints one JSON object a line."""

from tutor.cli.console import warn
from tutor.cli.typed_lines import read_typed_line
from tutor.output.json_results import first_question_json, reply_json
from tutor.output.line_dialogue import LineDialogue
from tutor.session.session import Session
from tutor.views.paper import about_hand_in_file
from tutor.views.preferences import Preferences


def play_json(session: Session, preferences: Preferences) -> None:
    """Reply to each line of standard input. Notices about saving go to standard error."""
    dialogue = LineDialogue(session, preferences)
    for notice in session.greeting.notices:
        warn(notice, dialogue.formatter)
    print(first_question_json(session.question, dialogue.formatter), flush=True)
    while line := read_typed_line():
        reply = dialogue.reply_to_program(line)
        for notice in reply.notices:
            warn(notice, dialogue.formatter)
        print(reply_json(reply, session.question, dialogue.formatter), flush=True)
    if session.attempt.rules.needs_hand_in and session.hand_in:
        warn(about_hand_in_file(session), dialogue.formatter)
