"""Indicative uncertainty. Errors that share a cause add up; independent ones add in quadrature."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Context, Decimal
from functools import lru_cache
from operator import attrgetter

from factors.engine.methods.catalogue import METHODS
from factors.library import Factor
from factors.programs.conventions import UncertaintyBands
from factors.results.figures import FACTOR_METHOD, ZERO, Band, Line, Total
from factors.units.display import rounded

_WEAK_RATINGS = ("D", "E", "U")
_SHARE = Context(prec=20)  # drops the rounding noise that would make equal mixtures look different
_KG = attrgetter("kg")
_MEASURED = METHODS["stack-test"]


def factor_band(factor: Factor, value: Decimal, bands: UncertaintyBands) -> Band:
    # Processes that use the same row of the same table share its error, whichever source lists it.
    group, weak = f"{factor.citation}|{factor.substance}|{factor.value}", factor.rating in _WEAK_RATINGS
    if value and factor.low is not None and factor.high is not None and factor.low <= value <= factor.high:
        minus, plus = (rounded(100 * abs(end - value) / value, 4) for end in (factor.low, factor.high))
        return Band(minus, plus, "the source's published range", "emission-factor", group, weak)
    return METHODS[FACTOR_METHOD].band(bands, group, weak=weak)


def _causes(band: Band, kg: Decimal) -> Iterator[tuple[Band, Decimal]]:
    if band.parts:
        yield from ((part, kg * share) for part, share in band.parts)
    else:
        yield band, kg


def _spread(causes: Iterable[tuple[Band, Decimal]]) -> tuple[Decimal, Decimal]:
    """Give the kg below and above."""
    minus: dict[str, Decimal] = defaultdict(Decimal)
    plus: dict[str, Decimal] = defaultdict(Decimal)
    for band, kg in causes:
        minus[band.group] += kg * band.minus_percent
        plus[band.group] += kg * band.plus_percent
    if len(minus) == 1:
        return sum(minus.values(), ZERO) / 100, sum(plus.values(), ZERO) / 100
    low, high = (sum((error * error for error in side.values()), ZERO).sqrt() / 100 for side in (minus, plus))
    return low, high


def joint_band(parts: Iterable[tuple[Band | None, Decimal | None]]) -> Band | None:
    """Combine the bands of the amounts that a line is the sum of."""
    bands: dict[int, Band] = {}
    amounts: dict[int, Decimal] = {}
    for band, kg in parts:
        if band:
            bands[key := id(band)] = band
            amounts[key] = amounts.get(key, ZERO) + (kg or ZERO)
    total = sum(amounts.values(), ZERO)
    if len(bands) < 2 or not total:
        return next(iter(bands.values()), None)
    return _band_of(tuple([(bands[key], _SHARE.divide(kg, total)) for key, kg in amounts.items()]))


@lru_cache(maxsize=1024)
def _band_of(mixture: tuple[tuple[Band, Decimal], ...]) -> Band:
    """Processes of one kind mix their parts alike, so most of them share one result."""
    shares = tuple(cause for band, share in mixture for cause in _causes(band, share))
    minus, plus = (rounded(100 * side, 4) for side in _spread(shares))
    return Band(minus, plus, "its parts, combined", max(shares, key=lambda cause: cause[1])[0].technique, parts=shares)


def _best_to_measure(candidates: Iterable[Line], causes: list[tuple[Band, Decimal]], measured_percent: Decimal) -> str:
    """Name the process whose measurement would narrow the total most."""
    grouped: dict[str, Decimal] = defaultdict(Decimal)
    for band, kg in causes:
        grouped[band.group] += kg * band.plus_percent
    best, most = "", ZERO
    for line in candidates:
        own = list(_causes(line.band, line.kg)) if line.band and line.kg else []
        if any(band.technique != _MEASURED.technique for band, _ in own):
            errors = [(kg * band.plus_percent, grouped[band.group]) for band, kg in own]
            gone = sum((error * (2 * shared - error) for error, shared in errors), ZERO)
            if (removed := gone - ((line.kg or ZERO) * measured_percent) ** 2) > most:
                best, most = line.process, removed
    return best


def _add_one_band(total: Total, kg: Decimal, lines: list[Line], band: Band, measured_percent: Decimal) -> None:
    """Most totals rest on one factor, and need none of the combining."""
    below, above = kg * band.minus_percent / 100, kg * band.plus_percent / 100
    total.low_kg, total.high_kg = max(rounded(kg, 20) - rounded(below, 20), ZERO), kg + above
    total.techniques, total.weak_percent = [band.technique], Decimal(100 if band.weak else 0)
    largest = max(lines, key=_KG)
    error, left = (largest.kg or ZERO) * band.plus_percent, (largest.kg or ZERO) * measured_percent
    if band.technique != _MEASURED.technique and error * (2 * kg * band.plus_percent - error) > left * left:
        total.measure_next = largest.process


def add_uncertainty(total: Total, lines: list[Line], bands: UncertaintyBands) -> None:
    first = lines[0].band if lines else None
    if total.kg and first and not first.parts and all(line.band is first for line in lines):
        _add_one_band(total, total.kg, lines, first, bands.measurement)
        return
    # Lines that share a band behave as one, and the largest of them is the one most worth measuring.
    alike: dict[int, list[Line]] = defaultdict(list)
    for line in lines:
        if line.band and line.kg is not None:
            alike[id(line.band)].append(line)
    causes = [cause for group in alike.values() if (band := group[0].band) for cause in _causes(band, _sum_kg(group))]
    total.techniques = sorted({band.technique for band, _ in causes})
    if not total.kg:
        return
    below, above = _spread(causes)
    total.low_kg, total.high_kg = max(rounded(total.kg, 20) - rounded(below, 20), ZERO), total.kg + above
    total.weak_percent = rounded(100 * sum((kg for band, kg in causes if band.weak), ZERO) / total.kg, 4)
    largest = (max(group, key=_KG) for group in alike.values())
    total.measure_next = _best_to_measure(largest, causes, bands.measurement)


def _sum_kg(lines: list[Line]) -> Decimal:
    return sum(map(_KG, lines), ZERO)
