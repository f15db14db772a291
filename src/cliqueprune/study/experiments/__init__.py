"""One module for each experiment: files in, tidy rows out. Each rule calls one function here."""
