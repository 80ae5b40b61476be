"""Methods as dialogues: in each state a lesson asks one question, and judges the answer."""
