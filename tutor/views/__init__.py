"""States as blocks, in a notation and a language. Outputs draw the blocks and know no method."""
