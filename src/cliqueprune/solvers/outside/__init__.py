"""Solvers that run in a process of their own: cliquer, MoMC and igraph."""
