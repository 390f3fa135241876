"""Checks on release points."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from factors.base.errors import InputError
from factors.checks.wording import some_of
from factors.document import ReleasePoint
from factors.engine.context import Plant
from factors.engine.site import STACK_UNITS, read_amount
from factors.programs.check_limits import limits
from factors.programs.unit_choices import unit_choices
from factors.results.figures import Finding
from factors.results.findings import finding
from factors.units.display import figure
from factors.units.likely_mistakes import likely_mistake
from factors.units.parsing import parse_unit
from factors.units.quantities import ZERO_CELSIUS_K, parse_kelvin, parse_quantity, quantity, split_quantity

_PI = Decimal("3.14159265358979")
_KINDS = {"height": "length", "diameter": "length"}


def _read(plant: Plant, name: str, text: str) -> Decimal:
    return parse_kelvin(text) if name == "temperature" else read_amount(plant, text, *STACK_UNITS[name])


def _figures(plant: Plant, point: ReleasePoint) -> dict[str, Decimal]:
    figures = {}
    for name in (*STACK_UNITS, "temperature"):
        with suppress(InputError):  # reported with the site's other figures
            if text := getattr(point, name):
                figures[name] = _read(plant, name, text)
    return figures


def _shown(plant: Plant, name: str, text: str) -> str:
    """Give a limit as it is published if the program offers that unit, and otherwise in the usual one."""
    offered, published = unit_choices(plant.program, _KINDS.get(name, name)), split_quantity(text)[1]
    if name == "temperature":
        celsius = f"{figure(parse_kelvin(text) - ZERO_CELSIUS_K, 2)} °C"
        return text.replace("deg", "°") if published in offered else celsius
    if parse_unit(published) in map(parse_unit, offered):
        return text
    return f"{figure(parse_quantity(text).to(offered[0]), 2)} {offered[0].replace('acm', 'm3')}"


def _out_of_range(plant: Plant, point: ReleasePoint, figures: dict[str, Decimal], path: str) -> Iterator[Finding]:
    ranges: dict[str, tuple[str, str]] = getattr(limits().stack_ranges, point.kind)
    for name, (low, high) in ranges.items():
        if name in figures and not _read(plant, name, low) <= figures[name] <= _read(plant, name, high):
            message = (
                f"The {name} of {point.id} is {getattr(point, name)}. Give a figure from {_shown(plant, name, low)} "
                f"to {_shown(plant, name, high)}, and check its unit."
            )
            yield finding("stack-out-of-range", message, field=f"{path}.{name}")


def _shape(plant: Plant, point: ReleasePoint, figures: dict[str, Decimal], path: str) -> Iterator[Finding]:
    if point.kind != "stack" or "diameter" not in figures:
        return
    area = _PI * figures["diameter"] ** 2 / 4
    if "height" in figures and figures["diameter"] >= figures["height"]:
        message = f"{point.id} is {point.diameter} across and {point.height} tall. Check that they are not swapped."
        yield finding("stack-wider-than-tall", message, field=f"{path}.diameter")
    elif "flow" in figures and "velocity" in figures:
        expected = figures["velocity"] * area
        if abs(figures["flow"] / expected - 1) * 100 > limits().flow_tolerance_percent.value:
            unit = plant.program.usual_unit("flow")
            message = (
                f"The flow of {point.id} is {point.flow}, but {point.velocity} through {point.diameter} gives "
                f"{figure(quantity(expected, 'acm/s').to(unit), 3)} {unit}. "
                f"{likely_mistake(figures['flow'] / expected) or 'Check all three.'}"
            )
            yield finding("stack-flow-mismatch", message, field=f"{path}.flow")
    elif "flow" in figures:
        fastest = limits().stack_ranges.stack["velocity"][1]
        if figures["flow"] / area > _read(plant, "velocity", fastest):
            message = (
                f"A flow of {point.flow} through {point.diameter} would leave {point.id} at more than "
                f"{_shown(plant, 'velocity', fastest)}. Check both, and their units."
            )
            yield finding("stack-out-of-range", message, field=f"{path}.flow")


def _far_from_site(plant: Plant) -> Iterator[Finding]:
    site, tolerance = plant.document.facility, limits().coordinate_tolerance_degrees.value
    far = {}
    for index, point in enumerate(plant.document.release_points):
        pairs = ((point.latitude, site.latitude), (point.longitude, site.longitude))
        apart = max((abs(own - sites) for own, sites in pairs if own is not None and sites is not None), default=0)
        if apart > tolerance:
            far[point.id] = index, f"{point.id} ({figure(Decimal(apart), 2)}°)"
    if far:
        ordered = [far[name] for name in sorted(far)]
        message = (
            f"More than {tolerance}° of latitude or longitude from the site's own position: "
            f"{some_of(text for _, text in ordered)}. Check the coordinates of both."
        )
        yield finding("release-point-far-from-site", message, field=f"release_points.{ordered[0][0]}.latitude")


def check_stacks(plant: Plant) -> Iterator[Finding]:
    document = plant.document
    for index, point in enumerate(document.release_points):
        figures, path = _figures(plant, point), f"release_points.{index}"
        yield from list(_out_of_range(plant, point, figures, path)) or _shape(plant, point, figures, path)
    yield from _far_from_site(plant)
    used = {name for process in document.processes for name, share in process.release_points.items() if share}
    if document.processes and (unused := sorted({point.id for point in document.release_points} - used)):
        message = f"No process is sent to {some_of(unused)}. Say which process uses it, or remove it."
        yield finding("release-point-unused", message, field="release_points")
