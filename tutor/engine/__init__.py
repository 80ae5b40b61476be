"""The mathematics, in exact rationals: no words, no input and no output.

The engine has one orientation. Every tableau maximises, so a column improves when its gain is
positive; a minimum is held as the maximum of its opposite. Notations turn the signs back.
"""
