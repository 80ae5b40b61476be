"""The screen on which a problem is typed or pasted, to be played or saved as an exercise."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import replace
from functools import partial
from pathlib import Path

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Button

from tutor.model.blocks import Block, Tone
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method, Task
from tutor.model.message import Message, say
from tutor.model.options import Level
from tutor.session import disk, file_access
from tutor.session.homework_requests import Request, requests_in
from tutor.session.next_step import level_name
from tutor.session.problem_draft import ProblemDraft
from tutor.session.resuming import WantedAttempt, has_unfinished
from tutor.session.session import Session
from tutor.session.settings import change_settings, load_settings
from tutor.session.typed_problems import is_in_library, last_typed_level
from tutor.tui import actions
from tutor.tui.actions import ScreenAction
from tutor.tui.background import LatestWork
from tutor.tui.base_screen import TutorScreen
from tutor.tui.screens.choice import ChoiceScreen
from tutor.tui.screens.copy_tableau import CopyTableauScreen
from tutor.tui.screens.prompt import PromptScreen
from tutor.tui.widgets.bars import TitleBar
from tutor.tui.widgets.footer import CompactFooter
from tutor.tui.widgets.text import TextWidget
from tutor.tui.widgets.text_editor import TextEditor
from tutor.views import drafts, feedback

_PAUSE_SECONDS = 0.5  # without typing, after which the draft is saved and read again
_LONG_TEXT = 3000  # characters; a shorter text is also read again at every key
_TASKS_WITHOUT_METHOD = (
    Task.DUAL,
    Task.SLACKNESS,
    Task.GRAPHICAL,
    Task.STANDARD_FORM,
    Task.CANONICAL_FORM,
    Task.BASES,
)


class ProblemEditor(TextEditor):
    """A text area that underlines the errors in its draft."""

    draft = ProblemDraft("", "")

    def get_line(self, line_index: int) -> Text:
        line = super().get_line(line_index)
        if self.draft.text == self.text:
            for start, end in self.draft.error_spans(line_index):
                line.stylize("underline bold red", start, end)
        return line

    @property
    def current_line(self) -> str:
        return self.document[self.cursor_location[0]]

    def show(self, draft: ProblemDraft) -> None:
        self.draft = draft
        self.notify_style_update()  # which empties the cache of lines
        self.refresh()


def _carried_level(exercise: Exercise, overrides: dict[str, Method | Task]) -> Level | None:
    """Return the level of the last typed problem, if this one starts afresh and should take it."""
    has_own_level = "level" in exercise.origin.places or exercise.parts or exercise.options.exam
    wanted = WantedAttempt(exercise, overrides, student=None)
    if has_own_level or has_unfinished(wanted):
        return None
    level = last_typed_level()
    return None if level in (Level.CHOOSE, Level.EXPLORE) else level


def _open_to_play(exercise: Exercise, overrides: dict[str, Method | Task]) -> Session:
    """Open a typed problem, and say so if it takes over the level of the one before."""
    level = _carried_level(exercise, overrides)
    if level is None:
        return Session.open(exercise, overrides)
    session = Session.open(exercise, {**overrides, "level": level})
    notice = say("editor.level-kept", level=level_name(level))
    session.greeting = replace(session.greeting, notices=(*session.greeting.notices, notice))
    return session


class EditorScreen(TutorScreen):
    """A screen with the text of a problem on the left, and its preview on the right."""

    HELP_TEXT = say("help.screens.editor")
    BUTTONS = (actions.START, actions.CHOOSE_TASK, actions.METHOD, actions.SAVE, actions.TABLEAU)
    ACTIONS = (*BUTTONS, *actions.EVERYWHERE, actions.BACK)
    FOOTER = (actions.START, actions.SAVE, actions.PALETTE._replace(keycap="f1"), actions.BACK)

    def __init__(self, text: str | None) -> None:
        super().__init__()
        self._saved_text = load_settings().draft if text is None else text
        self._editor = ProblemEditor(self._saved_text, show_line_numbers=True)
        self._preview = TextWidget()
        self._preview.add_class("framed")
        self._previews = LatestWork(self)
        self._editor.cursor_blink = False
        self._editor.move_cursor(self._editor.document.end if text is None else (0, 0))
        if text is None and is_in_library(self._saved_text):
            self._editor.select_all()  # What is typed or pasted then replaces the last problem.
        self._last_draft = self._editor.draft
        self._task_wanted: Task | None = None
        self._method: Method | None = None
        self._asked_at_choice: list[Request] = []  # what the text asked for when they were chosen
        self._notices: list[Message] = []

    @property
    def _draft(self) -> ProblemDraft:
        """The draft of the text as it is now. It is parsed only when something is asked of it."""
        text, task = self._editor.text, self._task_wanted
        if (self._last_draft.text, self._last_draft.task_wanted) != (text, task):
            self._last_draft = ProblemDraft(text, self.formatter.text("editor.title"), task)
        return self._last_draft

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), Horizontal(self._editor, self._preview))
        buttons = [Button(action=f"screen.{action.run}", compact=True) for action in self.BUTTONS]
        yield from (Horizontal(*buttons, id="buttons"), CompactFooter())

    def takes_key(self, action: ScreenAction, key: str) -> bool:
        if key == "colon":
            return not self._editor.current_line
        return key != "question_mark"

    async def edit_text(self, event: events.Key | events.Paste) -> None:
        await self._editor.take_input(event)

    def on_mount(self) -> None:
        self._pause_timer = self.set_interval(_PAUSE_SECONDS, self._after_pause, pause=True)

    def redraw(self) -> None:
        formatter = self.formatter
        draft = self._draft
        self.query_one(TitleBar).show(formatter.say("editor.heading"))
        for button, action in zip(self.query(Button), self.BUTTONS, strict=True):
            button.label = Content(f"[{self.plain_text(action.label)}]")
        notices: list[Block] = [feedback.notice(message, formatter) for message in self._notices]

        def show(blocks: list[Block]) -> None:
            self._preview.show(notices + blocks)
            self._editor.show(draft)

        if len(draft.text) >= _LONG_TEXT:
            self._preview.show([formatter.paragraph("editor.reading", Tone.QUIET)])
        self._previews.request(
            lambda: drafts.preview(draft, self._chosen_method(draft), formatter), show
        )
        self._editor.focus()

    def on_text_area_changed(self) -> None:
        self._notices = []
        self._pause_timer.reset()
        self._drop_outdated_choices()
        if len(self._editor.text) < _LONG_TEXT:
            self.redraw()

    def on_unmount(self) -> None:
        self._save_draft()

    def action_method(self) -> None:
        """List the methods that can solve the problem, for the student to choose one."""

        def offer(draft: ProblemDraft, exercise: Exercise) -> None:
            def choose(index: int) -> None:
                self._method = draft.methods[index]
                if exercise.options.task in _TASKS_WITHOUT_METHOD and draft.tasks:
                    self._task_wanted = Task.SOLVE

            current = self._chosen_method(draft) or draft.methods[0]
            self._offer(say("editor.which-method"), draft.methods, current, choose)

        self._with_valid_draft(offer)

    def action_task(self) -> None:
        """List the tasks that can be set on the problem, for the student to choose one."""
        draft = self._draft

        def choose(index: int) -> None:
            self._task_wanted = draft.tasks[index]

        def offer(found: Future[list[Task]]) -> None:
            if found.result() and draft.exercise:
                current = draft.exercise.options.task
                self._offer(say("editor.which-task"), draft.tasks, current, choose)

        self.tutor_app.run_work(lambda: draft.tasks, offer)

    def _offer(
        self,
        question: Message,
        choices: Sequence[Request],
        current: Request,
        on_choice: Callable[[int], None],
    ) -> None:
        """Show a list of methods or tasks, in which those that the text asks for are marked."""
        self._asked_at_choice = requests_in(self._editor.text)
        lines = []
        for choice in choices:
            name = drafts.name_of(choice)
            is_asked = choice in self._draft.requests
            lines.append(say("editor.asked-choice", name=name) if is_asked else name)
        self.app.push_screen(ChoiceScreen(question, lines, choices.index(current), on_choice))

    def action_start(self) -> None:
        """Play the problem, with the chosen method if there is one."""

        def play(opened: Future[Session]) -> None:
            try:
                self.tutor_app.start_practice(opened.result())
            except InputError as error:
                self._notices = [error.message]
                self.redraw()

        def start(draft: ProblemDraft, exercise: Exercise) -> None:
            self.tutor_app.run_work(partial(_open_to_play, exercise, self._overrides(draft)), play)

        self._with_valid_draft(start)

    def action_save(self) -> None:
        """Ask for the name of a file, and write the problem to it as an exercise."""
        if file_access.current_guest():
            self._with_valid_draft(self._keep_in_library)
            return

        def ask(draft: ProblemDraft, exercise: Exercise) -> None:
            name = str(disk.unused(Path(disk.file_name(draft.title) + ".yaml")))
            self.app.push_screen(
                PromptScreen(self.formatter.say("editor.where"), self._save_as, name)
            )

        self._with_valid_draft(ask)

    def action_tableau(self) -> None:
        self.app.push_screen(CopyTableauScreen(self.formatter))

    def _drop_outdated_choices(self) -> None:
        """Forget the chosen task and method if the text asks for something new.

        The next exercise of a sheet may do so, when it is pasted over the last.
        """
        has_choice = self._task_wanted or self._method
        if has_choice and not set(requests_in(self._editor.text)) <= set(self._asked_at_choice):
            self._task_wanted = None
            self._method = None

    def _chosen_method(self, draft: ProblemDraft) -> Method | None:
        """Return the method that the student chose, if it can still solve the draft."""
        return self._method if self._method in draft.methods else None

    def _with_valid_draft(self, then: Callable[[ProblemDraft, Exercise], None]) -> None:
        """Parse the draft in the background, and call `then` only if it has no error."""
        draft = self._draft

        def on_done(methods: Future[list[Method]]) -> None:
            if methods.result() and draft.exercise:
                then(draft, draft.exercise)

        self.tutor_app.run_work(lambda: draft.methods, on_done)

    def _keep_in_library(self, draft: ProblemDraft, exercise: Exercise) -> None:
        """Put the problem among the typed ones of the library, since a guest has no files."""

        def tell(opened: Future[Session]) -> None:
            try:
                self._notices = list(opened.result().greeting.notices) or [say("guests.kept")]
            except InputError as error:
                self._notices = [error.message]
            self.redraw()

        self.tutor_app.run_work(partial(Session.open, exercise, self._overrides(draft)), tell)

    def _overrides(self, draft: ProblemDraft) -> dict[str, Method | Task]:
        """Name the method and the task, or else saved work under others would be resumed."""
        overrides: dict[str, Method | Task] = {}
        if method := self._chosen_method(draft) or draft.usual_method:
            overrides["method"] = method
        if draft.exercise and not draft.exercise.parts:
            overrides["task"] = draft.exercise.options.task
        return overrides

    def _save_as(self, name: str) -> None:
        try:
            path = file_access.new_file(name, ".yaml")
            text = self._draft.as_file(self._chosen_method(self._draft), path.stem)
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
        """Keep the text in the settings, so that the editor opens on it next time."""
        if self._editor.text != self._saved_text:
            self._saved_text = self._editor.text
            self._notices += change_settings(
                draft=self._saved_text.encode(errors="replace").decode()
            )
