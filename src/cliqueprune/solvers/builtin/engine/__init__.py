"""What all searches share: bit sets, passes, workers, the ledger and listing."""
