"""Checking a copy of record. Only `stored` and `public` use Django."""
