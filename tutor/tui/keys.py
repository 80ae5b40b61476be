"""Every shortcut, once: the bindings, the bar at the bottom and the help are all made from these.

Letters are never shortcuts, since any letter may begin an answer.
"""

from collections.abc import Iterable
from typing import NamedTuple

from textual.binding import Binding, BindingType

from tutor.output.glyphs import is_in_browser
from tutor.typesetting.formatter import MessageFormatter


class Shortcut(NamedTuple):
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


def _control(name: str, letter: str, action: str) -> Shortcut:
    if other := _STAND_INS.get(letter):
        shown = other if is_in_browser() else f"^{letter}"
        return Shortcut(name, f"ctrl+{letter},{other}", shown, action)
    return Shortcut(name, f"ctrl+{letter}", f"^{letter}", action)


def _command(name: str, letter: str) -> Shortcut:
    return _control(name, letter, f"command('{name}')")


HINT = _command("hint", "t")
UNDO = _command("undo", "z")
REDO = _command("redo", "y")
SHOW = _command("show", "n")
RESTART = _command("restart", "r")
PREVIEW = _command("see", "e")
LEVEL = _command("level", "l")
SIDE_TRIP = _command("open", "g")
TASK = _command("task", "b")
HAND_IN = Shortcut("submit", "f10", "f10", "hand_in")
NOTE = Shortcut("note", "f2", "f2", "begin_command('note')")
RECORD = Shortcut("record", "f3", "f3", "command('record')")
NOTATION = _control("notation", "o", "notation")
PICTURE = _control("picture", "p", "picture")
EARLIER = Shortcut("earlier", "pageup", "pgup", "turn_page(-1)")
LATER = Shortcut("later", "pagedown", "pgdn", "turn_page(1)")
PANEL = Shortcut("panel", "tab", "tab", "tab")
OTHER_PANEL = _control("other-panel", "k", "panel")
HELP = Shortcut("help", "question_mark,f1", "?", "help")
BACK = Shortcut("back", "escape", "esc", "back")
EXERCISES = Shortcut("exercises", "escape", "esc", "back")
SCROLL = Shortcut("scroll", "down", "↑↓", "scroll_page(5)")
THEME = _control("theme", "d", "app.switch_theme")
QUIT = Shortcut("quit", "ctrl+q,ctrl+c", "^q", "app.quit")
SETTINGS = _control("settings", "s", "settings")
GLOSSARY = _control("glossary", "f", "glossary")
EVERYWHERE = (SETTINGS, GLOSSARY, THEME, HELP, QUIT)

DRILL = Shortcut("drill", "enter", "enter", "drill")
ROTATE = Shortcut("turn", "right", "←→↑↓", "rotate_picture(1, 0)")
CHOOSE_ROW = Shortcut("choose", "down", "↑↓", "choose(1)")
CHANGE = Shortcut("change", "right", "←→", "change(1)")

PLAY = Shortcut("play", "enter", "enter", "play")
CLEAR = Shortcut("clear", "escape", "esc", "clear")
CHOOSE = Shortcut("choose", "enter", "enter", "choose")
PROGRESS = _control("progress", "p", "progress")
OPEN = _control("open-file", "o", "open")
WORKED = _control("worked", "e", "worked")
NEW = _control("new", "n", "new")
EDIT = Shortcut("edit", "f4", "f4", "edit")

START = _control("start", "g", "start")
METHOD = _control("method", "t", "method")
SAVE = _control("save", "s", "save")
TABLEAU = _control("tableau", "b", "tableau")
EDITOR_HELP = Shortcut("help", "f1", "f1", "help")

NEXT_STEP = Shortcut("next-step", "right,space,enter,pagedown", "→", "go(1)")
PREVIOUS_STEP = Shortcut("previous-step", "left,backspace,pageup", "←", "go(-1)")
FIRST_STEP = Shortcut("first-step", "home", "home", "jump(0)")
LAST_STEP = Shortcut("last-step", "end", "end", "jump(-1)")
TEN_STEPS_ON = Shortcut("ahead", "down", "↓", "go(10)")
TEN_STEPS_BACK = Shortcut("behind", "up", "↑", "go(-10)")
NEXT_MISTAKE = Shortcut("next-mistake", "m", "m", "next_mistake")
AUTOPLAY = Shortcut("autoplay", "p", "p", "autoplay")
TAKE_OVER = Shortcut("take-over", "t", "t", "take_over")

ANOTHER = _control("another", "n", "another")
NEXT_EXERCISE = Shortcut("next-exercise", "enter", "enter", "next")
REVIEW = Shortcut("review", "backspace,pageup", "pgup", "review")


def bindings(keys: Iterable[Shortcut]) -> list[BindingType]:
    return [Binding(key.keys, key.action) for key in keys]
