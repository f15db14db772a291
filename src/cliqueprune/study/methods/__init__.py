"""Every way to prune as one kind of object: the paper's, ours, the controls and a user's."""
