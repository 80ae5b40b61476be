"""The projected-gradient method: head for the feasible point nearest to x − ∇f(x).

Its states, its board and its other questions are those of `tutor.lessons.descent`.
"""
