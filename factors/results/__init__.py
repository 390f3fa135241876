"""What a calculation gives back, and its stored form."""
