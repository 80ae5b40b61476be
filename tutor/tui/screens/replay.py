"""Stepping forward and back through an attempt or a worked solution."""

from collections.abc import Iterator
from time import monotonic

from textual.app import ComposeResult

from tutor.lessons.dialogue import State, Step
from tutor.model.exercise import Exercise
from tutor.practice.walkthrough import Walkthrough
from tutor.tui import keys
from tutor.tui.screens.staged import StagedScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.views import documents, feedback, states
from tutor.views.blocks import Paragraph, Tone
from tutor.views.spans import Line

_SLICE = 0.05  # seconds


class ReplayScreen(StagedScreen):
    HELP_TOPIC = "replay"
    KEYS = (
        *(keys.NEXT_STEP, keys.PREVIOUS_STEP, keys.FIRST_STEP, keys.LAST_STEP),
        *(keys.PANEL, keys.NOTATION, keys.PICTURE, *keys.EVERYWHERE, keys.EXERCISES),
    )

    def __init__(self, walkthrough: Walkthrough) -> None:
        super().__init__()
        self._walkthrough = walkthrough
        self._steps: list[Step] = []
        self._coming: Iterator[Step] | None = walkthrough.steps()
        self._work()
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

    def on_mount(self) -> None:
        if self._coming:
            self._timer = self.set_interval(_SLICE, self._keep_working)

    def _work(self) -> None:
        """A slice at a time, so that a long solve leaves the keys working."""
        deadline = monotonic() + _SLICE
        while self._coming and monotonic() < deadline:
            if (step := next(self._coming, None)) is None:
                self._coming = None
            else:
                self._steps.append(step)

    def _keep_working(self) -> None:
        self._work()
        if not self._coming:
            self._timer.stop()
        self.query_one(TitleBar).show(documents.title(self.exercise, self.voice), self._place)

    @property
    def _place(self) -> Line:
        if self._at == len(self._steps):
            return self.voice.say("replay.end")
        key = "replay.step-so-far" if self._coming else "replay.step"
        return self.voice.say(key, number=self._at + 1, of=len(self._steps))

    @property
    def _last(self) -> int:
        return len(self._steps) - bool(self._coming)

    def redraw(self) -> None:
        voice, steps, state = self.voice, self._steps, self.state
        if self._at < len(steps):
            step = steps[self._at]
            board = documents.page_board([step], voice)
            words = [
                Paragraph(voice.write(step.question.prompt), Tone.STRONG),
                *feedback.step_blocks(step, voice),
                *documents.note_blocks(self._walkthrough.notes.get(self._at), voice),
            ]
        else:
            board = states.board(state, voice)
            words = documents.outcome(self.exercise, state, voice)
        self.query_one(TitleBar).show(documents.title(self.exercise, voice), self._place)
        shown = [keys.NEXT_STEP, keys.PREVIOUS_STEP, keys.LAST_STEP, keys.PANEL, keys.NOTATION]
        shown += [keys.PICTURE, keys.HELP, keys.EXERCISES]
        self.query_one(KeyBar).show_keys(shown, voice)
        self.stage.show(board, states.panels(self.exercise, state, voice), words)
        self.stage.fit(self.app.size.width, self.app.size.height - 2)

    def action_go(self, step: int) -> None:
        self._at = max(0, min(self._at + step, self._last))
        self.redraw()

    def action_jump(self, position: int) -> None:
        self._at = position % (self._last + 1)
        self.redraw()

    def action_back(self) -> None:
        self.host.show_library()
