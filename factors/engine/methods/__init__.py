"""Estimation techniques other than the library's factors. Each gives a mass and its working."""
