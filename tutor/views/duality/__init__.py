"""What the lessons on duality look like."""
