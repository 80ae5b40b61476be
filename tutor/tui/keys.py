"""Every shortcut, once: the bindings, the bar at the bottom and the help are all made from these.

Letters are never shortcuts, since any letter may begin an answer.
"""

from collections.abc import Iterable
from typing import NamedTuple

from textual.binding import Binding, BindingType

from tutor.output.glyphs import is_in_browser
from tutor.typesetting.formatter import MessageFormatter


class Key(NamedTuple):
    name: str  # under `keys` and `help` in the catalogues
    keys: str
    shown: str
    action: str

    def label(self, formatter: MessageFormatter) -> str:
        """As it is printed on that language's keyboards."""
        own = f"keycaps.{self.shown}"
        return formatter.text(own) if formatter.knows(own) else self.shown


# A browser keeps these for its tabs and windows.
_STAND_INS = {"t": "f8", "n": "f9"}


def _control(name: str, letter: str, action: str) -> Key:
    if other := _STAND_INS.get(letter):
        shown = other if is_in_browser() else f"^{letter}"
        return Key(name, f"ctrl+{letter},{other}", shown, action)
    return Key(name, f"ctrl+{letter}", f"^{letter}", action)


def _command(name: str, letter: str) -> Key:
    return _control(name, letter, f"command('{name}')")


HINT = _command("hint", "t")
UNDO = _command("undo", "z")
REDO = _command("redo", "y")
SHOW = _command("show", "n")
RESTART = _command("restart", "r")
SEE = _command("see", "e")
LEVEL = _command("level", "l")
GO = _command("open", "g")
TASK = _command("task", "b")
HAND_IN = Key("submit", "f10", "f10", "hand_in")
NOTE = Key("note", "f2", "f2", "begin_command('note')")
RECORD = Key("record", "f3", "f3", "command('record')")
NOTATION = _control("notation", "o", "notation")
PICTURE = _control("picture", "p", "picture")
EARLIER = Key("earlier", "pageup", "pgup", "turn(-1)")
LATER = Key("later", "pagedown", "pgdn", "turn(1)")
PANEL = Key("panel", "tab", "tab", "tab")
OTHER_PANEL = _control("other-panel", "k", "panel")
HELP = Key("help", "question_mark,f1", "?", "help")
BACK = Key("back", "escape", "esc", "back")
EXERCISES = Key("exercises", "escape", "esc", "back")
SCROLL = Key("scroll", "down", "↑↓", "scroll_page(5)")
THEME = _control("theme", "d", "app.switch_theme")
QUIT = Key("quit", "ctrl+q,ctrl+c", "^q", "app.quit")
SETTINGS = _control("settings", "s", "settings")
GLOSSARY = _control("glossary", "f", "glossary")
EVERYWHERE = (SETTINGS, GLOSSARY, THEME, HELP, QUIT)

DRILL = Key("drill", "enter", "enter", "drill")
TURN = Key("turn", "right", "←→↑↓", "turn_solid(1, 0)")
CHOOSE_ROW = Key("choose", "down", "↑↓", "choose(1)")
CHANGE = Key("change", "right", "←→", "change(1)")

PLAY = Key("play", "enter", "enter", "play")
CLEAR = Key("clear", "escape", "esc", "clear")
CHOOSE = Key("choose", "enter", "enter", "choose")
PROGRESS = _control("progress", "p", "progress")
OPEN = _control("open-file", "o", "open")
WORKED = _control("worked", "e", "worked")
NEW = _control("new", "n", "new")
EDIT = Key("edit", "f4", "f4", "edit")

START = _control("start", "g", "start")
METHOD = _control("method", "t", "method")
SAVE = _control("save", "s", "save")
TABLEAU = _control("tableau", "b", "tableau")
EDITOR_HELP = Key("help", "f1", "f1", "help")

NEXT_STEP = Key("next-step", "right,space,enter,pagedown", "→", "go(1)")
PREVIOUS_STEP = Key("previous-step", "left,backspace,pageup", "←", "go(-1)")
FIRST_STEP = Key("first-step", "home", "home", "jump(0)")
LAST_STEP = Key("last-step", "end", "end", "jump(-1)")
AHEAD = Key("ahead", "down", "↓", "go(10)")
BEHIND = Key("behind", "up", "↑", "go(-10)")
NEXT_MISTAKE = Key("next-mistake", "m", "m", "next_mistake")
AUTOPLAY = Key("autoplay", "p", "p", "autoplay")
TAKE_OVER = Key("take-over", "t", "t", "take_over")

ANOTHER = _control("another", "n", "another")
NEXT_EXERCISE = Key("next-exercise", "enter", "enter", "next")
REVIEW = Key("review", "backspace,pageup", "pgup", "review")


def bindings(keys: Iterable[Key]) -> list[BindingType]:
    return [Binding(key.keys, key.action) for key in keys]
