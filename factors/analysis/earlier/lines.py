"""Redoing one process's frozen lines.

A line must be what today's engine gives, unless a correction covers it. Then it must follow from the record's own
inputs: by its own method, or from the frozen lines that it says it was built from.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import accumulate

from factors.analysis.causes import differ
from factors.base.errors import InputError
from factors.document.estimates import Fraction, OtherSource, UpperBound
from factors.engine.controls import ControlTrain
from factors.engine.estimates import estimated_substances
from factors.engine.events import EVENT, event_amounts
from factors.engine.factor_lines import FactorLines
from factors.engine.ledger.bounds import NONE, Masses, figure_of, less, smaller, times, total_of
from factors.engine.particles import CONDENSABLE, SIZED
from factors.engine.potential import potential_inputs
from factors.engine.process import ProcessResult, direct_estimates
from factors.engine.rollups import FLUORIDES
from factors.engine.substance_tree import Lines, has_figure
from factors.library.relations import ONE, VOC
from factors.results.figures import ROLL_UP, ZERO, Line, Status


def same_masses(first: Masses, second: Masses) -> bool:
    return not any(map(differ, first, second))


def same_figure(first: Line | None, second: Line | None) -> bool:
    if first is None or first.kg is None or second is None or second.kg is None:
        return not any(line and line.kg is not None for line in (first, second))
    return same_masses(figure_of(first), figure_of(second)) and not differ(first.event_kg, second.event_kg)


@dataclass
class FrozenProcess:
    actual: ProcessResult  # today's
    today: Lines
    frozen: Lines
    corrected: set[str]  # the substances of this process that a correction bears on
    frozen_actual: Lines | None = None  # given where `frozen` is the potential

    def wrong(self) -> Iterator[str]:
        """List the substances whose frozen figure neither today's engine nor a correction accounts for."""
        for code in self.today | self.frozen:
            line, now = self.frozen.get(code), self.today.get(code)
            is_right = same_figure(line, now) or self._has_unscaled_use(line)
            is_right = is_right or (self._is_covered(code) and self._follows(code))
            if not is_right or (line and not self._is_as_described(line, now)):
                yield code

    def _is_as_described(self, line: Line, now: Line | None) -> bool:
        """Check what the line says of itself: its status, its split, its factor, and the figure that it replaced."""
        code = line.substance
        if line.kg is None:
            return line.status is not Status.FIGURE
        if line.status is not Status.FIGURE or differ(line.kg, sum(figure_of(line)[:2], ZERO)):
            return False
        others = [other for other in (now, (self.frozen_actual or {}).get(code)) if other]
        if line.factor and all(line.factor != other.factor for other in others):
            own = self._factors.get(code)
            if not (line.factor == own.factor if own else line.method == "other-source"):
                return False
        if line.library_kg is not None and all(differ(line.library_kg, other.library_kg) for other in others):
            plant = self.actual.context.plant  # what it replaced was built or capped as the earlier engine did
            return bool(plant.relations.wholes(code)) or code in (*SIZED, VOC, FLUORIDES)
        return True

    @property
    def _is_scaled_under_control(self) -> bool:
        """The first engine did not scale up what is made before a required control. No rule reads that figure."""
        return bool(self.frozen_actual and self.actual.process.controls_enforceable and self.actual.direct)

    def _has_unscaled_use(self, line: Line | None) -> bool:
        now = self.today.get(line.substance) if line else None
        if not (line and now and line.kg is not None and now.kg is not None and self._is_scaled_under_control):
            return False
        return same_masses((line.event_kg or ZERO, *figure_of(line)[:2]), (now.event_kg or ZERO, *figure_of(now)[:2]))

    def _is_covered(self, code: str) -> bool:
        """A correction reaches what holds its substance, and the other parts of that. Metals ride on dust."""
        plant = self.actual.context.plant
        related = {code, *plant.relations.wholes(code)}
        if plant.library.substances[code].group == "metals":
            related.update(SIZED)
        return any(not related.isdisjoint((other, *plant.relations.wholes(other))) for other in self.corrected)

    def _follows(self, code: str) -> bool:
        line = self.frozen.get(code)
        if line is None or line.kg is None:
            return self._may_be_absent(code)
        if self.frozen_actual is not None and same_figure(line, self.frozen_actual.get(code)):
            usual = self.own.get(code)  # the potential is never less than the actual, nor than a plain factor gives
            if not usual or line.bound != "lower" or (usual.kg or ZERO) <= line.kg or line.built_from:
                return True
        if line.event_kg and all(differ(line.event_kg, kg) for kg in accumulate(reversed(self._events_in(line)))):
            return False
        if not line.event_kg and code in dict(self._events):
            return False
        routine, reads_use = self._routine(line), not self._is_scaled_under_control
        return any(
            same_masses(routine, masses if reads_use else (*masses[:2], routine[2])) for masses in self._workings(line)
        )

    def _may_be_absent(self, code: str) -> bool:
        """Only a correction gave it a figure: no method of its own does, and nor did it have one in the year."""
        if has_figure(self.own, code) or has_figure(self.frozen_actual or {}, code) or code in dict(self._events):
            return False
        is_marked = code in self.corrected or not self.corrected.isdisjoint(self.today[code].built_from)
        is_marked |= any(not has_figure(self.frozen, part) for part in self.today[code].built_from)
        return is_marked and (self._is_undetected(code) or code not in estimated_substances(self.actual.context))

    def _is_undetected(self, code: str) -> bool:
        return code in self.own and self.own[code].status is Status.BELOW_DETECTION

    @cached_property
    def _train(self) -> ControlTrain:
        if self.frozen_actual is None:
            return ControlTrain(self.actual.context)
        return potential_inputs(self.actual)[0]

    @cached_property
    def _factors(self) -> Lines:
        context = self._train.context
        with suppress(InputError):
            if context.source:
                factors = FactorLines(context, context.source, self._train)
                return factors.build(factors.unanswered)
        return {}

    @cached_property
    def own(self) -> Lines:
        """What each line's own factor or estimate gives, before any relation moves it."""
        return self._with_direct(self.actual.direct)

    def _with_direct(self, direct: Lines) -> Lines:
        if self.frozen_actual is not None:
            direct = potential_inputs(ProcessResult(self.actual.context, direct=direct))[1]
        estimated = estimated_substances(self.actual.context)
        return {code: line for code, line in self._factors.items() if code not in estimated} | direct

    @cached_property
    def _own_beside_factors(self) -> Lines:
        """What a measured process made before control is judged by its factors, which a correction may have moved."""
        plain = FrozenProcess(self.actual, {}, {}, set())
        return self._with_direct(direct_estimates(self.actual.context, plain._train, plain._factors))

    @cached_property
    def _events(self) -> list[tuple[str, Decimal]]:
        if self.frozen_actual is not None:
            return []
        return [(code, kg) for _, code, kg in event_amounts(self.actual.context)]

    def _weight(self, part: str, whole: str) -> Decimal | None:
        return ONE if part == whole else self.actual.context.plant.relations.wholes(part).get(whole)

    def _events_in(self, line: Line) -> list[Decimal]:
        holders = [line.substance, *(line.built_from if line.method == "upper-bound" else ())]
        found = []
        for code, kg in self._events:
            if any(self._weight(code, holder) for holder in holders):
                found.append(kg * (self._weight(code, line.substance) or ONE))
        return found

    def _as_event(self, kg: Decimal) -> Masses:
        return *self._train.placed(kg), kg

    def _routine(self, line: Line) -> Masses:
        return less(figure_of(line), self._as_event(line.event_kg or ZERO))

    def _workings(self, line: Line) -> Iterator[Masses]:
        """Give each figure that the line could have, by what it says of itself."""
        for masses in self._starts(line):
            yield masses
            if line.bound in ("upper", "mixed"):
                yield from self._capped(line, masses)
            if line.bound in ("lower", "mixed") and len(line.built_from) == 1:
                yield from self._raised(line, masses)

    def _parts(self, line: Line) -> list[Masses]:
        named = [(self.frozen.get(code), self._weight(code, line.substance)) for code in line.built_from]
        return [times(self._routine(part), weight) for part, weight in named if part and weight]

    def _starts(self, line: Line) -> Iterator[Masses]:
        code, context = line.substance, self.actual.context
        estimate = estimated_substances(context).get(code, (0, None))[1]
        if isinstance(estimate, Fraction | UpperBound):
            yield from self._shares(line, estimate)
        elif isinstance(estimate, OtherSource):
            yield from self._of_other_source(line, estimate)
        elif line.method == EVENT and not has_figure(self.own, code):
            earlier = sum(self._events_in(line), ZERO) - (line.event_kg or ZERO)  # already in its parts
            yield total_of([*self._parts(line), self._as_event(earlier)])
        elif line.method == ROLL_UP and (estimate is None or self._is_undetected(code)):
            yield from self._built(line)
        else:
            for lines in (self.own, self._own_beside_factors):
                if has_figure(lines, code):
                    yield figure_of(lines[code])

    def _built(self, line: Line) -> Iterator[Masses]:
        """A sum of all its parts that have figures, or the rest of a whole that is split in two."""
        relations = self.actual.context.plant.relations
        held = {
            code
            for code in self.frozen
            if any(link.relation.whole == line.substance for link in relations.links(code))
            and (code not in SIZED or code.endswith("-FIL"))
            and has_figure(self.frozen, code)
            and self.frozen[code].method != EVENT
        }
        if held and (held <= set(line.built_from) or line.bound in ("lower", "mixed")):
            yield total_of([times(self._routine(self.frozen[c]), self._weight(c, line.substance) or ONE) for c in held])
        if line.substance == CONDENSABLE and line.bound in ("upper", "mixed"):  # summed before its parts were capped
            yield total_of([masses for code in held for masses in self._plain(code)])
        for relation in (link.relation for link in relations.links(line.substance) if link.relation.splits):
            whole, other = self.frozen.get(relation.whole), next(c for c in relation.parts if c != line.substance)
            if whole and has_figure(self.frozen, other):
                total, taken = self._routine(whole), self._routine(self.frozen[other])
                yield times(total, 1 - sum(taken[:2]) / sum(total[:2], ZERO)) if any(total[:2]) else NONE

    def _shares(self, line: Line, estimate: Fraction | UpperBound) -> Iterator[Masses]:
        """The share is today's. The whole may have been moved after the share was taken."""
        now = self.today.get(line.substance)
        code = line.built_from[0] if line.built_from else ""
        if not (now and now.built_from == (code,) and has_figure(self.frozen, code)):
            return
        share = ONE
        if isinstance(estimate, Fraction):
            share = (estimate.percent or ZERO) / 100
            if estimate.percent is None and (whole := sum(self._routine(self.today[code])[:2], ZERO)):
                share = sum(self._routine(now)[:2], ZERO) / whole
        yield times(self._routine(self.frozen[code]), share)
        yield from (times(masses, share) for masses in self._starts(self.frozen[code]) if code != line.substance)

    def _of_other_source(self, line: Line, estimate: OtherSource) -> Iterator[Masses]:
        if now := self.today.get(line.substance):
            yield self._routine(now)
        context = self._train.context
        with suppress(InputError):
            source = context.plant.library.source(estimate.source)
            if found := FactorLines(context, source, ControlTrain(context)).build().get(line.substance):
                yield figure_of(found)

    def _capped(self, line: Line, own: Masses) -> Iterator[Masses]:
        plant = self.actual.context.plant
        dust = SIZED if plant.library.substances[line.substance].group == "metals" else ()
        for code in (*plant.relations.wholes(line.substance), *dust):
            if has_figure(self.frozen, code):
                whole = self.frozen[code]
                for most in (self._routine(whole), *self._plain(code)):
                    point, fugitive, _ = smaller(own, most)
                    yield point, own[1] if whole.outlet_only else fugitive, own[2]

    def _plain(self, code: str) -> list[Masses]:
        return [figure_of(self.own[code])] if has_figure(self.own, code) else []

    def _raised(self, line: Line, own: Masses) -> Iterator[Masses]:
        for part in self._parts(line):
            if sum(part[:2]) > sum(own[:2]):
                yield part[0], part[1], max(part[2], own[2])
