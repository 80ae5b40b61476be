"""Stepping forward and back through an attempt or a worked solution."""

from textual.app import ComposeResult

from tutor.lessons.dialogue import State, Step
from tutor.model.exercise import Exercise
from tutor.practice.walkthrough import Walkthrough
from tutor.tui import keys
from tutor.tui.screens.staged import StagedScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.views import documents, feedback, states
from tutor.views.blocks import Paragraph, Tone


class ReplayScreen(StagedScreen):
    HELP_TOPIC = "replay"
    KEYS = (
        *(keys.NEXT_STEP, keys.PREVIOUS_STEP, keys.FIRST_STEP, keys.LAST_STEP),
        *(keys.PANEL, keys.NOTATION, keys.PICTURE, *keys.EVERYWHERE, keys.EXERCISES),
    )

    def __init__(self, walkthrough: Walkthrough) -> None:
        super().__init__()
        self._walkthrough = walkthrough
        self._steps: list[Step] = list(walkthrough.steps())
        self._at = 0  # past the last step comes the result

    @property
    def exercise(self) -> Exercise:
        return self._walkthrough.exercise

    @property
    def state(self) -> State:
        if self._at < len(self._steps):
            return self._steps[self._at].question
        return self._steps[-1].after if self._steps else self._walkthrough.reached

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.stage, KeyBar())

    def redraw(self) -> None:
        voice, steps, state = self.voice, self._steps, self.state
        if self._at < len(steps):
            step = steps[self._at]
            board = documents.page_board([step], voice)
            place = voice.say("replay.step", number=self._at + 1, of=len(steps))
            words = [
                Paragraph(voice.write(step.question.prompt), Tone.STRONG),
                *feedback.step_blocks(step, voice),
                *documents.note_blocks(self._walkthrough.notes.get(self._at), voice),
            ]
        else:
            board, place = states.board(state, voice), voice.say("replay.end")
            words = documents.outcome(self.exercise, state, voice)
        self.query_one(TitleBar).show(documents.title(self.exercise, voice), place)
        shown = [keys.NEXT_STEP, keys.PREVIOUS_STEP, keys.LAST_STEP, keys.PANEL, keys.NOTATION]
        shown += [keys.PICTURE, keys.HELP, keys.EXERCISES]
        self.query_one(KeyBar).show_keys(shown, voice)
        self.stage.show(board, states.panels(self.exercise, state, voice), words)
        self.stage.fit(self.app.size.width, self.app.size.height - 2)

    def action_go(self, step: int) -> None:
        self._at = max(0, min(self._at + step, len(self._steps)))
        self.redraw()

    def action_jump(self, position: int) -> None:
        self._at = position % (len(self._steps) + 1)
        self.redraw()

    def action_back(self) -> None:
        self.host.show_library()
