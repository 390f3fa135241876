"""The arithmetic of a monitored year. `factors.formats.monitoring` reads the files."""
