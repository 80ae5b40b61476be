"""A class's marks, for a spreadsheet or a program."""

import csv
import io
import json
from collections.abc import Sequence
from typing import Any

from tutor.classroom.grading import Marks, common_mistakes
from tutor.model.numbers import Number
from tutor.output.glyphs import Glyphs, replace_control_characters
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.documents import decimal

Table = list[dict[str, Any]]
MARK_COLUMNS = ("file", "student", "points", "out_of", "error")
MISTAKE_COLUMNS = ("mistake", "meaning", "students", "times")


def marks_rows(rows: Sequence[Marks], formatter: MessageFormatter) -> Table:
    def number(points: Number | None) -> Any:
        return json.loads(decimal(points) or "null")

    return [
        {
            "file": row.file,
            "student": row.student,
            "points": number(row.points),
            "out_of": number(row.out_of),
            "error": row.error and Glyphs.PLAIN.line(formatter.write(row.error)),
            "exercise": row.exercise,
            "tasks": [] if row.error else [number(got) for got, _ in row.tasks],
            "mistakes": list(row.mistakes),
            "exam": row.started is not None,
            "hints": row.hints,
        }
        for row in rows
    ]


def mistake_rows(rows: Sequence[Marks], formatter: MessageFormatter) -> Table:
    return [
        dict(zip(MISTAKE_COLUMNS, (name, formatter.text(f"mistakes.{name}"), *counts), strict=True))
        for name, *counts in common_mistakes(rows)
    ]


def as_csv(table: Table, columns: Sequence[str]) -> str:
    """Each task gets a column of its own."""
    flat = []
    for row in table:
        own = {key: " ".join(v) if key == "mistakes" else v for key, v in row.items()}
        tasks = {f"task_{k + 1}": got for k, got in enumerate(own.pop("tasks", ()))}
        flat.append({key: _inert(value) for key, value in (own | tasks).items()})
    stream = io.StringIO()
    writer = csv.DictWriter(
        stream,
        dict.fromkeys([*columns, *(key for row in flat for key in row)]),
        lineterminator="\n",
    )
    writer.writeheader()
    writer.writerows(flat)
    return stream.getvalue()


def _inert(value: object) -> object:
    """A spreadsheet runs a cell that starts like a formula."""
    if not isinstance(value, str):
        return value
    text = replace_control_characters(" ".join(value.split()))
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠")) else text
