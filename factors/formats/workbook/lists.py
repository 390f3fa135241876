"""What the drop-downs offer."""

from collections import Counter

from factors.document import Document
from factors.library import Library, Source
from factors.programs import Program
from factors.programs.unit_choices import unit_choices
from factors.units.parsing import parse_factor_unit
from factors.units.quantities import quantity

YES_NO = {True: "Yes", False: "No"}
# No other value can go in the document.
CLOSED = {
    "yes_no": {"Yes": "Yes", "No": "No"},
    "release": {"point": "Point", "fugitive": "Fugitive"},
    "point_kind": {"stack": "Stack", "fugitive": "Fugitive"},
    "media": {"water": "Water", "land": "Land"},
    "kiln": {
        "existing-tunnel": "Existing tunnel",
        "new-tunnel": "New tunnel",
        "periodic": "Periodic",
        "not-covered": "Not covered",
    },
    "technique": {
        "direct-measurement": "Direct measurement",
        "mass-balance": "Mass balance",
        "engineering": "Engineering",
    },
}
_GROUPS = {"PM-FIL": "Particles (all filterable sizes)", "metals": "Metals on particles"}
_BULK = ("tonnes,kg,litres,kilolitres", "short tons,lb,gallons,thousand gallons")
_FUEL = (f"{_BULK[0]},GJ,MJ,scm", f"{_BULK[1]},MMBtu,therms,MMscf,Mcf")
_BRICKS = "bricks,thousand bricks"
# Columns that take several kinds of quantity offer the commonest of each: metric, then US. Any other may be typed.
_MIXED_UNITS = {
    "activity": (f"{_FUEL[0]},{_BRICKS},km,hectares,hp-h", f"{_FUEL[1]},{_BRICKS},miles,acres,hp-h"),
    "fuel": _FUEL,
    "bulk": _BULK,
    "rate": ("tonnes/h,kg/h,GJ/h,litres/h", "short tons/h,lb/h,MMBtu/h,gallons/h,hp"),
    "concentration": ("mg/L,mg/kg,%",) * 2,
}


def units(name: str, program: Program) -> list[str]:
    if name in _MIXED_UNITS:
        return _MIXED_UNITS[name][program.unit_system == "us"].split(",")
    return unit_choices(program, name)


def activity_units(source: Source | None, program: Program) -> list[str]:
    """Put first the units that a source's factors take as they are."""
    pers = {parse_factor_unit(factor.unit)[1] for factor in source.factors if not factor.activity} if source else ()
    return sorted(units("activity", program), key=lambda unit: not any(map(quantity(1, unit).fits, pers)))


def _distinct(names: dict[str, str]) -> dict[str, str]:
    counts = Counter(name.casefold() for name in names.values())
    return {key: name if counts[name.casefold()] == 1 else f"{name} ({key})" for key, name in names.items()}


def _by_label(labels: dict[str, str]) -> dict[str, str]:
    return dict(sorted(labels.items(), key=lambda pair: pair[1].casefold()))


def labels_for(document: Document, library: Library, program: Program) -> dict[str, dict[str, str]]:
    """Give the words for each key of each drop-down. The sources are the program's own and those in use."""
    used = set(document.source_keys)
    sources = [source for source in library if source.library == program.library or source.key in used]
    substances = {substance.code: substance.name for substance in library.substances if substance.code not in _GROUPS}
    return {
        "sources": _by_label({source.key: f"{source.name} ({source.key})" for source in sources}),
        "devices": _distinct({key: device.name for key, device in library.devices.items()}),
        "fuels": _distinct({key: fuel.name for key, fuel in program.fuels.items()}),
        "destinations": _distinct({key: place.name for key, place in program.transfer_destinations.items()}),
        "substances": _distinct(_GROUPS | _by_label(substances)),
    }
