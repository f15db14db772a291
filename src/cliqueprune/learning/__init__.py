"""Balanced samples, classifiers, the two kinds of model, and their file."""
