"""Several rows for one substance. Where more than one could apply, the operator is asked which does."""

import re
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable
from decimal import Decimal
from itertools import combinations

from factors.formats.webfire.entries import Entry
from factors.library.formulas import parse_condition
from factors.results.figures import Status
from factors.units.parsing import parse_factor_unit

MAX_RIVALS = 100
_LABEL_LENGTH = 300
_NUDGE = Decimal("1e-9")


def _both_can_hold(first: str, second: str) -> bool:
    """Try two conditions on one variable at, and either side of, each number in them."""
    if not first or not second:
        return True
    one, other = parse_condition(first), parse_condition(second)
    if len(names := one.variables | other.variables) != 1 or re.search(r"[-+*/^,]|\w\(", first + second):
        return True
    edges = map(Decimal, re.findall(r"(?<![\w.])[0-9]*\.?[0-9]+(?:[eE][0-9]{1,2})?", f"{first} {second}"))
    probes = (dict.fromkeys(names, edge + step) for edge in edges for step in (-_NUDGE, 0, _NUDGE))
    return any(one.evaluate(values) and other.evaluate(values) for values in probes)


def _clash(first: Entry, second: Entry) -> bool:
    """Rows per tonne and per unit of heat are one factor twice, unless they say that they apply differently."""
    one, other = first.factor, second.factor
    if not _both_can_hold(one.when, other.when):
        return False
    same_kind = parse_factor_unit(one.unit)[1].dimension == parse_factor_unit(other.unit)[1].dimension
    applications = {first.row.applicability, second.row.applicability} - {""}
    return same_kind or one.activity != other.activity or len(applications) > 1


def _any_clash(entries: Iterable[Entry]) -> bool:
    return any(_clash(first, second) for first, second in combinations(entries, 2))


def _amount(entry: Entry) -> object:
    factor = entry.factor
    mass, per = parse_factor_unit(factor.unit)
    size = (factor.value, factor.unit) if factor.constant is None else f"{factor.constant * mass.scale / per.scale:.8e}"
    return size, per.dimension, factor.when, factor.activity


def without_repeats(entries: list[Entry], reasons: dict[str, str]) -> list[Entry]:
    """Drop rows that add nothing, noting why by factor id. Of equal rows, the best rated stays."""
    figures = [entry for entry in entries if entry.factor.status is Status.FIGURE] or entries[:1]
    for entry in entries:
        if entry.factor.status is not Status.FIGURE and entry is not figures[0]:
            reasons[entry.row.factor_id] = f"It has no value, and factor {figures[0].row.factor_id} covers it."
    if len(figures) == 1:
        return figures
    # Where there is a choice to make, equal rows for different cases all stay, so that each case can be chosen.
    for by_case in (False, True):
        kept: dict[object, Entry] = {}
        repeats = {}
        for entry in sorted(figures, key=lambda entry: entry.factor.rating):
            first = kept.setdefault((_amount(entry), by_case and entry.row.applicability), entry)
            if first is not entry:
                repeats[entry.row.factor_id] = f"It repeats the value of factor {first.row.factor_id}."
        if len(kept) > MAX_RIVALS:
            reasons |= dict.fromkeys((e.row.factor_id for e in figures), "It has too many rivals to choose between.")
            return []
        if not _any_clash(kept.values()):
            break
    reasons |= repeats
    return list(kept.values())


def _differences(entries: list[Entry], describe: Callable[[Entry], str]) -> list[str]:
    """Give each row's sentences that the others do not all share."""
    texts = [re.split(r"(?<=[a-z)]{2}\.) ", describe(entry)) for entry in entries]
    shared = set(texts[0]).intersection(*texts)
    return [" ".join(part for part in text if part not in shared).strip()[:_LABEL_LENGTH] for text in texts]


def _labels(entries: list[Entry]) -> list[str]:
    several_bases = len({entry.factor.activity for entry in entries}) > 1
    labels = [
        f"Per {entry.basis}. {text}".strip() if several_bases else text or "None of the other cases"
        for entry, text in zip(entries, _differences(entries, lambda entry: entry.row.applicability), strict=True)
    ]
    cases = defaultdict(list)
    for label, entry in zip(labels, entries, strict=True):
        cases[label].append(entry)
    if not any(map(_any_clash, cases.values())):
        return labels
    return [
        f"{entry.factor.value} {entry.factor.unit.replace('_', ' ')} of {entry.basis}"
        f"{f', where {entry.factor.when}' if entry.factor.when else ''} "
        f"(factor {entry.row.factor_id}, rated {entry.factor.rating}). {text}".strip()
        for entry, text in zip(entries, _differences(entries, lambda entry: entry.factor.note), strict=True)
    ]


def offer_choice(entries: list[Entry]) -> tuple[str, dict[int, str]] | None:
    """If the rows are rivals, make each depend on a choice, and give that parameter's name and options.

    The name comes from the options. So substances with the same cases share one question, and an answer
    given before the options changed is refused instead of meaning something else.
    """
    if not _any_clash(entries):
        return None
    labels = _labels(entries)
    numbers = {label: number for number, label in enumerate(sorted(set(labels)), start=1)}
    name = f"case_{zlib.crc32(repr(numbers).encode()):08x}"
    for entry, label in zip(entries, labels, strict=True):
        chosen, own = f"{name} == {numbers[label]}", entry.factor.when
        entry.factor = entry.factor.model_validate(
            entry.factor.model_dump() | {"when": f"{chosen} and ({own})" if own else chosen}
        )
    return name, {number: label for label, number in numbers.items()}
