"""What a teacher does with exercises: checking, marking and grading."""
