"""Potential to emit beside actual emissions, with fugitives, before and after limits on the whole facility."""

from collections.abc import Iterator

from factors.document.regulatory import ALL_HAPS
from factors.engine.permit import HAP_NAMES
from factors.programs import ThresholdCriterion
from factors.results.compliance import Potential
from factors.results.figures import Bound, combined_bound
from factors.rules.thresholds import RuleInputs, measures
from factors.rules.thresholds.inputs import Measured


def _bound(designed: Measured, capped: Measured) -> Bound:
    if capped.value == capped.cap:
        return ""
    return combined_bound(["lower" if designed.gaps else "", "upper" if designed.upper_bound else ""])


def potentials(inputs: RuleInputs) -> Iterator[Potential]:
    if not inputs.potential:
        return
    plant, everything = inputs.plant, ThresholdCriterion(measure="potential", limit="1 kg")
    substances, year = plant.library.substances, plant.document.year
    for code in dict.fromkeys([*plant.program.headline, *(code for code in inputs.caps if code not in HAP_NAMES)]):
        if code in inputs.present:
            designed = measures.designed_potential(inputs, everything, code)
            if not designed.working:
                continue
            is_hap = substances[code].is_hap(year)
            capped = (measures.potential_hap if is_hap else measures.potential)(inputs, everything, code)
            actual = measures.actual(inputs, everything, code).value
            cap = measures.hap_cap(inputs, code) if is_hap else inputs.caps.get(code)
            yield Potential(code, plant.name(code), actual, designed.value, capped.value, cap, _bound(designed, capped))
    if any(inputs.potential_haps):
        designed, capped = measures.designed_hap(inputs, everything, ""), measures.potential_hap(inputs, everything, "")
        actual, cap = measures.actual_hap_kg(inputs, ""), inputs.caps.get(ALL_HAPS)
        yield Potential(
            ALL_HAPS, HAP_NAMES[ALL_HAPS], actual, designed.value, capped.value, cap, _bound(designed, capped)
        )
