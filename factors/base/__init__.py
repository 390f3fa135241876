"""What everything else is built on: errors and the strict model."""
