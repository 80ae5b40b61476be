"""The message keys that the source code uses, found by reading it and without running it.

A key is found where it is written whole, and where a question calls `self.says` with its last part.
A key that is built by an f-string must be listed in `FAMILIES` with every value that it can take.
"""

import ast
import inspect
import pkgutil
import re
from collections import defaultdict
from functools import cache
from importlib import import_module
from pathlib import Path

import tutor
from tutor.classroom.marks_file import MarksColumn
from tutor.engine.branch_and_bound import Fate
from tutor.engine.simplex_run import Phase
from tutor.engine.smooth_search import Obstacle
from tutor.lessons.core.disclosure import Result
from tutor.lessons.core.names import AnswerRole, AnswerWord, MistakeId, QuantityName, QuestionKind
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.parts import PartName
from tutor.lessons.core.question import Question
from tutor.lessons.simplex.questions.tableau_slips import TABLEAU_MISTAKES
from tutor.messages import catalogue
from tutor.model.command import Command
from tutor.model.exercise import WorkedProblem
from tutor.model.formula_values import DomainFault
from tutor.model.lesson_names import Method, Task
from tutor.model.letters import TableauCase
from tutor.model.notation import NOTATIONS
from tutor.model.options import Level, Rule, Search, Ties
from tutor.model.solution import Status
from tutor.parsing.answers.vocabulary import Grammar
from tutor.parsing.problems.formats.solver_model import UnsupportedFeature
from tutor.session.library import CoursePart, Library
from tutor.session.next_step import Activity
from tutor.session.store import ExerciseStatus
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.paper import TaskStatus

SECTIONS = {key.partition(".")[0] for key in catalogue("en")}


@cache
def sources():
    """Return the text of each of the tutor's modules, by its path."""
    paths = Path(tutor.__file__).parent.rglob("*.py")
    return {path: path.read_text(encoding="utf-8") for path in paths}


@cache
def trees():
    """Return the syntax of each of the tutor's modules, by its path."""
    return {path: ast.parse(source) for path, source in sources().items()}


@cache
def nodes_by_type():
    """Return every node of the source's syntax, in a list for each type of node."""
    nodes = defaultdict(list)
    for tree in trees().values():
        for node in ast.walk(tree):
            nodes[type(node)].append(node)
    return nodes


def descendants(base):
    found = set(base.__subclasses__())
    return found.union(*map(descendants, found))


def members(base):
    """Return the members of every enum that derives from this one."""
    for module in pkgutil.walk_packages(tutor.lessons.__path__, "tutor.lessons."):
        import_module(module.name)
    return [member for enum in descendants(base) for member in enum]


KINDS, MISTAKES, WORDS = members(QuestionKind), members(MistakeId), members(AnswerWord)
ROLES, QUANTITIES = members(AnswerRole), members(QuantityName)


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
    strings = {node.value for node in nodes_by_type()[ast.Constant] if isinstance(node.value, str)}
    shaped = {text for text in strings if re.fullmatch(r"[a-z-]+(\.[\w-]*\w)+", text)}
    file_names = {text for text in shaped if re.search(r"\.(json|lark|lock|toml|html|log)$", text)}
    in_sections = {text for text in shaped - file_names if text.partition(".")[0] in SECTIONS}
    return in_sections | literal_arguments()


def literal_arguments():
    """Return the literal keys given to `say`, which catches a key whose section is missing."""
    return {
        text
        for node in nodes_by_type()[ast.Call]
        if called_name(node) in ("say", "paragraph") and node.args
        for text in literal_values(node.args[0], node) or ()
    }


def called_name(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def built_keys():
    """Return the shape of each f-string that builds a key, such as `rules.{}`."""
    shapes = set()
    for node in nodes_by_type()[ast.JoinedStr]:
        shape = "".join(p.value if isinstance(p, ast.Constant) else "{}" for p in node.values)
        is_key = re.fullmatch(r"([a-z-]+|\{\})(\.([a-z-]|\{\})+)+", shape)
        if is_key and (shape.partition(".")[0] in SECTIONS or shape == "{}.name"):
            shapes.add(shape)
    return shapes


def question_classes():
    """Return the classes of question that can be asked."""
    classes = descendants(Question) - {NestedQuestion}
    return [c for c in classes if isinstance(inspect.getattr_static(c, "kind"), QuestionKind)]


@cache
def methods_of(a_class):
    """Return the syntax of each method that a class itself defines, by name."""
    module = trees()[Path(inspect.getfile(a_class))]
    classes = (node for node in ast.walk(module) if isinstance(node, ast.ClassDef))
    definition = next(node for node in classes if node.name == a_class.__name__)
    return {f.name: f for f in definition.body if isinstance(f, ast.FunctionDef)}


@cache
def methods_calling_super(a_class):
    return {name for name, f in methods_of(a_class).items() if "super()" in ast.unparse(f)}


def effective_functions(question_class):
    """Yield the syntax of each method that a class really runs: not those it overrides."""
    overridden = set()
    for base in question_class.__mro__:
        if not base.__module__.startswith("tutor."):
            continue
        functions = methods_of(base)
        yield from (f for name, f in functions.items() if name not in overridden)
        overridden |= set(vars(base)) - methods_calling_super(base)


def keys_said_by(question_class):
    """Return the keys of a question's calls to `says`."""
    section = inspect.getattr_static(question_class, "message_section")
    section = section if isinstance(section, str) else question_class.kind
    keys = set()
    for function in effective_functions(question_class):
        keys |= {f"{section}.{name}" for name in names_said_in(function)}
    return keys


@cache
def names_said_in(function):
    """Return the last parts of keys that a method gives to `says`."""
    said = set()
    for node in ast.walk(function):
        if isinstance(node, ast.Call) and called_name(node) == "says":
            names = literal_values(node.args[0], function)
            assert names, f"{ast.unparse(node)} in {function.name} builds a key."
            said.update(names)
    return said


def values_of(enum, *but):
    return [member.value for member in enum if member not in but]


TOPICS = {entry.topic for entry in Library.bundled().entries}
# Every value that each f-string can take.
FAMILIES = {
    "disclosed.{}": values_of(Result),
    "case-names.{}": values_of(TableauCase),
    "case-claims.{}": values_of(TableauCase),
    "case-prompts.{}": values_of(TableauCase),
    "case-hints.{}": values_of(TableauCase),
    "activities.{}": values_of(Activity),
    "course-parts.{}": values_of(CoursePart),
    "obstacle.{}": values_of(Obstacle),
    "singularity.{}": values_of(DomainFault),
    "parts.{}": values_of(PartName),
    "asks.{}": values_of(Task),
    "commands.{}": values_of(Command),
    "comparison.{}": values_of(Rule, Rule.ANY),
    "fate.{}": values_of(Fate),
    "features.{}": values_of(UnsupportedFeature),
    "levels.{}": values_of(Level),
    "library.{}": values_of(ExerciseStatus),
    "marks-columns.{}": values_of(MarksColumn),
    "methods.{}": values_of(Method),
    "mistakes.{}": MISTAKES,
    "notations.{}": list(NOTATIONS),
    "paper.of-{}": values_of(WorkedProblem, WorkedProblem.PROBLEM),
    "paper.{}": values_of(TaskStatus),
    "path.start-{}": values_of(Phase),
    "result.{}": values_of(Status),
    "rules.{}": values_of(Rule),
    "search.{}": values_of(Search, Search.ANY),
    "tableau.{}": TABLEAU_MISTAKES,
    "tasks.{}": values_of(Task, Task.SOLVE),
    "ties.{}": values_of(Ties),
    "topic-keywords.{}": [t for t in TOPICS if MessageFormatter().knows(f"topic-keywords.{t}")],
    "topics.{}": TOPICS,
    "words.{}": [*WORDS, *values_of(Level)],
    "{}.name": KINDS,
}


@cache
def used_keys():
    """Return every key that the program can ask for."""
    keys = whole_keys()
    for question_class in question_classes():
        keys |= keys_said_by(question_class)
    for shape, values in FAMILIES.items():
        keys |= {shape.format(value) for value in values}
    # The vocabulary of answers reads these three sections whole, and the enums name their keys.
    for section, names in (("roles", ROLES), ("quantities", QUANTITIES), ("grammar", Grammar)):
        keys |= {f"{section}.{name}" for name in names}
    # The glossary's screen lists its whole section.
    return keys | {key for key in catalogue("en") if key.startswith("glossary.")}
