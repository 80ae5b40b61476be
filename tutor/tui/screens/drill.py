"""One short question after another."""

from random import Random

from tutor.model.blocks import Block
from tutor.model.spans import Line
from tutor.session.drills import deal
from tutor.session.progress import load_progress
from tutor.tui import keys
from tutor.tui.screens.practice import PracticeScreen
from tutor.views import documents, feedback


class DrillScreen(PracticeScreen):
    LEAVING = keys.BACK
    FINISHING = "practice.another"

    def __init__(self, random: Random) -> None:
        self._random, self._drill = random, deal(load_progress(), random)
        super().__init__(self._drill.sitting)

    @property
    def is_over(self) -> bool:
        return self._drill.is_over()

    def heading(self) -> Line:
        return self.voice.say("record.drill")

    def words(self) -> list[Block]:
        reply = feedback.reply_blocks(self.reply, self.voice)
        return reply or [documents.drill_aim(self._drill.mistake, self.voice)]

    def finish(self) -> None:
        self._drill = deal(load_progress(), self._random)
        self.sit(self._drill.sitting)
        self.redraw()
