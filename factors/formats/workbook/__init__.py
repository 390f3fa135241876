"""Spreadsheets that operators fill in: our own workbook, and a plain table of activity."""
