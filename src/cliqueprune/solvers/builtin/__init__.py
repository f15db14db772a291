"""The exact solver: bitset branch and bound over the neighbourhoods of an ordered graph."""

from cliqueprune.solvers.builtin.solver import solve

__all__ = ["solve"]
