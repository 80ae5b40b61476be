"""This module writes what a printed paper states of each problem and of each question.

A paper has no screen to show a board or to ask the next step, so all the data must be here: the
tableau, the basis, the change, the method, the rules and where to stop.
"""

import re
from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from tutor.engine.simplex_run import SimplexRun
from tutor.engine.standard_form import standard_form
from tutor.lessons.core.state import State
from tutor.lessons.disclosure import reveals_answer_to, works_on_result
from tutor.lessons.read_tableau.flow import given_run
from tutor.lessons.selection import resolve_method
from tutor.lessons.sensitivity.state import SensitivityState
from tutor.lessons.simplex.board.equations import substitutions
from tutor.lessons.simplex.board.layouts import layout_of
from tutor.lessons.simplex.board.tableau import legend
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import Block, Paragraph
from tutor.model.exercise import Exercise, StatedAs, WorkedProblem
from tutor.model.expected import ExpectedChoices
from tutor.model.lesson_names import Method, Task
from tutor.model.message import Message, and_list, say
from tutor.model.options import Direction, Reoptimize
from tutor.model.problem import Problem, Sense
from tutor.model.spans import Line, join, prose, text_of
from tutor.model.variable import VariableKind
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.lettered_tableau import lettered_board
from tutor.typesetting.statements import statement_blocks
from tutor.typesetting.tableau_columns import integer_columns
from tutor.typesetting.terms import RowLabel, RowName, VariableName, assignments
from tutor.typesetting.working import Written
from tutor.views import headings, states
from tutor.views.default_questions import asked_at_level_full, default_question, further_questions
from tutor.views.headings import task_number

# What these tasks give is the question itself, so they need no default wording before it.
_TASKS_WITH_OWN_PROMPT = (Task.STANDARD_FORM, Task.CANONICAL_FORM, Task.ASK)
_TASKS_ON_OPTIMAL_TABLEAU = (Task.SENSITIVITY, Task.WHAT_IF)
# The default wording of these speaks of "the change" or "the point", so their data come first.
_TASKS_WITH_DATA_FIRST = (*_TASKS_ON_OPTIMAL_TABLEAU, Task.SLACKNESS, Task.VERTEX)
_METHODS_WITH_SUPPORT = (Method.ADAPTIVE, Method.ADAPTIVE_DUAL)


def problem_blocks(stated: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return a problem's story, its program unless that is asked for, and its tableau if any."""
    blocks = problem.statement(stated, formatter)
    is_only_tableau = stated.origin.stated_as is StatedAs.TABLEAU
    letters = stated.given.letters
    has_stated_program = letters.problem is not None if letters else not is_only_tableau
    if has_stated_program and stated.has_program:
        blocks += _program(stated, formatter)
    if letters:
        board = lettered_board(letters, {}, formatter)
        blocks += [*board.context, board.figure, *_convention(board.legend, formatter)]
    elif stated.has_given_tableau:
        blocks += [formatter.paragraph("handout.given-tableau")]
        blocks += _tableau(given_run(stated), formatter)
        if is_only_tableau:
            blocks.append(_goal(stated.problem.sense, formatter))
    if is_only_tableau:
        blocks += integer_columns(stated.problem, formatter)
    return blocks


def _program(stated: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return a problem's program, or only its variables if a question asks for the program."""
    if not stated.hides_problem:
        # A parameter is stated in the question that is about it.
        return problem.in_full(stated.with_given(parameter=None), formatter)
    if meanings := problem.meanings(stated, formatter):
        return [formatter.paragraph("handout.variables"), *meanings]
    return []


def _goal(sense: Sense, formatter: MessageFormatter) -> Paragraph:
    """Say whether to maximise or to minimise, which a tableau alone does not tell."""
    return formatter.paragraph("handout.maximise" if sense is Sense.MAX else "handout.minimise")


def question_blocks(
    tasks: Sequence[Exercise], index: int, first: State, formatter: MessageFormatter
) -> list[Block]:
    """Return what one of a problem's tasks asks, what it gives, and the rules to follow."""
    as_set = tasks[index]
    task = resolve_method(as_set)
    blocks: list[Block] = []
    if setting := _subject_and_method(as_set, task, formatter):
        blocks.append(Paragraph(formatter.sentences(setting)))
    data = list(_data(task, tasks, index, first, formatter))
    asked = _what_is_asked(task, formatter)
    if task.options.task in _TASKS_WITH_DATA_FIRST and not task.wording.task_statement:
        blocks += [*data, *asked]
    else:
        blocks += [*asked, *data]
    rules = [formatter.write(condition) for condition in _conditions(task)]
    notes = headings.rule_note(task, formatter)
    rules += [note.line for note in notes if isinstance(note, Paragraph)]
    if rules:
        blocks.append(Paragraph(join(rules, prose(" "))))
    if any(other.options.task is Task.MODEL for other in tasks):
        blocks += _names_of_rows(blocks, task.problem, formatter)
    return blocks


def _what_is_asked(task: Exercise, formatter: MessageFormatter) -> list[Block]:
    if task.wording.task_statement:
        blocks = statement_blocks(task.wording.task_statement, formatter)
        if also_marked := list(asked_at_level_full(task)):
            return [*blocks, Paragraph(formatter.sentences(also_marked))]
        return blocks
    if task.options.task in _TASKS_WITH_OWN_PROMPT or _names_bases(task) or has_choices(task):
        return []
    question = formatter.sentences(list(default_question(task)))
    further = [formatter.write(prompt) for prompt in further_questions(task)]
    if not further:
        return [Paragraph(question)]
    lettered = zip(ascii_lowercase, [question, *further], strict=False)
    return [Paragraph(line, lead=prose(f"({letter})")) for letter, line in lettered]


def has_choices(task: Exercise) -> bool:
    """Tell whether a task is a multiple-choice question of the teacher's."""
    question = task.given.question
    return question is not None and isinstance(question.expected, ExpectedChoices)


def _names_bases(task: Exercise) -> bool:
    return task.options.task is Task.BASES and bool(task.given.bases)


def _subject_and_method(
    as_set: Exercise, task: Exercise, formatter: MessageFormatter
) -> list[Message]:
    """Say which problem a task is about, and by which method, unless the teacher's words do."""
    statement = task.wording.task_statement.in_language(formatter.language).casefold()
    sentences = []
    of = task.subject.of
    if of is WorkedProblem.DUAL and formatter.text("handout.stem-dual") not in statement:
        sentences.append(say("handout.about-dual"))
    if of is WorkedProblem.RELAXATION and formatter.text("handout.stem-relax") not in statement:
        sentences.append(say("handout.about-relaxation"))
    if task.options.task is Task.SOLVE:
        method = say(f"methods.{task.options.method}")
        is_simplex = task.options.method in (Method.PRIMAL, Method.TWO_PHASE)
        if as_set.options.method is Method.AUTO and is_simplex:
            # Whether a phase 1 is needed is for the student to see.
            method = say("handout.simplex")
        name = text_of(formatter.write(method))
        if name.casefold() not in statement:
            sentences.append(say("handout.method", method=method))
    return sentences


def _data(
    task: Exercise, tasks: Sequence[Exercise], index: int, first: State, formatter: MessageFormatter
) -> Iterator[Block]:
    """Yield what a task works on, or the number of the question whose answer that is."""
    kind, given = task.options.task, task.given
    yield from problem.rewriting(task, formatter)
    if kind is not Task.ASK:  # Its own question names the basis.
        yield from _start(task, formatter)
    if kind is Task.PARAMETRIC and given.parameter:
        yield problem.dependence(task.problem, given.parameter, formatter)
        if any(given.parameter.rhs):
            yield formatter.paragraph("handout.rhs-names", b=VariableName("b1"))
    if kind in _TASKS_ON_OPTIMAL_TABLEAU and not task.has_given_tableau:
        yield from _optimum(task, tasks, index, first, formatter)
    sources = [earlier for earlier in tasks[:index] if works_on_result(task, earlier)]
    if sources:
        yield formatter.paragraph("paper.from-result", number=task_number(sources[-1]))
    elif kind is Task.READ_TABLEAU:
        if not task.has_given_tableau:
            yield from _tableau(given_run(task), formatter)
    elif kind is Task.SOLVE and given.points:
        if not given.rounded_start:  # A note gives that one, and says how it was moved.
            yield formatter.paragraph("handout.start-point", point=assignments(given.points[0]))
    elif not given.finds_points:
        yield from states.given(task, first, formatter)


def _start(task: Exercise, formatter: MessageFormatter) -> Iterator[Block]:
    """Yield the basis to start from, and the names of the slack variables if bases have some."""
    given = task.given
    if task.has_given_tableau or given.letters or not task.has_program:
        return
    names = [name for basis in given.bases for name in basis.names]
    if given.basis and not _names_bases(task):
        names += given.basis
        if task.options.task is Task.SOLVE and task.options.method in _METHODS_WITH_SUPPORT:
            yield formatter.paragraph("handout.support", basis=and_list(map(VariableName, names)))
        else:
            yield from problem.start_basis(task, formatter)
    if not set(names) <= set(task.problem.variables):
        columns = standard_form(task.problem).columns
        if slacks := [x for x in columns if x.kind is VariableKind.SLACK]:
            yield formatter.paragraph("handout.slacks", names=and_list(slacks), count=len(slacks))


def _optimum(
    task: Exercise, tasks: Sequence[Exercise], index: int, first: State, formatter: MessageFormatter
) -> Iterator[Block]:
    """Yield the optimal tableau, as the screen shows it, unless another question asks for that."""
    if task.given.basis:
        return
    others = [*tasks[:index], *tasks[index + 1 :]]
    if any(reveals_answer_to(task, other) for other in others):
        for earlier in reversed(tasks[:index]):
            is_solved = earlier.options.task is Task.SOLVE and not earlier.given.stop
            if is_solved and earlier.subject.of is task.subject.of:
                yield formatter.paragraph("handout.from-optimum", number=task_number(earlier))
                break
    elif isinstance(first, SensitivityState | TableauState):
        run = first.run if isinstance(first, TableauState) else first.analysis.solved.run
        yield formatter.paragraph("handout.optimal-tableau")
        yield from _tableau(run, formatter)


def _tableau(run: SimplexRun, formatter: MessageFormatter) -> list[Block]:
    """Return a tableau with the signs that it uses, and with what its added columns stand for."""
    layout = layout_of(run, formatter)
    signs = _convention(legend(layout), formatter)
    return [layout.grid(), *signs, *substitutions(run.form, formatter)]


def _convention(signs: Line, formatter: MessageFormatter) -> list[Block]:
    return [formatter.paragraph("handout.convention", legend=Written(signs))] if signs else []


def _conditions(task: Exercise) -> Iterator[Message]:
    """Yield the settings of a method that change the student's work."""
    if task.options.task is not Task.SOLVE:
        return
    options, given = task.options, task.given
    if options.method is Method.DANTZIG_WOLFE:
        for number, block in enumerate(given.blocks, 1):
            names = and_list(map(VariableName, block))
            yield say("handout.block", number=number, names=names, count=len(block))
    if options.method in _METHODS_WITH_SUPPORT and given.epsilon:
        yield say("handout.epsilon", epsilon=given.epsilon)
    adds_rows = options.method in (Method.GOMORY, Method.BRANCH_AND_BOUND)
    if adds_rows and options.reoptimize is Reoptimize.BIG_M:
        yield say("handout.big-m-after-cut")
    if options.method is Method.REDUCED_GRADIENT and options.direction is Direction.NEWTON:
        yield say("handout.newton")


def _names_of_rows(
    question: Sequence[Block], hidden: Problem, formatter: MessageFormatter
) -> list[Block]:
    """Define the names such as R2 that a question uses, where no printed program does."""
    lines = (block.line for block in question if isinstance(block, Paragraph))
    words = set(re.findall(r"\w+", " ".join(span.text for line in lines for span in line)))
    sentences = []
    for number, row in enumerate(hidden.rows, 1):
        if formatter.text("board.row", number=number) not in words:
            continue
        if not row.label:
            return [formatter.paragraph("handout.row-numbers", first=RowName(1), second=RowName(2))]
        sentences.append(say("handout.row-label", row=RowName(number), label=RowLabel(row.label)))
    return [Paragraph(formatter.sentences(sentences))] if sentences else []
