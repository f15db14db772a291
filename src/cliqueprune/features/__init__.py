"""The paper's vertex, edge and planted-clique features, and the default model's evidence."""
