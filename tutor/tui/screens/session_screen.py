"""The layer of the practice screen that talks to the session.

It gives the session the lines that `AnsweringScreen` collects, and writes the work and the replies
on the sheet. `PracticeScreen` adds the keys and the buttons.
"""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import ClassVar

from tutor.lessons.core.state import State
from tutor.lessons.core.step import Step
from tutor.lessons.core.verdict import Grade
from tutor.messages import fold
from tutor.model.blocks import Block, Panel, Paragraph, Tone
from tutor.model.command import Command
from tutor.model.exercise import Exercise
from tutor.model.message import Message
from tutor.model.spans import Line, text_of
from tutor.session.parsed_command import ParsedCommand
from tutor.session.reply import ExplainedCell, Reply
from tutor.session.session import Session
from tutor.tui.answer_input import FormInput
from tutor.tui.base_screen import TypedCommand
from tutor.tui.screens.answering import AnsweringScreen
from tutor.tui.screens.sheet_screen import SheetContent
from tutor.tui.widgets.panel_tabs import PanelTabs
from tutor.tui.widgets.sheet import Sheet
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import headings, paper, why
from tutor.views.practice_sheet import PracticeSheet, wording

_HEIGHT_FOR_SETTING_UP = 34  # In a shorter terminal, that work would push the story out of sight.


class SessionScreen(AnsweringScreen):
    """A screen that plays a session, and shows the tutor's verdicts."""

    # The screen carries these commands out itself. The others go to the session.
    DISPLAY_COMMANDS: ClassVar[frozenset[Command]] = frozenset(
        {Command.NOTATION, Command.GLOSSARY, Command.LEARN, Command.HELP, Command.QUIT}
    )

    def use_session(self, session: Session) -> None:
        super().use_session(session)
        self.reply = session.greeting
        self._writer = PracticeSheet(session)
        self._opened = (session.attempt.current, self.reply)  # a task, and the reply it opened with
        self._last_line = ""
        self.step_to_return_to: Step | None = None  # The student has clicked on it.

    @property
    def exercise(self) -> Exercise:
        return self.attempt.exercise

    @property
    def state(self) -> State:
        return self.session.line_by_line.question or self.attempt.state

    @property
    def is_over(self) -> bool:
        """True if there is nothing more to answer in the current task."""
        return self.attempt.question is None

    @property
    def explains_cells(self) -> bool:
        return self.attempt.rules.allows(Command.WHY)

    @property
    def is_finished(self) -> bool:
        return self.attempt.is_over

    @abstractmethod
    def prompt(self) -> Message:
        """Return the question at the foot of the sheet, or what stands in its place."""

    @abstractmethod
    def open_side_trip(self, session: Session) -> None: ...

    # Drawing

    def heading(self) -> Line:
        return headings.title(self.exercise, self.formatter)

    def wording(self, formatter: MessageFormatter) -> Sequence[Block]:
        """Return the words at the head of the sheet."""
        return wording(self.exercise, formatter)

    def draw_title(self) -> None:
        score = headings.score(self.attempt, self.formatter, self.session.seconds_left)
        self.title_bar.show(self.heading(), score)

    def panels(self, formatter: MessageFormatter) -> list[Panel]:
        return super().panels(formatter) + paper.task_panels(self.attempt, formatter)

    def write_sheet(self, formatter: MessageFormatter) -> SheetContent:
        self.session.line_by_line.follow_notation(formatter.notation)
        is_opening = self._is_opening()
        passages, board = self._writer.write(
            self.opening(self.wording(formatter), formatter),
            self.reply,
            formatter,
            has_setting_up=self.app.size.height >= _HEIGHT_FOR_SETTING_UP,
            height=self.sheet_height,
            at_side=self.problem_blocks(formatter) if self._repeats_problem(formatter) else (),
            is_opening=is_opening,
        )
        prompt = Paragraph(formatter.write(self.prompt()), Tone.STRONG)
        return SheetContent(passages, board, [prompt], is_opening)

    def _is_opening(self) -> bool:
        """Tell whether a task with no answer yet has been opened, and nothing said since."""
        attempt = self.attempt
        if self._opened[0] != attempt.current:
            self._opened = (attempt.current, self.reply)
        return self.reply is self._opened[1] and not (self.is_over or attempt.accepted)

    def _repeats_problem(self, formatter: MessageFormatter) -> bool:
        """Tell whether the board may carry some of the problem, which is also at the side."""
        board = self._writer.board(formatter)
        return self.has_side_column and bool(board.context or board.notes)

    def after_drawing(self) -> None:
        assert self.content is not None
        question = None if self.is_over else self.session.question
        # A finished board keeps its cursor, with which a side trip is chosen.
        has_cursor = question is not None or self.attempt.question is None
        self.prepare_input(self.content.board.figure, question, has_cursor)
        self.offer_index = 0
        self.sheet.choose_step(self.step_to_return_to)
        self.sheet.mark_sources(self.reply.cell)
        self.draw_input()
        self.draw_footer()

    def marked_cell(self) -> ExplainedCell | None:
        return self.reply.cell

    def refused_answer(self) -> str | None:
        step = self.reply.step
        is_refused = step is not None and step.is_students_mistake and not step.advances
        return step.quoted_answer.as_shown(self.formatter) if step and is_refused else None

    # Giving lines to the session

    def enter(self, *lines: str) -> None:
        """Act on the lines one after another, and stop at the first that is refused."""
        if not lines:
            self.draw_input()
            return
        self.step_to_return_to = None
        command = self.session.parse_command(lines[0])
        if command and lines[0].strip() == self.line.value.strip():
            self.answer_input.after_reply(verdict=None)
        self.save_typing(entered=lines)
        if command and not self.may_run(command, self.answer_input.unsent_text()):
            return
        if command and command.command in self.DISPLAY_COMMANDS:
            self._run_display_command(command)
            return
        is_plain_form = isinstance(self.answer_input, FormInput) and self.answer_input.is_plain(
            lines[0]
        )
        play = partial(self._play, lines, self.formatter, is_plain_form)
        self.work_and_redraw(play, then=partial(self._after_reply, self.state))

    def _play(self, lines: Sequence[str], formatter: MessageFormatter, is_plain_form: bool) -> None:
        """Give lines to the session, and keep its last reply. This runs on another thread."""
        for line in lines:
            before = self.state
            if command := self.session.parse_command(line):
                self.reply = self._run_command(command, formatter)
            elif not self._repeats_wrong_answer(line):  # Enter once more is not one more mistake.
                decimals = self.tutor_app.preferences.decimals
                reply = self.session.answer(line, formatter.notation, formatter.language, decimals)
                if reply.verdict and reply.verdict.grade is Grade.UNREADABLE:
                    self.unreadable_line = line
                elif reply.verdict:
                    self.judged_line = line
                # A form of plain numbers shows how it is read, so the reply does not.
                self.reply = replace(reply, read_as=None) if is_plain_form else reply
            self._last_line = line
            if self.reply.is_held_back or (self.reply.verdict and self.state is before):
                return

    def _run_command(self, command: ParsedCommand, formatter: MessageFormatter) -> Reply:
        if why.asks_about_cell(command, self.session):
            return why.explain_named_cell(self._writer.board(formatter), command.argument)
        return self.session.run_command(command, formatter.notation)

    def _after_reply(self, state_before: State) -> None:
        reply = self.reply
        if self.state is state_before and isinstance(self.answer_input, FormInput):
            self.session.save()  # A form that was not recorded has not been saved either.
        if reply.side_trip:
            self.reply = Reply()
            self.open_side_trip(Session.for_side_trip(reply))
        elif reply.verdict and self.state is state_before:
            self.answer_input.after_reply(reply.verdict)
            self.draw_input()

    def may_run(self, command: ParsedCommand, unsent_text: str) -> bool:
        """Return whether to carry a command out now. A subclass may warn the student first."""
        return True

    def _repeats_wrong_answer(self, line: str) -> bool:
        verdict = self.reply.verdict
        return line == self._last_line and verdict is not None and verdict.grade is Grade.WRONG

    def _run_display_command(self, command: ParsedCommand) -> None:
        match command.command:
            case Command.NOTATION:
                notation, self.reply = command.notation_after(self.formatter.notation)
                self.tutor_app.use_notation(notation)
                self.redraw_in_background()
            case Command.HELP:
                self.action_help()
            case Command.GLOSSARY:
                self.tutor_app.show_glossary()
            case Command.LEARN:
                self.tutor_app.explain(self.exercise, self.state, self.attempt.fresh_mistake)
            case Command.QUIT:
                self.app.exit()

    def typed_command(self, text: str) -> TypedCommand | None:
        """Take the title of a panel, as in `:dual`, for the command that shows it."""
        if command := super().typed_command(text):
            return command
        panels = self.panels(self.formatter)
        if self.has_side_column and self.exercise.has_program:
            panels = panels[1:]  # The problem stands above the tabs.
        for index, panel in enumerate(panels):
            if fold(text_of(panel.title)) == fold(text):
                return TypedCommand(f":{text}", partial(self.post_message, PanelTabs.Chosen(index)))
        return None

    # Clicks on the sheet

    def on_sheet_cell_asked(self, message: Sheet.CellAsked) -> None:
        if self.explains_cells and not self.tutor_app.is_working:
            self.reply = why.explain_cell(*message.place)
            self.redraw_in_background()

    def on_sheet_step_clicked(self, message: Sheet.StepClicked) -> None:
        if not (self.tutor_app.is_working or self.attempt.task.is_locked):
            self.step_to_return_to = message.step
            self.sheet.hold_still()
            self.redraw()

    def action_return_to_step(self) -> None:
        """Undo the step that was clicked, and all those after it."""
        step, self.step_to_return_to = self.step_to_return_to, None
        self.save_typing()

        def undo() -> None:
            task = self.attempt.task
            while task.step_to_undo and any(taken is step for taken in task.steps):
                self.reply = self.session.run_command(ParsedCommand(Command.UNDO))

        self.work_and_redraw(undo)
