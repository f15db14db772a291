"""Each function turns a study's data into one matplotlib Figure."""
