"""The cliques of maximum vertex weight."""
