"""Which of a process's lines go to EPA, under which codes, so that nothing is counted twice."""

from collections import defaultdict
from decimal import Decimal

from factors.checks.wording import some_of
from factors.engine.ledger.building import FLOOR
from factors.engine.particles import CONDENSABLE, SIZED
from factors.engine.rollups import HF
from factors.engine.substance_tree import Lines, parent_substances, total_kg
from factors.formats.exports.codes import epa_codes
from factors.formats.exports.subject import Subject
from factors.results.figures import ZERO, Line

_ALL_OF_IT = Decimal("0.999999")
_BESIDE_THEIR_PARTS = {"VOC", CONDENSABLE, *SIZED}
_SENT_AS = {
    "lower": "a floor, as more may be emitted",
    "upper": "an upper bound, as less may be emitted",
    "mixed": "an approximation, as more or less may be emitted",
}


def pollutant_code(subject: Subject, code: str) -> str:
    """EPA's code for a substance outside our table is its CAS number without dashes, if it has one at all."""
    substance = subject.library.substances[code]
    return substance.epa_code if code in subject.library.substances else substance.cas.replace("-", "")


def _groups_of(subject: Subject, code: str) -> dict[str, Decimal]:
    """Give the groups and elements that count a substance, with the share of its mass that each counts."""
    if not subject.inventory.has_ceilings:
        return {whole: Decimal(1) for whole in subject.library.substances.containing(code) if whole != "VOC"}
    weights = subject.plant.relations.wholes(code)
    wholes = parent_substances(subject.plant, code)
    return {whole: weights[whole] for whole in wholes if whole not in _BESIDE_THEIR_PARTS}


def _has_figure(subject: Subject, line: Line) -> bool:
    """A floor of zero would be read as no emissions. One that only repeats its parts is sent if EPA needs it."""
    is_optional = FLOOR in line.adjusted_by and line.substance not in subject.program.headline
    if is_optional and line.bound == "lower" and all(pollutant_code(subject, part) for part in line.built_from):
        return False
    return line.kg is not None and not (subject.inventory.has_ceilings and not line.kg and line.bound == "lower")


def _settle_groups(subject: Subject, sent: Lines, left_out: list[tuple[Line, str]]) -> None:
    """Keep either a group or its members. The narrowest groups are settled first."""
    groups = {code: _groups_of(subject, code) for code in sent}
    for code in sorted(
        {group for found in groups.values() for group in found}, key=lambda c: (-len(groups.get(c, ())), c)
    ):
        members = [line for line in sent.values() if code in groups[line.substance]]
        if code not in sent or not members:
            continue
        whole_kg = sent[code].kg or ZERO
        members_kg = sum(((line.kg or ZERO) * groups[line.substance][code] for line in members), ZERO)
        if code in epa_codes()["sent_with_parts"]:
            if whole_kg < members_kg or sent[code].built_from == (HF,):
                left_out.append((sent.pop(code), "it is only the fluorine in the hydrogen fluoride, which is sent"))
            elif whole_kg < total_kg(members):
                left_out.append(
                    (sent.pop(code), "EPA refuses a figure below that for hydrogen fluoride, which is sent")
                )
        elif members_kg >= whole_kg * _ALL_OF_IT:
            left_out.append((sent.pop(code), "its members are sent in its place"))
        elif code in epa_codes()["members_replace"]:
            rest = subject.program.mass(whole_kg - members_kg)
            left_out.append((sent.pop(code), f"EIS takes only its members, and they come to {rest} less"))
        else:
            reason = f"it is inside {subject.name(code)}, which is sent"
            left_out += [(sent.pop(member.substance), reason) for member in members]


def choose_lines(subject: Subject, lines: Lines) -> tuple[Lines, list[tuple[Line, str]]]:
    """Give the lines to send, and each other line that has a figure or lacks one, with the reason."""
    sent = {code: line for code, line in lines.items() if _has_figure(subject, line) and pollutant_code(subject, code)}
    left_out: list[tuple[Line, str]] = []
    for code, line in lines.items():
        if _has_figure(subject, line) and code not in sent:
            whole = next((whole for whole in parent_substances(subject.plant, code) if whole in sent), "")
            inside = f"; it is inside {subject.name(whole)}" if whole else ""
            left_out.append((line, f"EPA has no current code for it{inside}"))
        elif (line.status.is_gap or line.kg is not None) and code not in sent and pollutant_code(subject, code):
            left_out.append(
                (
                    line,
                    "only parts of it are known"
                    if line.kg
                    else "there is no figure for it, which is not the same as zero",
                )
            )
    _settle_groups(subject, sent, left_out)
    return sent, left_out


def omissions(subject: Subject) -> list[str]:
    grouped: dict[tuple[str, str], list[Line]] = defaultdict(list)
    inexact: dict[tuple[str, str], list[str]] = defaultdict(list)
    unlisted: set[str] = set()
    for lines in subject.air_lines.values():
        sent, left_out = choose_lines(subject, lines)
        unlisted |= {code for code in sent if code not in subject.library.substances}
        for line, reason in left_out:
            # A whole that is only the sum of its known parts holds nothing that they do not.
            if not (FLOOR in line.adjusted_by and not pollutant_code(subject, line.substance)):
                grouped[line.substance, reason].append(line)
        for code, line in sent.items():
            if line.bound and subject.inventory.has_ceilings:
                inexact[code, line.bound].append(line.process)
    notes = []
    for (code, reason), found in grouped.items():
        mass = "" if found[0].kg is None else f", {subject.program.mass(total_kg(found))},"
        notes.append(f"{subject.name(code)}{mass} is left out for {some_of([f.process for f in found])}: {reason}.")
    for (code, bound), processes in inexact.items():
        notes.append(f"{subject.name(code)} for {some_of(processes)} is sent as {_SENT_AS[bound]}.")
    notes.sort(key=str.casefold)
    notes += [f"{code} is sent under its CAS number. Check that EPA lists it." for code in sorted(unlisted)]
    if subject.document.discharges or subject.document.transfers:
        notes.append("Discharges to water and land, and transfers, are left out: EIS takes only emissions to air.")
    return notes
