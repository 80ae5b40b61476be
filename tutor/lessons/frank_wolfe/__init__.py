"""The Frank-Wolfe method: head for the feasible point y that minimises ∇f(x)·y.

Its states, its board and its other questions are those of `tutor.lessons.descent`.
"""
