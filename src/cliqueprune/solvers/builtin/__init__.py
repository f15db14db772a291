"""The exact solver: reduce and split, search each part, combine."""

from cliqueprune.solvers.builtin.route import solve

__all__ = ["solve"]
