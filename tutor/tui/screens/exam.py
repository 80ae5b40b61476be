"""Sitting an exam: a clock, fewer keys, and a question before each step that is for good."""

from tutor.model.message import Message, and_list, say
from tutor.session.session import Command, ParsedCommand, Reply, Session
from tutor.tui import keys
from tutor.tui.answer_input import FormInput
from tutor.tui.screens.practice import PracticeScreen


class ExamScreen(PracticeScreen):
    KEYS = (keys.HAND_IN, *PracticeScreen.KEYS)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._warned = "", ""

    def on_mount(self) -> None:
        if self.session.seconds_left is not None:
            self.set_interval(1, self._tick)

    def _tick(self) -> None:
        if not self.is_busy and self.session.seconds_left == 0:
            # As on paper, what is written when time runs out counts.
            if pending := self.answer_input.unsent_text():
                self.attempt.answer(pending, self.formatter.notation)
            self.reply, self._pages_back = self.session.hand_in_if_late() or self.reply, 0
            self.redraw()
        self._draw_title()

    @property
    def ending(self) -> tuple[str, str]:
        if self.attempt.is_handed_in:
            return "exam.closed", "keys.exercises"
        return "exam.over", "keys.submit"

    def offered_keys(self, panel: keys.Shortcut) -> dict[keys.Shortcut, bool]:
        is_open = not self.attempt.is_handed_in
        return {
            keys.UNDO: is_open,
            keys.HAND_IN: is_open,
            keys.TASK: is_open and len(self.attempt.tasks) > 1,
            panel: True,
            keys.NOTATION: True,
            keys.EARLIER: bool(self._pages()),
        }

    def may_run(self, order: ParsedCommand, pending: str) -> bool:
        is_leaving = order.command in (Command.TASK, Command.SUBMIT)
        return not (is_leaving and self._warns("exam.unrecorded", pending))

    def confirm(self) -> None:
        is_list = isinstance(self.answer_input, FormInput) and self.answer_input.form.is_list
        is_blank, lines = not self._bar.line.value, self.answer_input.confirm()
        if not (is_list and is_blank and lines and self._warns("exam.ends-list", lines[0])):
            self.enter(*lines)

    def finish(self) -> None:
        self.leave() if self.attempt.is_handed_in else self.action_hand_in()

    def action_hand_in(self) -> None:
        left = [k + 1 for k, track in enumerate(self.attempt.tasks) if track.question]
        unfinished = [say("exam.unfinished", tasks=and_list(left), count=len(left))] * bool(left)
        if self._warns("exam.unrecorded", self.answer_input.unsent_text()):
            return
        if self._is_sure(*unfinished, say("exam.sure")):
            self.enter(":submit")

    def action_edit(self) -> None:
        """The exercise's text holds its answers."""

    def leave(self) -> None:
        if self._is_sure(say("exam.leaving")):
            super().leave()

    def _is_sure(self, *notices: Message) -> bool:
        """At the second press of a key."""
        if self.attempt.is_handed_in or self.reply == Reply(notices=notices):
            return True
        self._tell(*notices)
        return False

    def _warns(self, key: str, typed: str) -> bool:
        """Once for each thing that is typed."""
        if not typed or self._warned == (key, typed):
            return False
        self._warned = key, typed
        self._tell(say(key))
        return True

    def _tell(self, *notices: Message) -> None:
        self.reply = Reply(notices=notices)
        self.redraw()
