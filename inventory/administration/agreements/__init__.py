"""Signature agreements."""
