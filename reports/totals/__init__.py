"""Totals and trends from the versions in force, for the agency and for its public register."""
