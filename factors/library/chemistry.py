"""Molar masses, for converting between an element and the compound that carries it."""

import re
from decimal import Decimal

from factors.base.errors import InputError
from factors.library.substances import Substance

# IUPAC standard atomic weights, abridged.
ATOMIC_WEIGHTS = {
    symbol: Decimal(weight)
    for symbol, weight in re.findall(
        r"(\w+) ([\d.]+)",
        "H 1.008, Be 9.0122, B 10.81, C 12.011, N 14.007, O 15.999, F 18.998, Na 22.990, Mg 24.305, Al 26.982, "
        "Si 28.085, P 30.974, S 32.06, Cl 35.45, K 39.098, Ca 40.078, Ti 47.867, V 50.942, Cr 51.996, Mn 54.938, "
        "Fe 55.845, Co 58.933, Ni 58.693, Cu 63.546, Zn 65.38, As 74.922, Se 78.971, Br 79.904, Sr 87.62, Mo 95.95, "
        "Ag 107.87, Cd 112.41, Sn 118.71, Sb 121.76, I 126.90, Ba 137.33, Hg 200.59, Tl 204.38, Pb 207.2",
    )
}


def atoms(formula: str) -> dict[str, int]:
    counts: dict[str, int] = {}
    for symbol, count in re.findall(r"([A-Z][a-z]?)([0-9]*)", formula):
        counts[symbol] = counts.get(symbol, 0) + int(count or 1)
    if not re.fullmatch(r"([A-Z][a-z]?([1-9][0-9]{0,2})?)+", formula) or counts.keys() - ATOMIC_WEIGHTS.keys():
        raise InputError(
            f"'{formula}' is not a chemical formula that Fluebook can weigh. Write it like 'S' or 'CaCO3'."
        )
    return counts


def molar_mass(formula: str) -> Decimal:
    return sum((ATOMIC_WEIGHTS[symbol] * count for symbol, count in atoms(formula).items()), Decimal(0))


def molar_mass_of(substance: Substance) -> Decimal:
    if not substance.formula:
        raise InputError(f"{substance.name} has no single molecular weight. Give one, or use a mass concentration.")
    return molar_mass(substance.formula)
