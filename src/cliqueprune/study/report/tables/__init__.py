"""Each function turns rows, and the paper's values, into one Table."""
