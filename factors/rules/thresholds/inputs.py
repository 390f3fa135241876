"""What thresholds are judged on."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from factors.base.errors import InputError
from factors.engine.context import Plant
from factors.engine.materials import material_kg, read_composition
from factors.engine.methods.waste import Waste
from factors.engine.permit import enforceable_caps
from factors.engine.process import ProcessResult
from factors.engine.site import read_fuel
from factors.engine.substance_tree import Lines, hap_lines, parent_substances
from factors.engine.uncertainty import joint_band
from factors.results.figures import ZERO, Band, Line, Step, Total
from factors.results.prior_year import PriorYear
from factors.rules.thresholds.greenhouse import GreenhouseSources, count_gases


@dataclass
class MaterialInUse:
    """A material or fuel with a stated composition."""

    name: str
    kg: Decimal | None
    percent: Lines | None  # None where the composition cannot be read


def haps_of(plant: Plant, results: list[ProcessResult]) -> list[dict[str, list[Line]]]:
    """Give each process's lines by listed pollutant, with no line counted inside another."""
    substances, by_process = plant.library.substances, []
    for result in results:
        grouped: dict[str, list[Line]] = {}
        for line in hap_lines(plant, result.lines):
            grouped.setdefault(substances[line.substance].hap, []).append(line)
        by_process.append(grouped)
    return by_process


@dataclass
class RuleInputs:
    plant: Plant
    actual: list[ProcessResult]
    potential: list[ProcessResult]
    waste: Waste
    totals: list[Total]
    previous: PriorYear | None
    measured: dict[tuple[object, ...], "Measured"] = field(default_factory=dict)  # several rules ask for the same

    @cached_property
    def potential_haps(self) -> list[dict[str, list[Line]]]:
        return haps_of(self.plant, self.potential)

    @cached_property
    def actual_haps(self) -> list[dict[str, list[Line]]]:
        return haps_of(self.plant, self.actual)

    @cached_property
    def answers(self) -> dict[str, str]:
        given, questions = self.plant.document.setting.answers, self.plant.program.questions
        return {key: given[key] if given.get(key) in q.choices else q.default for key, q in questions.items()}

    @cached_property
    def caps(self) -> dict[str, Decimal]:
        return enforceable_caps(self.plant)

    @cached_property
    def gases(self) -> GreenhouseSources | None:
        return count_gases(self.plant, self.actual)

    @cached_property
    def stocks(self) -> list[MaterialInUse]:
        plant, stocks = self.plant, []
        for material in plant.document.materials:
            stocks.append(stock := MaterialInUse(material.name, None, None))
            with suppress(InputError):  # reported with the site's other figures
                stock.percent = read_composition(plant, material.contains)
                stock.kg = material_kg(plant, material)[0]
        for entry in (entry for entry in plant.document.fuels if entry.contains):
            stocks.append(stock := MaterialInUse(entry.fuel, None, None))
            with suppress(InputError):
                stock.percent, fuel = read_composition(plant, entry.contains), read_fuel(plant, entry)
                found = fuel.in_unit("kg")
                stock.name, stock.kg = fuel.kind.name, found[0] if found else None
        return stocks

    @cached_property
    def present(self) -> set[str]:
        """The substances that the site makes or uses, with the wholes that they are part of."""
        used = {code for stock in self.stocks for code in stock.percent or ()}
        forms = {part.code for code in used for part in self.plant.library.substances.parts_of(code)}
        codes = used | {code for result in self.actual for code in result.lines}
        return codes | forms | {whole for code in codes for whole in parent_substances(self.plant, code)}


@dataclass
class Measured:
    """What is known of a quantity. Unless it is `complete`, an input is missing and the value is only a floor."""

    label: str
    unit: str
    value: Decimal | None = None
    complete: bool = True
    ceiling: Decimal | None = None  # the most it could be, where that is known although the value is only a floor
    cap: Decimal | None = None  # a permit's limit that the value was cut to
    unsplit: Decimal = ZERO  # a whole that may add to the value, such as dust that nobody has sized
    upper_bound: bool = False
    gaps: list[str] = field(default_factory=list)
    working: list[Step] = field(default_factory=list)
    bands: list[tuple[Band | None, Decimal | None]] = field(default_factory=list)

    def add(self, label: str, amount: Decimal) -> None:
        self.value = (self.value or 0) + amount
        self.working.append(Step(label, "{} {}", (amount, self.unit)))

    def add_lines(self, label: str, lines: list[Line], mass: Callable[[Line], Decimal]) -> None:
        total = ZERO
        for line in lines:
            total += (amount := mass(line))
            self.bands.append((line.band, amount))
            if amount and line.bound in ("upper", "mixed"):
                self.upper_bound = True
        self.add(label, total)

    def copy(self) -> "Measured":
        return replace(self, gaps=list(self.gaps), working=list(self.working))

    def lacks(self, gap: str) -> None:
        self.complete = False
        self.gaps.append(gap)

    def range(self) -> tuple[Decimal, Decimal] | None:
        """Give an indicative range. Figures that were entered as they are add nothing to it."""
        banded = sum((amount for band, amount in self.bands if band and amount), ZERO)
        if self.value is None or not banded or self.cap is not None or not (band := joint_band(self.bands)):
            return None
        low, high = self.value - banded * band.minus_percent / 100, self.value + banded * band.plus_percent / 100
        return low if low > self.value / 10**12 else ZERO, high
