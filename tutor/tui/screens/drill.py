"""The screen for drills: single questions, chosen by the mistakes that the student has made."""

from random import Random

from tutor.model.blocks import Block
from tutor.model.message import Message, say
from tutor.model.spans import Line
from tutor.session.drills import choose_drill
from tutor.session.progress import load_progress
from tutor.tui import keys
from tutor.tui.screens.practice import PracticeScreen
from tutor.views import feedback, headings


class DrillScreen(PracticeScreen):
    """A practice screen that opens another drill as soon as one is finished."""

    LEAVE_SHORTCUT = keys.BACK

    def __init__(self, random: Random) -> None:
        self._random = random
        self._drill = choose_drill(load_progress(), random)
        super().__init__(self._drill.session)

    @property
    def is_over(self) -> bool:
        return self._drill.is_over()

    def heading(self) -> Line:
        return self.formatter.say("record.drill")

    def feedback_blocks(self) -> list[Block]:
        reply = feedback.reply_blocks(self.reply, self.formatter)
        return reply or [headings.drill_aim(self._drill.mistake, self.formatter)]

    def finish_label(self) -> Message:
        return say("practice.another")

    def finish(self) -> None:
        self._drill = choose_drill(load_progress(), self._random)
        self.use_session(self._drill.session)
        self.redraw()
