"""Stepping forward and back through an attempt or a worked solution."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from time import monotonic

from textual.app import ComposeResult

from tutor.lessons.dialogue import Grade, State, Step
from tutor.model.blocks import Board, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.spans import prose
from tutor.model.text import LocalizedText
from tutor.session.saving import Saver
from tutor.session.session import Session
from tutor.session.walkthrough import Walkthrough
from tutor.tui import keys
from tutor.tui.screens.board import BoardScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents, feedback, states

_SLICE, _PACE = 0.05, 3.0  # seconds of work at a time, and for each step that plays by itself


@dataclass(frozen=True)
class ReplayFrame:
    """A step, or with none the end of its section."""

    section: int
    state: State
    step: Step | None = None
    note: LocalizedText | None = None

    def board(self, formatter: MessageFormatter) -> Board:
        if self.step:
            return documents.page_board([self.step], formatter)
        return states.board(self.state, formatter)

    @property
    def is_mistake(self) -> bool:
        return self.step is not None and self.step.verdict.grade is Grade.WRONG


def _frames(walkthrough: Walkthrough) -> Iterator[ReplayFrame]:
    for index, section in enumerate(walkthrough.sections):
        state = section.reached
        for k, step in enumerate(section.steps()):
            yield ReplayFrame(index, step.question, step, section.notes.get(k))
            state = step.after
        yield ReplayFrame(index, state)


class ReplayScreen(BoardScreen):
    HELP_TEXT = say("help.screens.replay")
    SHORTCUTS = (
        *(
            keys.NEXT_STEP,
            keys.PREVIOUS_STEP,
            keys.TEN_STEPS_ON,
            keys.TEN_STEPS_BACK,
            keys.FIRST_STEP,
        ),
        *(keys.LAST_STEP, keys.NEXT_MISTAKE, keys.AUTOPLAY, keys.TAKE_OVER),
        *(keys.PANEL, keys.NOTATION, keys.PICTURE, *keys.EVERYWHERE, keys.EXERCISES),
    )
    DEFAULT_CSS = "ReplayScreen > KeyBar { height: 2; }"

    def __init__(self, walkthrough: Walkthrough) -> None:
        super().__init__()
        self._walkthrough, self._at, self._is_playing = walkthrough, 0, False
        self._coming: Iterator[ReplayFrame] | None = _frames(walkthrough)
        self._frames = [next(self._coming)]
        self._work()

    @property
    def exercise(self) -> Exercise:
        return self._walkthrough.sections[self._frames[self._at].section].exercise

    @property
    def state(self) -> State:
        return self._frames[self._at].state

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.board_widget, KeyBar())

    def on_mount(self) -> None:
        self._worker = self.set_interval(_SLICE, self._keep_working)
        self._player = self.set_interval(_PACE, self._play_on, pause=True)

    def redraw(self) -> None:
        formatter, frame = self.formatter, self._frames[self._at]
        if not (board := self.cached_board(self._at, partial(frame.board, formatter))):
            return
        if step := frame.step:
            words = [
                Paragraph(formatter.write(step.question.prompt), Tone.STRONG),
                *feedback.step_blocks(step, formatter),
                *documents.note_blocks(frame.note, formatter),
            ]
        else:
            words = documents.outcome(self.exercise, frame.state, formatter)
        self._draw_title()
        shown = [keys.NEXT_STEP, keys.PREVIOUS_STEP, keys.LAST_STEP, keys.AUTOPLAY, keys.TAKE_OVER]
        shown += [keys.NEXT_MISTAKE] * any(frame.is_mistake for frame in self._frames)
        shown += [keys.PANEL, keys.NOTATION, keys.PICTURE, keys.HELP, keys.EXERCISES]
        self.query_one(KeyBar).show_shortcuts(shown, formatter)
        panels = states.panels(self.exercise, frame.state, formatter)
        self.board_widget.show(board, panels, words, self.app.size - (0, 3))

    def action_go(self, step: int) -> None:
        self._at = max(0, min(self._at + step, len(self._frames) - 1))
        self.redraw()

    def action_jump(self, position: int) -> None:
        self._at = position % len(self._frames)
        self.redraw()

    def action_next_mistake(self) -> None:
        if found := [k for k, frame in enumerate(self._frames) if frame.is_mistake]:
            self.action_jump(next((k for k in found if k > self._at), found[0]))

    def action_autoplay(self) -> None:
        self._is_playing = not self._is_playing
        self._player.reset() if self._is_playing else self._player.pause()
        self._draw_title()

    def action_take_over(self) -> None:
        if self._is_playing:
            self.action_autoplay()
        section = self._frames[self._at].section
        steps = [f.step for f in self._frames[: self._at] if f.step and f.section == section]
        attempt = self._walkthrough.taken_over(section, steps)
        self.tutor_app.start_practice(Session(attempt, Saver(attempt)))

    def action_back(self) -> None:
        self.tutor_app.show_library()

    def _draw_title(self) -> None:
        key = "replay.step-so-far" if self._coming else "replay.step"
        is_end = not self._coming and self._at == len(self._frames) - 1
        place = self.formatter.say(
            "replay.end" if is_end else key, number=self._at + 1, of=len(self._frames) - 1
        )
        student = prose(f"{self._walkthrough.student} · ") if self._walkthrough.student else ()
        right = prose("▸ " * self._is_playing) + place
        self.query_one(TitleBar).show(
            student + documents.title(self.exercise, self.formatter), right
        )

    def _play_on(self) -> None:
        if self.is_active:
            self.action_go(1)
        if self._is_playing and self._at == len(self._frames) - 1:
            self.action_autoplay()

    def _work(self) -> None:
        """A slice at a time, so that a long solve leaves the keys working."""
        deadline = monotonic() + _SLICE
        while self._coming and monotonic() < deadline:
            if frame := next(self._coming, None):
                self._frames.append(frame)
            else:
                self._coming = None

    def _keep_working(self) -> None:
        self._work()
        self._draw_title()
        if not self._coming:
            self._worker.stop()
