"""A factor as it was published, and restated in metric or US units for people to read."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from factors.library.model import Factor
from factors.results.figures import Status
from factors.units.display import figure
from factors.units.parsing import parse_factor_unit, parse_unit

System = Literal["metric", "us"]
SYSTEMS: tuple[System, System] = ("metric", "us")

NO_FIGURE_WORDS = {
    Status.NO_DATA: "No data",
    Status.NOT_APPLICABLE: "Not applicable",
    Status.NEGLIGIBLE: "Negligible",
    Status.BELOW_DETECTION: "Below detection",
    Status.UNREADABLE: "Unreadable",
}
_EMITTED = {"metric": "kg", "us": "lb"}
# What a factor is usually per. Any other activity, such as a bushel, has no counterpart and is kept.
_ACTIVITIES = [
    dict(zip(SYSTEMS, pair, strict=True))
    for pair in (
        ("t", "short_ton"),
        ("kL", "1000 gal"),
        ("million scm", "MMscf"),
        ("million dscm", "million dscf"),
        ("GJ", "MMBtu"),
        ("km", "mile"),
        ("m2", "ft2"),
        ("ha*day", "acre*day"),
        ("ha*year", "acre*year"),
    )
]


@dataclass(frozen=True, slots=True)
class Statement:
    value: str
    unit: str = ""  # blank where there is no figure
    detail: str = ""  # the range, or the detection limit

    def __str__(self) -> str:
        return " ".join(part for part in (self.value, self.unit, self.detail and f"({self.detail})") if part)


@lru_cache(maxsize=1024)
def conversion(unit: str, system: System) -> tuple[Decimal, str]:
    """Give the multiplier that takes a factor into a system's usual unit, and that unit."""
    emitted, per = parse_factor_unit(unit)
    usual = (parse_unit(pair[system]) for pair in _ACTIVITIES)
    target_per = next((unit for unit in usual if unit.dimension == per.dimension), per)
    if per.label.endswith("Wh"):  # electricity made, which in MMBtu would pass for the heat of the fuel
        target_per = per
    target_emitted = parse_unit(_EMITTED[system])
    return emitted.scale * target_per.scale / (target_emitted.scale * per.scale), str(target_emitted / target_per)


def formula_text(formula: str) -> str:
    return formula.replace(" ** ", "^").replace("**", "^").replace("*", "×")


def _statement(factor: Factor, value: str, multiplier: Decimal, unit: str) -> Statement:
    if factor.status is not Status.FIGURE:
        limit = factor.detection_limit
        return Statement(
            NO_FIGURE_WORDS[factor.status], "", f"limit {figure(limit * multiplier)} {unit}" if limit else ""
        )
    low, high = (None if end is None else figure(end * multiplier) for end in (factor.low, factor.high))
    if not factor.value:
        return Statement(f"{low} to {high}", unit, "a range; its midpoint is used")
    ends = f"range {low} to {high}" if low and high else f"from {low}" if low else f"up to {high}" if high else ""
    return Statement(value, unit, ends)


def as_published(factor: Factor) -> Statement:
    emitted, per = parse_factor_unit(factor.unit)
    return _statement(factor, formula_text(factor.value), Decimal(1), str(emitted / per))


def in_system(factor: Factor, system: System) -> Statement:
    multiplier, unit = conversion(factor.unit, system)
    formula = formula_text(factor.value)
    if factor.constant is not None:
        value = figure(factor.constant * multiplier)
    else:
        value = formula if multiplier == 1 else f"{figure(multiplier)} × ({formula})"
    return _statement(factor, value, multiplier, unit)


def in_other_systems(factor: Factor) -> list[Statement]:
    """Restate a factor in each system whose usual unit it was not published in."""
    if factor.status is not Status.FIGURE and not factor.detection_limit:
        return []
    emitted = parse_factor_unit(factor.unit)[0].label
    return [
        in_system(factor, system)
        for system in SYSTEMS
        if conversion(factor.unit, system)[0] != 1 or emitted != _EMITTED[system]
    ]
