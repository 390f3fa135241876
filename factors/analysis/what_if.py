"""Trying changes on a copy of a document."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, TypeVar

from factors.base.errors import InputError
from factors.base.schema import StrictModel, decimal_text
from factors.document import Control, Document, Process
from factors.document.estimates import Engineering, Estimate
from factors.engine.context import Plant, ProcessContext
from factors.engine.controls import ControlTrain
from factors.engine.estimates import DIRECT
from factors.engine.process import calculate_process
from factors.library import Library, Source
from factors.programs import Program
from factors.results.figures import ZERO, Line
from factors.units.display import rounded
from factors.units.quantities import parse_number, split_quantity

ONE = Decimal(1)
Part = TypeVar("Part", bound=StrictModel)


@dataclass(frozen=True)
class ProcessChange:
    production: Decimal = ONE  # times what the site's own change gives
    source: str = ""  # another kind of process, such as the same kiln on another fuel
    remove_controls: bool = False
    add_control: Control | None = None


@dataclass(frozen=True)
class Scenario:
    production: Decimal = ONE  # times this year's. Fuel, electricity, materials and waste follow it
    fuel: Decimal = ONE  # times the fuel that production then needs
    processes: Mapping[str, ProcessChange] = field(default_factory=dict)


def _times(text: str | None, ratio: Decimal) -> str | None:
    if not text or ratio == 1:
        return text
    try:
        number, unit = split_quantity(text)
        return f"{decimal_text(rounded(parse_number(number) * ratio, 24))} {unit}"
    except InputError:  # the calculation will name the fault
        return text


def _scaled(part: Part, ratio: Decimal, *names: str) -> Part:
    return part.model_copy(update={name: _times(getattr(part, name), ratio) for name in names if hasattr(part, name)})


def other_fuels(source: Source, library: Library) -> list[Source]:
    """List the same kind of process on other fuels, where its activity would still be the same quantity."""
    kind = source.library, source.kind, source.industry, source.basis, source.after
    return [
        other
        for other in (library if source.fuel else ())
        if (other.library, other.kind, other.industry, other.basis, other.after) == kind
        and other.fuel not in ("", source.fuel)
        and other.factors
    ]


def _restated(
    plant: Plant, process: Process, line: Line, ratio: Decimal, change: ProcessChange, made: bool
) -> Estimate:
    """Turn a measured figure into a stated amount, so that it follows production and a change of device."""
    if made or change.remove_controls:
        kg, made = line.uncontrolled_kg or ZERO, True
    else:
        kg = line.kg or ZERO
        if change.add_control:
            alone = process.model_copy(update={"controls": (change.add_control,)})
            kg *= ControlTrain(ProcessContext(plant, alone)).passage(line.substance).fraction
    amount = f"{rounded(kg * ratio, 24)} kg"
    basis = "This year's own figure, in proportion to production."
    return Engineering(
        method="engineering", substance=line.substance, amount=amount, basis=basis, after_control=not made
    )


def _estimates(plant: Plant, process: Process, ratio: Decimal, change: ProcessChange) -> tuple[Estimate, ...]:
    if change.source or not process.estimates:
        return ()  # what was measured on one fuel says nothing of another
    result = calculate_process(plant, process)
    if not result.finished:
        return process.estimates
    before_control = {
        plant.substance(estimate.substance).code
        for estimate in process.estimates
        if estimate.method == "fuel-analysis" or not getattr(estimate, "after_control", True)
    }
    restated = {
        code: _restated(plant, process, line, ratio, change, code in before_control)
        for code, line in result.direct.items()
        if line.kg is not None
    }
    kept = (e for e in process.estimates if e.method not in DIRECT or plant.substance(e.substance).code not in restated)
    return (*restated.values(), *kept)


def _changed(plant: Plant, process: Process, ratio: Decimal, change: ProcessChange) -> Process:
    ratio *= change.production
    if ratio == 1 and change == ProcessChange():
        return process
    update: dict[str, Any] = {
        "monthly": {month: _times(text, ratio) for month, text in process.monthly.items()},
        "extra_activities": {name: _times(text, ratio) for name, text in process.extra_activities.items()},
        "controls": (*(() if change.remove_controls else process.controls), *filter(None, [change.add_control])),
    }
    with suppress(InputError):  # a device that cannot be read is named by the calculation
        update["estimates"] = _estimates(plant, process, ratio, change)
    source = plant.library.get(change.source or process.source or "")
    if source and change.remove_controls:
        source = plant.library.uncontrolled(source) or source
    if source and source.key != process.source:
        expected = plant.library.parameters(source)
        update |= {"source": source.key, "parameters": {k: v for k, v in process.parameters.items() if k in expected}}
    return _scaled(process, ratio, "activity").model_copy(update=update)


def what_if(document: Document, library: Library, program: Program, scenario: Scenario) -> Document:
    """Give a copy with the changes made. Hours, capacities, peak rates and permits stay as they are."""
    plant, ratio = Plant(document, library, program), scenario.production
    changes = {
        "processes": tuple(
            _changed(plant, process, ratio, scenario.processes.get(process.id, ProcessChange()))
            for process in document.processes
        ),
        "fuels": tuple(_scaled(fuel, ratio * scenario.fuel, "amount") for fuel in document.fuels),
        "energy": _scaled(document.energy, ratio, "used"),
        "setting": _scaled(document.setting, ratio, "carbonates", "carbonate_co2"),
    }
    for name in ("materials", "discharges", "transfers"):
        changes[name] = tuple(_scaled(part, ratio, "amount", "recovered") for part in getattr(document, name))
    return document.model_copy(update=changes)
