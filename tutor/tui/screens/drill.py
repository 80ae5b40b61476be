"""The screen for drills: single questions, chosen by the student's weak mistakes and skills."""

from collections.abc import Sequence
from concurrent.futures import Future
from functools import partial
from random import Random

from tutor.model.blocks import Block
from tutor.model.command import Command
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.spans import Line
from tutor.session.drills import Drill, DrillScore, choose_drill
from tutor.session.progress import load_progress
from tutor.session.reply import Reply
from tutor.tui import actions
from tutor.tui.actions import ScreenAction
from tutor.tui.screens.practice import PracticeScreen
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import headings
from tutor.views.drills import drill_title, drill_wording

_FOR_WHOLE_EXERCISES = (actions.RESTART, actions.LEVEL, actions.ANOTHER)
_FOR_AN_OPEN_QUESTION = (Command.HINT, Command.SHOW, Command.STEPS)


def deal_drill(random: Random, kind: str | None) -> Drill:
    """Return a drill that suits the student's saved work. Finding one may take a while."""
    return choose_drill(load_progress(), random, kind)


class DrillScreen(PracticeScreen):
    """A practice screen that offers another drill as soon as one is finished."""

    LEAVE = actions.BACK
    ACTIONS = (*(a for a in PracticeScreen.WORK_ACTIONS if a not in _FOR_WHOLE_EXERCISES), LEAVE)
    FOOTER = (*PracticeScreen.FOOTER[:-1], LEAVE)

    def __init__(self, drill: Drill, random: Random, kind: str | None, is_on_path: bool) -> None:
        self._is_on_path = is_on_path  # Enter then goes on along the path.
        self._random = random
        self._kind = kind
        self._drill = drill
        self._earlier_score = DrillScore()
        super().__init__(drill.session)

    @property
    def is_over(self) -> bool:
        return self._drill.is_over()

    @property
    def is_finished(self) -> bool:
        return self.is_over

    def heading(self) -> Line:
        return drill_title(self._drill, self.formatter)

    def draw_title(self) -> None:
        score = self._earlier_score.with_drill(self._drill)
        line = headings.tally_after_progress(self.attempt, score.right, score.wrong, self.formatter)
        self.title_bar.show(self.heading(), line)

    def wording(self, formatter: MessageFormatter) -> Sequence[Block]:
        return drill_wording(self._drill, formatter)

    def final_prompt(self) -> Message:
        return say("practice.drill-over")

    def final_offers(self) -> Sequence[ScreenAction]:
        if self._is_on_path:
            return [actions.CONTINUE, actions.NEXT_DRILL, self.LEAVE]
        return [actions.NEXT_DRILL, actions.CONTINUE, self.LEAVE]

    def enter(self, *lines: str) -> None:
        """Refuse answers and hints once the drill is done: they would go to an unseen question."""
        if lines and self.is_over:
            command = self.session.parse_command(lines[0])
            if command is None or command.command in _FOR_AN_OPEN_QUESTION:
                self.line.clear()
                self.reply = Reply((say("attempt.over"),))
                self.redraw_in_background()
                return
        super().enter(*lines)

    def action_next_drill(self) -> None:
        def show(dealt: Future[Drill]) -> None:
            try:
                following = dealt.result()
            except InputError as error:
                self.show_notice(error.report, is_error=True)
                return
            self._earlier_score = self._earlier_score.with_drill(self._drill)
            self._drill = following
            self.use_session(self._drill.session)
            self.redraw_in_background()

        self.tutor_app.run_work(partial(deal_drill, self._random, self._kind), show)
