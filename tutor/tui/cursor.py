"""The cursor: it moves over the board's targets along their axis, and over the words across it."""

from dataclasses import dataclass, field

from tutor.model.blocks import Axis, Grid
from tutor.model.pictures import Picture


@dataclass
class Cursor:
    """Where it starts never depends on the answer."""

    targets: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    axis: Axis = Axis.DOWN
    picks_many: bool = False
    is_slider: bool = False  # its targets cannot be clicked
    picked: set[str] = field(default_factory=set)
    _target: int = 0
    _word: int | None = None

    @staticmethod
    def over(figure: Grid | Picture, words: tuple[str, ...]) -> "Cursor":
        if isinstance(figure, Grid):
            cursor = Cursor(tuple(figure.target_labels), words, figure.axis, figure.picks_many)
        else:
            cursor = Cursor(tuple(figure.choices), words, Axis.ACROSS, is_slider=True)
            cursor._target = figure.first_choice
        cursor._word = None if cursor.targets else 0
        return cursor

    @property
    def target(self) -> str | None:
        return self.targets[self._target] if self.targets and self._word is None else None

    @property
    def word(self) -> str | None:
        return self.words[self._word] if self.words and self._word is not None else None

    @property
    def selection(self) -> str | None:
        """The answer on the board: the targets picked, or else the one under the cursor."""
        picked = " ".join(target for target in self.targets if target in self.picked)
        return picked or self.target

    def move(self, axis: Axis, step: int) -> None:
        if not self.targets:
            self._word = ((self._word or 0) + step) % max(len(self.words), 1)
        elif axis is self.axis:
            # The words come after the last target, so one pair of arrows reaches every answer.
            at = self._target if self._word is None else len(self.targets) + self._word
            at = (at + step) % (len(self.targets) + len(self.words))
            self._word = at - len(self.targets) if at >= len(self.targets) else None
            self._target = min(at, len(self.targets) - 1)
        else:
            at = (0 if self._word is None else self._word + 1) + step
            at %= len(self.words) + 1
            self._word = at - 1 if at else None

    def toggle(self, target: str) -> None:
        self.picked ^= {target}
        self._target, self._word = self.targets.index(target), None
