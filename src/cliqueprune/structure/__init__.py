"""Facts about a graph: cores, colourings, triangles and the leading eigenvector."""
