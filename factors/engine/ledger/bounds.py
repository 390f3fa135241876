"""The floor and ceiling of an entry, for each of the masses that a rule can ask for."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from factors.results.figures import ZERO, Line, Step
from factors.units.display import listing

INFINITY = Decimal("Infinity")
# Sums of the same masses in another order differ by less than this.
_NOISE = Decimal("1.000000000001")

Masses = tuple[Decimal, Decimal, Decimal]  # kg from stacks, kg fugitive, and kg made before any control
NONE: Masses = (ZERO, ZERO, ZERO)


class Bounds(NamedTuple):
    low: Masses
    high: Masses


def unlimited(is_fugitive: bool) -> Masses:
    return (ZERO, INFINITY, INFINITY) if is_fugitive else (INFINITY, INFINITY, INFINITY)


def exceeds(kg: Decimal, other: Decimal) -> bool:
    return kg > other * _NOISE


def figure_of(line: Line) -> Masses:
    return line.point_kg or ZERO, line.fugitive_kg or ZERO, line.uncontrolled_kg or ZERO


def floor_of(line: Line) -> Masses:
    return line.bounds.low if line.bounds else figure_of(line)


def ceiling_of(line: Line) -> Masses:
    return line.bounds.high if line.bounds else figure_of(line)


def emitted(masses: Masses) -> Decimal:
    return masses[0] + masses[1]


def plus(first: Masses, second: Masses) -> Masses:
    return first[0] + second[0], first[1] + second[1], first[2] + second[2]


def less(first: Masses, second: Masses) -> Masses:
    return max(first[0] - second[0], ZERO), max(first[1] - second[1], ZERO), max(first[2] - second[2], ZERO)


def times(masses: Masses, share: Decimal) -> Masses:
    if share == 1:
        return masses
    return (masses[0] * share, masses[1] * share, masses[2] * share) if share else NONE


def smaller(first: Masses, second: Masses) -> Masses:
    return min(first[0], second[0]), min(first[1], second[1]), min(first[2], second[2])


def larger(first: Masses, second: Masses) -> Masses:
    return max(first[0], second[0]), max(first[1], second[1]), max(first[2], second[2])


def total_of(masses: Iterable[Masses]) -> Masses:
    point = fugitive = made = ZERO
    for each in masses:
        point += each[0]
        fugitive += each[1]
        made += each[2]
    return point, fugitive, made


def set_figure(line: Line, masses: Masses) -> None:
    line.set_masses(masses[0], masses[1])
    line.uncontrolled_kg = masses[2]


def set_bounds(line: Line, low: Masses, high: Masses) -> None:
    figure = figure_of(line)
    if low == figure == high and line.kg is not None:
        line.bounds = None
    else:
        line.bounds = Bounds(smaller(low, figure), larger(high, figure))


def is_short(line: Line) -> bool:
    """Say whether more may be emitted than the figure says."""
    return bool(line.bounds) and emitted(line.bounds.high) > (line.kg or ZERO)


def is_lower(ceiling: Masses, line: Line) -> bool:
    high = line.bounds.high
    return bool(ceiling[0] < high[0] or ceiling[1] < high[1] or ceiling[2] < high[2])


def lower_ceiling(line: Line, ceiling: Masses, origin: tuple[str, ...], made_from: tuple[str, ...] = ()) -> None:
    """Take a ceiling where it is lower than the present one. One that the figure already passes is no ceiling."""
    low, high = line.bounds
    own_point, own_fugitive, own_made = figure_of(line)
    point, fugitive, made = high
    if ceiling[2] < made and not exceeds(own_made, ceiling[2]):
        made, line.made_from = max(ceiling[2], own_made), made_from or origin
    if not exceeds(own_point + own_fugitive, ceiling[0] + ceiling[1]):
        point = max(ceiling[0], own_point) if ceiling[0] < point else point
        fugitive = max(ceiling[1], own_fugitive) if ceiling[1] < fugitive else fugitive
        if point + fugitive < high[0] + high[1]:
            line.ceiling_from = origin
    line.bounds = Bounds(low, (point, fugitive, made))


def close(lines: Iterable[Line]) -> None:
    """Write down each entry's floor and ceiling, once nothing more can move them."""
    for line in lines:
        if line.bounds is None:
            line.at_least_kg = line.at_most_kg = line.kg or ZERO
            line.bound = ""
            continue
        kg, (low, high) = line.kg, line.bounds
        least, most = low[0] + low[1], high[0] + high[1]
        if kg is None:
            line.bound = ""
        else:
            least, most = least if exceeds(kg, least) else kg, most if exceeds(most, kg) else kg
            line.bound = ("mixed" if least < kg else "lower") if most > kg else "upper" if least < kg else ""
        line.at_least_kg, line.at_most_kg = least, None if most == INFINITY else most
        if line.at_most_kg is None or most == kg:
            line.ceiling_from = line.ceiling_from if line.method == "upper-bound" else ()
        elif line.ceiling_from and (not line.working or line.working[-1].label != "Ceiling"):
            line.working.append(Step("Ceiling", "at most {} kg, from {}", (most, listing(line.ceiling_from))))
