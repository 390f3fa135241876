"""A calculated year in the forms that regulators and spreadsheets take. Nothing here changes a figure."""
