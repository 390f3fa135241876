"""Lines that are built from a process's other lines."""

from decimal import Decimal

from factors.engine.context import ProcessContext
from factors.engine.particles import CONDENSABLE, FILTERABLE, PRIMARY, SIZED
from factors.engine.substance_tree import Lines, has_figure
from factors.engine.uncertainty import joint_band
from factors.library.chemistry import molar_mass
from factors.results.figures import FACTOR_METHOD, ROLL_UP, ZERO, Line, Status, Step, combined_bound

HF, FLUORIDES, XYLENES = "7664-39-3", "16984-48-8", "1330-20-7"
CHROMIUM, CHROMIUM_FORMS = "7440-47-3", ("16065-83-1", "18540-29-9")
SUMMED = (CONDENSABLE, XYLENES)  # wholes that are exactly the sum of their parts


def is_operators(lines: Lines, code: str) -> bool:
    """Say whether a line rests wholly on the operator's own estimates, with no library factor in it."""
    if (line := lines.get(code)) is None or line.method in (FACTOR_METHOD, "other-source"):
        return False
    if line.method != ROLL_UP:
        return True
    return bool(line.built_from) and all(is_operators(lines, part) for part in line.built_from)


def sum_of(context: ProcessContext, code: str, parts: list[Line]) -> Line:
    known = [part for part in parts if part.kg is not None]
    if not known:
        status = Status.NO_DATA if any(part.status.is_gap for part in parts) else parts[0].status
        return _without_figure(context, code, status, "None of its parts has a figure.")
    line = Line(context.process.id, code, ROLL_UP, built_from=tuple([part.substance for part in known]))
    point = fugitive = made = ZERO
    for part in parts:
        name = context.plant.name(part.substance)
        line.working.append(Step(name, part.status.label) if part.kg is None else Step(name, "{} kg", (part.kg,)))
    for part in known:
        point += part.point_kg or ZERO
        fugitive += part.fugitive_kg or ZERO
        made += part.uncontrolled_kg or ZERO
        line.controlled |= part.controlled
        line.outlet_only |= part.outlet_only
        line.borrowed |= part.borrowed
        line.incomplete |= part.incomplete
        line.control_unknown |= part.control_unknown
    line.set_masses(point, fugitive)
    line.uncontrolled_kg, line.band = made, joint_band([(part.band, part.kg) for part in known])
    line.bound = combined_bound(["lower" if part.kg is None and part.status.is_gap else part.bound for part in parts])
    line.working.append(Step("Sum of the parts, after control", "{} kg", (line.kg,)))
    return line


def _without_figure(context: ProcessContext, code: str, status: Status, reason: str) -> Line:
    return Line(context.process.id, code, ROLL_UP, status, working=[Step(status.label, reason)])


def share_of(whole: Line, code: str, share: Decimal, method: str) -> Line:
    line = Line(whole.process, code, method, bound=whole.bound, controlled=whole.controlled, band=whole.band)
    line.built_from, line.outlet_only = (whole.substance,), whole.outlet_only
    line.incomplete, line.control_unknown = whole.incomplete, whole.control_unknown
    line.set_masses((whole.point_kg or ZERO) * share, (whole.fugitive_kg or ZERO) * share)
    line.uncontrolled_kg = (whole.uncontrolled_kg or ZERO) * share
    return line


def _parts(context: ProcessContext, lines: Lines, code: str) -> list[Line]:
    return [lines[part.code] for part in context.plant.library.substances.parts_of(code) if part.code in lines]


def add_sums(context: ProcessContext, lines: Lines) -> None:
    """Build condensables and xylenes from their parts. The operator's figure for the whole replaces the parts."""
    for code in SUMMED:
        parts = _parts(context, lines, code)
        if is_operators(lines, code):
            for part in parts:
                if part.method == FACTOR_METHOD:
                    del lines[part.substance]
        elif parts and (not has_figure(lines, code) or any(is_operators(lines, p.substance) for p in parts)):
            lines[code] = sum_of(context, code, parts)


def buildable_primaries(context: ProcessContext, lines: Lines) -> list[str]:
    """List the primary sizes whose two parts are each known or do not apply, and that the operator has not given."""
    if CONDENSABLE not in lines or any(
        part.status.is_gap for part in (lines[CONDENSABLE], *_parts(context, lines, CONDENSABLE))
    ):
        return []
    return [
        primary
        for filterable, primary in zip(FILTERABLE, PRIMARY, strict=True)
        if filterable in lines and not lines[filterable].status.is_gap and not is_operators(lines, primary)
    ]


def add_primaries(context: ProcessContext, lines: Lines, buildable: list[str]) -> None:
    """Primary is filterable plus condensable. Where it cannot be built, say so rather than leave it out."""
    emits_particles = any(has_figure(lines, code) for code in (*SIZED, CONDENSABLE))
    for filterable, primary in zip(FILTERABLE, PRIMARY, strict=True):
        if primary in buildable:
            lines[primary] = sum_of(context, primary, [lines[filterable], lines[CONDENSABLE]])
        elif emits_particles and primary not in lines and (primary != PRIMARY[-1] or filterable in lines):
            reason = "It is the filterable part plus the condensable part, and they are not both known."
            lines[primary] = _without_figure(context, primary, Status.NO_DATA, reason)


def add_chromium_balance(lines: Lines) -> None:
    """Once one form of chromium is known, the rest of the total is the other."""
    known = [code for code in CHROMIUM_FORMS if has_figure(lines, code)]
    if len(known) != 1 or not has_figure(lines, CHROMIUM):
        return
    total, part = lines[CHROMIUM].kg or ZERO, lines[known[0]].kg or ZERO
    if part <= total:
        (other,) = set(CHROMIUM_FORMS) - set(known)
        line = lines[other] = share_of(lines[CHROMIUM], other, 1 - part / total if total else ZERO, ROLL_UP)
        line.working.append(Step("The rest of total chromium", "{} kg − {} kg = {} kg", (total, part, line.kg)))


def add_fluorides(lines: Lines) -> None:
    if has_figure(lines, HF) and not has_figure(lines, FLUORIDES):
        fluorine, whole = molar_mass("F"), molar_mass("HF")
        line = lines[FLUORIDES] = share_of(lines[HF], FLUORIDES, fluorine / whole, ROLL_UP)
        template = "Only hydrogen fluoride is known, so this is its fluorine: {} kg × {} ÷ {} = {} kg"
        line.working.append(Step("From HF", template, (lines[HF].kg, fluorine, whole, line.kg)))
