"""The year's activity of each process."""
