"""The particle measures: three sizes, each filterable or primary, and the condensable part they share."""

FILTERABLE = ("PM25-FIL", "PM10-FIL", "PM-FIL")  # finest first
PRIMARY = ("PM25-PRI", "PM10-PRI", "PM-PRI")
CONDENSABLE = "PM-CON"
SIZED = frozenset((*FILTERABLE, *PRIMARY))
