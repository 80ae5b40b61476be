"""Bytes to text, within the size limit."""

import codecs
import re
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from tutor.model import limits
from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.parsing.problems.size_check import refuse_if_too_large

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
        raise InputError(say(key, reason=error.strerror), Place(str(path))) from error


def read_stream(stream: BinaryIO, file: str) -> str:
    data = stream.read(limits.FILE_BYTES + 1)
    if len(data) > limits.FILE_BYTES:
        raise InputError(say("limit.file", limit=limits.FILE_BYTES // 1_000_000), Place(file))
    refuse_if_too_large(text := normalize_text(_decode(data, file)), file)
    return text


def normalize_text(text: str) -> str:
    """One kind of line end, and no fence from a chat or a web page. Every line keeps its number."""
    text = re.sub("\r\n?|[\v\f\x85\u2028\u2029]", "\n", text).rstrip("\x1a").replace("\ufeff", "")
    return re.sub(r"(?m)^[ \t]*+```\w*+[ \t]*+$", "", text) if "```" in text else text


def _decode(data: bytes, file: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    # Without a mark, UTF-16 shows by the zero beside each ASCII character.
    for encoding, zeros in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[0:400:2])):
        marked = marked or (encoding if 2 * zeros.count(0) > len(zeros) > 1 else None)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        # Windows-1252 reads anything, so it is not tried on what is plainly damaged UTF-8.
        if not marked and data.decode(errors="ignore").isascii() and b"\0" not in data:
            with suppress(UnicodeDecodeError):
                return data.decode("cp1252")
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(say("fault.encoding"), Place(file, line)) from error
