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
class ConversionFactor:
    label: str
    ratio: Quantity
    origin: str = ""


def _conversion_factor(label: str, text: str, ton: str | None, kinds: Sequence[str], example: str) -> ConversionFactor:
    ratio = parse_quantity(text, ton)
    if not ratio.value or not any(map(ratio.fits, kinds)):
        raise InputError(f"'{text}' is not a {label.lower()}. Give a figure above zero, such as '{example}'.")
    return ConversionFactor(label, ratio)


def fuel_conversion_factors(density: str | None, heating_value: str | None, ton: str | None) -> list[ConversionFactor]:
    conversion_factors = []
    if density:
        with at_field("density"):
            conversion_factors.append(
                _conversion_factor("Density", density, ton, [f"kg/{per}" for per in _FUEL_VOLUMES], "0.84 kg/L")
            )
    if heating_value:
        with at_field("heating_value"):
            kinds = [f"MJ/{per}" for per in ("kg", *_FUEL_VOLUMES)]
            conversion_factors.append(_conversion_factor("Heating value", heating_value, ton, kinds, "38.3 MJ/scm"))
    return conversion_factors


def convert(
    amount: Quantity, unit: Unit, conversion_factors: Sequence[ConversionFactor] = ()
) -> tuple[Decimal, list[Step]] | None:
    """Express `amount` in `unit`, with the working, or None if no conversion factor leads there. Earlier ones win."""
    routes = [route for length in (0, 1, 2) for route in combinations(range(len(conversion_factors)), length)]
    for route in sorted(routes, key=lambda route: max(route, default=-1)):
        for directions in product("×÷", repeat=len(route)):
            reached, steps = amount, []
            for index, sign in zip(route, directions, strict=True):
                conversion_factor = conversion_factors[index]
                reached = reached * conversion_factor.ratio if sign == "×" else reached / conversion_factor.ratio
                origin = f" ({conversion_factor.origin})" if conversion_factor.origin else ""
                steps.append(Step(conversion_factor.label, "{} {}{}", (sign, conversion_factor.ratio, origin)))
            if reached.fits(unit):
                value = reached.to(unit)
                if route or amount.unit.scale != unit.scale:
                    steps.append(Step("Conversion", "{} is {}", (amount, Quantity(value, unit))))
                return value, steps
    return None
