"""Stacks and other release points."""
