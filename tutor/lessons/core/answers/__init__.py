"""The types of answer that a question can ask for.

A type reads typed text with the readers in `tutor.parsing.answers`, spells an answer back, draws
its form, and compares an answer with the right one part by part. No question reads text itself.
"""
