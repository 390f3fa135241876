"""The agency's register of facilities."""
