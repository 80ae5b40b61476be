"""The application of a served exam: a cover, the paper against the clock, and a last page.

It runs only the actions of `permitted.py`, and opens only the screens that are listed here.
"""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from time import time
from typing import Any

from textual import events
from textual.actions import ActionParseResult, parse
from textual.await_complete import AwaitComplete
from textual.command import CommandPalette
from textual.dom import DOMNode
from textual.driver import Driver
from textual.messages import ExitApp
from textual.screen import Screen
from textual.scrollbar import ScrollBar
from textual.timer import Timer
from textual.widgets import Input, TextArea

from tutor.classroom.served_exam import Seat
from tutor.output.glyphs import Glyphs
from tutor.session.served_session import ServedSession
from tutor.tui import garbage
from tutor.tui.actions import ScreenAction
from tutor.tui.app import TutorApp
from tutor.tui.screens.picture import PictureScreen
from tutor.tui.screens.reading import NoteScreen
from tutor.tui.screens.settings import SettingsScreen
from tutor.tui.sitting import permitted
from tutor.tui.sitting.driver import ExamDriver
from tutor.tui.sitting.exam_screen import ServedEssayScreen, ServedExamScreen
from tutor.tui.sitting.own_settings import OwnSettings
from tutor.tui.sitting.pages import CoverPage, LastPage, PageWriter
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import served_pages

_SCREENS = (
    *(CoverPage, ServedExamScreen, ServedEssayScreen, LastPage),
    *(CommandPalette, NoteScreen, PictureScreen, SettingsScreen),
)
_SECONDS_TO_SAVE_TYPING = 1
_SECONDS_TO_SAVE_AGAIN = 5  # after a save has failed
_SECONDS_TO_WAIT_FOR_WORK = 0.05


class ExamWindowApp(TutorApp):
    """One student's window, on their session, or else on a last page that a function writes."""

    CSS_PATH = "../tutor.tcss"

    def __init__(self, seat: Seat, content: ServedSession | PageWriter) -> None:
        self._settings = OwnSettings(seat)
        super().__init__(self._settings.preferences(), glyphs=Glyphs.TYPESET)
        self._student_name = seat.name
        self._content = content
        self._exam_screen: ServedExamScreen | None = None
        self._typing_timer: Timer | None = None
        self._is_quitting = False

    def get_driver_class(self) -> type[Driver]:
        return ExamDriver

    def get_default_screen(self) -> Screen[None]:
        return Screen()

    def open_first_screen(self) -> None:
        content = self._content
        if not isinstance(content, ServedSession):
            self.push_screen(LastPage(self._student_name, content))
        elif content.attempt.started:
            self._open_paper(content)
        else:
            cover = partial(served_pages.cover, content)
            self.push_screen(CoverPage(content.attempt.paper, cover, partial(self._start, content)))

    def _start(self, session: ServedSession) -> None:
        session.start()
        self.pop_screen()
        self._open_paper(session)

    def _open_paper(self, session: ServedSession) -> None:
        self._exam_screen = ServedExamScreen(session, partial(self.call_later, self._close_paper))
        self.push_screen(self._exam_screen)
        if not self.is_headless:  # This is then not left for the first reply to do.
            self.call_after_refresh(garbage.collect_recent)
        self._set_alarm(session)

    def _close_paper(self) -> None:
        """Put the last page in place of everything else."""
        if self._exam_screen is None:
            return
        session = self._exam_screen.session
        self._exam_screen = None
        while len(self.screen_stack) > 1:
            self.pop_screen()
        page = LastPage(self._student_name, partial(served_pages.ending, session))
        self.push_screen(page)
        if not session.is_saved:
            self.set_timer(_SECONDS_TO_SAVE_AGAIN, partial(self._save_again, session, page))

    def _save_again(self, session: ServedSession, page: LastPage) -> None:
        if session.save():
            self.set_timer(_SECONDS_TO_SAVE_AGAIN, partial(self._save_again, session, page))
        page.redraw()

    # The clock

    def _set_alarm(self, session: ServedSession) -> None:
        """Sleep until the clock in the title bar changes, which is once a minute as a rule."""
        if session.ends_at is not None:
            left = session.ends_at - time()
            step = served_pages.clock_step(left)
            delay = left % step if left > 0 else 0
            self.set_timer(delay + _SECONDS_TO_WAIT_FOR_WORK, self._on_alarm)

    def _on_alarm(self) -> None:
        screen = self._exam_screen
        if screen is None:
            return
        if screen.session.seconds_left == 0 and not self.is_working:
            if screen.content:
                screen.save_typing()
            screen.session.hand_in_if_late()
            self._close_paper()
            return
        if isinstance(self.screen, ServedExamScreen | ServedEssayScreen) and not self.is_working:
            self.screen.draw_title()
        self._set_alarm(screen.session)

    # Input, and saving it

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.AppBlur):
            return  # Textual would restyle the whole screen, and again when the focus returns.
        is_input = isinstance(event, events.Key | events.Paste | events.MouseDown | events.MouseUp)
        if is_input and self._exam_screen:
            if self._exam_screen.session.seconds_left == 0:
                self._on_alarm()
                return
            self._save_typing_soon()
        await super().on_event(event)

    def _save_typing_soon(self, seconds: float = _SECONDS_TO_SAVE_TYPING) -> None:
        if self._typing_timer is None:
            self._typing_timer = self.set_timer(seconds, self._save_typing)

    def _save_typing(self) -> None:
        self._typing_timer = None
        screen = self._exam_screen
        if screen is None:
            return
        if self.is_working or not screen.content:
            self._save_typing_soon()
            return
        screen.save_typing()
        if not screen.session.is_saved:
            self._save_typing_soon(_SECONDS_TO_SAVE_AGAIN)

    def on_exit_app(self, message: ExitApp) -> None:
        """Before the server's order to quit is obeyed, deal with every key that came before it."""
        # The order may overtake keys on its way from the driver, so it always waits once.
        if self._is_quitting and self.is_idle:
            self._save_typing()
        else:
            self._is_quitting = True
            message.prevent_default()
            self.set_timer(_SECONDS_TO_WAIT_FOR_WORK, partial(self.post_message, ExitApp()))

    # What is permitted

    def exit(self, *arguments: Any, **keywords: Any) -> None:
        """Ignore the keys that quit. In a browser, Ctrl+C is pressed in order to copy."""

    def permits(self, action: ScreenAction) -> bool:
        return permitted.is_permitted(action.run)

    async def run_action(
        self,
        action: "str | ActionParseResult",
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """Run an action only if it is permitted, or belongs to a widget: editing, or scrolling."""
        if not isinstance(action, str):
            return False
        is_widgets_own = isinstance(default_namespace, Input | TextArea | ScrollBar)
        if (is_widgets_own and not parse(action)[0]) or permitted.is_permitted(action):
            return await super().run_action(action, default_namespace, namespaces)
        return False

    def push_screen(self, screen: Any, *arguments: Any, **keywords: Any) -> Any:
        is_closed = isinstance(self.screen, LastPage)
        if isinstance(screen, _SCREENS) and not is_closed:
            return super().push_screen(screen, *arguments, **keywords)
        return AwaitComplete()

    def pop_screen(self) -> AwaitComplete:
        if isinstance(self.screen, LastPage):
            return AwaitComplete()
        return super().pop_screen()

    # The student's own settings

    def show_settings(self, formatter: MessageFormatter) -> None:
        self.push_screen(SettingsScreen(formatter, is_for_exam=True))

    def stored_theme(self) -> str:
        return self._settings.stored.theme

    def _save_settings(self, **changes: object) -> None:
        with suppress(OSError):  # The choice still holds until the window is closed.
            self._settings.change(changes)
