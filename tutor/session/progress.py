"""What the saved attempts add up to. Nothing else is stored, so nothing can get out of step."""

from collections import Counter
from dataclasses import dataclass, field

from tutor.session import store
from tutor.session.record import Action

DRILL = "<drill>"  # the origin of a drill's attempts


@dataclass
class WeakSpot:
    mistake: str
    kind: str  # of the question that it was last made on
    count: int = 0
    right_since: int = 0  # answers to that kind of question

    @property
    def weight(self) -> int:
        """It fades with each right answer, and never quite goes."""
        return 1 + 100 * self.count // (1 + self.right_since)


@dataclass
class Progress:
    attempts: int = 0
    solved: set[str] = field(default_factory=set)
    drills: int = 0
    hints: int = 0
    answered: Counter[str] = field(default_factory=Counter)  # by the kind of question
    wrong: Counter[str] = field(default_factory=Counter)
    spots: dict[str, WeakSpot] = field(default_factory=dict)

    @property
    def weakest_first(self) -> list[WeakSpot]:
        return sorted(self.spots.values(), key=lambda spot: (-spot.weight, spot.mistake))

    def count(self, kind: str, mistake: str | None) -> None:
        self.answered[kind] += 1
        if mistake:
            self.wrong[kind] += 1
            spot = self.spots.setdefault(mistake, WeakSpot(mistake, kind))
            spot.kind, spot.count, spot.right_since = kind, spot.count + 1, 0
            return
        for spot in self.spots.values():
            spot.right_since += spot.kind == kind


def load_progress() -> Progress:
    progress = Progress()
    for record in reversed(list(store.records())):
        if record.exercise.origin == DRILL:
            progress.drills += 1
        else:
            progress.attempts += 1
            progress.solved |= {record.exercise.origin} if record.solved else set()
        # An exam keeps no verdicts.
        for event in record.events[record.inherited :] if record.rules.stores_verdicts else ():
            progress.hints += event.do is Action.HINT
            if event.do is Action.ANSWER:
                progress.count(event.kind, event.mistake)
    return progress
