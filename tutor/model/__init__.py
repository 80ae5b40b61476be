"""The frozen data that the other layers share: problems, exercises, notations and messages."""
