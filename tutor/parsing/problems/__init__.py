"""The readers of exercise files, and of problems in free text or in other tools' formats."""
