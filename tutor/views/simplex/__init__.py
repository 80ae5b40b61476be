"""What the simplex lessons look like."""
