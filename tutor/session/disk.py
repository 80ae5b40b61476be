"""Where the tutor keeps its files, and how it writes them without ever leaving half of one.

Saved attempts, the settings and the cache of titles are all written through this module.
"""

import hashlib
import os
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING
from uuid import uuid4

from platformdirs import user_data_path

from tutor.model import limits
from tutor.model.errors import unwritable_file
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import Message, say
from tutor.session import file_access

if TYPE_CHECKING:
    from filelock import BaseFileLock

_LOCK_SECONDS = 3
_PAUSES_FOR_A_READER = (0.01, 0.05, 0.1, 0.3)  # in seconds
_WINDOWS_DEVICE = LazyPattern("con|prn|aux|nul|(com|lpt)[0-9¹²³]")  # with any suffix


def home() -> Path:
    """Return the tutor's own folder, which `SIMPLEX_TUTOR_HOME` may move, or the guest's."""
    if guest := file_access.current_guest():
        return Path(guest.home)
    chosen = os.environ.get("SIMPLEX_TUTOR_HOME")
    return Path(chosen) if chosen else user_data_path("simplex-tutor", appauthor=False)


def write_atomically(path: Path, data: bytes) -> None:
    """Write a temporary file and rename it, so that a crash leaves the old file or the new."""
    if path.exists() and not path.is_file():
        path.write_bytes(data)  # A device or a pipe must not be replaced by a file.
        return
    path = Path(os.path.realpath(path))
    file_access.check_room(path, len(data))
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid4().hex[:12]}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        _replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def _replace(draft: Path, path: Path) -> None:
    """Rename the draft. Windows refuses while another program reads the old file, so it waits."""
    if sys.platform == "win32":
        for pause in _PAUSES_FOR_A_READER:
            with suppress(PermissionError):
                draft.replace(path)
                return
            time.sleep(pause)
    draft.replace(path)


def write_durably(path: Path, data: bytes) -> None:
    """Write atomically, and wait until the renaming too would survive a power cut."""
    write_atomically(path, data)
    with suppress(OSError):  # Windows cannot open a folder, and some file systems cannot sync one.
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def write_output(path: Path, data: bytes) -> None:
    """Write a file that the user asked for. A failure is an error that names the file."""
    try:
        write_atomically(path, data)
    except OSError as error:
        raise unwritable_file(path, error) from None


def unsaved_notice(folder: Path, error: OSError) -> Message:
    """Return the notice that work could not be saved in a folder, and why."""
    if isinstance(error, file_access.GuestQuotaError):
        return say("guests.no-room", limit=limits.GUEST_BYTES // 1_000_000)
    return say("saving.unwritable", folder=str(folder), reason=error.strerror)


def file_name(text: str) -> str:
    """Return a file name that is safe on any system, whatever a student calls themselves."""
    name = re.sub(r"[\W_]+", "-", text.casefold())[:60].strip("-") or "unnamed"
    return f"{name}_" if _WINDOWS_DEVICE.fullmatch(name) else name


def digest_of(text: str) -> str:
    """Return the SHA-256 of a text, in hexadecimal."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def filed_as(origin: str) -> str:
    """Return how the names of the files that are kept about an exercise or a folder begin."""
    return f"{slug(Path(origin).stem)}-{digest_of(origin)[:8]}"


def slug(text: str) -> str:
    """Return a short form of a text in ASCII letters, digits and hyphens."""
    return re.sub(r"[^a-z0-9]+", "-", text.lower())[:40].strip("-") or "exercise"


def printable(text: str) -> str:
    """Return a text, such as a file's name, with a question mark for each byte that is not text."""
    return text.encode(errors="replace").decode()


def unused(path: Path) -> Path:
    """Return this path, or else the first numbered one like it that does not exist."""
    names = (path.with_stem(f"{path.stem}-{n}") if n > 1 else path for n in count(1))
    return next(name for name in names if not os.path.lexists(name))


def set_aside(path: Path) -> Path:
    """Rename a damaged file to a name that no earlier one has, and return its new path."""
    names = (path.with_name(f"{path.name}.damaged-{n}") for n in count(1))
    return path.rename(next(name for name in names if not name.exists()))


@contextmanager
def exclusive() -> Iterator[None]:
    """Keep other windows from saving meanwhile. If the lock cannot be had, go on without it."""
    lock = _saving_lock(home())
    with suppress(OSError):
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


@lru_cache(maxsize=1)  # Making a lock takes as long as taking it.
def _saving_lock(folder: Path) -> "BaseFileLock":
    # This is imported late to keep start-up fast.
    from filelock import FileLock

    return FileLock(folder / "saving.lock", timeout=_LOCK_SECONDS)
