"""Redoing the results of an earlier engine from the figures frozen with them, without that engine."""
