"""Typing or pasting a problem, and seeing it typeset."""

import os
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from pathlib import Path

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import TextArea

from tutor.model.blocks import Block, Tone
from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.options import Method
from tutor.output.glyphs import replace_control_characters
from tutor.session import disk
from tutor.session.problem_draft import ProblemDraft
from tutor.session.session import Session
from tutor.session.settings import change_settings, load_settings
from tutor.tui import keys
from tutor.tui.base import TutorScreen
from tutor.tui.screens.copy_tableau import CopyTableauScreen
from tutor.tui.screens.prompt import PromptScreen
from tutor.tui.screens.waiting import run_in_background
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import FramedTextWidget
from tutor.views import drafts, feedback

_PAUSE, _LONG = 0.5, 3000  # seconds of rest before a text of that many characters is read again


class ProblemEditor(TextArea):
    """It underlines what its draft finds fault with."""

    draft = ProblemDraft("", "")

    def get_line(self, line_index: int) -> Text:
        line = Text(replace_control_characters(super().get_line(line_index).plain), end="")
        if self.draft.text == self.text:
            for start, end in self.draft.culprits(line_index):
                line.stylize("underline bold red", start, end)
        return line

    def show(self, draft: ProblemDraft) -> None:
        self.draft = draft
        self.notify_style_update()  # which empties the cache of lines
        self.refresh()


class EditorScreen(TutorScreen[None]):
    HELP_TEXT = say("help.screens.editor")
    SHORTCUTS = (
        keys.START,
        keys.METHOD,
        keys.SAVE,
        keys.TABLEAU,
        keys.EDITOR_HELP,
        keys.BACK,
        keys.QUIT,
    )
    DEFAULT_CSS = """
    EditorScreen ProblemEditor,
    EditorScreen ProblemEditor:focus {
        width: 1fr; border: round $secondary; padding: 0; background: $background;
    }
    """

    def __init__(self, text: str | None) -> None:
        super().__init__()
        self._first = load_settings().draft if text is None else text
        self._editor, self._preview = (
            ProblemEditor(self._first, show_line_numbers=True),
            FramedTextWidget(),
        )
        self._editor.cursor_blink = False
        self._latest = self._editor.draft
        self._method: Method | None = None
        self._notices: list[Message] = []

    @property
    def _draft(self) -> ProblemDraft:
        """It is read only when something is asked of it, which may take long."""
        if self._latest.text != self._editor.text:
            self._latest = ProblemDraft(self._editor.text, self.formatter.text("editor.title"))
        return self._latest

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), Horizontal(self._editor, self._preview), KeyBar())

    def on_mount(self) -> None:
        self._pause_timer = self.set_interval(_PAUSE, self._after_pause, pause=True)

    def redraw(self) -> None:
        formatter, draft = self.formatter, self._draft
        self.query_one(TitleBar).show(formatter.say("editor.heading"))
        self.query_one(KeyBar).show_shortcuts(self.SHORTCUTS[:-1], formatter)
        news: list[Block] = [feedback.notice(message, formatter) for message in self._notices]
        self._preview.show_when_ready(
            lambda: news + drafts.preview(draft, self._chosen_for(draft), formatter),
            [formatter.paragraph("editor.reading", Tone.QUIET)],
            lambda: self._editor.show(draft),
        )
        self._editor.focus()

    def on_text_area_changed(self) -> None:
        self._notices = []
        self._pause_timer.reset()
        if len(self._editor.text) < _LONG:
            self.redraw()

    def on_unmount(self) -> None:
        self._save_draft()

    def action_method(self) -> None:
        def choose(draft: ProblemDraft, exercise: Exercise) -> None:
            methods, now = draft.methods, self._chosen_for(draft) or exercise.options.method
            self._method = methods[(methods.index(now) + 1) % len(methods) if now in methods else 0]
            self.redraw()

        self._once_read(choose)

    def action_start(self) -> None:
        def play(opened: Future[Session]) -> None:
            try:
                self.tutor_app.start_practice(opened.result())
            except InputError as error:
                self._notices = [error.message]
                self.redraw()

        def start(draft: ProblemDraft, exercise: Exercise) -> None:
            chosen = {"method": method} if (method := self._chosen_for(draft)) else {}
            run_in_background(self.tutor_app, partial(Session.open, exercise, chosen), play)

        self._once_read(start)

    def action_save(self) -> None:
        def ask(draft: ProblemDraft, exercise: Exercise) -> None:
            name = str(disk.unused(Path(disk.file_name(draft.title) + ".yaml")))
            self.app.push_screen(
                PromptScreen(self.formatter.say("editor.where"), self._save_as, name)
            )

        self._once_read(ask)

    def action_tableau(self) -> None:
        self.app.push_screen(CopyTableauScreen(self.formatter))

    def _chosen_for(self, draft: ProblemDraft) -> Method | None:
        return self._method if self._method in draft.methods else None

    def _once_read(self, then: Callable[[ProblemDraft, Exercise], None]) -> None:
        """Nothing is done with a draft that has a fault."""
        draft = self._draft

        def go_on(methods: Future[list[Method]]) -> None:
            if methods.result() and draft.exercise:
                then(draft, draft.exercise)

        run_in_background(self.tutor_app, lambda: draft.methods, go_on)

    def _save_as(self, name: str) -> None:
        path = Path(os.path.abspath(os.path.expanduser(name.strip("'\""))))
        path = path if path.suffix or not path.name else path.with_suffix(".yaml")
        try:
            if os.path.lexists(path):
                raise InputError(say("fault.exists"), Place(str(path)))
            text = self._draft.as_file(self._chosen_for(self._draft), path.stem)
            disk.write_output(path, text.encode(errors="replace"))
            self._notices = [say("editor.saved", file=str(path))]
        except InputError as error:
            self._notices = [error.report]
        self.redraw()

    def _after_pause(self) -> None:
        self._pause_timer.pause()
        self._save_draft()
        if self.is_active:
            self.redraw()

    def _save_draft(self) -> None:
        if self._editor.text != self._first:
            self._first = self._editor.text
            self._notices += change_settings(draft=self._first.encode(errors="replace").decode())
