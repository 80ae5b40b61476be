"""New problems: the generator, and the variants of an exercise that it makes."""
