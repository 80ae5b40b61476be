"""Bytes to text, within the size limit."""

import codecs
import re
from pathlib import Path
from typing import BinaryIO

from tutor.model import limits
from tutor.model.fault import Fault, Place
from tutor.model.message import say

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_file(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return read_stream(stream, str(path))
    except OSError as error:
        key = "fault.is-folder" if path.is_dir() else "fault.unreadable-file"
        raise Fault(say(key, reason=error.strerror), Place(str(path))) from error


def read_stream(stream: BinaryIO, file: str) -> str:
    data = stream.read(limits.FILE_BYTES + 1)
    if len(data) > limits.FILE_BYTES:
        raise Fault(say("limit.file", limit=limits.FILE_BYTES // 1_000_000), Place(file))
    return re.sub(r"\r\n?", "\n", _decode(data, file))


def _decode(data: bytes, file: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise Fault(say("fault.encoding"), Place(file, line)) from error
