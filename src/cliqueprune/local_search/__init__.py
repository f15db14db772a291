"""Large cliques without proof, for the solver, the reductions and the features."""
