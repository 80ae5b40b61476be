"""What the student has chosen, kept from one run to the next."""

from pathlib import Path
from typing import Any

import msgspec

from tutor.model.message import Message, say
from tutor.session import disk, store
from tutor.session.record import DamagedRecord

FORMAT = 1


class Settings(msgspec.Struct, frozen=True):
    format: int = FORMAT
    theme: str = "dark"
    language: str | None = None
    notation: str | None = None  # as `--notation` takes it
    draft: str = ""  # what was last typed in the editor


def load_settings() -> Settings:
    try:
        return msgspec.convert(_stored(), Settings)
    except (DamagedRecord, OSError):
        return Settings()


def change_settings(**changes: object) -> list[Message]:
    """Only these keys change: another window's choices, and a newer version's keys, stay."""
    notices = []
    try:
        with disk.exclusive():
            try:
                stored = _stored()
            except DamagedRecord as damage:
                notices.append(store.put_aside(_path(), damage))
                stored = {}
            data = msgspec.json.encode({"format": FORMAT} | stored | changes)
            disk.write_atomically(_path(), msgspec.json.format(data) + b"\n")
    except OSError as error:
        notices.append(say("saving.unwritable", folder=str(disk.home()), reason=error.strerror))
    return notices


def _path() -> Path:
    return disk.home() / "settings.json"


def _stored() -> dict[str, Any]:
    try:
        stored = msgspec.json.decode(_path().read_bytes(), type=dict[str, Any])
        msgspec.convert(stored, Settings)
    except FileNotFoundError:
        return {}
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise DamagedRecord(str(error)) from error
    return stored
