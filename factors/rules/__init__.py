"""What the regulations make of an inventory: thresholds, permit limits, standards and fees."""
