"""What the integer methods look like."""
