"""This module grades a class's hand-ins for `simplex-tutor grade`, on several cores if it pays."""

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from time import monotonic
from typing import NamedTuple

from tutor.classroom.attendance import identify
from tutor.classroom.grading import Grader, Marks
from tutor.classroom.hand_in_files import HandInFile
from tutor.classroom.hand_marks import with_hand_marks
from tutor.classroom.marks_file import MarkRow
from tutor.classroom.roster import Roster
from tutor.cli.flags import Flags
from tutor.model.source import Source
from tutor.output.formats import OutputFormat
from tutor.output.printing.rendering import render
from tutor.views.feedback_sheet import feedback_sheet

_SAMPLE_SIZE = 10
_SECONDS_WORTH_SHARING = 4.0  # starting the other processes takes about one second
_BATCHES_PER_CORE = 8
_MAX_PROCESSES = 32


class GradedHandIn(NamedTuple):
    """A graded hand-in has its marks, and its feedback sheet if one was made."""

    marks: Marks
    sheet: bytes = b""


@dataclass
class GradingJob:
    """A grading job holds all that a process needs to grade hand-ins."""

    sources: list[Source]  # the teacher's own exercises
    hand_ins: list[HandInFile]
    flags: Flags
    sheet_format: OutputFormat | None  # None if no feedback sheets are wanted
    roster: Roster | None = None
    mark_rows: tuple[MarkRow, ...] = ()  # the marks that the teacher gives by hand

    @cached_property
    def _grader(self) -> Grader:
        return Grader(self.sources, self.flags.options, self.hand_ins)

    def grade_all(self) -> Iterator[GradedHandIn]:
        """Grade the hand-ins in order. The first few show whether to share out the rest."""
        # Making the grader reports the faults of the teacher's files, and must not be timed.
        _ = self._grader
        sample, rest = self.hand_ins[:_SAMPLE_SIZE], self.hand_ins[_SAMPLE_SIZE:]
        start = monotonic()
        yield from map(self._grade, sample)
        seconds_left = (monotonic() - start) * len(rest) / _SAMPLE_SIZE
        cores = os.cpu_count() or 1
        if cores == 1 or seconds_left < _SECONDS_WORTH_SHARING:
            yield from map(self._grade, rest)
        else:
            yield from self._grade_in_parallel(rest, cores)

    def _grade_in_parallel(self, files: list[HandInFile], cores: int) -> Iterator[GradedHandIn]:
        # Imported here for a quick start when the class is small.
        from concurrent.futures import ProcessPoolExecutor

        size = math.ceil(len(files) / (_BATCHES_PER_CORE * cores))
        batches = [files[start : start + size] for start in range(0, len(files), size)]
        # A copy has no cached grader, which would be sent to the processes along with the job.
        # Nor does it keep all the hand-ins, since those of a zip are held in memory.
        job = replace(self, hand_ins=self._grader.hand_ins_of_refused)
        with ProcessPoolExecutor(min(cores, _MAX_PROCESSES)) as pool:
            for graded in pool.map(job._grade_batch, batches):
                yield from graded

    def _grade_batch(self, files: list[HandInFile]) -> list[GradedHandIn]:
        return [self._grade(file) for file in files]

    def _grade(self, file: HandInFile) -> GradedHandIn:
        marks, attempt = self._grader.grade(file)
        if self.roster:
            has_variants = attempt is not None and attempt.paper.has_variants
            marks = identify(marks, self.roster, has_variants=has_variants)
        marks = with_hand_marks(marks, self.mark_rows)
        if attempt is None or self.sheet_format is None:
            return GradedHandIn(marks)
        formatter = self.flags.preferences.formatter(attempt.paper.with_options(exam=False))
        blocks = feedback_sheet(marks, attempt, formatter)
        return GradedHandIn(marks, render(blocks, self.sheet_format, formatter.language))
