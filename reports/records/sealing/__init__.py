"""The installation's keys, and the sealed copy of a record."""
