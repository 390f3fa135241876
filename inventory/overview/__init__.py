"""An operator's facilities, starting a year, and a report's task list and results."""
