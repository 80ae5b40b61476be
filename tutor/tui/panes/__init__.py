"""Panes are rectangles of lines, several of which are drawn by one `PaneContainer` widget.

They are not Textual widgets, because Textual spends far longer on a tree of framed, scrolling
widgets than on the lines in them.
"""
