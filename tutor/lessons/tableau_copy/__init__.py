"""Copying in a tableau from a book, to play on from it: first its shape, then its numbers.

This lesson is neither a method nor a task. The editor's screen plays it on an empty exercise.
"""
