"""Converting between kinds of quantity, which is done only through a stated figure such as a density."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations, product

from factors.base.errors import InputError, at_field
from factors.results.figures import Step
from factors.units.parsing import Unit
from factors.units.quantities import Quantity, parse_quantity

_FUEL_VOLUMES = ("m3", "scm", "Nm3")


@dataclass(frozen=True, slots=True)
class Bridge:
    label: str
    ratio: Quantity
    origin: str = ""


def _bridge(label: str, text: str, ton: str | None, kinds: Sequence[str], example: str) -> Bridge:
    ratio = parse_quantity(text, ton)
    if not ratio.value or not any(map(ratio.fits, kinds)):
        raise InputError(f"'{text}' is not a {label.lower()}. Give a figure above zero, such as '{example}'.")
    return Bridge(label, ratio)


def fuel_bridges(density: str | None, heating_value: str | None, ton: str | None) -> list[Bridge]:
    bridges = []
    if density:
        with at_field("density"):
            bridges.append(_bridge("Density", density, ton, [f"kg/{per}" for per in _FUEL_VOLUMES], "0.84 kg/L"))
    if heating_value:
        with at_field("heating_value"):
            kinds = [f"MJ/{per}" for per in ("kg", *_FUEL_VOLUMES)]
            bridges.append(_bridge("Heating value", heating_value, ton, kinds, "38.3 MJ/scm"))
    return bridges


def convert(amount: Quantity, unit: Unit, bridges: Sequence[Bridge] = ()) -> tuple[Decimal, list[Step]] | None:
    """Express `amount` in `unit`, with the working, or give None if no bridge leads there. Earlier bridges win."""
    routes = [route for length in (0, 1, 2) for route in combinations(range(len(bridges)), length)]
    for route in sorted(routes, key=lambda route: max(route, default=-1)):
        for directions in product("×÷", repeat=len(route)):
            reached, steps = amount, []
            for index, sign in zip(route, directions, strict=True):
                bridge = bridges[index]
                reached = reached * bridge.ratio if sign == "×" else reached / bridge.ratio
                origin = f" ({bridge.origin})" if bridge.origin else ""
                steps.append(Step(bridge.label, "{} {}{}", (sign, bridge.ratio, origin)))
            if reached.fits(unit):
                value = reached.to(unit)
                if route or amount.unit.scale != unit.scale:
                    steps.append(Step("Conversion", "{} is {}", (amount, Quantity(value, unit))))
                return value, steps
    return None
