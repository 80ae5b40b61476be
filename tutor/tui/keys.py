"""Every keyboard shortcut, defined once.

A screen lists its shortcuts, and its bindings, its key bar and its help are made from that list.
Where the student types answers, no letter is a shortcut, since any letter may begin an answer.
"""

from collections.abc import Iterable
from typing import NamedTuple

from textual.binding import Binding, BindingType

from tutor.model.message import Message, say
from tutor.output.glyphs import is_in_browser
from tutor.typesetting.formatter import MessageFormatter


class Shortcut(NamedTuple):
    """A shortcut ties some keys to an action of the screen, and says how to describe it."""

    keys: str  # Textual's names for the keys, separated by commas
    keycap: str | Message  # the key as it is shown; a message if that depends on the language
    action: str  # in Textual's syntax: "go(1)" calls the screen's `action_go(1)`
    label: Message  # a word or two for the key bar
    help: Message | None = None  # a sentence for the help screen

    def keycap_text(self, formatter: MessageFormatter) -> str:
        """Return the key's name as it is printed on the keyboards of the formatter's language."""
        return "".join(span.text for span in formatter.write(self.keycap))


def bindings(shortcuts: Iterable[Shortcut]) -> list[BindingType]:
    """Return Textual's bindings for these shortcuts."""
    return [Binding(shortcut.keys, shortcut.action) for shortcut in shortcuts]


# A browser keeps Ctrl+T and Ctrl+N for its tabs and windows, so a function key does the same.
_BROWSER_ALTERNATIVES = {"t": "f8", "n": "f9"}


def _control(letter: str, action: str, label: Message, help: Message) -> Shortcut:
    """Return the shortcut for Ctrl and a letter."""
    keys = f"ctrl+{letter}"
    keycap = f"^{letter}"
    if alternative := _BROWSER_ALTERNATIVES.get(letter):
        keys += f",{alternative}"
        if is_in_browser():
            keycap = alternative
    return Shortcut(keys, keycap, action, label, help)


# Practice, and the keys that every screen shares
HINT = _control("t", "command('hint')", say("keys.hint"), say("help.hint"))
UNDO = _control("z", "command('undo')", say("keys.undo"), say("help.undo"))
REDO = _control("y", "command('redo')", say("keys.redo"), say("help.redo"))
SHOW = _control("n", "command('show')", say("keys.show"), say("help.show"))
RESTART = _control("r", "command('restart')", say("keys.restart"), say("help.restart"))
PREVIEW = _control("e", "command('see')", say("keys.see"), say("help.see"))
LEVEL = _control("l", "command('level')", say("keys.level"), say("help.level"))
SIDE_TRIP = _control("g", "command('open')", say("keys.open"), say("help.open"))
TASK = _control("b", "command('task')", say("keys.task"), say("help.task"))
HAND_IN = Shortcut("f10", "f10", "hand_in", say("keys.submit"), say("help.submit"))
NOTE = Shortcut("f2", "f2", "begin_note", say("keys.note"), say("help.note"))
RECORD = Shortcut("f3", "f3", "command('record')", say("keys.record"), say("help.record"))
NOTATION = _control("o", "notation", say("keys.notation"), say("help.notation"))
PICTURE = _control("p", "picture", say("keys.picture"), say("help.picture"))
EARLIER = Shortcut("pageup", "pgup", "turn_page(-1)", say("keys.earlier"), say("help.earlier"))
LATER = Shortcut("pagedown", "pgdn", "turn_page(1)", say("keys.later"), say("help.later"))
PANEL = Shortcut("tab", "tab", "tab", say("keys.panel"), say("help.panel"))
OTHER_PANEL = _control("k", "panel", say("keys.other-panel"), say("help.other-panel"))
HELP = Shortcut("question_mark,f1", "?", "help", say("keys.help"), say("help.help"))
BACK = Shortcut("escape", say("keycaps.esc"), "back", say("keys.back"), say("help.back"))
EXERCISES = Shortcut(
    "escape", say("keycaps.esc"), "back", say("keys.exercises"), say("help.exercises")
)
SCROLL = Shortcut("down", "↑↓", "scroll_page(5)", say("keys.scroll"))
THEME = _control("d", "app.switch_theme", say("keys.theme"), say("help.theme"))
QUIT = Shortcut("ctrl+q,ctrl+c", "^q", "app.quit", say("keys.quit"), say("help.quit"))
SETTINGS = _control("s", "settings", say("keys.settings"), say("help.settings"))
GLOSSARY = _control("f", "glossary", say("keys.glossary"), say("help.glossary"))
EVERYWHERE = (SETTINGS, GLOSSARY, THEME, HELP, QUIT)

# Progress, pictures and settings
DRILL = Shortcut("enter", say("keycaps.enter"), "drill", say("keys.drill"), say("help.drill"))
ROTATE = Shortcut("right", "←→↑↓", "rotate_picture(1, 0)", say("keys.turn"))
CHOOSE_ROW = Shortcut("down", "↑↓", "choose(1)", say("keys.choose"), say("help.choose"))
CHANGE = Shortcut("right", "←→", "change(1)", say("keys.change"))

# The library
PLAY = Shortcut("enter", say("keycaps.enter"), "play", say("keys.play"), say("help.play"))
CLEAR = Shortcut("escape", say("keycaps.esc"), "clear", say("keys.clear"), say("help.clear"))
CHOOSE = Shortcut("enter", say("keycaps.enter"), "choose", say("keys.choose"), say("help.choose"))
PROGRESS = _control("p", "progress", say("keys.progress"), say("help.progress"))
OPEN = _control("o", "open", say("keys.open-file"), say("help.open-file"))
WORKED = _control("e", "worked", say("keys.worked"), say("help.worked"))
NEW = _control("n", "new", say("keys.new"), say("help.new"))
EDIT = Shortcut("f4", "f4", "edit", say("keys.edit"), say("help.edit"))

# The editor
START = _control("g", "start", say("keys.start"), say("help.start"))
METHOD = _control("t", "method", say("keys.method"), say("help.method"))
SAVE = _control("s", "save", say("keys.save"), say("help.save"))
TABLEAU = _control("b", "tableau", say("keys.tableau"), say("help.tableau"))
EDITOR_HELP = Shortcut("f1", "f1", "help", say("keys.help"), say("help.help"))

# Replays
NEXT_STEP = Shortcut(
    "right,space,enter,pagedown", "→", "go(1)", say("keys.next-step"), say("help.next-step")
)
PREVIOUS_STEP = Shortcut(
    "left,backspace,pageup", "←", "go(-1)", say("keys.previous-step"), say("help.previous-step")
)
FIRST_STEP = Shortcut(
    "home", say("keycaps.home"), "jump(0)", say("keys.first-step"), say("help.first-step")
)
LAST_STEP = Shortcut(
    "end", say("keycaps.end"), "jump(-1)", say("keys.last-step"), say("help.last-step")
)
TEN_STEPS_ON = Shortcut("down", "↓", "go(10)", say("keys.ahead"), say("help.ahead"))
TEN_STEPS_BACK = Shortcut("up", "↑", "go(-10)", say("keys.behind"), say("help.behind"))
NEXT_MISTAKE = Shortcut(
    "m", "m", "next_mistake", say("keys.next-mistake"), say("help.next-mistake")
)
AUTOPLAY = Shortcut("p", "p", "autoplay", say("keys.autoplay"), say("help.autoplay"))
TAKE_OVER = Shortcut("t", "t", "take_over", say("keys.take-over"), say("help.take-over"))

# The summary
ANOTHER = _control("n", "another", say("keys.another"), say("help.another"))
NEXT_EXERCISE = Shortcut(
    "enter", say("keycaps.enter"), "next", say("keys.next-exercise"), say("help.next-exercise")
)
REVIEW = Shortcut("backspace,pageup", "pgup", "review", say("keys.review"), say("help.review"))

# The shortcuts of the practice screen, in the order in which its help lists them
PRACTICE = (
    HINT,
    SHOW,
    PREVIEW,
    UNDO,
    REDO,
    RESTART,
    LEVEL,
    SIDE_TRIP,
    EARLIER,
    LATER,
    PANEL,
    OTHER_PANEL,
    PICTURE,
    NOTATION,
    TASK,
    NOTE,
    RECORD,
    EDIT,
    *EVERYWHERE,
    EXERCISES,
)
