"""Sharing each process's emissions out over its release points."""

from decimal import Decimal

from factors.document import Document
from factors.results.figures import ZERO
from factors.results.inventory import Inventory


def by_release_point(document: Document, inventory: Inventory) -> dict[str, dict[str, Decimal]]:
    """Give kg by release point and substance. What a point process fails to capture has no release point."""
    shares = {process.id: process.release_points for process in document.processes}
    ducted = {line.process for line in inventory.lines if line.point_kg}
    released: dict[str, dict[str, Decimal]] = {point.id: {} for point in document.release_points}
    for line in inventory.lines:
        kg = line.point_kg if line.process in ducted else line.kg
        for point, percent in shares.get(line.process, {}).items():
            if kg is not None and point in released:
                released[point][line.substance] = released[point].get(line.substance, ZERO) + kg * percent / 100
    return released
