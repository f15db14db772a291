"""Maximum independent sets: the cliques of a graph that is given by the edges it lacks."""
