"""Coverage-guided fuzzing of the readers: `pip install atheris; python -m tests.parsing.fuzz`."""

import re
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["tutor.parsing"]):
    from tests.parsing.test_formats import MPS, SAME
    from tests.support import words
    from tutor.model.errors import InputError
    from tutor.model.source import Source
    from tutor.parsing.files import normalize_text
    from tutor.parsing.problems.exercise import read_exercise
    from tutor.session.library import Library


def read(data):
    """Read the bytes as an exercise. Only an error with a place and a message is acceptable."""
    text = normalize_text(data.decode(errors="replace"))
    try:
        if "generate" not in text.lower():
            read_exercise(Source("fuzz", "fuzz", "fuzz", text))
    except InputError as error:
        if not (error.place and words([error.report])):
            raise


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as corpus:
        bundled = [entry.source().text for entry in Library.bundled().entries]
        bare = [re.sub(r"(?m)^(title|statement|teaches):\n( .*\n)+", "", text) for text in bundled]
        for k, text in enumerate([*SAME, MPS, *bare]):
            Path(corpus, str(k)).write_text(text, encoding="utf-8")
        atheris.Setup([*sys.argv, corpus], read)
        atheris.Fuzz()
