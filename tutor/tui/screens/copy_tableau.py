"""The screen on which a student types in a tableau from a book, to play on from it.

The editor opens it. Its questions are a small lesson, which is played on an empty exercise.
"""

from tutor.generating.variants import load_exercise
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.state import Ending
from tutor.lessons.registry import tableau_copy_flow
from tutor.model.exercise import Exercise, Wording
from tutor.model.message import say
from tutor.model.problem import Linear, Problem, Sense
from tutor.model.source import Source
from tutor.model.spans import Line
from tutor.session.attempt import Attempt
from tutor.session.problem_draft import TYPED
from tutor.session.reply import Reply
from tutor.session.session import Session
from tutor.tui import keys
from tutor.tui.screens.practice import SideTripScreen
from tutor.typesetting.formatter import MessageFormatter


class CopyTableauScreen(SideTripScreen):
    """A screen that asks for a tableau's shape and numbers, and then starts a practice on it."""

    def __init__(self, formatter: MessageFormatter) -> None:
        self._title = formatter.text("shape.name")
        empty_problem = Problem(Sense.MAX, Linear({}), (), {})
        exercise = Exercise(Source(self._title, TYPED, TYPED, ""), empty_problem, Wording())
        lesson = Lesson(tableau_copy_flow(), exercise)
        super().__init__(Session(Attempt.from_state(lesson, lesson.first_state())))

    def heading(self) -> Line:
        return self.formatter.say("shape.name")

    def key_bar_shortcuts(self) -> list[keys.Shortcut]:
        return [keys.HINT, keys.UNDO, keys.NOTATION, keys.HELP, keys.BACK]

    def redraw(self) -> None:
        """Draw the next question, or start the practice once the whole tableau is copied."""
        if not isinstance(ending := self.attempt.state, Ending):
            super().redraw()
            return
        # The filled grid stays behind the practice, so that a typing mistake can be corrected.
        self.attempt.undo()
        self.reply = Reply()
        text = str(ending.findings()["exercise"])
        session = Session.open(load_exercise(Source(self._title, TYPED, TYPED, text)))
        session.greeting = Reply((say("copy.play-on"),))
        self.tutor_app.start_practice(session)
