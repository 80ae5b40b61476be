"""Every rule in which an exam differs from practice.

No other module asks whether it is in an exam in order to decide something. It takes the rules from
`Options.play_rules` or `Attempt.rules`, and asks for the one that it applies. Two rules need to
look into a lesson, and `tutor.session.giveaways` works those out.
"""

from enum import IntEnum

from tutor.model.command import Command
from tutor.model.frozen import frozen
from tutor.model.message import Message, say

_SECONDS_PER_MINUTE = 60


class ExamVersion(IntEnum):
    """The version of what an exam asks after an answer. An attempt keeps the one it began with."""

    # A wrong cut, dual solution or verdict on a change is replaced by the right one. A shadow price
    # is tried at the same values as in practice. A false claim that ends a task can be undone.
    RIGHT_ANSWERS = 1
    OWN_ANSWERS = 2


@frozen
class PlayRules:
    """What a student may do and see while playing an exercise."""

    # These commands are carried out. Hints, previews and the tutor's own steps are commands.
    commands: frozenset[Command]
    # This sentence lists the commands for the student.
    command_help: Message
    # The student sees verdicts, a tally, the ending, and panels that work something out.
    # Otherwise an answer is only "recorded", and no board or prompt tells right from wrong.
    gives_feedback: bool
    # The saved file names each mistake. The student can read that file.
    stores_verdicts: bool
    # The library may show the worked solution.
    shows_solution: bool
    # "skip" passes over an inner lesson that the tutor itself would work through.
    allows_skipping: bool
    # The student's own setting or flag may say how many decimals are enough.
    takes_own_decimals: bool
    # A wrong answer is played if it can be. Otherwise its question is asked again.
    plays_wrong_answers: bool
    # Undo takes back the last answer, even a wrong one, which then costs no marks unless what
    # followed gave the right one away. Otherwise it takes back the last accepted answer, and every
    # mistake still counts.
    undoes_wrong_answers: bool
    # A word that ends a task is asked for together with the number that justifies it.
    asks_for_justification: bool
    # Opening a task closes each earlier task whose answer it gives away.
    closes_revealed_tasks: bool
    # The time of starting is stored, and the work is handed in when the `minutes` are up.
    has_clock: bool
    # The work is finished only once it is handed in, in a file and under the student's name.
    needs_hand_in: bool

    def allows(self, command: Command) -> bool:
        return command in self.commands

    def seconds_left(self, minutes: int | None, started: int | None, now: int) -> int | None:
        """Return the time on the clock, or None if there is no limit. Times are in seconds."""
        if not (self.has_clock and minutes and started):
            return None
        return max(0, started + _SECONDS_PER_MINUTE * minutes - now)

    def accepts_work_under(self, played: "PlayRules") -> bool:
        """Tell whether work under the `played` rules may be resumed or marked under these.

        Practice cannot stand for an exam, but an exam can stand for practice.
        """
        return self.gives_feedback or not played.gives_feedback


PRACTICE = PlayRules(
    commands=frozenset(Command),
    command_help=say("attempt.commands"),
    gives_feedback=True,
    stores_verdicts=True,
    shows_solution=True,
    allows_skipping=True,
    takes_own_decimals=True,
    plays_wrong_answers=False,
    undoes_wrong_answers=False,
    asks_for_justification=False,
    closes_revealed_tasks=False,
    has_clock=False,
    needs_hand_in=False,
)

EXAM = PlayRules(
    commands=frozenset([Command.UNDO, Command.REDO, Command.TASK, Command.SUBMIT, Command.HELP]),
    command_help=say("exam.commands"),
    gives_feedback=False,
    stores_verdicts=False,
    shows_solution=False,
    allows_skipping=False,
    takes_own_decimals=False,
    plays_wrong_answers=True,
    undoes_wrong_answers=True,
    asks_for_justification=True,
    closes_revealed_tasks=True,
    has_clock=True,
    needs_hand_in=True,
)


def rules_for(exam: bool) -> PlayRules:
    """Return the rules that a value of the `exam` option stands for."""
    return EXAM if exam else PRACTICE
