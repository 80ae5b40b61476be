"""Writing an attempt into its exercise's file, as the walkthrough."""

import os
from dataclasses import replace
from itertools import dropwhile, takewhile
from pathlib import Path

from tutor.generating.variants import load_exercise
from tutor.model.errors import InputError, Place
from tutor.model.exercise import StatedAs
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION
from tutor.parsing.files import read_file
from tutor.parsing.problems.writing import problem_yaml, yaml_scalar
from tutor.parsing.problems.yaml_reading import read_yaml
from tutor.session import disk
from tutor.session.attempt import Attempt
from tutor.session.walkthrough import teachers_walkthrough


def record_walkthrough(attempt: Attempt, copy: str = "") -> Path:
    """Only the walkthrough's own lines change. The file is written once it is known to play."""
    source = attempt.paper.source
    path = Path(os.path.expanduser(copy or source.origin))
    if not copy and not (path.is_absolute() and os.path.isfile(path)):
        raise InputError(say("record.needs-file"))
    if copy and os.path.lexists(path):
        raise InputError(say("fault.exists"), Place(str(path)))
    # The teacher may have edited the file meanwhile.
    text = source.text if copy else read_file(path)
    if attempt.paper.origin.stated_as is StatedAs.OTHER_FORMAT:
        if not copy:
            raise InputError(say("record.needs-file"))
        text = problem_yaml(attempt.paper.problem)  # it is in another format
    text = _spliced(text, _lines(attempt), str(path))
    try:
        teachers_walkthrough(load_exercise(replace(source, text=text, file=str(path))))
    except InputError as error:
        raise InputError(say("record.does-not-play", reason=error.message)) from None
    is_windows = not copy and b"\r\n" in path.read_bytes()
    disk.write_output(path, text.replace("\n", "\r\n" if is_windows else "\n").encode())
    return path


def has_gap(attempt: Attempt) -> bool:
    """A walkthrough is played in order, so it stops at the first task that is unfinished."""
    after = dropwhile(lambda track: not track.question, attempt.tasks)
    return any(track.accepted for track in list(after)[1:])


def _lines(attempt: Attempt) -> list[str]:
    notation, lines = attempt.paper.notation or DEFAULT_NOTATION, []
    for track in attempt.tasks:
        for k, step in enumerate(track.accepted):
            answer = yaml_scalar(step.spell(notation))
            if note := track.notes.get(k):
                lines += [f"  - answer: {answer}", f"    note: {yaml_scalar(note.in_language(''))}"]
            else:
                lines.append(f"  - {answer}")
        if track.question:
            break
    return ["walkthrough:", *lines]


def _spliced(text: str, new: list[str], file: str) -> str:
    lines = text.rstrip("\n").split("\n")
    fields = read_yaml(text, file).fields_in_usual_spelling(
        say("expected.exercise"), ["walkthrough"]
    )
    starts = {key: ((node.key_place or node.place).line or 1) - 1 for key, node in fields.items()}
    start = starts.get("walkthrough", len(lines))
    end = min((line for line in starts.values() if line > start), default=len(lines))
    old = lines[start:end]
    after = list(takewhile(lambda line: not line.strip() or line.startswith("#"), old[::-1]))[::-1]
    comments = [line for line in old[: len(old) - len(after)] if line.lstrip().startswith("#")]
    return "\n".join([*lines[:start], new[0], *comments, *new[1:], *after, *lines[end:]]) + "\n"
