"""Devices that a what-if adds. They come last, so they act on each entry as it stands, however it was found."""

from decimal import Decimal
from typing import NamedTuple

from factors.base.errors import at_field
from factors.engine.context import ProcessContext
from factors.engine.controls import ControlTrain, Passage
from factors.engine.ledger.bounds import (
    Masses,
    ceiling_of,
    exceeds,
    figure_of,
    floor_of,
    lower_ceiling,
    set_bounds,
    set_figure,
    times,
)
from factors.engine.ledger.entries import Node, Plan
from factors.engine.ledger.following import share_of_part
from factors.engine.ledger.ordering import cap
from factors.engine.substance_tree import Lines
from factors.engine.trials import TRIED_CONTROLS, WHAT_IF
from factors.results.figures import ZERO, Line, Step

FIELD = "what_if"


class Gas(NamedTuple):
    """The kg of one substance in the gas that the devices treat."""

    low: Decimal
    figure: Decimal
    high: Decimal

    def times(self, share: Decimal) -> "Gas":
        return Gas(*times(self, share))


def added_train(context: ProcessContext) -> ControlTrain:
    trial = context.process.what_if
    alone = context.process.model_copy(update={"controls": trial.controls if trial else ()})
    with at_field(FIELD):
        train = ControlTrain(ProcessContext(context.plant, alone))
    for device in train.devices:
        if device.efficiency:  # one that was narrowed to a substance takes no default for the rest
            device.default = None
    return train


def _mixed(whole: Decimal, parts: list[tuple[Decimal, Decimal]], rest_passes: Decimal) -> Decimal:
    """Give what is left of a whole, from each part's kg before and after, and the share of the rest that gets past."""
    before, after = sum((kg for kg, _ in parts), ZERO), sum((kg for _, kg in parts), ZERO)
    if before > whole:  # the parts are on another basis, so only their proportions count
        return whole * after / before
    return after + ((whole - before) * rest_passes if rest_passes else ZERO)


class _Treatment:
    def __init__(self, context: ProcessContext, train: ControlTrain, lines: Lines) -> None:
        self.context, self.train, self.lines = context, train, lines
        self.place = 1 if context.is_fugitive else 0
        self.before = {code: self.gas(code) for code in lines}

    def gas(self, code: str) -> Gas:
        line = self.lines[code]
        return Gas(floor_of(line)[self.place], figure_of(line)[self.place], ceiling_of(line)[self.place])

    def passage(self, line: Line) -> Passage:
        """A share of something, such as a metal in dust, goes with it unless it has an efficiency of its own."""
        own = self.train.passage(line.substance)
        is_share = line.method in ("fraction", "upper-bound") and line.built_from
        return self.train.passage(line.built_from[0]) if is_share and not own.steps else own

    def _sum_of_parts(self, node: Node, passes: Decimal) -> Gas:
        """Treat a whole that is exactly its parts, such as a primary, whose condensables may pass."""
        whole, parts = self.before[node.whole], [(self.before[code], self.gas(code)) for code, _ in node.parts]
        shares = {code: self.passage(self.lines[code]).fraction for code, _ in node.parts}
        gaps = [share for code, share in shares.items() if self.lines[code].status.is_gap]
        # Where only a total is known, the efficiency acts on all of it, as it does in a report.
        rest = max(gaps) if gaps and any(was.figure for was, _ in parts) else passes
        unsure = max((share for code, share in shares.items() if self.lines[code].bounds), default=passes)
        floors = [(was.low, now.low) for was, now in parts]
        high = _mixed(whole.high, floors, unsure)
        if whole.high.is_finite() and not exceeds(sum((was.high for was, _ in parts), ZERO), whole.high):
            high = min(high, whole.high - sum((was.high - now.high for was, now in parts), ZERO))
        figure = _mixed(whole.figure, [(was.figure, now.figure) for was, now in parts], rest)
        return Gas(_mixed(whole.low, floors, rest), figure, high)

    def _holding_parts(self, node: Node, passes: Decimal) -> Gas:
        """Treat a whole by its own efficiency, and take from it whatever more its parts lose."""
        whole, floors, figures = self.before[node.whole], [], []
        for code, weight in node.parts:
            was, now, part = self.before[code].times(weight), self.gas(code).times(weight), self.lines[code]
            is_implied = part.status.is_gap and node.relation.follows
            if is_implied and (found := share_of_part(self.context, node.relation, self.lines)):
                was = whole.times(found[0])
                now = was.times(self.passage(part).fraction)
            floors.append((was.low, min(now.low, was.low * passes)))
            figures.append((was.figure, min(now.figure, was.figure * passes)))
        high, ceilings = _mixed(whole.high, floors, passes), [(self.before[c].high, w) for c, w in node.parts]
        if node.relation.rest == "ignored" and whole.high == sum((kg * weight for kg, weight in ceilings), ZERO):
            high = min(high, sum((self.gas(code).high * weight for code, weight in node.parts), ZERO))
        return Gas(_mixed(whole.low, floors, passes), _mixed(whole.figure, figures, passes), high)

    def treat(self, line: Line, nodes: list[Node]) -> None:
        was, passage = self.before[line.substance], self.passage(line)
        found = [self._sum_of_parts(node, passage.fraction) for node in nodes if node.closed]
        found = found or [self._holding_parts(node, passage.fraction) for node in nodes]
        now = Gas(*map(min, was, *(found or [was.times(passage.fraction)])))
        if not (exceeds(was.figure, now.figure) or (line.bounds and exceeds(was.high, now.high))):
            return
        low, high, before = floor_of(line), ceiling_of(line), line.kg
        line.working += passage.steps if not line.built_from or not nodes else []
        if before is not None:
            set_figure(line, self._with(figure_of(line), now.figure))
            line.controlled, line.adjusted_by = True, (*line.adjusted_by, TRIED_CONTROLS)
            is_plain = not exceeds(max(now.figure, plain := was.figure * passage.fraction), min(now.figure, plain))
            how = "with the added devices" if is_plain else "with what the added devices remove of each of its parts"
            label = "After control" if is_plain else WHAT_IF
            line.working.append(Step(label, "{}, {} kg becomes {} kg", (how, before, line.kg)))
        if line.bounds:
            is_floor, is_ceiling = was.low == was.figure, was.high == was.figure
            least, most = now.figure if is_floor else now.low, now.figure if is_ceiling else now.high
            set_bounds(line, self._with(low, least), self._with(high, most))

    def _with(self, masses: Masses, kg: Decimal) -> Masses:
        return (masses[0], kg, masses[2]) if self.place else (kg, masses[1], masses[2])

    def keep_within(self, part: Line, whole: Line, weight: Decimal) -> None:
        """Bring a part down with a whole that held it, where the devices have no efficiency for the part."""
        was, held = self.before[part.substance].times(weight), self.before[whole.substance]
        now, room = self.gas(part.substance).times(weight), self.gas(whole.substance)
        if whole.kg is not None and exceeds(now.figure, room.figure) and not exceeds(was.figure, held.figure):
            cap(self.context, part, whole, weight)
        elif part.bounds and exceeds(now.high, room.high) and not exceeds(was.high, held.high):
            origin = (f"{self.context.plant.name(whole.substance)}, which includes it",)
            lower_ceiling(part, self._with(ceiling_of(part), room.high / weight), origin)


def through_added_devices(context: ProcessContext, plan: Plan, lines: Lines) -> None:
    """Lower the figure, the floor and the ceiling of all that the devices act on. Nothing is ever raised."""
    train, wholes, parts = added_train(context), dict[str, list[Node]](), dict[str, list[tuple[str, Decimal]]]()
    for node in plan.nodes:
        wholes.setdefault(node.whole, []).append(node)
    for part, whole, weight in plan.pairs:
        parts.setdefault(whole, []).append((part, weight))
    treatment = _Treatment(context, train, lines)
    for code in (*(code for code in lines if code not in wholes), *wholes):
        treatment.treat(lines[code], wholes.get(code, []))
        for part, weight in parts.get(code, ()):
            treatment.keep_within(lines[part], lines[code], weight)
    for raised in train.context.findings.values():
        context.report(raised.code, raised.message, field=f"{FIELD}.{raised.field}")
    treated = [code for code, gas in treatment.before.items() if gas.high]
    for device in train.devices:
        if not any(train.acts_on(device, code) for code in treated):
            message = f"{device.label} removes nothing that is known to reach it, so it changes nothing."
            context.report("efficiency-not-used", message, field=f"{FIELD}.{device.field}.efficiency")
