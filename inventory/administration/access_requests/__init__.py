"""Asking an agency for access to a facility, and its answer."""
