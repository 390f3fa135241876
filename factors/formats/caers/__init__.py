"""Reading a report from CAERS, the US EPA's Combined Air Emissions Reporting System."""

from factors.formats.caers.reading import YEAR_ASSUMED, is_caers, read_caers

__all__ = ["YEAR_ASSUMED", "is_caers", "read_caers"]
