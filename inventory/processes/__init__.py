"""Finding, adding, editing and removing processes."""
