"""Which units suit a fuel, or the activity of a process."""

from collections.abc import Iterable

from factors.document import Process
from factors.engine.activity import counts_bricks
from factors.programs.unit_choices import unit_choices
from factors.units.parsing import parse_factor_unit
from factors.units.quantities import quantity
from inventory.editing.draft import Draft

FUEL_KINDS = ("mass", "energy", "liquid", "gas")
_ACTIVITY_KINDS = (*FUEL_KINDS, "distance", "area", "work", "grain", "count")
_VOLUME_OF_FUEL = {"natural-gas": "gas", "fuel-oil": "liquid", "diesel": "liquid", "lpg": "liquid"}
_USUAL_FUEL_KIND = {"natural-gas": "energy", "biogas": "energy"} | dict.fromkeys(
    ("diesel", "petrol", "lpg", "propane", "fuel-oil"), "liquid"
)


def units(draft: Draft, *kinds: str) -> list[str]:
    return unit_choices(draft.program, *kinds)


def rates(draft: Draft, kinds: Iterable[str]) -> list[str]:
    usual = draft.program.usual_unit
    return [usual("shaft_power") if kind == "work" else f"{usual(kind)}/h" for kind in kinds]


def fuel_units(draft: Draft, fuel: str) -> list[str]:
    return units(draft, *sorted(FUEL_KINDS, key=lambda kind: kind != _USUAL_FUEL_KIND.get(fuel)))


def activity_kinds(draft: Draft, process: Process, name: str, basis: str) -> tuple[list[str], list[str]]:
    """List the kinds of unit that an activity's factors take as they are, and those that need a fuel's properties."""
    sources = draft.sources_of(process)
    pers = {parse_factor_unit(f.unit)[1] for source in sources for f in source.factors if f.activity == name}
    direct = [kind for kind in _ACTIVITY_KINDS if any(map(quantity(1, draft.program.usual_unit(kind)).fits, pers))]
    if not direct:
        return list(_ACTIVITY_KINDS), []
    burns = any(source.fuel or source.kind in ("boiler", "engine") for source in sources)
    if burns and ("burn" in basis or "fuel" in basis or {"energy", "liquid", "gas"} & {*direct}):
        kinds = ("mass", "energy", _VOLUME_OF_FUEL.get(sources[-1].fuel))
        return direct, [kind for kind in kinds if kind and kind not in direct]
    is_brickwork = any(
        "brick" in f"{source.name} {basis}".lower() and counts_bricks(source, basis) for source in sources
    )
    if is_brickwork and "mass" in direct:
        direct.append("bricks")
    return direct, []
