"""Tidy rows in; tables, figures and the page out. Nothing here knows a graph."""
