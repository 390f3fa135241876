"""Sharing each process's emissions out over its release points."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from factors.document import Document
from factors.engine.ledger.sums import add_up
from factors.results.amounts import Amount
from factors.results.figures import ZERO, Line, Released
from factors.results.inventory import Inventory


def share_out(document: Document, lines: Iterable[Line]) -> list[Released]:
    """Add up each release point's entries. What a point process fails to capture has no release point."""
    shares = {process.id: process.release_points for process in document.processes if process.release_points}
    feeding = [line for line in lines if line.process in shares and line.medium == "air"]
    ducted = {line.process for line in feeding if line.point_kg}
    grouped: dict[str, dict[tuple[Decimal, bool], list[Line]]] = {p.id: {} for p in document.release_points}
    for process, own in groupby(feeding, attrgetter("process")):
        entries = list(own)
        for point, percent in shares[process].items():
            if percent and point in grouped:
                grouped[point].setdefault((percent, process in ducted), []).extend(entries)
    released = []
    for point, by_share in grouped.items():
        amounts: dict[str, Amount] = {}
        for (percent, is_ducted), members in by_share.items():
            by_substance: dict[str, list[Line]] = defaultdict(list)
            for line in members:
                by_substance[line.substance].append(line)
            for code, entries in by_substance.items():
                share = _share(add_up(entries, "point" if is_ducted else "emitted"), percent)
                amounts[code] = amounts[code] + share if code in amounts else share
        released += [Released(point, code, amount) for code, amount in amounts.items() if amount.figure is not None]
    return released


def _share(amount: Amount, percent: Decimal) -> Amount:
    return amount if percent == 100 else amount.map(lambda kg: kg * percent / 100)


def by_release_point(document: Document, inventory: Inventory) -> dict[str, dict[str, Decimal]]:
    """Give kg by release point and substance. The first engine stored none, so its lines are shared out here."""
    released = share_out(document, inventory.lines) if inventory.released is None else inventory.released
    masses: dict[str, dict[str, Decimal]] = {point.id: {} for point in document.release_points}
    for each in released:
        masses[each.point][each.substance] = each.amount.figure or ZERO
    return masses
