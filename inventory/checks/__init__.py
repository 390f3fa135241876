"""What the checks found, and the operator's answers."""
