"""What an agency looks for in a submitted inventory. Nothing here enters an emission."""
