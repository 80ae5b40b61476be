"""This package prints blocks as documents: Markdown, LaTeX, HTML and PDF.

`rendering.render` is the way in. Each format has a module, with a subclass of `markup.Markup`.
"""
