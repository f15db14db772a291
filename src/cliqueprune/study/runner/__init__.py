"""What the Snakefile calls: the checked config, the start of a run, and a rule's job."""
