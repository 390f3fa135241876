"""Finding each entry's ceiling: from its parts, from its wholes, and failing those from similar sources."""

from factors.engine.context import ProcessContext
from factors.engine.controls import ControlTrain
from factors.engine.ledger.bounds import (
    INFINITY,
    Bounds,
    Masses,
    ceiling_of,
    emitted,
    exceeds,
    figure_of,
    floor_of,
    is_short,
    larger,
    less,
    lower_ceiling,
    plus,
    smaller,
    times,
    total_of,
)
from factors.engine.ledger.building import FLOOR, SUMMED
from factors.engine.ledger.entries import Node, Plan
from factors.engine.ledger.similar import use_similar
from factors.engine.rollups import is_operators
from factors.engine.substance_tree import Lines
from factors.library.relations import ONE, VOC
from factors.results.figures import FACTOR_METHOD, ROLL_UP, Line, Status


def _is_sum(node: Node, whole: Line) -> bool:
    if whole.incomplete and whole.method != ROLL_UP:
        return False
    is_built = (whole.kg is None and whole.implied) or whole.adjusted_by[:1] in ((SUMMED,), (FLOOR,))
    return node.closed or (node.relation.rest == "ignored" and is_built)


def _upward(nodes: list[Node], lines: Lines) -> None:
    for node in nodes:
        whole = lines[node.whole]
        if whole.bounds is None or node.relation.caps_only:
            continue
        if whole.bound in ("upper", "mixed"):
            low = total_of([times(floor_of(lines[code]), weight) for code, weight in node.parts])
            whole.bounds = Bounds(smaller(larger(whole.bounds.low, low), figure_of(whole)), whole.bounds.high)
        if _is_sum(node, whole):
            parts = [(lines[code], weight) for code, weight in node.parts] + [(lines[c], ONE) for c in node.undecided]
            high = total_of([times(ceiling_of(part), weight) for part, weight in parts])
            origins = dict.fromkeys([origin for part, _ in parts if part.bounds for origin in part.ceiling_from])
            made_from = next((part.made_from for part, _ in parts if part.made_from), ())
            lower_ceiling(whole, high, tuple(origins) or ("the sum of its parts",), made_from)


def _beside(lines: Lines, code: str) -> Masses:
    """Give what the publication lists of a substance's own parts, which a whole of another measure leaves out."""
    parts = (lines[part] for part in lines[code].built_from)
    return total_of([figure_of(part) for part in parts if part.method == FACTOR_METHOD])


def _is_measured(lines: Lines, line: Line) -> bool:
    return is_operators(lines, line.substance)


def _downward(context: ProcessContext, train: ControlTrain, nodes: list[Node], lines: Lines) -> None:
    for node in reversed(nodes):
        whole = lines[node.whole]
        high = ceiling_of(whole)
        if high[2] == INFINITY == emitted(high):
            continue
        open_parts = [(lines[code], weight) for code, weight in node.parts if lines[code].bounds]
        if not open_parts or (
            _is_sum(node, whole) and whole.bounds and len(open_parts) == 1 and not whole.ceiling_from
        ):
            continue
        floors = total_of([times(floor_of(lines[code]), weight) for code, weight in node.parts])
        origin: tuple[str, ...] = (f"the figure for the whole ({context.plant.name(node.whole)})",)
        origin = whole.ceiling_from if whole.bounds and is_short(whole) and whole.ceiling_from else origin
        for part, weight in open_parts:
            if (part.incomplete or part.outlet_only) and _is_measured(lines, part) > _is_measured(lines, whole):
                continue  # a factor cannot say what a measurement left out
            others = less(floors, times(floor_of(part), weight))
            # Parts that pass their whole are on another basis, so they take nothing from it.
            room = high if exceeds(emitted(floors), emitted(high)) else less(high, others)
            if node.relation.caps_only:
                room = plus(room, _beside(lines, part.substance))
            lower_ceiling(part, times(room, ONE / weight), origin, whole.made_from)
            _through_devices(train, part, origin)


def _through_devices(train: ControlTrain, line: Line, origin: tuple[str, ...]) -> None:
    made = line.bounds.high[2]
    if made != INFINITY and not line.incomplete and (train.devices or emitted(line.bounds.high) == INFINITY):
        lower_ceiling(line, (*train.at_most(line, made), made), origin)


def _lacks_ceiling(line: Line) -> bool:
    return bool(line.bounds) and INFINITY in line.bounds.high and not line.incomplete


def find_ceilings(context: ProcessContext, train: ControlTrain, plan: Plan, lines: Lines) -> None:
    inexact = [line for line in lines.values() if line.bounds]
    if not inexact:
        return
    for line in inexact:
        if line.outlet_only:
            _through_devices(train, line, ("what the process makes, less what the devices remove",))
    _upward(plan.nodes, lines)
    _downward(context, train, plan.nodes, lines)
    _upward(plan.nodes, lines)
    sums = {node.whole for node in plan.nodes if node.closed}
    for is_sum in (False, True):  # a sum waits for its parts
        lacking = [line for line in inexact if (line.substance in sums) is is_sum and _lacks_ceiling(line)]
        lacking = [line for line in lacking if line.method == ROLL_UP or not is_operators(lines, line.substance)]
        for line in lacking:
            use_similar(context, train, line)
        if lacking:
            _upward(plan.nodes, lines)
            _downward(context, train, plan.nodes, lines)


def unidentified_voc(plan: Plan, lines: Lines) -> Line | None:
    """Give, as a gap, the VOC of a solvent that is not given by species. Any listed substance may be in it."""
    if not plan.unidentified_voc:
        return None
    voc = lines[VOC]
    species = [lines[code] for node in plan.nodes if node.whole == VOC for code, _ in node.parts]
    high = less(ceiling_of(voc), total_of(map(floor_of, species)))
    if not exceeds(emitted(ceiling_of(voc)), emitted(total_of(map(floor_of, species)))):
        return None
    return as_gap(voc, high)


def as_gap(line: Line, ceiling: Masses) -> Line:
    """Give an entry for what may or may not count: nothing at least, and `ceiling` at most."""
    gap = Line(line.process, line.substance, line.method, Status.NO_DATA)
    gap.bounds = Bounds(figure_of(gap), ceiling)
    return gap
