"""What the methods of descent share: the start, the gradient, the line search and the ending.

The lessons `active_set`, `frank_wolfe`, `projected_gradient`, `reduced_gradient` and `kkt` import
this package. It is no lesson itself.
"""
