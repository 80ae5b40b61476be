"""The mathematics of every method, in exact rationals, with no words, no input and no output.

The engine imports only the model. The lessons ask it for the right answer to each question, and
the views ask it for the numbers that they show. Its values are frozen: a pivot returns a new
tableau, and leaves the old one as it was.

The engine has one orientation. Every tableau maximises, and a minimum is held as the maximum of
its opposite. So a column improves when its *gain*, the reduced cost of that maximum, is positive,
and a higher *score*, the value of that maximum, is always better. A course's notation turns the
signs back when a tableau is shown. Only `quadratic` minimises, as the textbooks of its subject do.

To follow the simplex method, read `standard_form`, `start`, `tableau`, `rules` and
`certificates`, in that order. The other methods build on those. Linear algebra other than the
pivot is left to SymPy, through `matrices`.
"""
