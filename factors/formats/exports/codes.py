"""The US EPA's codes for units, methods, devices and materials."""

import re
from functools import cache
from typing import Any

from factors.base.schema import DATA_DIR, read_yaml
from factors.units.parsing import Unit, parse_unit

EIS_LABELS = {
    "unit": "Emissions unit ID",
    "process": "Process ID in the unit",
    "scc": "Source classification code (SCC)",
    "unit_type": "Unit type code",
    "material": "Throughput material code",
    "throughput": "Throughput type",
}
LONGEST_IDENTIFIER = 20
_SCALED = re.compile(r"E([2-9])(.+)")


@cache
def epa_codes() -> dict[str, Any]:
    codes: dict[str, Any] = read_yaml(DATA_DIR / "epa-codes.yaml")
    devices = read_yaml(DATA_DIR / "webfire.yaml")["devices"]
    codes["control_measures"] = {key: found[0] for key, found in devices.items()} | codes["control_measures"]
    return codes


def unit_text(code: str) -> str:
    """Spell one of EPA's units as the calculator reads it, or give "" where it has no such unit."""
    units: dict[str, str] = epa_codes()["units"]
    code = code.upper()
    if code not in units and (scaled := _SCALED.fullmatch(code)) and scaled[2] in units and " " not in units[scaled[2]]:
        return f"{10 ** int(scaled[1])} {units[scaled[2]]}"
    return units.get(code, "")


@cache
def _units() -> dict[str, Unit]:
    codes = epa_codes()
    return {code: parse_unit(text) for code, text in codes["units"].items() if code not in codes["old_units"]}


def nearest_unit(unit: Unit) -> tuple[str, Unit] | None:
    """Give EPA's code for this unit, or else for one of the same kind."""
    alike = [(code, known) for code, known in _units().items() if known.dimension == unit.dimension]
    return next((pair for pair in alike if pair[1].scale == unit.scale), alike[0] if alike else None)
