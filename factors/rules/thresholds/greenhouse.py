"""Greenhouse gases as CO2e. Each fuel is counted once: from the site's total if it has one, else from its processes."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal

from factors.base.errors import InputError
from factors.document import Fuel
from factors.engine.context import Plant
from factors.engine.conversions import ConversionFactor, convert
from factors.engine.ledger.bounds import is_short
from factors.engine.process import ProcessResult
from factors.engine.site import read_amount, read_fuel
from factors.library.kinds import COMBUSTION, FUEL_LIBRARY
from factors.programs import in_force
from factors.programs.parts import Carbonates, WarmingPotentials
from factors.results.compliance import GasSource, Greenhouse
from factors.results.figures import ZERO, Band, Step, WantedInput
from factors.units.display import figure, listing
from factors.units.parsing import parse_unit
from factors.units.quantities import Quantity, parse_quantity

CO2, BIOGENIC = "CO2", "CO2-BIOGENIC"
_CARBONATES = "setting.carbonates"
_DISAGREEMENT = Decimal("1.1")  # two published factors for one fuel differ by less than this


@dataclass
class GreenhouseSources:
    plant: Plant
    potentials: WarmingPotentials
    sources: list[GasSource] = field(default_factory=list)
    bands: list[tuple[Band | None, Decimal | None]] = field(default_factory=list)
    gaps: list[str] = field(default_factory=list)
    complete: bool = True
    undecided_kg: Decimal = ZERO
    fuel_co2: dict[str, Decimal] = field(default_factory=dict)  # fossil and biogenic, by family of fuel
    counts_kiln_stack: bool = False
    wanted: list[WantedInput] = field(default_factory=list)

    def add(self, label: str, kg: dict[str, Decimal], working: list[Step]) -> None:
        weights = {gas: weight for gas, weight in sorted(self.potentials.values.items()) if gas in kg}
        co2e = sum((kg[gas] * weight for gas, weight in weights.items()), ZERO)
        terms = " + ".join(f"{figure(kg[gas], 7)} kg {gas} × {weight}" for gas, weight in weights.items())
        self.sources.append(GasSource(label, kg, co2e, [*working, Step("CO2e", "{} = {} kg", (terms or "0", co2e))]))

    @property
    def _next_fuel(self) -> str:
        return f"fuels.{len(self.plant.document.fuels)}.fuel"

    def lacks(self, gap: str, path: str = "", process: str = "", substance: str = "") -> None:
        wanted = WantedInput(gap, process, path or self._next_fuel, substance)
        self.wanted.insert(0 if self.complete else len(self.wanted), wanted)
        self.complete = False
        self.gaps.append(gap)

    def leave_undecided(self, kg: Decimal, gap: str, path: str = "", process: str = "", substance: str = "") -> None:
        if kg > 0:
            self.undecided_kg += kg
            self.gaps.append(gap.replace("<amount>", f"{figure(kg / 1000)} t of CO2", 1))
            self.wanted.append(WantedInput(self.gaps[-1], process, path or self._next_fuel, substance))

    def result(self) -> Greenhouse:
        gases = dict.fromkeys(gas for source in self.sources for gas in source.kg)
        return Greenhouse(
            sources=self.sources,
            kg={gas: sum((source.kg.get(gas, ZERO) for source in self.sources), ZERO) for gas in gases},
            co2e_kg=sum((source.co2e_kg for source in self.sources), ZERO),
            undecided_kg=self.undecided_kg,
            complete=self.complete,
            gaps=self.gaps,
            potentials=dict(self.potentials.values),
            citation=self.potentials.citation,
            checked=self.potentials.checked,
        )


def fuel_mmbtu(plant: Plant, entry: Fuel) -> tuple[Decimal, list[Step]] | None:
    fuel = read_fuel(plant, entry)
    found = fuel.in_unit("MMBtu")
    if found or not (gases := fuel.kind.gases) or fuel.amount is None:
        return found
    value, origin = parse_quantity(gases.heating_value), f"the default, from {gases.citation}"
    if gases.dry:
        value = Quantity(value.value * (1 - (entry.moisture or ZERO) / 100), value.unit)
        origin += ", for dry fuel" if entry.moisture is None else f", less {entry.moisture}% of water"
    if not value.value:
        return ZERO, []
    return convert(
        fuel.amount, parse_unit("MMBtu"), [*fuel.conversion_factors, ConversionFactor("Heating value", value, origin)]
    )


def _add_fuel(ledger: GreenhouseSources, entry: Fuel, path: str) -> None:
    fuel = read_fuel(ledger.plant, entry)
    name, gases = fuel.kind.name, fuel.kind.gases
    if fuel.amount is None:
        ledger.lacks(f"{name} has no amount.", f"{path}.amount")
    elif gases is None:
        if fuel.amount.value:
            ledger.lacks(f"{name} has no greenhouse gas factors, so it is left out.", f"{path}.fuel")
    elif not (heat := fuel_mmbtu(ledger.plant, entry)):
        ledger.lacks(f"{name} cannot be converted to heat. Give its heating value.", f"{path}.heating_value")
    else:
        kg: dict[str, Decimal] = {gas: heat[0] * factor for gas, factor in gases.kg_per_mmbtu.items()}
        steps = [
            Step(g, "{} MMBtu × {} kg/MMBtu = {} kg", (heat[0], f, kg[g]))
            for g, f in sorted(gases.kg_per_mmbtu.items())
        ]
        source = Step("Source", gases.citation + ("" if gases.checked else "; not yet confirmed"))
        ledger.add(f"{name} burned on the site", kg, [Step("Amount", "{}", (fuel.amount,)), *heat[1], *steps, source])
        if fuel.amount.value:
            family = fuel.kind.family or fuel.key
            ledger.fuel_co2[family] = ledger.fuel_co2.get(family, ZERO) + kg.get(CO2, ZERO) + kg.get(BIOGENIC, ZERO)
        if gases.dry and entry.moisture is None and not fuel.in_unit("MMBtu"):
            ledger.gaps.append(f"{name} is taken to be dry, which overstates it. Give its moisture.")


def _gases(ledger: GreenhouseSources, result: ProcessResult) -> dict[str, Decimal]:
    lines = (result.lines.get(gas) for gas in (*sorted(ledger.potentials.values), BIOGENIC))
    return {line.substance: line.kg for line in lines if line and line.kg is not None}


def _stack_co2(ledger: GreenhouseSources, results: Iterable[ProcessResult]) -> Decimal:
    return sum((_gases(ledger, result).get(gas, ZERO) for result in results for gas in (CO2, BIOGENIC)), ZERO)


def _family(plant: Plant, result: ProcessResult) -> str:
    fuel = result.context.source.fuel if result.context.source else ""
    return (plant.program.fuels[fuel].family if fuel in plant.program.fuels else "") or fuel


def _is_fuel_account(result: ProcessResult) -> bool:
    return bool(result.context.source and result.context.source.library == FUEL_LIBRARY)


def fires_clay(result: ProcessResult, rule: Carbonates | None) -> bool:
    source = result.context.source
    return bool(rule and source and source.kind == "kiln" and source.industry.startswith(rule.industries))


def _add_process(ledger: GreenhouseSources, result: ProcessResult, kg: dict[str, Decimal], *notes: Step) -> None:
    if kg:
        steps = [Step(gas, "{} kg, from the process's own working", (mass,)) for gas, mass in kg.items()]
        ledger.add(result.process.label, kg, [*steps, *notes])
        weights = ledger.potentials.values
        for gas in (gas for gas in kg if gas in weights and is_short(result.lines[gas])):
            message = f"The figure for {ledger.plant.name(gas)} from {result.label} is only a floor. Complete it."
            if (most := result.lines[gas].at_most_kg) is None:
                ledger.lacks(message, "estimates", result.process.id, gas)
            else:
                extra = (most - (result.lines[gas].kg or ZERO)) * weights[gas]
                ledger.leave_undecided(extra, message, "estimates", result.process.id, gas)
        ledger.bands += [(result.lines[gas].band, kg[gas] * weights[gas]) for gas in kg if gas in weights]


def _add_burner(ledger: GreenhouseSources, result: ProcessResult, family: str) -> None:
    """Count a process whose fuel is not among the site's totals."""
    kg, label, source = _gases(ledger, result), result.process.label, result.context.source
    if not kg.keys() & {CO2, BIOGENIC}:
        if (fuel := ledger.plant.program.fuels.get(family)) and fuel.gases:
            ledger.lacks(f"{label} has no figure for CO2. Enter its {fuel.name.lower()} among the site's fuels.")
        else:
            message = f"{label} has no figure for CO2, and its fuel has no factors. Add a test or your own estimate."
            ledger.lacks(message, "estimates", result.process.id, CO2)
    elif family == "wood" and CO2 in kg and (BIOGENIC not in kg or result.lines[CO2].factor):
        # Its CO2 is partly from wood and partly from clay, in shares that no factor gives.
        mixed = max(kg.pop(CO2) - kg.get(BIOGENIC, ZERO), ZERO)
        why = "is partly biogenic, in a share that is not known"
        ledger.leave_undecided(mixed, f"The <amount> from {label} {why}. Enter its wood among the site's fuels.")
    elif source and source.kind == "kiln":
        ledger.counts_kiln_stack = True
        ledger.gaps.append(f"The CO2 of {label} includes what the clay gives off. Enter its fuel to tell them apart.")
    _add_process(ledger, result, kg)


def _add_family(ledger: GreenhouseSources, family: str, results: list[ProcessResult], rule: Carbonates | None) -> None:
    accounts = [result for result in results if _is_fuel_account(result)]
    burners = [result for result in results if not _is_fuel_account(result)]
    from_site = family in ledger.fuel_co2
    if not from_site and not accounts:
        for result in burners:
            _add_burner(ledger, result, family)
        return
    if not from_site:
        for result in accounts:
            _add_burner(ledger, result, family)
        ledger.fuel_co2[family] = _stack_co2(ledger, accounts)
    names = listing(result.process.label for result in burners[:5]) + (", among others," if burners[5:] else "")
    fuel_kg = ledger.fuel_co2[family]
    if burners:
        ledger.gaps.append(f"The figures of {names} are not added, since their fuel is already counted.")
    kilns = [result for result in burners if result.context.source and result.context.source.kind == "kiln"]
    plain_kg = _stack_co2(ledger, burners) - _stack_co2(ledger, kilns)
    if plain_kg > fuel_kg * _DISAGREEMENT:
        gap = "The processes give <amount> more than the fuel entered could. Check that all of the fuel is entered."
        ledger.leave_undecided(plain_kg - fuel_kg, gap, "fuels.0.amount")
    clay_kilns = [kiln for kiln in kilns if fires_clay(kiln, rule)]
    if clay_kilns and not ledger.plant.document.setting.carbonates:
        ask = "Enter the carbonates calcined, or 0, with the site's legal setting."
        if any(CO2 not in _gases(ledger, kiln) for kiln in clay_kilns):
            ledger.lacks(f"The CO2 from carbonates in the clay is not known. {ask}", _CARBONATES)
        beyond = _stack_co2(ledger, burners) - max(fuel_kg, plain_kg)
        gap = f"The kilns give <amount> beyond their fuel, which may be from the clay. {ask}"
        ledger.leave_undecided(beyond, gap, _CARBONATES)


def _add_unfuelled(ledger: GreenhouseSources, results: list[ProcessResult]) -> None:
    """Count processes that name no fuel. Up to the site's own total, their CO2 could be that fuel over again."""
    overlap = sum(ledger.fuel_co2.values(), ZERO)
    for result in results:
        kg, label = _gases(ledger, result), result.process.label
        if not result.lines and result.may_emit(CO2) and result.wanted:
            ledger.lacks(f"{label} is not finished, so it is left out.", result.wanted.field, result.process.id)
        elif COMBUSTION in result.context.kinds and not (kg.keys() & {CO2, BIOGENIC} or ledger.fuel_co2):
            ledger.lacks(f"{label} burns fuel, and has no figure for CO2. Enter its fuel among the site's fuels.")
        notes = []
        if doubt := min(kg.get(CO2, ZERO), overlap):
            kg[CO2], overlap = kg[CO2] - doubt, overlap - doubt
            notes = [Step("Left out", "{} kg of CO2 that may be the site's fuel", (doubt,))]
            ledger.leave_undecided(doubt, f"<amount> from {label} may be fuel that is already counted.")
        ledger.counts_kiln_stack |= CO2 in kg and bool(result.context.source and result.context.source.kind == "kiln")
        _add_process(ledger, result, kg, *notes)


def _add_carbonates(ledger: GreenhouseSources, rule: Carbonates) -> None:
    plant, setting = ledger.plant, ledger.plant.document.setting
    if not setting.carbonates:
        return
    calcined = read_amount(plant, setting.carbonates, "kg")
    if calcined < parse_quantity(rule.least).to("kg"):
        if calcined:
            ledger.gaps.append(f"Carbonates are under {parse_quantity(rule.least)}, so their CO2 does not count.")
    elif ledger.counts_kiln_stack:
        ledger.gaps.append("The CO2 from carbonates is not added, since a kiln's own figure already includes it.")
    elif setting.carbonate_co2:
        kg = read_amount(plant, setting.carbonate_co2, "kg")
        ledger.add("Carbonates calcined", {CO2: kg}, [Step("As entered", "{} kg", (kg,))])
    else:
        template = "{} kg × {} = {} kg, as if all were calcium carbonate and fully calcined"
        kg = calcined * rule.co2_share
        ledger.add("Carbonates calcined", {CO2: kg}, [Step(CO2, template, (calcined, rule.co2_share, kg))])


def count_gases(plant: Plant, results: list[ProcessResult]) -> GreenhouseSources | None:
    if not (potentials := in_force(plant.program.warming_potentials, plant.document.year)):
        return None
    ledger, rule = GreenhouseSources(plant, potentials), in_force(plant.program.carbonates, plant.document.year)
    for index, entry in enumerate(plant.document.fuels):
        try:
            _add_fuel(ledger, entry, f"fuels.{index}")
        except InputError:
            ledger.lacks(f"The entry for {entry.fuel} cannot be read.", f"fuels.{index}.fuel")
    families: dict[str, list[ProcessResult]] = {}
    for result in results:
        families.setdefault(_family(plant, result), []).append(result)
    unfuelled = families.pop("", [])
    for family, members in families.items():
        _add_family(ledger, family, members, rule)
    _add_unfuelled(ledger, unfuelled)
    with suppress(InputError):  # reported with the site's other figures
        if rule:
            _add_carbonates(ledger, rule)
    if not results and not plant.document.fuels:
        ledger.lacks("No process or fuel has been entered yet.", "processes")
    return ledger
