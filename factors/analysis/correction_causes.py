"""Saying which corrections moved a figure or a verdict since an earlier engine."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from factors.analysis.correction_signs import Place
from factors.analysis.corrections import Correction, bearing_on, corrections_since
from factors.engine.context import Plant
from factors.engine.particles import SIZED
from factors.engine.permit import HAP_NAMES
from factors.results.inventory import Inventory

Subject = Literal["threshold", "hazardous", "gases", "limit", "fee"]
_GASES = ("CO2",)


@dataclass
class CorrectionCauses:
    plant: Plant
    signed: Inventory
    today: Inventory

    @cached_property
    def _bearing(self) -> dict[Correction, set[Place]]:
        return bearing_on(self.plant, self.today, self.signed.engine)

    @cached_property
    def causes(self) -> set[str]:
        return {correction.cause for correction in corrections_since(self.signed.engine)}

    def _where(self, is_wanted: Callable[[Correction, str, str], bool]) -> tuple[str, ...]:
        found = (each for each, places in self._bearing.items() if any(is_wanted(each, *place) for place in places))
        return tuple(correction.cause for correction in found)

    def _general(self, about: str) -> tuple[str, ...]:
        return tuple(each.cause for each in corrections_since(self.signed.engine) if each.explains == about)

    def of_figure(self, process: str, code: str, built_from: Collection[str]) -> tuple[str, ...]:
        """Look to the line itself; failing that, to what it is built from; then to its wholes and their parts."""
        wholes = self.plant.relations.wholes
        dust = SIZED if self.plant.library.substances[code].group == "metals" else ()
        near = {code, *wholes(code), *dust}
        for is_related in (code.__eq__, built_from.__contains__, lambda c: not near.isdisjoint((c, *wholes(c)))):
            if found := self._moving(process, is_related):
                return found
        return ()

    def _moving(self, process: str, is_related: Callable[[str], bool]) -> tuple[str, ...]:
        return self._where(lambda each, at, code: not each.verdicts_only and at == process and is_related(code))

    def of_certainty(self, process: str, code: str) -> tuple[str, ...]:
        """Say why a figure that has not moved is marked differently, or why a gap is now listed."""
        found = self._where(lambda each, at, c: each.verdicts_only and bool(at) and process in ("", at) and c == code)
        return found or self._general("threshold")

    def of_verdict(self, code: str, about: Subject, *, is_doubt: bool) -> tuple[str, ...]:
        plant = self.plant

        def counts(other: str) -> bool:
            if code and code not in HAP_NAMES:
                return code in (other, *plant.relations.wholes(other))
            if about == "gases":
                return other in _GASES
            return not other or plant.listed_haps(other) != () if about == "hazardous" or code else True

        def is_cause(each: Correction, process: str, other: str) -> bool:
            return not each.explains and (is_doubt or not each.verdicts_only) and counts(other)

        found = self._where(is_cause)
        return (*self._general("limit" if about == "limit" else "threshold"), *found) if is_doubt else found
