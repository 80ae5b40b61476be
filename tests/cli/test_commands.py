"""The commands, run as a user or a script runs them."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import PROGRAM, WORKSHOP_MOVES, run, run_here, yaml_of
from tutor import __version__
from tutor.cli import main
from tutor.cli.command_names import CommandName
from tutor.tui.background import ANSWER_READERS

ANSWERS = "\n".join(WORKSHOP_MOVES) + "\n"


def replies(done):
    assert done.returncode == 0
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_version():
    assert run("--version").stdout == f"simplex-tutor {__version__}\n"


@pytest.mark.parametrize("name", CommandName)
def test_each_name_leads_to_its_own_command(name, capsys):
    assert main.run([name.value, "--help"]) == 0
    assert capsys.readouterr().out.startswith(f"Usage: simplex-tutor {name} ")


def test_solve_as_json():
    assert json.loads(run("solve", "workshop", "--format", "json").stdout) == {
        "format": 1,
        "method": "primal",
        "status": "optimal",
        "objective": "11500",
        "values": {"x1": "250", "x2": "500", "x3": "1500"},
        "duals": ["0", "4", "1/3", "4/3"],
        "ray": None,
        "farkas": None,
        "pivots": [["x2", "s2"], ["x1", "s1"], ["x3", "s4"], ["s1", "s3"]],
        "cycle": None,
        "cuts": [],
        "moves": WORKSHOP_MOVES,
    }


def test_solve_from_standard_input_to_a_file(tmp_path):
    output = tmp_path / "solution.txt"
    done = run("solve", "-", "--output", output, stdin=yaml_of("min x; x <= 1; 2x >= 4"))
    assert (done.returncode, done.stdout) == (0, "")
    assert "The problem is infeasible." in output.read_text(encoding="utf-8")


def test_the_json_dialogue():
    lines = ["x2", "s4", "what", ":hint", ":undo", *WORKSHOP_MOVES, "x1", ":undo"]
    first, *rest = replies(run("play", "workshop", "--json", stdin="\n".join(lines)))
    prompt = first["question"]["prompt"]
    assert first == {"question": {"kind": "entering", "prompt": prompt, "example": "x1"}}
    verdicts = ["correct", "wrong", "unreadable", None, None, *["correct"] * 9, "unreadable", None]
    assert [reply["verdict"] for reply in rest] == verdicts
    assert rest[1]["mistake"] == "ratio-not-minimum"
    assert [reply["question"] is None for reply in rest[-4:]] == [False, True, True, False]


def test_without_a_terminal_the_dialogue_is_plain_and_counts_as_done():
    done = run(stdin="workshop\nh\n" + ANSWERS)
    assert "Hint 1/3" in done.stdout
    assert "z = 11500, at x1 = 250, x2 = 500, x3 = 1500" in done.stdout
    assert "simplex-tutor play carpenter --level operate" in done.stdout
    listed = json.loads(run_here("list", "--format", "json").stdout)
    assert [row for row in listed if row["done"]] == [
        {"name": "workshop", "title": "The workshop", "topic": "first-pivots", "done": True}
    ]


def test_plain_drills_print_the_next_step_once():
    done = run_here("drill", "--plain", "--kind", "entering", "--seed", "1", stdin=":show\n:show\n")
    assert done.stdout.count("simplex-tutor learn first-pivots") == 1


def test_a_killed_game_resumes_and_replays(tmp_path):
    command = ["play", "workshop", "--json", "--save", str(tmp_path / "work")]
    with subprocess.Popen(
        [*PROGRAM, *command], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as game:
        for answer in ("x2", "s4", "s2", "x1"):
            game.stdout.readline()
            print(answer, file=game.stdin, flush=True)
        game.stdout.readline()
        game.kill()
    assert replies(run(*command))[0]["question"]["prompt"].startswith("x1 enters")
    printed = run_here("replay", tmp_path / "work").stdout
    assert "Answer given: s4" in printed
    assert "The attempt stops here." in printed


def test_replay_follows_the_teachers_walkthrough():
    assert "Note The step is 0." in run_here("replay", "zero-step", "--format", "text").stdout


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["solve", "bad.yaml"], "bad.yaml, line 3: "),
        (["bad.yaml"], "bad.yaml, line 3: "),
        (["replay", "astray.yaml"], "astray.yaml, line 4: The walkthrough's answer “s1”"),
        (["solve", "workshp"], "Did you mean “workshop”?"),
        (["slove"], "Did you mean “solve”?"),
        (["solve", "covering", "--method", "primal"], "Use dual-simplex, two-phase"),
        (["solve", "workshop", "--rule", "best"], "'best' is not one of"),
        (["solve", "bad.yaml", "--output", "bad.yaml"], "would overwrite it"),
        (["solve", "workshop", "--output", "bad.yaml/x"], "cannot be written"),
        (["play", "workshop", "--save", "empty"], "folder"),
        (["solve", "empty"], "This is a folder"),
        (["empty"], "holds no exercise"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(args, cause, tmp_path):
    (tmp_path / "bad.yaml").write_text(yaml_of("max x; x x <= 1"))
    (tmp_path / "astray.yaml").write_text(yaml_of("max x; x <= 1 | walkthrough: [s1]"))
    (tmp_path / "empty").mkdir()
    done = run_here(*args)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_an_ascii_terminal_gets_ascii():
    assert run("solve", "workshop", env=os.environ | {"PYTHONIOENCODING": "ascii"}).stdout.isascii()


def test_an_error_of_our_own_is_logged_not_printed(monkeypatch, capsys, home):
    monkeypatch.setattr("tutor.cli.commands.listing.exercise_statuses", lambda: 1 / 0)
    assert main.run(["list"]) == 70
    assert str(home / "error.log") in capsys.readouterr().err
    assert "ZeroDivisionError" in (home / "error.log").read_text()


@pytest.mark.parametrize(
    ("module", "absent"),
    [
        ("tutor.tui.app", "tutor.lessons.registry"),
        ("tutor.tui.app", "yaml"),
        ("tutor.tui.app", "click"),
        ("tutor.tui.screens.practice", "sympy"),
        ("tutor.cli.plain_dialogue", "textual"),
        ("tutor.cli.dispatch", "tutor.cli.commands"),
    ],
)
def test_slow_imports_wait_until_they_are_needed(module, absent):
    code = f"import sys, tutor.cli.main, {module}; sys.exit({absent!r} in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def modules_at_first_board(exercise):
    code = (
        "import sys, tutor.cli.main, tutor.tui.screens.practice;"
        f"tutor.cli.main.run([{exercise!r}, '--plain']);"
        "print(*sys.modules, file=sys.stderr)"
    )
    done = subprocess.run([sys.executable, "-c", code], input="", capture_output=True, text=True)
    assert done.returncode == 0
    assert done.stdout
    return set(done.stderr.split())


def lessons_among(modules):
    packages = {name.split(".")[2] for name in modules if name.startswith("tutor.lessons.")}
    return packages - {"core", "registry", "selection", "disclosure", "line_by_line"}


def test_a_first_tableau_imports_no_other_lesson_and_no_other_reader():
    imported = modules_at_first_board("workshop")
    assert lessons_among(imported) == {"simplex"}
    assert not imported & {
        "lark",
        "sympy",
        "tutor.parsing.problems.formats",
        "tutor.parsing.problems.several_problems",
        "tutor.parsing.answers.program",
        "tutor.parsing.answers.side_claims",
        "tutor.generating.generator",
        "tutor.session.walkthrough_recording",
        *ANSWER_READERS,
        "tutor.parsing.chapter",
        "tutor.session.drills",
        "tutor.output.json_results",
    }


@pytest.mark.parametrize(
    ("exercise", "played", "passed_over"),
    [
        ("truck", "branch_and_bound", {"self_dual", "auxiliary", "gomory"}),
        ("weakest-link", "adaptive", {"branch_and_bound", "dantzig_wolfe", "active_set"}),
        ("three-points", "kkt", {"branch_and_bound", "adaptive", "dantzig_wolfe"}),
    ],
)
def test_choosing_a_method_imports_none_for_another_kind_of_problem(exercise, played, passed_over):
    lessons = lessons_among(modules_at_first_board(exercise))
    assert played in lessons
    assert not lessons & passed_over


def test_the_picture_beside_a_first_tableau_needs_no_sympy():
    code = (
        "import sys; from tutor import api; from tutor.views import states;"
        "from tutor.session.attempt import Attempt;"
        "from tutor.typesetting.formatter import MessageFormatter;"
        "attempt = Attempt(api.load('workshop'));"
        "assert states.picture(attempt.exercise, attempt.state, MessageFormatter());"
        "sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_compare_refuses_a_method_without_entering_rules():
    done = run_here("compare", "from-inside")
    assert done.returncode == 2
    assert "no entering rules" in done.stderr
