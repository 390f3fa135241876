"""Keeping each part within its whole: PM2.5 in PM10, HF in total fluorides, a species in VOC."""

from decimal import Decimal

from factors.engine.context import ProcessContext
from factors.engine.particles import SIZED
from factors.engine.rollups import FLUORIDES, HF, is_operators
from factors.engine.substance_tree import Lines, has_figure, outermost, parent_substances, total_kg
from factors.library.chemistry import molar_mass
from factors.results.figures import ZERO, Line, Step
from factors.units.display import rounded

# Published factors have two figures, so a part can exceed its whole slightly through rounding alone.
_ROUNDING = Decimal("1.05")


def _overflowing(context: ProcessContext, lines: Lines) -> list[tuple[Line, Line]]:
    """Pair each part with each whole that it is larger than."""
    plant, key = context.plant, ("nested", *lines)
    if key not in plant.memo:
        plant.memo[key] = [
            (part, whole) for part in lines for whole in parent_substances(plant, part) if whole in lines
        ]
    return [
        (lines[part], lines[whole])
        for part, whole in plant.memo[key]
        if (part_kg := lines[part].kg) and (whole_kg := lines[whole].kg) is not None and part_kg > whole_kg
    ]


def share_counted(part: str, whole: str) -> Decimal:
    """Total fluorides are weighed as fluorine, so only that much of HF has to fit inside them."""
    return molar_mass("F") / molar_mass("HF") if (part, whole) == (HF, FLUORIDES) else Decimal(1)


def _exceeds(kg: Decimal, whole: Line) -> bool:
    return rounded(kg, 12) > rounded(whole.kg or ZERO, 12)


def reconcile(context: ProcessContext, lines: Lines) -> None:
    """Where a part exceeds its whole, let the better-founded of the two correct the other."""
    if not (context.process.estimates or context.process.controls or (context.source and context.source.after)):
        return  # one uncontrolled source: no figure is better founded than another
    for part, whole in _overflowing(context, lines):
        if not _exceeds((part.kg or ZERO) * share_counted(part.substance, whole.substance), whole):
            continue
        own_part, own_whole = is_operators(lines, part.substance), is_operators(lines, whole.substance)
        if own_part and not own_whole:
            _raise_whole(context, part, whole)
        elif not own_part and (
            own_whole or whole.bound == "upper" or (whole.controlled and (part.bound == "upper" or not part.controlled))
        ):
            _cap_part(context, part, whole)
    if context.source and context.source.uncontrolled:
        _cap_borrowed_metals(context, lines)


def _cap_borrowed_metals(context: ProcessContext, lines: Lines) -> None:
    """A metal taken from the uncontrolled row rides on dust, so it cannot outweigh the dust that gets past."""
    dusts = [line for code in SIZED if (line := lines.get(code)) and line.kg is not None]
    if not any(dust.controlled and not dust.borrowed for dust in dusts):
        return
    coarsest = max(dusts, key=lambda dust: (dust.kg, dust.substance))
    for line in lines.values():
        is_metal = line.borrowed and context.plant.library.substances[line.substance].group == "metals"
        if is_metal and _exceeds(line.kg or ZERO, coarsest):
            _cap_part(context, line, coarsest)


def _cap_part(context: ProcessContext, part: Line, whole: Line) -> None:
    fugitive = part.fugitive_kg or ZERO
    if not whole.outlet_only:
        fugitive = min(fugitive, whole.fugitive_kg or ZERO)
    part.set_masses(min(part.point_kg or ZERO, whole.point_kg or ZERO), fugitive)
    part.bound, part.band = "mixed" if whole.incomplete else "upper", whole.band
    part.incomplete |= whole.incomplete
    template = "It is part of {}, so it cannot be more than that: at most {} kg"
    part.working.append(Step("Upper bound", template, (context.plant.name(whole.substance), part.kg)))


def _raise_whole(context: ProcessContext, part: Line, whole: Line) -> None:
    part_name, whole_name = context.plant.name(part.substance), context.plant.name(whole.substance)
    context.report(
        "whole-raised-to-part",
        f"Your figure for {part_name} is above the published factor's for {whole_name}, which includes it. "
        f"{whole_name} has been raised to match, as a lower bound. Estimate it too if you can.",
        field="estimates",
        substance=whole.substance,
    )
    share = share_counted(part.substance, whole.substance)
    whole.set_masses((part.point_kg or ZERO) * share, (part.fugitive_kg or ZERO) * share)
    whole.uncontrolled_kg = max(whole.uncontrolled_kg or ZERO, (part.uncontrolled_kg or ZERO) * share)
    whole.bound, whole.built_from, whole.band = "lower", (part.substance,), part.band
    whole.incomplete, whole.control_unknown = part.incomplete, part.control_unknown
    template = "It includes {}, so it cannot be less than that: at least {} kg"
    whole.working.append(Step("Lower bound", template, (part_name, whole.kg)))


def report_disorder(context: ProcessContext, lines: Lines) -> None:
    """Report what `reconcile` could not settle: two of the operator's figures, or two efficiencies, that conflict."""
    plant = context.plant
    conflicts = [(plant.name(part.substance), [part], whole) for part, whole in _overflowing(context, lines)]
    if has_figure(lines, "VOC") and context.process.estimates:
        species = outermost(plant, lines, lambda code: "VOC" in parent_substances(plant, code))
        own = [line for line in species if is_operators(lines, line.substance)]
        conflicts += [("The sum of its species", own, lines["VOC"])] if own else []
    for label, parts, whole in conflicts:
        kg = total_kg(parts) * share_counted(parts[0].substance, whole.substance)
        if whole.outlet_only and not all(part.outlet_only for part in parts):
            kg = sum((part.point_kg or ZERO for part in parts), ZERO)
        published = not is_operators(lines, parts[0].substance)
        if not _exceeds(kg / _ROUNDING if published else kg, whole):
            continue
        if published and (parts[0].uncontrolled_kg or ZERO) > (whole.uncontrolled_kg or ZERO):
            continue  # the publication's own inconsistency, which the operator cannot fix
        context.report(
            "pm-size-order" if whole.substance in SIZED else "part-exceeds-whole",
            f"{label} ({plant.program.mass(kg)}) is more than {plant.name(whole.substance)} "
            f"({plant.program.mass(whole.kg or ZERO)}), which includes it. Check both figures, their units and "
            "their control efficiencies.",
            field="controls" if published else "estimates",
            substance=whole.substance,
        )
