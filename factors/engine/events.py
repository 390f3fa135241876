"""Start-up, shutdown and upset amounts, which come on top of routine emissions."""

from decimal import Decimal

from factors.base.errors import at_field
from factors.engine.context import ProcessContext
from factors.engine.controls import ControlTrain
from factors.engine.methods.catalogue import METHODS
from factors.engine.methods.outcome import required
from factors.engine.ordering import share_counted
from factors.engine.rollups import FLUORIDES, XYLENES, sum_of
from factors.engine.substance_tree import Lines, has_figure, known_parts, parent_substances
from factors.engine.uncertainty import joint_band
from factors.results.figures import ZERO, Band, Line, Step, combined_bound

_REPORTED_WHOLES = (FLUORIDES, XYLENES)  # built from their parts even where the process has no routine figure


def _add(train: ControlTrain, line: Line, kg: Decimal, label: str, band: Band) -> None:
    line.band = joint_band([(line.band, line.kg), (band, kg)])
    line.uncontrolled_kg = (line.uncontrolled_kg or ZERO) + kg
    line.event_kg = (line.event_kg or ZERO) + kg
    train.place(line, (line.point_kg or ZERO) + kg, line.fugitive_kg or ZERO)
    line.working.append(Step(label, "+ {} kg = {} kg", (kg, line.kg)))


def _without_routine_figure(context: ProcessContext, lines: Lines, code: str) -> Line:
    """Start a line from the parts that are known, so that a small event cannot stand in for all of them."""
    routine, parts = lines.get(code), known_parts(context.plant, lines, code)
    line = sum_of(context, code, parts) if parts else Line(context.process.id, code, "event")
    lacking = (
        routine.status.is_gap if routine else any(whole in lines for whole in parent_substances(context.plant, code))
    )
    line.method, line.bound = "event", combined_bound([line.bound, "lower" if lacking or parts else ""])
    return line


def add_events(context: ProcessContext, train: ControlTrain, lines: Lines) -> None:
    """Add each amount, as emitted, to its substance and to everything that includes that substance."""
    for index, event in enumerate(context.process.events):
        with at_field("events", index):
            substance = context.plant.substance(event.substance, "substance")
            amount = context.plant.quantity(required(event.amount, "amount", "the amount emitted"), "amount")
            with at_field("amount"):
                kg = amount.to("kg")
        code, label = substance.code, f"{event.kind.capitalize()}{f' ({event.note})' if event.note else ''}"
        wholes = parent_substances(context.plant, code)
        targets = [code, *(whole for whole in wholes if has_figure(lines, whole) or whole in _REPORTED_WHOLES)]
        for target in targets:
            if not has_figure(lines, target):
                lines[target] = _without_routine_figure(context, lines, target)
        if lines[code].method == "cems":
            message = f"{substance.name} is monitored, so this {event.kind} may be counted twice."
            message += " Keep it only if the monitor missed it."
            context.report("event-may-be-monitored", message, field=f"events.{index}", substance=code)
        targets += [
            line.substance for line in lines.values() if line.method == "upper-bound" and line.built_from[0] in targets
        ]
        for target in dict.fromkeys(targets):
            band = METHODS["event"].band(context.plant.program.uncertainty, f"{context.process.id}|event {index}")
            _add(train, lines[target], kg * share_counted(code, target), label, band)
