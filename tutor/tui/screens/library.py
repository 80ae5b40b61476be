"""The first screen: the next step, the typed problems and the topics, with a search and a preview.

It must come up quickly, so it imports the other screens and the mathematics only later.
"""

from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal

from tutor.model.blocks import Axis, Block
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.options import Level
from tutor.session.library import Library, LibraryEntry, Topic
from tutor.session.next_step import Activity, first_lesson_step, resuming_step
from tutor.session.reading_marks import skip_first_lesson
from tutor.session.standing import Standing
from tutor.session.store import ExerciseStatus
from tutor.session.typed_problems import TypedEntry, typed_problems
from tutor.tui import actions
from tutor.tui.actions import ScreenAction
from tutor.tui.background import LatestWork
from tutor.tui.base_screen import TutorScreen
from tutor.tui.library_rows import (
    CONTINUE_ROW,
    HEADING_ROW,
    LibraryRow,
    ListedRow,
    RowKind,
    RowWriter,
    best_match,
)
from tutor.tui.next_step_offer import NextStepOffer
from tutor.tui.widgets.bars import TitleBar
from tutor.tui.widgets.footer import CompactFooter
from tutor.tui.widgets.line_input import LineInput
from tutor.tui.widgets.menu import Menu, MenuItem
from tutor.tui.widgets.text import TextWidget
from tutor.views import library_previews as previews
from tutor.views import next_step
from tutor.views.library import library_title

_FIRST_FRAME_SECONDS = 0.1
_MENU_PERCENT = 45
_WIDEST_MENU = 48
_MENU_MARGINS = 3  # its border and its scroll bar


class LibraryScreen(TutorScreen):
    """A screen with a search line, the menu of the course, and a preview of the chosen row."""

    HELP_TEXT = say("help.screens.library")
    ACTIONS = (
        *(actions.PLAY, actions.CONTINUE, actions.LEVEL, actions.WORKED),
        *(actions.FOLD, actions.UNFOLD, actions.NEW, actions.EDIT, actions.REMOVE),
        *(actions.OPEN, actions.PROGRESS, actions.CLEAR, *actions.UP_AND_DOWN, *actions.EVERYWHERE),
    )
    FOOTER = (
        actions.LEVEL,
        actions.NEW._replace(label=say("keys.new-in-footer")),
        *(actions.PROGRESS, actions.OPEN, actions.WORKED),
        *(actions.PALETTE, actions.HELP, actions.QUIT),
    )

    line: LineInput

    def __init__(self) -> None:
        super().__init__()
        self.line = LineInput(self._fill_menu)
        self.line.add_class("search")
        self.next_step = NextStepOffer(self, on_found=self._fill_menu)
        self._menu = Menu()
        self._menu_width = 0
        self._preview = TextWidget()
        self._preview.add_class("framed")
        self._previews = LatestWork(self)
        self._library: Library | None = None  # The rows are those of this library.
        self._rows: list[LibraryRow] = []
        self._search = ""  # The rows are what this text finds.
        self._typed: list[TypedEntry] = []
        self._standing = Standing()
        self._current_topic: Topic | None = None
        self._unfolded: dict[Topic, bool] = {}  # what the student has folded and unfolded
        self._levels: dict[LibraryEntry, Level] = {}  # what they have chosen in the previews
        self._can_typeset = False  # until the first frame is up

    @property
    def row(self) -> LibraryRow:
        """The row that is chosen in the menu. With none, it is a heading, which leads nowhere."""
        return HEADING_ROW if self._menu.highlighted is None else self._rows[self._menu.highlighted]

    @property
    def entry(self) -> LibraryEntry | None:
        """The exercise that the chosen row leads to, if any."""
        step = self.next_step.step
        return step.exercise if step and self.row == CONTINUE_ROW else self.row.entry

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield self.line
        yield Horizontal(self._menu, self._preview)
        yield CompactFooter()

    def on_mount(self) -> None:
        self.set_timer(_FIRST_FRAME_SECONDS, self._start_slow_work)

    def _start_slow_work(self) -> None:
        """Start on the next step and the whole preview, which must not hold up the first frame."""
        self._can_typeset = True
        if not self.next_step.is_known:
            self.next_step.search()
        self._draw_preview()

    def on_resize(self) -> None:
        if self.is_ready and self._menu_width != self._wanted_menu_width:
            self._fill_menu()

    # Drawing

    def redraw(self) -> None:
        library, formatter = self.tutor_app.library, self.formatter
        earlier = self._typed
        self._typed = typed_problems()
        newly_typed = [problem for problem in self._typed if problem not in earlier]
        self._standing = Standing.load()
        self._current_topic = self._standing.current_topic(library)
        self._find_next_step()
        done = self._standing.count_with_status(library.entries, ExerciseStatus.DONE)
        progress = formatter.say("library.progress", done=done, of=len(library.entries))
        self.query_one(TitleBar).show(library_title(library, formatter), progress)
        self.line.placeholder = " " + self.plain_text(say("library.search"))
        if library is not self._library:
            self._library = library
            self._fill_menu(CONTINUE_ROW)
        elif newly_typed:  # It has just come from the editor.
            self._fill_menu(LibraryRow(RowKind.EXERCISE, entry=newly_typed[0]))
        else:
            self._fill_menu()

    def _find_next_step(self) -> None:
        """Take the next step from the saved work if that settles it, or else search for it."""
        library = self.tutor_app.library
        statuses, read = self._standing
        step = first_lesson_step(library, has_attempts=bool(statuses.tried), read=read)
        if step := step or resuming_step([*self._typed, *library.entries], statuses.latest):
            self.next_step.settle_on(step)
            return
        self.next_step.forget()
        if self._can_typeset:
            self.next_step.search()

    @property
    def _wanted_menu_width(self) -> int:
        return min(self.app.size.width * _MENU_PERCENT // 100, _WIDEST_MENU)

    def _is_open(self, topic: Topic) -> bool:
        return self._unfolded.get(topic, topic == self._current_topic)

    def _keep_open(self, topic: Topic) -> None:
        if not self._is_open(topic):
            self._unfolded[topic] = True

    def _listed_rows(self, search: str) -> list[ListedRow]:
        library, formatter = self.tutor_app.library, self.formatter
        glyphs = self.tutor_app.output_style.glyphs
        writer = RowWriter(self._standing, formatter, glyphs, self._menu_width - _MENU_MARGINS)
        if search:
            return list(writer.found_rows(library, self._typed, search))
        step = self.next_step.step
        title = next_step.row_title(step, self.next_step.is_known, formatter)
        may_skip = step is not None and step.activity is Activity.FIRST_LESSON
        return [
            *writer.continue_rows(title, may_skip),
            *writer.typed_rows(self._typed),
            *writer.course_rows(library, self._is_open),
        ]

    def _fill_menu(self, wanted: LibraryRow | None = None) -> None:
        """List the course or what matches the search, keeping to the chosen row if it is there."""
        search = self.line.value.strip()
        kept = wanted or self.row
        if not search and kept.topic and kept.kind is not RowKind.TOPIC:
            self._keep_open(kept.topic)
        self._menu.styles.width = self._menu_width = self._wanted_menu_width
        listed = self._listed_rows(search)
        rows = [row for row, _ in listed]
        chosen = kept if kept != HEADING_ROW and kept in rows else None
        if not search:
            chosen = chosen or CONTINUE_ROW
        elif chosen is None or search != self._search:
            chosen = best_match(rows, search, self.formatter.language)
        self._rows, self._search = rows, search
        items = [MenuItem(text, is_heading=row == HEADING_ROW) for row, text in listed]
        self._menu.show(items, rows.index(chosen) if chosen else None)
        self._draw_preview()

    def _draw_preview(self) -> None:
        self._previews.cancel()
        self._preview.show(self._quick_preview())
        self.draw_footer()
        row = self.row
        if self._can_typeset and row.entry and row.kind is RowKind.EXERCISE:
            status, options = self._standing.status_of(row.entry), self._options_for(row.entry)
            write = partial(previews.played_exercise_blocks, row.entry, status, options)
            self._previews.request(partial(write, self.formatter), self._preview.show)

    def _quick_preview(self) -> list[Block]:
        """Return as much of the chosen row's preview as needs no mathematics."""
        standing, formatter = self._standing, self.formatter
        match self.row:
            case LibraryRow(RowKind.CONTINUE):
                return next_step.preview_blocks(
                    self.next_step.step, self.next_step.is_known, formatter
                )
            case LibraryRow(RowKind.SKIP_FIRST_LESSON):
                return previews.skipping_blocks(formatter)
            case LibraryRow(RowKind.FIRST_LESSON):
                return previews.first_lesson_blocks(standing, formatter)
            case LibraryRow(RowKind.TOPIC, topic=Topic() as topic):
                return previews.topic_blocks(topic, standing, formatter)
            case LibraryRow(RowKind.CHAPTER, topic=Topic() as topic):
                return previews.chapter_blocks(topic, standing, formatter)
            case LibraryRow(RowKind.WALKTHROUGH, entry=LibraryEntry() as entry):
                return previews.walkthrough_blocks(entry, standing, formatter)
            case LibraryRow(RowKind.EXERCISE, entry=LibraryEntry() as entry):
                return previews.exercise_blocks(entry, standing.status_of(entry), formatter)
        return [formatter.paragraph("library.nothing-found")]

    def _options_for(self, entry: LibraryEntry) -> dict[str, object]:
        """Return the options, besides its own, with which Enter would open an exercise."""
        options = dict(self.tutor_app.overrides)
        if saved := self._standing.statuses.under_way.get(entry.origin):
            options.setdefault("level", saved)
        if chosen := self._levels.get(entry):
            options["level"] = chosen
        return options

    def is_offered(self, action: ScreenAction) -> bool:
        match action:
            case actions.REMOVE:
                return isinstance(self.row.entry, TypedEntry)
            case actions.LEVEL:
                return self.row.kind is RowKind.EXERCISE
            case actions.WORKED:
                return self.entry is not None
            case actions.FOLD | actions.UNFOLD:
                return self.row.topic is not None and not self.line.value
        return True

    def footer_actions(self) -> Sequence[ScreenAction]:
        return [self._enter_action(), *super().footer_actions()]

    def _enter_action(self) -> ScreenAction:
        """Return Enter, under the name of what it does on the chosen row."""
        match self.row:
            case LibraryRow(RowKind.CONTINUE):
                return actions.CONFIRM_CONTINUE
            case LibraryRow(RowKind.TOPIC, topic=Topic() as topic):
                return actions.CONFIRM_FOLD if self._is_open(topic) else actions.CONFIRM_UNFOLD
            case LibraryRow(RowKind.EXERCISE):
                return actions.PLAY
        return actions.CONFIRM

    # Keys and clicks

    def takes_key(self, action: ScreenAction, key: str) -> bool:
        if action is actions.REMOVE:
            return self.line.cursor_at_end  # Delete has no character to remove there.
        if action in (actions.FOLD, actions.UNFOLD):
            return not self.line.value
        return super().takes_key(action, key)

    async def edit_text(self, event: events.Key | events.Paste) -> None:
        from tutor.tui import pasting  # This is imported late to keep start-up fast.

        if isinstance(event, events.Paste) and pasting.is_problem(event.text):
            pasting.open_in_editor(event.text, self.tutor_app)
        else:
            await super().edit_text(event)

    def action_move(self, axis: str, step: int) -> None:
        if Axis(axis) is Axis.ACROSS:
            self._unfold(is_open=step > 0)
        else:
            self._menu.move(step)
            self._draw_preview()

    async def action_page(self, step: int) -> None:
        await self._menu.turn_page(step)
        self._draw_preview()

    def on_option_list_option_selected(self) -> None:
        if not self.tutor_app.is_working:
            self.action_confirm()

    def action_confirm(self) -> None:
        app = self.tutor_app
        match self.row:
            case LibraryRow(RowKind.CONTINUE):
                self.action_continue()
            case LibraryRow(RowKind.SKIP_FIRST_LESSON):
                for notice in skip_first_lesson():
                    self.show_notice(notice)
                self.redraw()
            case LibraryRow(RowKind.FIRST_LESSON):
                app.open_first_lesson()
            case LibraryRow(RowKind.TOPIC, topic=Topic() as topic):
                self._unfold(not self._is_open(topic))
            case LibraryRow(RowKind.CHAPTER, topic=Topic() as topic):
                app.open_chapter(topic.path)
            case LibraryRow(RowKind.WALKTHROUGH):
                self.action_worked()
            case LibraryRow(RowKind.EXERCISE, entry=LibraryEntry() as entry):
                app.play(entry, self._levels.pop(entry, None))

    def action_continue(self) -> None:
        self.next_step.take()

    def _unfold(self, is_open: bool) -> None:
        """Fold or unfold the topic of the chosen row. Unfolding brings its contents into sight."""
        topic = self.row.topic
        if topic is None or is_open == self._is_open(topic):
            return
        self._unfolded[topic] = is_open
        self._fill_menu(LibraryRow(RowKind.TOPIC, topic))
        self._menu.reveal_below([row.topic for row in self._rows].count(topic) - 1)

    def action_next_level(self) -> None:
        """Choose the next level for the chosen exercise. Its own level is in its file."""
        entry = self.row.entry
        if entry is None or not self.is_offered(actions.LEVEL):
            return
        options = self._options_for(entry)

        def choose(found: Future[Level]) -> None:
            with suppress(InputError):  # the preview says why it cannot be read
                self._levels[entry] = found.result().following
                self._draw_preview()

        self.tutor_app.run_work(
            lambda: entry.exercise().with_options(**options).options.level, choose
        )

    def action_worked(self) -> None:
        if self.entry:
            self.tutor_app.show_worked_solution(self.entry)

    def action_new(self) -> None:
        self.tutor_app.open_editor()

    def action_edit(self) -> None:
        with suppress(InputError):  # the preview says why it cannot be read
            self.tutor_app.open_editor(self.entry.source().text if self.entry else None)

    def action_remove(self) -> None:
        """Ask whether to remove the typed problem that is chosen."""
        from tutor.tui.screens.reading import RemovalScreen

        problem = self.row.entry
        if isinstance(problem, TypedEntry):
            title = self.formatter.say("library.remove")
            blocks = previews.removal_blocks(problem, self.formatter)
            self.app.push_screen(RemovalScreen(title, blocks, partial(self._remove, problem)))

    def _remove(self, problem: TypedEntry) -> None:
        try:
            problem.remove()
        except InputError as error:
            self.show_notice(error.report, is_error=True)

    def action_open(self) -> None:
        from tutor.tui.screens.open_file import OpenFileScreen

        self.app.push_screen(OpenFileScreen())

    def action_progress(self) -> None:
        from tutor.tui.screens.progress import ProgressScreen

        self.app.push_screen(ProgressScreen())

    def action_back(self) -> None:
        """Clear the search, or leave a teacher's folder, or else return to the next step."""
        if self.line.value:
            self.line.clear()
        elif not self.tutor_app.library.is_bundled:
            self.tutor_app.show_library(Library.bundled())
        else:
            self.choose_next_step()

    def choose_next_step(self) -> None:
        """Put the cursor back on "Continue", where it is at the start."""
        self._menu.highlighted = None
        self.line.clear()
        self._fill_menu(CONTINUE_ROW)
