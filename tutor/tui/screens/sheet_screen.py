"""The base class of the practice and replay screens: a sheet, a side column and the question.

     title
     sheet: earlier boards and steps,  │ problem
     then the present board            │ tabs, and one panel
     question
     footer

In a narrow terminal the problem heads the sheet, and Tab shows each panel in the sheet's place.
"""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future
from functools import partial
from typing import NamedTuple

from textual.app import ComposeResult
from textual.timer import Timer
from textual.widget import Widget

from tutor.lessons.core.state import State
from tutor.model.blocks import BLANK, Axis, Block, Board, Heading, Panel
from tutor.model.exercise import Exercise
from tutor.session.reply import ExplainedCell
from tutor.tui import actions
from tutor.tui.actions import ScreenAction
from tutor.tui.base_screen import TutorScreen
from tutor.tui.next_step_offer import NextStepOffer
from tutor.tui.widgets.bars import TitleBar
from tutor.tui.widgets.footer import CompactFooter
from tutor.tui.widgets.panel_tabs import PanelTabs
from tutor.tui.widgets.sheet import CellPlace, Sheet
from tutor.tui.widgets.side_column import SideColumn, WorkArea
from tutor.tui.widgets.text import TextWidget
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import feedback, headings, states, why
from tutor.views.preferences import FormatterKeeper
from tutor.views.problem_in_sight import ProblemWriter
from tutor.views.sheet import Passage

_WIDTH_FOR_SIDE_COLUMN = 110
_SIDE_COLUMN_PERCENT = 38
_WIDEST_SIDE_COLUMN = 84
_QUESTION_MARGINS = 2
_LINES_AROUND_SHEET = 5  # These hold the title, the question, the answer line and the footer.
_HEIGHT_FOR_BLANK_LINE = 30  # From this height on, a blank line stands above the question.
_POINTING_SECONDS = 0.3  # The mouse rests this long on a cell before the cell is explained.


class SheetContent(NamedTuple):
    """What a subclass puts on the screen."""

    passages: Sequence[Passage]
    board: Board  # the present one
    question: Sequence[Block]
    is_opening: bool = False  # The task has just been opened, so its statement is to be read.
    starts_at_board: bool = False  # The text under the board is read from its first line.


class _SideContent(NamedTuple):
    """What the side column shows."""

    problem: Sequence[Block] = ()
    panels: Sequence[Panel] = ()
    current: int = 0


class SheetScreen(TutorScreen):
    """A screen that shows the work on one task of an exercise."""

    BLANK = True  # Its widgets cover it, so Textual need not draw it.
    HAS_TABS = True  # The side column has panels to choose among.

    def __init__(self) -> None:
        super().__init__()
        self.title_bar = TitleBar()
        self.sheet = Sheet()
        self.side_column = SideColumn(self.HAS_TABS)
        self.content: SheetContent | None = None
        self._question = TextWidget("question")
        self._side = _SideContent()
        self._problem_writer = ProblemWriter()
        self._formatters = FormatterKeeper()
        self._chosen_panel = 0
        self._is_side_hidden = False
        self._is_panel_over_sheet = False
        self._pointing_timer: Timer | None = None
        self._is_explaining = False
        self._drawn_size = (0, 0)
        self.next_step = NextStepOffer(self, on_found=self.draw_next_step)

    @property
    @abstractmethod
    def exercise(self) -> Exercise: ...

    @property
    @abstractmethod
    def state(self) -> State:
        """The state of the lesson that the present board shows."""

    @abstractmethod
    def write_sheet(self, formatter: MessageFormatter) -> SheetContent:
        """Return what the screen shows now. This may run on another thread."""

    @abstractmethod
    def draw_title(self) -> None: ...

    @property
    def is_finished(self) -> bool:
        """True once the work on the screen is over, so that the path's next step is offered."""
        return False

    def widgets_under_question(self) -> Iterable[Widget]:
        return ()

    def panels(self, formatter: MessageFormatter) -> list[Panel]:
        return states.panels(self.exercise, self.state, formatter)

    def after_drawing(self) -> None:
        """Bring up to date what a subclass adds to the screen."""

    @property
    def formatter(self) -> MessageFormatter:
        return self._formatters.formatter(self.tutor_app.preferences, self.exercise)

    @property
    def has_side_column(self) -> bool:
        return self.app.size.width >= _WIDTH_FOR_SIDE_COLUMN and not self._is_side_hidden

    @property
    def is_sheet_covered(self) -> bool:
        """Whether a panel has taken the sheet's place. Escape then brings the sheet back."""
        return self._is_panel_over_sheet and not self.has_side_column

    @property
    def side_column_width(self) -> int:
        return min(self.app.size.width * _SIDE_COLUMN_PERCENT // 100, _WIDEST_SIDE_COLUMN)

    @property
    def most_question_lines(self) -> int:
        return self.app.size.height // 3

    @property
    def sheet_height(self) -> int:
        return self.app.size.height - _LINES_AROUND_SHEET

    def compose(self) -> ComposeResult:
        yield self.title_bar
        yield WorkArea(self.sheet, self.side_column)
        yield self._question
        yield from self.widgets_under_question()
        yield CompactFooter()

    def on_resize(self) -> None:
        if self.is_ready and self.is_active and self._drawn_size != self.app.size:
            self.redraw()
            self.draw_footer()

    # Drawing

    def redraw(self) -> None:
        if self.tutor_app.is_working:
            return  # The work may be changing the attempt, and ends by drawing the screen.
        if headings.is_large(self.exercise):
            self.redraw_in_background(to_foot=False)
        else:
            self._show(*self._write_screen(), to_foot=False)

    def redraw_in_background(self, to_foot: bool = True) -> None:
        """Write the screen on another thread, and then show it."""
        self.work_and_redraw(lambda: None, to_foot=to_foot)

    def work_and_redraw(
        self,
        work: Callable[[], object],
        then: Callable[[], object] = lambda: None,
        to_foot: bool = True,
    ) -> None:
        """Do some work and write the screen on another thread, then show it and call `then`."""

        def work_and_write() -> tuple[SheetContent, _SideContent]:
            work()
            return self._write_screen()

        def show(written: Future[tuple[SheetContent, _SideContent]]) -> None:
            self._show(*written.result(), to_foot=to_foot)
            then()

        if to_foot:
            self._is_panel_over_sheet = False
        self.tutor_app.run_work(work_and_write, show, may_give_up=False)

    def _write_screen(self) -> tuple[SheetContent, _SideContent]:
        formatter = self.formatter
        content = self.write_sheet(formatter)
        if not (self.has_side_column or self._is_panel_over_sheet):
            return content, _SideContent()
        panels = self.panels(formatter)
        problem: Sequence[Block] = ()
        if self.has_side_column and panels and self.exercise.has_program:
            problem = self.problem_blocks(formatter)
            panels = panels[1:]
        current = max(min(self._chosen_panel, len(panels) - 1), 0)
        if panels:
            _ = panels[current].blocks  # This is worked out here, since it may take long.
        return content, _SideContent(problem, panels, current)

    def problem_blocks(self, formatter: MessageFormatter) -> Sequence[Block]:
        return self._problem_writer.blocks(self.exercise, self.state, formatter)

    def opening(self, wording: Sequence[Block], formatter: MessageFormatter) -> list[Block]:
        """Return the head of the sheet: the wording, and the problem unless it is at the side."""
        if self.has_side_column or not (problem := self.problem_blocks(formatter)):
            return list(wording)
        return [*wording, BLANK, *problem] if wording else list(problem)

    def _show(self, content: SheetContent, side: _SideContent, to_foot: bool) -> None:
        self.content = content
        self._side = side
        self._drawn_size = self.app.size
        self._stop_explaining()
        if self.is_offered(actions.CONTINUE):
            self.next_step.search(self.exercise if actions.DUE_LEVEL in self.ACTIONS else None)
        else:
            self.next_step.forget()
        self.draw_title()
        self._draw_side_column()
        self.draw_question()
        figure = content.board.figure
        self.sheet.show(
            content.passages, figure, to_foot, content.is_opening, content.starts_at_board
        )
        self.after_drawing()

    def draw_question(self, above: Sequence[Block] = ()) -> None:
        """Show the question at the foot of the sheet, perhaps with some blocks above it."""
        assert self.content is not None
        offer = self.next_step.blocks(self.formatter)
        self._question.show([*above, *self.content.question, *offer])
        width, height = self.app.size
        lines = self._question.height_for(width - _QUESTION_MARGINS)
        blank_lines = 1 if height >= _HEIGHT_FOR_BLANK_LINE else 0
        self._question.styles.padding = (blank_lines, 1, 0, 1)
        question_height = max(min(lines, self.most_question_lines), 1) + blank_lines
        self._question.styles.height = question_height
        if question_height != self._question.outer_size.height:
            self.sheet.expect_resize()
            self.side_column.panel.expect_resize()

    def draw_next_step(self) -> None:
        """Add the next step under the question, now that it has been found."""
        if not self.tutor_app.is_working:  # Work ends by drawing the whole screen.
            self.draw_question()

    def _draw_side_column(self) -> None:
        problem, panels, current = self._side
        width, height = self.app.size
        is_beside = self.has_side_column and bool(problem or panels)
        is_alone = self.is_sheet_covered and bool(panels)
        self.sheet.display = not is_alone
        self.side_column.display = is_beside or is_alone
        if not self.side_column.display:
            return
        if is_beside:
            width = self.side_column_width
        self.side_column.styles.width = width
        self.side_column.set_class(is_alone, "alone")
        self.side_column.show_problem(problem, width, height // 2 if panels else self.sheet_height)
        titles = [self.tutor_app.output_style.glyphs.line(panel.title) for panel in panels]
        self.side_column.show_panel(titles, current, panels[current].blocks if panels else ())

    # Pointing at a cell

    @property
    def explains_cells(self) -> bool:
        return True

    def on_sheet_pointer_moved(self, message: Sheet.PointerMoved) -> None:
        self._stop_explaining()
        if message.place and self.explains_cells:
            explain = partial(self._explain, message.place)
            self._pointing_timer = self.set_timer(_POINTING_SECONDS, explain)

    def _explain(self, place: CellPlace) -> None:
        """Show a cell's working above the question, and mark the cells that it came from."""
        if self.tutor_app.is_working or not (reply := why.explain_cell(*place)).cell:
            return
        self._is_explaining = True
        self.sheet.hold_still()
        self.sheet.mark_sources(reply.cell)
        self.draw_question(above=feedback.reply_blocks(reply, self.formatter))

    def marked_cell(self) -> ExplainedCell | None:
        """Return the cell that stays marked while the mouse points at none."""
        return None

    def _stop_explaining(self) -> None:
        if self._pointing_timer:
            self._pointing_timer.stop()
            self._pointing_timer = None
        if self._is_explaining:
            self._is_explaining = False
            self.sheet.mark_sources(self.marked_cell())
            self.draw_question()

    # Actions

    def is_offered(self, action: ScreenAction) -> bool:
        if action is actions.CONTINUE:
            return self.is_finished and self.next_step.follows(self.exercise)
        if action is actions.DUE_LEVEL:
            return self.next_step.due_level is not None
        if action is actions.SIDE_COLUMN:
            return self.app.size.width >= _WIDTH_FOR_SIDE_COLUMN
        if action is actions.ENLARGE:
            return self.has_side_column
        if action in (actions.SCROLL_LEFT, actions.SCROLL_RIGHT):
            return self.sheet.max_scroll_x > 0
        return True

    def action_continue(self) -> None:
        self.next_step.take()

    def action_due_level(self) -> None:
        """Play the exercise again, at the level that is now due."""
        app, level = self.tutor_app, self.next_step.due_level
        if entry := app.library.with_origin(self.exercise.source.origin):
            app.show_library()
            app.play(entry, level)

    def action_panel(self, step: int) -> None:
        """Show the next panel. Where panels take the sheet's place, the sheet follows the last."""
        count = len(self._side.panels)
        if self.has_side_column:
            self._chosen_panel = (self._side.current + step) % max(count, 1)
        elif not self._is_panel_over_sheet:
            self._is_panel_over_sheet = True
            self._chosen_panel = 0
        else:
            self._chosen_panel = self._side.current + step
            self._is_panel_over_sheet = 0 <= self._chosen_panel < count
        self.redraw_in_background(to_foot=False)

    def close_panel(self) -> bool:
        """Bring back the sheet if a panel has taken its place, and return whether one had."""
        was_open = self.is_sheet_covered
        self._is_panel_over_sheet = False
        if was_open:
            self.redraw()
        return was_open

    def on_panel_tabs_chosen(self, message: PanelTabs.Chosen) -> None:
        self._chosen_panel = message.index
        self._is_panel_over_sheet = not self.has_side_column
        self.redraw_in_background(to_foot=False)

    def action_tab(self, step: int) -> None:
        self.action_panel(step)

    def action_side_column(self) -> None:
        self._is_side_hidden = not self._is_side_hidden
        self._chosen_panel = 0
        self.redraw()

    def action_page(self, step: int) -> None:
        (self.sheet if self.sheet.display else self.side_column.panel).scroll_page(step)

    def action_move(self, axis: str, step: int) -> None:
        if Axis(axis) is Axis.DOWN:
            (self.sheet if self.sheet.display else self.side_column.panel).scroll_lines(step)

    def action_scroll_across(self, step: int) -> None:
        self.sheet.scroll_across(step)

    def action_notation(self) -> None:
        """Switch to the next of the named notations."""
        self.tutor_app.use_notation(self.formatter.notation.next_preset())
        self.redraw()

    def action_learn(self) -> None:
        self.tutor_app.explain(self.exercise, self.state)

    def action_enlarge(self) -> None:
        """Show the side column as a page of its own, which the arrows scroll."""
        from tutor.tui.screens.reading import NoteScreen  # imported late to keep start-up fast

        problem, panels, current = self._side
        blocks = list(problem)
        if panels:
            blocks += [BLANK, Heading(panels[current].title), *panels[current].blocks]
        self.app.push_screen(NoteScreen(self.formatter.say("panels.problem"), blocks))

    def action_picture(self) -> None:
        """Show the picture of the state on the whole screen."""
        from tutor.tui.screens.picture import PictureScreen  # imported late to keep start-up fast

        blocks = states.picture(self.exercise, self.state, self.formatter)
        self.app.push_screen(PictureScreen(blocks or [self.formatter.paragraph("picture.none")]))
