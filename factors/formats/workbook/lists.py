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
_MENUS = {"rate": "capacity", "concentration": "waste_content"}  # where the layout has its own name for one


def units(name: str, program: Program) -> list[str]:
    return unit_choices(program, _MENUS.get(name, name))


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
    substances = {each.code: each.name for each in library.substances.in_menu_order() if each.code not in _GROUPS}
    return {
        "sources": _by_label({source.key: f"{source.name} ({source.key})" for source in sources}),
        "devices": _distinct({key: device.name for key, device in library.devices.items()}),
        "fuels": _distinct({key: fuel.name for key, fuel in program.fuels.items()}),
        "destinations": _distinct({key: place.name for key, place in program.transfer_destinations.items()}),
        "substances": _distinct(_GROUPS | substances),
    }
