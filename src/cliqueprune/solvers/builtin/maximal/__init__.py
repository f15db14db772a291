"""All maximal cliques from a given size on."""
