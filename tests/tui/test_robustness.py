"""The application survives random keys and long work, and an error or a kill loses no work."""

import json
import subprocess
import time
from random import Random
from threading import Event

import pytest

from tests.support import PROGRAM, exercise, solve
from tests.tui.driver import running
from tutor.session.library import LibraryEntry
from tutor.session.session import Session

KEYS = [
    *("left", "right", "up", "down", "enter", "enter", "space", "tab", "shift+tab", "backspace"),
    *("pageup", "pagedown", "home", "end", "shift+up", "shift+right", "ctrl+down", "f2", "f10"),
    *(f"ctrl+{letter}" for letter in "tnnnzyrelgbokd"),
    *"x1-[;é?mt",
]
# An exercise, the keys that lead from it to a screen, and the name of that screen.
STARTS = [
    (None, [], "Library"),
    (None, ["ctrl+n"], "Editor"),
    (None, ["ctrl+n", "ctrl+b"], "CopyTableau"),
    (None, ["ctrl+e"], "Replay"),
    (None, ["ctrl+o"], "OpenFile"),
    (None, ["ctrl+p"], "Progress"),
    (None, ["ctrl+p", "enter"], "Drill"),
    (None, ["ctrl+s"], "Settings"),
    (None, ["ctrl+f"], "Glossary"),
    (None, ["f1"], "Note"),
    ("workshop", ["ctrl+p"], "Picture"),
    ("workshop", ["ctrl+n"] * 9 + ["enter"], "Summary"),
    ("workshop", ["ctrl+l"], "Practice"),
    ("two-blocks", [], "Practice"),
    ("max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6 | integer: all", [], "Practice"),
    ("max x + y; x + 2y <= 4; x >= 1 | exam: true | tasks: [dual, solve]", [], "Exam"),
]


@pytest.mark.parametrize(("name", "keys", "screen"), STARTS, ids=range(len(STARTS)))
async def test_random_keys_crash_nothing(name, keys, screen, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    random = Random(f"{name} {keys}")
    async with running(name) as tutor:
        for key in keys:
            await tutor.press(key)
        assert type(tutor.app.screen).__name__ == f"{screen}Screen"
        for _ in range(30):
            width, height = tutor.app.size
            if (chance := random.random()) < 0.04:
                await tutor.pilot.resize_terminal(random.randint(20, 120), random.randint(8, 40))
            elif chance < 0.12:
                await tutor.pilot.click(offset=(random.randrange(width), random.randrange(height)))
            elif tutor.app.is_running:
                await tutor.pilot.press("escape" if chance < 0.16 else random.choice(KEYS))
        assert tutor.app.return_code in (None, 0)


async def test_long_work_leaves_the_screen_alive(monkeypatch):
    released = Event()
    read = LibraryEntry.exercise
    async with running() as tutor:
        await tutor.app.workers.wait_for_complete()
        monkeypatch.setattr("tutor.tui.background.BLOCKING_SECONDS", 0)
        monkeypatch.setattr("tutor.views.library._MAX_PREVIEW_CHARACTERS", 0)
        monkeypatch.setattr(LibraryEntry, "exercise", lambda *a: released.wait(60) and read(*a))
        await tutor.press("enter")
        assert "Still working" in tutor.text
        await tutor.press("escape")
        assert "Still working" not in tutor.text
        await tutor.press("enter")
        released.set()
        await tutor.wait_for("Tableau 0")
        for answer, shown in (("x2", "Which variable leaves?"), ("s2", "Tableau 1")):
            await tutor.say(answer)
            await tutor.wait_for(shown)


async def test_an_error_on_a_screen_keeps_the_work(monkeypatch):
    async def play_until_it_fails():
        async with running("workshop") as tutor:
            await tutor.say("x2", "s2")
            monkeypatch.setattr(Session, "run_command", lambda *_: 1 / 0)
            await tutor.press("ctrl+t")

    with pytest.raises(ZeroDivisionError):
        await play_until_it_fails()
    assert len(Session.open(exercise("workshop")).attempt.accepted) == 2


@pytest.mark.parametrize("seed", range(4))
def test_a_kill_loses_no_answer_that_got_its_reply(seed, tmp_path):
    random = Random(seed)
    save = tmp_path / "attempt.json"
    lines = [*solve("workshop")["moves"][:8], ":restart"] * 20
    command = [*PROGRAM, "play", "workshop", "--json", "--save", str(save)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write("".join(f"{line}\n" for line in lines).encode())
        process.stdin.flush()
        replies = [process.stdout.readline() for _ in range(random.randint(2, 60))]
        time.sleep(random.random() / 100)
        process.kill()
        replies += process.stdout.readlines()
    assert len(json.loads(save.read_bytes())["events"]) - (len(replies) - 1) in (0, 1)
    assert not Session.open(exercise("workshop"), file=save).greeting.notices
