"""The corrections that each engine made, and which of them bear on a plant."""

import csv
from functools import cache
from typing import Literal

from factors.analysis.correction_signs import SIGNS, Place, entries, present
from factors.base.schema import DATA_DIR, StrictModel, read_yaml
from factors.engine.context import Plant
from factors.results.inventory import Inventory


class Correction(StrictModel):
    """The fields are explained in data/corrections.yaml."""

    id: str
    engine: int
    words: str
    moves: str
    marks: tuple[str, ...] = ()
    signs: tuple[str, ...] = ()
    substances: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    apart_from: tuple[str, ...] = ()
    verdicts_only: bool = False
    explains: Literal["", "threshold", "limit"] = ""

    @property
    def cause(self) -> str:
        return f"A correction to the calculator: {self.words}"

    def __str__(self) -> str:
        return f"{self.words} It can move: {self.moves}."


@cache
def all_corrections() -> tuple[Correction, ...]:
    return tuple(Correction.model_validate(entry) for entry in read_yaml(DATA_DIR / "corrections.yaml"))


def corrections_since(engine: str) -> list[Correction]:
    """List what has been corrected since an engine. One that was never released has none."""
    corrections = all_corrections()
    if engine not in {str(correction.engine - 1) for correction in corrections}:
        return []
    return [correction for correction in corrections if correction.engine > int(engine)]


@cache
def _codes_in(table: str) -> frozenset[str]:
    with (DATA_DIR / "substances" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return frozenset(row["code"] for row in csv.DictReader(file))


def _places(correction: Correction, plant: Plant, today: Inventory) -> set[Place]:
    marks = set(correction.marks)
    places = {(line.process, line.substance) for line in entries(today) if not marks.isdisjoint(line.adjusted_by)}
    for sign in [SIGNS[name] for name in correction.signs] or ([] if marks else [present]):
        places.update(sign(plant, today))
    only = set(correction.substances).union(*map(_codes_in, correction.tables))
    return {place for place in places if (not only or place[1] in only) and place[1] not in correction.apart_from}


def bearing_on(plant: Plant, today: Inventory, engine: str) -> dict[Correction, set[Place]]:
    """Give the corrections since `engine` that bear on today's results, each with where it does."""
    found = {correction: _places(correction, plant, today) for correction in corrections_since(engine)}
    return {correction: places for correction, places in found.items() if places}
