"""The signed record: freezing, sealing, showing and verifying it."""
