"""Lines that are worked out from a process's other lines."""

from decimal import Decimal

from factors.engine.ledger.bounds import Bounds, figure_of, set_figure, times
from factors.engine.substance_tree import Lines
from factors.results.figures import FACTOR_METHOD, ROLL_UP, Line

HF, FLUORIDES = "7664-39-3", "16984-48-8"
CHROMIUM, CHROMIUM_FORMS = "7440-47-3", ("16065-83-1", "18540-29-9")


def is_operators(lines: Lines, code: str) -> bool:
    """Say whether a line rests wholly on the operator's own estimates, with no library factor in it."""
    if (line := lines.get(code)) is None or line.method in (FACTOR_METHOD, "other-source"):
        return False
    if line.method != ROLL_UP:
        return True
    return bool(line.built_from) and all(is_operators(lines, part) for part in line.built_from)


def share_of(whole: Line, code: str, share: Decimal, method: str) -> Line:
    line = Line(whole.process, code, method, bound=whole.bound, controlled=whole.controlled, band=whole.band)
    line.built_from, line.outlet_only = (whole.substance,), whole.outlet_only
    line.incomplete, line.control_unknown = whole.incomplete, whole.control_unknown
    line.before_control, line.ceiling_from = whole.before_control, whole.ceiling_from
    set_figure(line, times(figure_of(whole), share))
    if whole.bounds:
        line.bounds = Bounds(times(whole.bounds.low, share), times(whole.bounds.high, share))
    return line
