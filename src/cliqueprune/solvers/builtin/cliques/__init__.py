"""The search for maximum cliques: its plan, its tree and its bounds."""
