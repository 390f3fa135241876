"""People's roles and authenticators."""
