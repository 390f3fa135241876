"""What moves when a signed year is calculated again with revised factors or rules."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from factors.analysis.causes import Causes, differ
from factors.analysis.correction_causes import Subject
from factors.base.errors import InputError
from factors.base.schema import Number, StrictModel
from factors.calculation import calculate
from factors.document import Document
from factors.frozen import FrozenBasis
from factors.library import Library
from factors.programs import Program
from factors.results.figures import Total
from factors.results.inventory import Inventory
from factors.units.display import figure, listing
from factors.units.percentages import change_text, percent_change

NO_FIGURE = "No figure"
_REACHED = {"Tripped", "Yes", "Exceeded"}


class Move(StrictModel):
    kind: Literal["verdict", "basis", "emissions", "potential", "fee"]
    what: str
    before: str
    after: str
    causes: tuple[str, ...]
    before_value: Number | None = None  # with after_value, unrounded and in `unit`
    after_value: Number | None = None
    unit: str = ""

    @property
    def percent(self) -> Decimal | None:
        return percent_change(self.before_value, self.after_value)

    @property
    def change(self) -> str:
        return change_text(self.percent, 3)


class _Standing(NamedTuple):
    words: str
    substance: str = ""  # where it rests on one
    is_quiet: bool = False  # no different from not being listed
    about: Subject = "threshold"


def _about(program: Program, year: int) -> dict[str, Subject]:
    kinds: dict[str, Subject] = {"potential-hap": "hazardous", "co2e": "gases"}
    return {
        rule.id: kinds[test.measure] for rule in program.rules(year) for test in rule.tests if test.measure in kinds
    }


def _standings(
    inventory: Inventory, about: dict[str, Subject], library: Library
) -> Iterator[tuple[tuple[object, ...], str, _Standing]]:
    """List each judgement in an inventory: what identifies it, its name, and how it came out."""
    for verdict in inventory.thresholds:
        code = verdict.substance or ""
        name = f"{verdict.name}: {inventory.names.get(code, code)}" if code else verdict.name
        is_listed = code and about.get(verdict.rule) == "hazardous"  # any form of the pollutant can stand for it
        yield (
            ("rule", verdict.rule, (is_listed and library.substances[code].hap) or code),
            name,
            _Standing(
                verdict.status.capitalize(), code, verdict.status == "below", about.get(verdict.rule, "threshold")
            ),
        )
    compliance = inventory.compliance
    for found in compliance.conclusions:
        yield ("conclusion", found.name), found.name, _Standing(found.answer)
    for limit in compliance.limits:
        name = f"Permit limit: {limit.label}"
        yield (
            ("limit", limit.index, limit.label),
            name,
            _Standing(limit.status.capitalize(), limit.substance, about="limit"),
        )
    for needed in compliance.kiln_rule.requirements if compliance.kiln_rule else ():
        yield (
            ("kiln", needed.label),
            f"Kiln standard: {needed.label}",
            _Standing(needed.status.capitalize(), about="limit"),
        )


def _verdict_moves(before: Inventory, after: Inventory, causes: Causes) -> Iterator[Move]:
    about = _about(causes.program, causes.document.year)
    old, new = (
        {key: (name, standing) for key, name, standing in _standings(side, about, causes.library)}
        for side in (before, after)
    )
    absent = ("", _Standing("Not tested", is_quiet=True))
    for key, (name, either) in (old | new).items():
        was, now = old.get(key, absent)[1], new.get(key, absent)[1]
        if was.words != now.words and not (was.is_quiet and now.is_quiet):
            why = causes.of_verdict(
                either.substance, either.about, is_doubt=_REACHED.isdisjoint((was.words, now.words))
            )
            yield Move(kind="verdict", what=name, before=was.words, after=now.words, causes=why)
    for codes, was_said, now_said in (
        (set(after.reportable) - set(before.reportable), "Not reportable", "Reportable"),
        (set(before.reportable) - set(after.reportable), "Reportable", "Not reportable"),
    ):
        if codes and not causes.program.reports_everything:
            names = listing(sorted((before.names | after.names).get(code, code) for code in codes))
            yield Move(kind="verdict", what=names, before=was_said, after=now_said, causes=causes.of_verdict(""))


def _state(total: Total | None) -> tuple[object, ...]:
    return (total.status, total.bound) if total else ()


def _mass(total: Total | None, program: Program, digits: int, with_fugitive: bool) -> str:
    if total is None or total.kg is None:
        return total.status.label if total else NO_FIGURE
    text = f"{total.amount.cell(lambda kg: figure(program.in_mass_unit(kg), digits))} {program.mass_label}"
    if with_fugitive:
        text += f" ({figure(program.in_mass_unit(total.fugitive_kg or Decimal(0)), digits)} fugitive)"
    return text


def _total_moves(
    kind: Literal["emissions", "potential"], before: list[Total], after: list[Total], causes: Causes
) -> Iterator[Move]:
    old, new = ({(total.substance, total.medium): total for total in side} for side in (before, after))
    program = causes.program
    for key, either in (new | old).items():
        was, now = old.get(key), new.get(key)
        masses = [total.kg if total else None for total in (was, now)]
        only_split = bool(was and now and not differ(*masses) and differ(was.fugitive_kg, now.fugitive_kg))
        # A later engine lists many more gaps, and marks more figures. Neither changes what was reported.
        is_alike = _state(was) == _state(now) or causes.signed.engine != causes.today.engine
        if is_alike and not differ(*masses) and not only_split:
            continue
        for digits in (4, 7, 14):  # as few as show the difference
            texts = [_mass(total, program, digits, only_split) for total in (was, now)]
            if texts[0] != texts[1]:
                break
        values = [None if kg is None else program.in_mass_unit(kg) for kg in masses]
        yield Move(
            kind=kind,
            what=f"{either.name} to {either.medium}" if kind == "emissions" else f"{either.name}, potential to emit",
            before=texts[0],
            after=texts[1],
            causes=causes.of_total(*key, potential=kind == "potential"),
            before_value=values[0],
            after_value=values[1],
            unit=program.mass_label,
        )


def _fee_moves(before: Inventory, after: Inventory, causes: Causes) -> Iterator[Move]:
    fees = [before.compliance.fee, after.compliance.fee]
    totals = [fee.total if fee else None for fee in fees]
    if differ(*totals):
        unit = next(fee.currency for fee in reversed(fees) if fee)
        was, now = (NO_FIGURE if total is None else f"{total:,.2f} {unit}" for total in totals)
        yield Move(
            kind="fee",
            what="Estimated fee",
            before=was,
            after=now,
            causes=causes.of_fee(),
            before_value=totals[0],
            after_value=totals[1],
            unit=unit,
        )


def moves_since(
    document: Document, basis: FrozenBasis, signed: Inventory, library: Library, program: Program
) -> list[Move]:
    """Calculate again, and list what differs from what was signed. Raises InputError if it no longer calculates."""
    today = calculate(document, library, program, basis.previous, latest_year=basis.latest_year)
    if today.input_errors:
        first = today.input_errors[0]
        raise InputError(f"Process {first.process}: {first.message}" if first.process else first.message)
    causes = Causes(document, basis, signed, library, program, today)
    return [
        *_verdict_moves(signed, today, causes),
        # A tonnage typed for one basis is wrong for another, even where no figure moves.
        *(
            Move(kind="basis", what=f"What the activity of {process} measures", before=was, after=now, causes=(why,))
            for process, was, now, why in causes.changed_bases()
        ),
        *_total_moves("emissions", signed.totals, today.totals, causes),
        *_total_moves("potential", signed.potential_totals, today.potential_totals, causes),
        *_fee_moves(signed, today, causes),
    ]
