"""Limits, standards and fees."""
