"""An agency's settings."""
