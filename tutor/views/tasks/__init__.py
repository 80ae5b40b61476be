"""What the tasks look like."""
