"""Saving an attempt after each answer, without ever overwriting other work."""

from contextlib import suppress
from itertools import takewhile
from pathlib import Path

from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.session import disk, store
from tutor.session.attempt import Attempt
from tutor.session.record import AttemptRecord, DamagedRecord, encode


class Saver:
    """Keeps an attempt in the tutor's folder, and in the file that the student named, if any."""

    def __init__(self, attempt: Attempt, file: Path | None = None) -> None:
        self._attempt = attempt
        self.file = file
        self._failing: set[Path] = set()

    def save(self) -> list[Message]:
        """Returns what the student should be told: nothing, as a rule."""
        notices: list[Message] = []
        with disk.exclusive():
            record = self._attempt.record()
            stored = {path: self._stored(path, notices) for path in self._paths(record)}
            rivals = {p: r for p, r in stored.items() if r and not record.continues(r)}
            if rivals:
                record = self._branch(rivals)
                notices.append(say("saving.forked", file=str(self._paths(record)[-1])))
            for path in self._paths(record):
                notices += self._write(path, record)
        return notices

    def name_hand_in(self) -> None:
        """In the current folder: the file that this attempt has there already, or a new one."""
        attempt = self._attempt
        name = disk.file_name(f"{attempt.paper.source.name} {attempt.student or 'hand-in'}")
        for path in Path.cwd().glob(f"{name}*.json"):
            with suppress(DamagedRecord, InputError, OSError):
                self.file = path if store.load(path).id == attempt.id else self.file
        self.file = self.file or disk.unused(Path.cwd() / f"{name}.json")

    def _paths(self, record: AttemptRecord) -> list[Path]:
        own = [store.path_of(record)] if record.events or record.drafts or record.started else []
        return own + ([self.file] if self.file else [])

    def _stored(self, path: Path, notices: list[Message]) -> AttemptRecord | None:
        try:
            return store.load(path) if path.is_file() else None
        except DamagedRecord as damage:
            notices.append(store.put_aside(path, damage))
        except InputError as error:
            notices.append(store.put_aside(path, DamagedRecord(error.message)))
        except OSError:
            pass  # writing will fail too, and say why
        return None

    def _branch(self, rivals: dict[Path, AttemptRecord]) -> AttemptRecord:
        attempt, rival = self._attempt, next(iter(rivals.values()))
        pairs = zip(attempt.events, rival.events if rival.id == attempt.id else (), strict=False)
        attempt.branch(shared=len(list(takewhile(lambda pair: pair[0] == pair[1], pairs))))
        if self.file and self.file.exists():
            self.file = self.file.with_stem(f"{self.file.stem}-{attempt.id[:6]}")
        return attempt.record()

    def _write(self, path: Path, record: AttemptRecord) -> list[Message]:
        try:
            disk.write_atomically(path, encode(record))
        except OSError as error:
            is_news = path.parent not in self._failing
            self._failing.add(path.parent)
            notice = say("saving.unwritable", folder=str(path.parent), reason=error.strerror)
            return [notice] if is_news else []
        self._failing.discard(path.parent)
        return []
