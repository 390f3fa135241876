"""Units, quantities, and how figures are shown."""
