"""Adding a plant's lines up by substance."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import attrgetter

from factors.engine.context import Plant
from factors.engine.process import ProcessResult
from factors.engine.substance_tree import parent_substances
from factors.engine.uncertainty import add_uncertainty
from factors.results.figures import ZERO, Line, Medium, Status, Total, combined_bound

_STATUS_ORDER = list(Status)
_MASSES = [attrgetter(name) for name in ("kg", "point_kg", "fugitive_kg")]
_MEDIA = ("air", "water", "land")


def _total(plant: Plant, code: str, medium: Medium, lines: list[Line], unfinished: list[str]) -> Total:
    substance = plant.library.substances[code]
    known = [line for line in lines if line.kg is not None]
    status = Status.FIGURE if known else min({line.status for line in lines}, key=_STATUS_ORDER.index)
    total = Total(code, substance.name, medium, status, hap=substance.is_hap(plant.document.year))
    total.missing = [line.process for line in lines if line.kg is None and line.status.is_gap] + unfinished
    if known:
        total.kg, total.point_kg, total.fugitive_kg = (sum(map(mass, known), ZERO) for mass in _MASSES)
        total.bound = combined_bound([*{line.bound for line in lines}, "lower" if total.missing else ""])
        add_uncertainty(total, known, plant.program.uncertainty)
    return total


def display_order(plant: Plant, code: str) -> tuple[int, str]:
    headline = plant.program.headline
    return headline.index(code) if code in headline else len(headline), plant.name(code).casefold()


def add_up(plant: Plant, results: Sequence[ProcessResult], other_lines: Iterable[Line] = ()) -> list[Total]:
    grouped: dict[tuple[str, Medium], list[Line]] = defaultdict(list)
    for lines in (*(result.lines.values() for result in results), other_lines):
        for line in lines:
            grouped[line.substance, line.medium].append(line)
    empty = [result for result in results if not result.finished and not result.lines]
    totals = []
    for (code, medium), members in grouped.items():
        unfinished = [result.process.id for result in empty if medium == "air" and result.may_emit(code)]
        total = _total(plant, code, medium, members, unfinished)
        total.part_of = next((whole for whole in parent_substances(plant, code) if (whole, medium) in grouped), "")
        totals.append(total)
    return sorted(totals, key=lambda total: (_MEDIA.index(total.medium), display_order(plant, total.substance)))
