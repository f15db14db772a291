"""What may be deleted without losing a maximum clique."""
