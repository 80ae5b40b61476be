"""This package reads typed answers. One grammar serves every question.

1. `tokens` cuts the text into tokens, once for each way to understand its commas and spaces.
2. `clauses` cuts the tokens into clauses, at separators and at words such as "and" or "because".
3. A clause is a claim: a `comparisons.Comparison` such as `z = 3*2 + 5*6 = 36`, or a
   `statements.Statement` such as `x2 enters the basis` or `not optimal`.
4. A binder, such as `choices`, `scalars`, `vectors` or `intervals`, finds the claims that answer
   the question. `side_claims` keeps the others, which the lesson checks. None is thrown away.

The words are in `tutor/messages/`, and `vocabulary` looks them up.
"""
