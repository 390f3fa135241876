"""Carrying the operator's own figures into a what-if, with all that is known of them."""

from decimal import Decimal

from factors.engine.controls import ControlTrain
from factors.engine.ledger.bounds import figure_of, set_figure, times
from factors.results.figures import ZERO, Line, Status, Step

WHAT_IF = "What if"
TRIED_CONTROLS = "other-devices"  # in `adjusted_by`: it is no longer what the stack's sampling would find
_REMOVAL_UNKNOWN = Step(WHAT_IF, "Nothing says how much the devices removed, so without them it may be far more.")


def at_production(reported: Line, production: Decimal) -> Line:
    if production == 1:
        return reported
    line = reported.copy()
    if reported.kg is not None:
        set_figure(line, times(figure_of(reported), production))
        template = "in proportion to production: {} kg × {} = {} kg"
        line.working.append(Step(WHAT_IF, template, (reported.kg, production, line.kg)))
    elif reported.at_most_kg:
        line.at_most_kg = reported.at_most_kg * production
        line.working.append(Step(WHAT_IF, "in proportion to production: at most {} kg", (line.at_most_kg,)))
    return line


def without_devices(train: ControlTrain, reported: Line) -> Line:
    """Emit all that the process made. `train` is the one that is left, which has only its capture."""
    if not (reported.controlled or reported.control_unknown):
        return reported
    line = reported.copy()
    line.controlled = line.outlet_only = False
    line.adjusted_by += (TRIED_CONTROLS,)
    if reported.kg is None:
        line.status, line.at_most_kg = Status.NO_DATA, None
    else:
        line.working.append(Step(WHAT_IF, "without its devices: {} kg", (reported.uncontrolled_kg,)))
        train.release(line, reported.uncontrolled_kg or ZERO)
    if reported.control_unknown:
        line.incomplete = True
        line.working.append(_REMOVAL_UNKNOWN)
    line.before_control, line.bound = True, "lower" if line.incomplete and line.kg is not None else ""
    return line
