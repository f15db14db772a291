"""The exact search in parts, which a checkpoint can keep and an executor can spread."""
