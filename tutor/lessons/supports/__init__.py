"""Methods that keep bounds out of the rows: the bounded simplex, and the adaptive methods."""
