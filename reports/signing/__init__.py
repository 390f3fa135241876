"""Pages for signing a report, and for amending, withdrawing or repudiating it."""
