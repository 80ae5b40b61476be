"""Integer programs: Gomory's cuts, and branch and bound."""
