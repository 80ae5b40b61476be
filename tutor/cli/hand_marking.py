"""This module does the file work of `grade --essays` and `grade --marks`."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from tutor.classroom import hand_marks
from tutor.classroom.class_report import marked_by_exercise
from tutor.classroom.grading import Marks
from tutor.classroom.marks_file import MarksColumn, MarksFile, read_marks_file
from tutor.cli.console import warn
from tutor.cli.flags import Flags
from tutor.cli.writing import refuse_shared_output, refuse_to_overwrite, write_blocks
from tutor.generating.variants import load_exercise
from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.message import or_list, say
from tutor.model.source import Source
from tutor.output.csv_text import BYTE_ORDER_MARK, CsvStyle, csv_text
from tutor.output.formats import DOCUMENT_FORMATS, OutputFormat, format_of_file
from tutor.parsing.file_identity import file_identity, files_in_use
from tutor.session.disk import write_output
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.gathered_essays import gathered_essays

_COLUMNS_ONLY_IF_USED = (MarksColumn.ID, MarksColumn.EXERCISE)


@frozen
class HandMarking:
    """The files in which a teacher reads the essays and gives marks by hand."""

    essays: Path | None
    marks_path: Path | None
    marks_file: MarksFile

    @staticmethod
    def open(
        essays: Path | None,
        marks_path: Path | None,
        output: Path | None,
        inputs: Sequence[str | Path],
    ) -> "HandMarking":
        """Read the marks file, and refuse to write over it or over any of the other inputs.

        With `essays`, the marks file need not exist yet, and by default it is named after them.
        """
        if essays:
            _document_format(essays)
            marks_path = marks_path or essays.with_name(f"{essays.stem}-marks.csv")
            refuse_to_overwrite(essays, *inputs)
            refuse_to_overwrite(marks_path, *inputs)
            refuse_shared_output(essays, marks_path, output)
        if marks_path is None:
            return HandMarking(essays, marks_path, MarksFile())
        refuse_to_overwrite(output, marks_path)
        is_new = essays is not None and not marks_path.exists()
        return HandMarking(
            essays, marks_path, MarksFile() if is_new else read_marks_file(marks_path)
        )

    def check(self, class_marks: Sequence[Marks], formatter: MessageFormatter) -> None:
        """Refuse a marks file that does not fit the class, or print the notices about it."""
        notices = hand_marks.check_hand_marks(class_marks, self.marks_file.rows)
        for notice in (*self.marks_file.notices, *notices):
            warn(notice, formatter)

    def write_essays(
        self, class_marks: Sequence[Marks], sources: Sequence[Source], flags: Flags
    ) -> None:
        """Write the gathered essays and complete the marks file, if essays were asked for."""
        if self.essays is None or self.marks_path is None:
            return
        formatter = flags.preferences.formatter()
        blocks = gathered_essays(class_marks, marked_papers(class_marks, sources, flags), formatter)
        write_blocks(blocks, _document_format(self.essays), formatter.language, self.essays)

        rows = self.marks_file.rows
        table = hand_marks.rows_to_fill_in(class_marks, rows)
        is_new = self.marks_file.separator is None
        if is_new or table != [row.cells for row in rows]:
            # This is the one input that is meant to be rewritten, which `write_data` would refuse.
            text = self._as_csv(table, formatter.language)
            write_output(self.marks_path, text.encode(errors="replace"))
            files_in_use.add(file_identity(self.marks_path))
        warn(say("gathered.written", essays=self.essays, marks=self.marks_path), formatter)
        if given := [row for row in rows if row.points is not None]:
            warn(say("gathered.kept", marks=self.marks_path, count=len(given)), formatter)

    def _as_csv(self, table: Sequence[Mapping[MarksColumn, str]], language: str) -> str:
        """Return a marks file for Excel. One that exists keeps its separator."""
        style = CsvStyle.of_excel(language)
        style = style._replace(separator=self.marks_file.separator or style.separator)
        columns = [
            column
            for column in MarksColumn
            if column not in _COLUMNS_ONLY_IF_USED or any(cells.get(column) for cells in table)
        ]
        lines = [[column.heading(language) for column in columns]]
        for cells in table:
            out_of = cells.get(MarksColumn.OUT_OF, "").replace(".", style.decimal_mark)
            written = {**cells, MarksColumn.OUT_OF: out_of}
            lines.append([written.get(column, "") for column in columns])
        return BYTE_ORDER_MARK + csv_text(lines, style)


def _document_format(essays: Path) -> OutputFormat:
    if found := format_of_file(essays, DOCUMENT_FORMATS):
        return found
    suffixes = or_list(member.suffix for member in DOCUMENT_FORMATS)
    raise InputError(say("gathered.suffix", suffixes=suffixes), Place(str(essays)))


def marked_papers(
    class_marks: Sequence[Marks], sources: Sequence[Source], flags: Flags
) -> dict[str, Exercise]:
    """Return the teacher's exercises that some hand-in was marked against, by their names."""
    names = marked_by_exercise(class_marks)
    return {
        source.name: load_exercise(source).with_options(**flags.options)
        for source in sources
        if source.name in names
    }
