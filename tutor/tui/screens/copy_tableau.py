"""Typing in a tableau, to play on from it."""

from tutor.generating.variants import load_exercise
from tutor.lessons.copying import Copied, Shape
from tutor.model.exercise import Exercise, Wording
from tutor.model.message import say
from tutor.model.problem import Linear, Problem, Sense
from tutor.model.source import Source
from tutor.model.spans import Line
from tutor.session.attempt import Attempt
from tutor.session.problem_draft import TYPED
from tutor.session.session import Reply, Session
from tutor.tui import keys
from tutor.tui.screens.practice import SideTripScreen
from tutor.typesetting.formatter import MessageFormatter


class CopyTableauScreen(SideTripScreen):
    def __init__(self, formatter: MessageFormatter) -> None:
        self._title = formatter.text("shape.name")
        blank = Problem(Sense.MAX, Linear({}), (), {})
        exercise = Exercise(Source(self._title, TYPED, TYPED, ""), blank, Wording())
        super().__init__(Session(Attempt(exercise, Shape())))

    def heading(self) -> Line:
        return self.formatter.say("shape.name")

    def key_bar_shortcuts(self) -> list[keys.Shortcut]:
        return [keys.HINT, keys.UNDO, keys.NOTATION, keys.HELP, keys.BACK]

    def redraw(self) -> None:
        if not isinstance(copied := self.attempt.state, Copied):
            super().redraw()
            return
        # The grid stays behind the practice, so that a slip of the keys can be mended.
        self.attempt.undo()
        self.reply = Reply()
        session = Session.open(load_exercise(Source(self._title, TYPED, TYPED, copied.text)))
        session.greeting = Reply((say("copy.play-on"),))
        self.tutor_app.start_practice(session)
