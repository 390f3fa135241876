"""The site's details."""
