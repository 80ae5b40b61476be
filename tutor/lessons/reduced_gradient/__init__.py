"""The reduced-gradient method: superbasic variables move, basic ones follow, the others wait."""
