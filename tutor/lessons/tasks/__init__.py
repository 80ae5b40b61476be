"""Tasks other than solving: bases, vertices, forms, reading a tableau, the graphical method."""
