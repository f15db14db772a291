"""Each function turns a study's data into one Table."""
