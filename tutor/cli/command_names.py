"""This module lists the commands, for `dispatch` and for `main`, which does without click."""

from enum import StrEnum


class CommandName(StrEnum):
    """A command name is the word that follows `simplex-tutor`."""

    CHECK = "check"
    COMPARE = "compare"
    CONVERT = "convert"
    DRILL = "drill"
    GENERATE = "generate"
    GRADE = "grade"
    LEARN = "learn"
    LIST = "list"
    NEW = "new"
    OPEN = "open"
    PLAY = "play"
    PROGRESS = "progress"
    REPLAY = "replay"
    SCHEMA = "schema"
    SERVE = "serve"
    SHEET = "sheet"
    SOLVE = "solve"
