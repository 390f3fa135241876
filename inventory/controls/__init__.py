"""Each process's capture and control devices."""
