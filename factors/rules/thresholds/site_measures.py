"""Measures of the site as a whole: fuel, energy and greenhouse gases."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal

from factors.base.errors import InputError
from factors.engine.site import read_amount, read_fuel, read_peak_fuel
from factors.programs import ThresholdCriterion, in_force
from factors.results.amounts import Amount
from factors.results.figures import ZERO, Step
from factors.rules.thresholds.greenhouse import fires_clay, fuel_mmbtu
from factors.rules.thresholds.inputs import RuleInputs
from factors.rules.thresholds.measured import Measured
from factors.units.quantities import parse_quantity


def fuel_burned(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    measured = Measured("Fuel burned in the year", "t")
    if not inputs.plant.document.fuels:
        measured.lacks("No fuel has been entered. If none was burned, enter 0.", "fuels.0.fuel")
    for index, entry in enumerate(inputs.plant.document.fuels):
        try:
            fuel = read_fuel(inputs.plant, entry)
        except InputError:
            measured.lacks(f"The entry for {entry.fuel} cannot be read.", f"fuels.{index}.fuel")
            continue
        if found := fuel.in_unit("t"):
            measured.working += found[1]
            measured.add(fuel.kind.name, found[0])
        elif fuel.amount:
            message = f"{fuel.kind.name} cannot be converted to tonnes. Give its density or heating value."
            measured.lacks(message, f"fuels.{index}.{'heating_value' if fuel.amount.fits('MJ') else 'density'}")
        else:
            measured.lacks(f"{fuel.kind.name} has no amount.", f"fuels.{index}.amount")
    return measured


def _stated(measured: Measured, path: str, text: str | None, read: Callable[[str], Decimal]) -> Measured:
    with suppress(InputError):  # reported once, with the site's other figures
        if text:
            measured.add(f"{measured.label}, as entered", read(text))
    if measured.value is None:
        measured.lacks(f"{measured.label} has not been entered.", path)
    return measured


def peak_fuel(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    measured, plant = Measured("Most fuel burned in an hour", "t/h"), inputs.plant
    year = fuel_burned(inputs, criterion, code)
    if not plant.document.peak_fuel and year.complete and not year.value:
        measured.add("No fuel was burned", ZERO)
        return measured
    return _stated(measured, "peak_fuel", plant.document.peak_fuel, lambda text: read_peak_fuel(plant, text))


def energy_used(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    plant = inputs.plant
    return _stated(
        Measured("Electricity used", "MWh"),
        "energy.used",
        plant.document.energy.used,
        lambda t: read_amount(plant, t, "MWh"),
    )


def power_rating(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    plant = inputs.plant
    return _stated(
        Measured("Power rating", "MW"),
        "energy.rating",
        plant.document.energy.rating,
        lambda t: read_amount(plant, t, "MW"),
    )


def voc_storage(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    plant, measured = inputs.plant, Measured("Storage capacity for materials with VOC", "t")
    return _stated(
        measured, "setting.voc_storage", plant.document.setting.voc_storage, lambda text: read_amount(plant, text, "t")
    )


def heat_input(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    """Burners are rated for at least the heat that they took on average."""
    plant, measured = inputs.plant, Measured("Rated heat input", "MMBtu/h")
    _stated(
        measured,
        "setting.heat_input",
        plant.document.setting.heat_input,
        lambda text: read_amount(plant, text, "MMBtu/h"),
    )
    burned = ZERO
    for entry in plant.document.fuels:
        with suppress(InputError):
            burned += (fuel_mmbtu(plant, entry) or (ZERO,))[0]
    if (average := burned / plant.hours_in_period) > (measured.value or 0):
        if measured.value is not None:
            measured.lacks(
                "The rated heat input is less than the fuel burned in an average hour. Check both.",
                "setting.heat_input",
            )
        measured.amount = Amount(average, average, None)
        measured.working.append(Step("At least", "{} MMBtu ÷ {} h", (burned, plant.hours_in_period)))
    return measured


def carbonates(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    plant, measured = inputs.plant, Measured("The mass of carbonates calcined", "t")
    rule = in_force(plant.program.carbonates, plant.document.year)
    if rule and not plant.document.setting.carbonates and not any(fires_clay(result, rule) for result in inputs.actual):
        measured.add("No kiln fires clay", ZERO)
        return measured
    return _stated(
        measured, "setting.carbonates", plant.document.setting.carbonates, lambda text: read_amount(plant, text, "t")
    )


def co2e(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    measured = Measured("CO2e (without biogenic CO2)", "kg", shown_in=parse_quantity(criterion.limit).unit.label)
    if not (ledger := inputs.gases):
        measured.lacks("The program has no warming potentials for this year.")
        return measured
    measured.value = ZERO
    for source in ledger.sources:
        measured.add(source.label, source.co2e_kg)
    if ledger.undecided_kg:
        measured.add("Carbon dioxide that may or may not count", Amount(ZERO, ZERO, ledger.undecided_kg))
    measured.gaps, measured.wanted, measured.bands = list(ledger.gaps), list(ledger.wanted), ledger.bands
    measured.complete = ledger.complete
    return measured
