"""The methods `adaptive` and `adaptive-dual`, of Gabasov and Kirillova.

They take one criterion or several, and need a lower and an upper bound on every variable.
"""
