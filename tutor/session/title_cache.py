"""The covers of a folder's exercises, remembered so that its list opens without reading them."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import msgspec

from tutor.model.errors import InputError
from tutor.model.source import ExerciseSummary
from tutor.model.text import LocalizedText
from tutor.parsing.files import read_file
from tutor.session import disk

FORMAT = 1


class _Known(msgspec.Struct):
    """Only a copy: if it is lost, damaged or of another format, it is made again."""

    format: int
    covers: dict[str, tuple[tuple[int, int], ExerciseSummary]]  # each with its file's date and size


def cached_summaries(root: Path, paths: Iterable[Path]) -> list[ExerciseSummary]:
    file = disk.home() / "covers" / f"{disk.filed_as(os.path.abspath(root))}.json"
    old, new, found = _load(file), _Known(FORMAT, {}), []
    for path in paths:
        key, stamp = disk.printable(str(path)), _stamp(path)
        known = old.covers.get(key)
        found.append(known[1] if known and known[0] == stamp else _read(path))
        new.covers[key] = stamp, found[-1]
    if new != old:
        with suppress(OSError):
            disk.write_atomically(file, msgspec.json.encode(new))
    return found


def _load(file: Path) -> _Known:
    with suppress(OSError, ValueError, RecursionError):
        if (known := msgspec.json.decode(file.read_bytes(), type=_Known)).format == FORMAT:
            return known
    return _Known(FORMAT, {})


def _stamp(path: Path) -> tuple[int, int]:
    try:
        status = path.stat()
    except OSError:
        return 0, 0
    return max(status.st_mtime_ns, status.st_ctime_ns), status.st_size


def _read(path: Path) -> ExerciseSummary:
    """A faulty file is listed all the same; opening it says what is wrong."""
    from tutor.parsing.problems.summary import read_summary

    name = disk.printable(path.stem)
    try:
        return read_summary(name, read_file(path))
    except InputError:
        return ExerciseSummary(LocalizedText.plain(name), LocalizedText())
