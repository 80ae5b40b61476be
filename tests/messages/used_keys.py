"""The message keys that the source code uses, found by reading it and without running it.

A key is found where it is written whole, and where a question calls `self.says` with its last part.
A key that is built by an f-string must be listed in `FAMILIES` with every value that it can take.
"""

import ast
import inspect
import pkgutil
import re
import textwrap
from importlib import import_module
from pathlib import Path

import tutor
from tutor.lessons import registry
from tutor.lessons.core.names import AnswerWord, MistakeId, QuestionKind
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.question import Question
from tutor.messages import catalogue

SECTIONS = {key.partition(".")[0] for key in catalogue("en")}
TREES = {
    path: ast.parse(path.read_text(encoding="utf-8"))
    for path in Path(tutor.__file__).parent.rglob("*.py")
}
# These functions and methods take a key as their first argument.
TAKE_A_KEY = {"say", "text", "heading", "paragraph", "error", "spellings"}


def descendants(base):
    found = set(base.__subclasses__())
    return found.union(*map(descendants, found))


def members(base):
    """Return the members of every enum that derives from this one."""
    for module in pkgutil.walk_packages(tutor.lessons.__path__, "tutor.lessons."):
        import_module(module.name)
    return [member for enum in descendants(base) for member in enum]


KINDS, MISTAKES, WORDS = members(QuestionKind), members(MistakeId), members(AnswerWord)


def literal_values(node, function):
    """Return the strings that an expression can be, or None if reading cannot tell."""
    match node:
        case ast.Constant(value=str(text)):
            return [text]
        case ast.IfExp(body=first, orelse=second):
            choices = [first, second]
        case ast.Name(id=name):
            choices = [
                assignment.value
                for assignment in ast.walk(function)
                if isinstance(assignment, ast.Assign)
                and any(getattr(target, "id", None) == name for target in assignment.targets)
            ]
        case _:
            return None
    values = [literal_values(choice, function) for choice in choices]
    if not values or None in values:
        return None
    return [text for texts in values for text in texts]


def whole_keys():
    """Return every string in the source that has the shape of a key in one of the sections."""
    strings = {
        node.value
        for tree in TREES.values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    }
    shaped = {text for text in strings if re.fullmatch(r"[a-z-]+(\.[\w-]*\w)+", text)}
    file_names = {text for text in shaped if re.search(r"\.(json|lark|lock|toml|html|log)$", text)}
    in_sections = {text for text in shaped - file_names if text.partition(".")[0] in SECTIONS}
    return in_sections | literal_arguments()


def literal_arguments():
    """Return the literal keys given to `say`, which catches a key whose section is missing."""
    return {
        text
        for tree in TREES.values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and called_name(node) in ("say", "paragraph") and node.args
        if not isinstance(node.args[0], ast.Name)
        for text in literal_values(node.args[0], tree) or ()
    }


def called_name(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def built_keys():
    """Return the shape of each f-string that builds a key, such as `rules.{}`."""
    shapes = set()
    for tree in TREES.values():
        for node in ast.walk(tree):
            if isinstance(node, ast.JoinedStr):
                shape = "".join(getattr(p, "s", "{}") for p in node.values)
                is_key = re.fullmatch(r"([a-z-]+|\{\})(\.([a-z-]|\{\})+)+", shape)
                if is_key and (shape.partition(".")[0] in SECTIONS or shape == "{}.name"):
                    shapes.add(shape)
    return shapes


def question_classes():
    """Return the classes of question that can be asked."""
    classes = descendants(Question) - {NestedQuestion}
    return [c for c in classes if isinstance(inspect.getattr_static(c, "kind"), QuestionKind)]


def effective_functions(question_class):
    """Yield the syntax of each method that a class really runs: not those it overrides."""
    overridden = set()
    for base in question_class.__mro__:
        if not base.__module__.startswith("tutor."):
            continue
        (definition,) = ast.parse(textwrap.dedent(inspect.getsource(base))).body
        functions = {f.name: f for f in definition.body if isinstance(f, ast.FunctionDef)}
        yield from (f for name, f in functions.items() if name not in overridden)
        calls_super = {name for name, f in functions.items() if "super()" in ast.unparse(f)}
        overridden |= set(vars(base)) - calls_super


def keys_said_by(question_class):
    """Return the keys of a question's calls to `says`."""
    section = inspect.getattr_static(question_class, "message_section")
    section = section if isinstance(section, str) else question_class.kind
    keys = set()
    for function in effective_functions(question_class):
        for node in ast.walk(function):
            if isinstance(node, ast.Call) and called_name(node) == "says":
                names = literal_values(node.args[0], function)
                assert names, f"{question_class.__name__}.{function.name} builds a key."
                keys |= {f"{section}.{name}" for name in names}
    return keys
