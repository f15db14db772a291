"""The front door: the questions that users ask, and their answers."""
