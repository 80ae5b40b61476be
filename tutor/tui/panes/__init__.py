"""Rectangles of lines, which one widget draws side by side.

Textual spends far longer on a tree of framed, scrolling widgets than on the lines in them.
"""
