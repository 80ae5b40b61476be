"""The cursor with which the student points at an answer instead of typing it.

It moves over two kinds of answer. *Targets* are on the board, such as the columns of a tableau.
*Words*, such as "optimal", are buttons beside the answer line. `answer_input.CursorInput` connects
the cursor to the screen.
"""

from dataclasses import dataclass, field

from tutor.model.blocks import Axis, Grid
from tutor.model.pictures import Picture


@dataclass
class Cursor:
    """A cursor is on one target or one word. Where it starts never depends on the right answer."""

    targets: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    axis: Axis = Axis.DOWN  # the direction in which the targets follow one another
    picks_many: bool = False  # the answer is a set of targets
    is_slider: bool = False  # the targets are positions in a picture, which cannot be clicked
    picked: set[str] = field(default_factory=set)
    _target_index: int = 0
    _word_index: int | None = None  # None while the cursor is on a target

    @staticmethod
    def for_figure(figure: Grid | Picture, words: tuple[str, ...]) -> "Cursor":
        """Return a cursor over the targets of a board's figure, and over these words."""
        if isinstance(figure, Grid):
            cursor = Cursor(tuple(figure.target_labels), words, figure.axis, figure.picks_many)
        else:
            cursor = Cursor(tuple(figure.choices), words, Axis.ACROSS, is_slider=True)
            cursor._target_index = figure.first_choice
        if not cursor.targets:
            cursor._word_index = 0
        return cursor

    @property
    def target(self) -> str | None:
        """The target under the cursor, if it is on one."""
        if self.targets and self._word_index is None:
            return self.targets[self._target_index]
        return None

    @property
    def word(self) -> str | None:
        """The word under the cursor, if it is on one."""
        if self.words and self._word_index is not None:
            return self.words[self._word_index]
        return None

    @property
    def selection(self) -> str | None:
        """The answer chosen on the board: the targets picked, or else the one under the cursor."""
        picked = " ".join(target for target in self.targets if target in self.picked)
        return picked or self.target

    def move(self, axis: Axis, step: int) -> None:
        """Move as an arrow key asks, wrapping round at the ends."""
        if not self.targets:
            self._word_index = ((self._word_index or 0) + step) % max(len(self.words), 1)
        elif axis is self.axis:
            self._move_along_targets(step)
        else:
            self._move_across_targets(step)

    def toggle(self, target: str) -> None:
        """Pick a target, or unpick it if it is picked, and put the cursor on it."""
        self.picked ^= {target}
        self._target_index = self.targets.index(target)
        self._word_index = None

    def _move_along_targets(self, step: int) -> None:
        """Go through the targets and then the words, so that two arrows reach every answer."""
        count = len(self.targets)
        position = self._target_index if self._word_index is None else count + self._word_index
        position = (position + step) % (count + len(self.words))
        self._word_index = position - count if position >= count else None
        self._target_index = min(position, count - 1)

    def _move_across_targets(self, step: int) -> None:
        """Go through the current target, at position 0, and then the words."""
        position = 0 if self._word_index is None else self._word_index + 1
        position = (position + step) % (len(self.words) + 1)
        self._word_index = None if position == 0 else position - 1
