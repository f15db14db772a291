"""What users hold in Python, and what JSON and NumPy files turn into."""
