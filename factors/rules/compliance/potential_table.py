"""Potential to emit beside actual emissions, with fugitives, before and after limits on the whole facility."""

from collections.abc import Iterator
from decimal import Decimal

from factors.document.regulatory import ALL_HAPS
from factors.engine.ledger.sums import Subject, hazardous, substance
from factors.engine.permit import HAP_NAMES
from factors.programs import ThresholdCriterion
from factors.results.amounts import Amount
from factors.results.compliance import Potential
from factors.rules.thresholds import RuleInputs
from factors.rules.thresholds.emission_measures import cap_on, hap_cap, is_kept, potential_hap


def _row(inputs: RuleInputs, code: str, subject: Subject, capped: Amount, cap: Decimal | None) -> Potential:
    actual, designed = inputs.ledger.amount(subject), inputs.potential_ledger.amount(subject)
    figures = actual.figure, designed.figure, capped.figure if designed.figure is not None else None
    return Potential(code, subject.name, *figures, cap, capped.bound, actual, designed, capped)


def potentials(inputs: RuleInputs) -> Iterator[Potential]:
    plant, ledger = inputs.plant, inputs.potential_ledger
    for code in dict.fromkeys([*plant.program.headline, *(code for code in inputs.caps if code not in HAP_NAMES)]):
        subject = substance(plant, code)
        if code in ledger.by_substance and (
            (amount := ledger.amount(subject)).figure is not None or amount.at_most != 0
        ):
            cap = hap_cap(inputs, code) if plant.listed_haps(code) else cap_on(inputs, code)
            yield _row(
                inputs, code, subject, amount.capped(cap) if cap and is_kept(inputs, subject, cap) else amount, cap
            )
    if ledger.listed_haps() or ledger.has_unidentified:
        subject, capped = hazardous(plant), ledger.amount(hazardous(plant))
        if inputs.caps:
            capped = potential_hap(inputs, ThresholdCriterion(measure="potential", limit="1 kg"), "").amount
        yield _row(inputs, ALL_HAPS, subject, capped, inputs.caps.get(ALL_HAPS))
