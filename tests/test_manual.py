"""The manual's examples work, none is missing, and its links lead somewhere.

The first word after a fence says how a block is tested, and `TESTS` lists those words. A second
word names a file, as in "```yaml exam.yaml". Commands and exercises on any page may use that file.
"""

import csv
import doctest
import io
import json
import re
import shlex
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import click
import pytest
from markdown_it import MarkdownIt
from ruamel.yaml import YAML

from tests.support import run_here
from tutor.cli.command_names import CommandName
from tutor.cli.dispatch import simplex_tutor
from tutor.model.command import Command
from tutor.model.lesson_names import Method, Task

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]

# These install or test the tutor, so their lines are not run here.
OTHER_PROGRAMS = {"python", "python3", "pip", "pipx", "uv", "pytest", "run"}


class Block(NamedTuple):
    page: Path
    line: int
    language: str
    file: str
    text: str

    def __str__(self):
        return f"{self.page.relative_to(ROOT).as_posix()}:{self.line}"


def blocks_of(page):
    for token in MarkdownIt().disable("inline").parse(page.read_text(encoding="utf-8")):
        if token.type == "fence":
            language, _, file = token.info.partition(" ")
            yield Block(page, token.map[0] + 1, language, file, token.content)


# `test_guides.py` follows the guides, whose blocks depend on one another and on the screen.
BLOCKS = [block for page in PAGES if page.name != "guide.md" for block in blocks_of(page)]


def write_files_named_in(text, page):
    """Write the manual's files that a text mentions. A page's own file wins over another's."""
    files = [block for block in BLOCKS if block.file and block.language != "python"]
    for block in sorted(files, key=lambda block: block.page == page):
        if Path(block.file).parts[0] in text.replace(",", " ").split():
            Path(block.file).parent.mkdir(exist_ok=True)
            Path(block.file).write_text(block.text, encoding="utf-8")


def succeed(*arguments, stdin=""):
    done = run_here(*arguments, stdin=stdin)
    assert done.returncode == 0, (arguments, done.stdout, done.stderr)
    return done.stdout


def command_lines(block):
    """Yield the arguments of each `simplex-tutor` command in a shell block or a dialogue."""
    if block.language == "console":
        lines = re.findall(r"^\$ (.*)", block.text, re.M)
    else:
        lines = re.split(r"\n|&&", block.text)
    for line in lines:
        if words := shlex.split(line, comments=True):
            program = Path(words[0]).name
            assert program in {"simplex-tutor", *OTHER_PROGRAMS}, line
            if program == "simplex-tutor":
                yield words[1:]


def parse(arguments):
    """Have click check a command's flags and their values, without running the command."""
    name, *rest = arguments
    context = click.Context(simplex_tutor)
    return simplex_tutor.get_command(context, name).make_context(name, rest).params


def check_exercise(block):
    """`check` reads the exercise, plays each of its tasks, and compares any stated answer."""
    Path("example").write_text(block.text, encoding="utf-8")
    assert "✓ example" in succeed("check", "example")


def check_commands(block):
    """Run each command, but only parse one that starts a server or the slow PDF compiler."""
    for arguments in command_lines(block):
        if "serve" in arguments or any(word.endswith("pdf") for word in arguments):
            assert parse(arguments)
            continue
        if "grade" in arguments:
            _, exam, folder, *_ = arguments
            succeed("play", exam, "--student", "2041", "--save", f"{folder}/ada.json", stdin="x2")
        succeed(*arguments)


def check_dialogue(block):
    """Run the `$` line and type the `>` lines. The rest must be printed; `…` is any text."""
    (arguments,) = command_lines(block)
    lines = block.text.splitlines()[1:]
    typed = "".join(line.removeprefix("> ") + "\n" for line in lines if line.startswith("> "))
    printed = " ".join(succeed(*arguments, stdin=typed).split())
    assert "not understood" not in printed
    expected = "…".join(line for line in lines if not line.startswith("> "))
    assert_in_order([" ".join(piece.split()) for piece in expected.split("…")], printed)


def assert_in_order(pieces, text):
    for piece in pieces:
        assert piece in text
        text = text[text.index(piece) + len(piece) :]


def check_python(block):
    """Run a session of the interpreter, or compare an excerpt with the file that it names."""
    if block.file:
        source = (ROOT / block.file).read_text(encoding="utf-8")
        assert_in_order([piece.strip() for piece in block.text.split("...")], source)
    else:
        session = doctest.DocTestParser().get_doctest(block.text, {}, str(block), None, 0)
        result = doctest.DocTestRunner().run(session)
        assert result.attempted > 0
        assert result.failed == 0


def check_used_by_a_command(block):
    """A roster, a marks file or a chapter is tested by the commands that read it."""
    assert block.file
    assert any(Path(block.file).parts[0] in arguments for arguments in all_command_lines())


def check_table(block):
    assert len({len(row) for row in csv.reader(io.StringIO(block.text))}) == 1
    check_used_by_a_command(block)


def check_proxy(block):
    """The proxy must forward to where `serve` listens by default."""
    defaults = parse(["serve"])
    assert f"proxy_pass http://{defaults['host']}:{defaults['port']}/;" in block.text


TESTS = {
    "yaml": check_exercise,
    "text": check_exercise,
    "sh": check_commands,
    "console": check_dialogue,
    "python": check_python,
    "csv": check_table,
    "markdown": check_used_by_a_command,
    "nginx": check_proxy,
}


@pytest.mark.parametrize("block", BLOCKS, ids=str)
def test_an_example_works(block):
    assert block.language in TESTS, "No test is known for this kind of block."
    write_files_named_in(block.text, block.page)
    TESTS[block.language](block)


def all_command_lines():
    blocks = [block for block in BLOCKS if block.language in ("sh", "console")]
    return [arguments for block in blocks for arguments in command_lines(block)]


def entries(value, path=()):
    """Yield each key of an exercise as a path, with its value. A task's keys are an exercise's."""
    if isinstance(value, list):
        for item in value:
            yield from entries(item, path)
    elif isinstance(value, dict):
        if path in [("tasks",), ("problems",)]:
            path = ()
        for key, item in value.items():
            yield (*path, key), item
            yield from entries(item, (*path, key))


def schema_keys(schema, path=()):
    """Yield the path of each key that a schema defines, as `entries` writes it."""
    if path in [("tasks",), ("problems",)]:
        path = ()
    if path == ("earlier_tableau",):
        path = ("tableau",)
    for key, definition in schema.get("properties", {}).items():
        yield (*path, key)
        yield from schema_keys(definition, (*path, key))
    for alternative in schema.get("anyOf", []):
        yield from schema_keys(alternative, path)
    if "items" in schema:
        yield from schema_keys(schema["items"], path)


def test_each_key_task_and_method_has_an_example():
    texts = [block.text for block in BLOCKS if block.language == "yaml"]
    shown = [entry for text in texts for entry in entries(YAML(typ="safe").load(text))]
    assert set(schema_keys(json.loads(succeed("schema")))) - {path for path, _ in shown} == set()

    flags = [pair for arguments in all_command_lines() for pair in pairwise(arguments)]
    for key, names in ("task", Task), ("method", Method):
        in_files = {value for path, value in shown if path == (key,)}
        in_commands = {value for flag, value in flags if flag == f"--{key}"}
        assert set(names) - in_files - in_commands == set()


def test_each_command_has_an_example():
    named = {arguments[0] for arguments in all_command_lines() if arguments}
    assert set(CommandName) - named == set()
    dialogues = "".join(block.text for block in BLOCKS if block.language == "console")
    assert set(Command) - set(re.findall(r"^> :(\w+)", dialogues, re.M)) == set()


def anchors(page):
    """Return the anchors that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def links(page):
    """Yield the file and the anchor of each link that stays within the repository."""
    for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        yield (page.parent / (file or page.name)).resolve(), anchor


def test_each_link_leads_somewhere():
    broken = [
        f"{page.name}: {target.name}#{anchor}"
        for page in PAGES
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert not broken, "\n".join(broken)


def test_the_index_lists_every_page():
    listed = {target for target, _ in links(ROOT / "docs" / "README.md")}
    assert {page.resolve() for page in PAGES if page.name != "README.md"} - listed == set()
