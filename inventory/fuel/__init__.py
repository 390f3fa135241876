"""Fuel and energy for the whole site."""
