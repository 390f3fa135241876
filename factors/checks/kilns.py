"""Setting the site's fuel against what its brick kilns fired."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from factors.base.errors import InputError
from factors.document import Fuel
from factors.engine.context import Plant
from factors.engine.conversions import ConversionFactor
from factors.engine.process import ProcessResult
from factors.engine.site import read_fuel
from factors.programs.check_limits import limits
from factors.results.figures import ZERO, Finding
from factors.results.findings import finding
from factors.units.display import figure
from factors.units.likely_mistakes import mistake_outside_range
from factors.units.parsing import parse_unit
from factors.units.quantities import parse_quantity, quantity

_BURNS_FUEL = ("kiln", "boiler", "engine", "furnace")


def is_brick_kiln(result: ProcessResult) -> bool:
    source = result.context.source
    return bool(source and source.kind == "kiln" and source.industry.startswith(limits().kiln_heat.industry))


def _heat_mj(plant: Plant, entry: Fuel) -> Decimal | None:
    try:
        fuel = read_fuel(plant, entry)
    except InputError:
        return None
    if typical := limits().heating_values.by_fuel.get(fuel.key):
        fuel = replace(
            fuel,
            conversion_factors=[*fuel.conversion_factors, ConversionFactor("Heating value", parse_quantity(typical))],
        )
    found = fuel.in_unit("MJ")
    return found[0] if found else None


def _fired_kg(result: ProcessResult) -> Decimal | None:
    activity = result.context.activities.get("")
    found = activity.in_unit(parse_unit("kg")) if activity else None
    return found[0] if found else None


def check_kiln_fuel(plant: Plant, results: Sequence[ProcessResult]) -> Iterator[Finding]:
    usual = limits().kiln_heat
    outputs = [_fired_kg(result) for result in results if is_brick_kiln(result)]
    heats = [_heat_mj(plant, fuel) for fuel in plant.document.fuels]
    fired, heat = sum(filter(None, outputs), ZERO), sum(filter(None, heats), ZERO)
    if None in outputs or not fired or not heats:
        return
    used = quantity(heat / fired, "MJ/kg").to(usual.unit)
    # Fuel that cannot be put in heat may make up a shortfall, and other plant may account for an excess.
    shared = any(r.context.source and r.context.source.kind in _BURNS_FUEL and not is_brick_kiln(r) for r in results)
    if (used < usual.accepted[0] and None not in heats) or (used > usual.accepted[1] and not shared):
        unit = plant.program.usual_unit("kiln_heat")
        label = unit.replace("/", " a ")
        rate, modern, low, high = (
            figure(quantity(value, usual.unit).to(unit), 2) for value in (used, usual.modern_low, *usual.published)
        )
        advice = mistake_outside_range(used, usual.modern_low, usual.published[1])
        message = (
            f"The site's fuel comes to {rate} {label} fired. Older kilns need {low} to {high}, and modern ones as "
            f"little as {modern}. Check the fuel and each kiln's activity. {advice}"
        )
        largest = max(range(len(heats)), key=lambda index: heats[index] or ZERO)
        yield finding("kiln-fuel-implausible", message.strip(), field=f"fuels.{largest}.amount")
