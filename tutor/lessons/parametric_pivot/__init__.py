"""The pivot across the end of a basis's interval, in two questions.

It is no lesson of its own. The task `parametric` and the self-dual method both ask these
questions, and each has a flow that says what follows their outcomes.
"""
