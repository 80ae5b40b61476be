"""The titles and statements of a folder's exercises, cached so that the library opens at once."""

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


class _Cache(msgspec.Struct):
    """The stored cache. If it is lost, damaged or of another format, it is made again."""

    format: int
    covers: dict[str, tuple[tuple[int, int], ExerciseSummary]]  # Each has its file's stamp.


def cached_summaries(root: Path, paths: Iterable[Path]) -> list[ExerciseSummary]:
    """Return the summary of each file under `root`, reading only those that have changed."""
    file = disk.home() / "covers" / f"{disk.filed_as(os.path.abspath(root))}.json"
    old, new = _load(file), _Cache(FORMAT, {})
    summaries = []
    for path in paths:
        key, stamp = disk.printable(str(path)), _stamp(path)
        old_stamp, summary = old.covers.get(key, (None, None))
        if summary is None or old_stamp != stamp:
            summary = _read(path)
        new.covers[key] = stamp, summary
        summaries.append(summary)
    if new != old:
        with suppress(OSError):
            disk.write_atomically(file, msgspec.json.encode(new))
    return summaries


def _load(file: Path) -> _Cache:
    with suppress(OSError, ValueError, RecursionError):
        if (cache := msgspec.json.decode(file.read_bytes(), type=_Cache)).format == FORMAT:
            return cache
    return _Cache(FORMAT, {})


def _stamp(path: Path) -> tuple[int, int]:
    """Return a file's time of last change and its size, which tell whether it has changed."""
    try:
        status = path.stat()
    except OSError:
        return 0, 0
    return max(status.st_mtime_ns, status.st_ctime_ns), status.st_size


def _read(path: Path) -> ExerciseSummary:
    """Read a file's summary. A faulty file is listed by its name, and opening it says why."""
    # This is imported here so that a library that is cached needs no YAML parser.
    from tutor.parsing.problems.summary import read_summary

    name = disk.printable(path.stem)
    try:
        return read_summary(name, read_file(path))
    except InputError:
        return ExerciseSummary(LocalizedText.plain(name), LocalizedText())
