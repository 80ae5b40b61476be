"""Reading the release's data, running the command line, and comparing what it prints."""

import io
import json
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import pytest

from tutor.__main__ import main

DATA = Path(__file__).parent / "data"


class Outcome(NamedTuple):
    """What a command printed, and the status that it ended with."""

    status: int
    stdout: str
    stderr: str


def objects_in(file_name):
    """Return the JSON objects of a data file, which holds one on each line."""
    lines = (DATA / file_name).read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines]


def cases_in(file_name):
    """Return the objects of a data file as test parameters, each under its own name."""
    return [pytest.param(case, id=case["name"]) for case in objects_in(file_name)]


def stream_of(text=""):
    """Return a text stream over bytes in memory, as the standard streams are over a file."""
    return io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8")


def run(*args, stdin=""):
    """Run the command line in this process, which saves starting Python for each case."""
    stdout, stderr = stream_of(), stream_of()
    with (
        patch("sys.argv", ["simplex-tutor", *map(str, args)]),
        patch("sys.stdin", stream_of(stdin)),
        redirect_stdout(stdout),
        redirect_stderr(stderr),
        pytest.raises(SystemExit) as ending,
    ):
        main()
    stdout.seek(0)
    stderr.seek(0)
    return Outcome(ending.value.code, stdout.read(), stderr.read())


def printed_json(*args):
    """Run a command that must succeed, and return the JSON that it prints."""
    outcome = run(*args, "--format", "json")
    assert outcome.status == 0, outcome.stderr
    return json.loads(outcome.stdout)


def without_new_keys(value, released):
    """Return a JSON value without the keys that its released counterpart lacks, at any depth."""
    if isinstance(value, dict) and isinstance(released, dict):
        return {
            key: without_new_keys(item, released[key])
            for key, item in value.items()
            if key in released
        }
    if isinstance(value, list) and isinstance(released, list) and len(value) == len(released):
        return [without_new_keys(*pair) for pair in zip(value, released, strict=True)]
    return value


def kind_of(question):
    """Check that a question has its released keys and return its kind, or None at the end."""
    if question is None:
        return None
    assert isinstance(question["prompt"], str)
    return question["kind"]


def step_of(line, reply):
    """Check that a reply has its released keys, and return it as the data files hold a step."""
    assert isinstance(reply["message"], str)
    assert isinstance(reply["working"], list)
    return [line, reply["verdict"], reply["mistake"], kind_of(reply["question"])]
