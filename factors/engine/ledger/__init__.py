"""The ledger: each process's entry for every substance that it may emit, and the one place that adds them up."""
