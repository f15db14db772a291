"""All that only the pipeline needs. The tool imports nothing from here."""
