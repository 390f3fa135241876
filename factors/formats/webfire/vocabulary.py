"""Putting WebFIRE's units, controls, pollutants and variables into Fluebook's terms."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any

from factors.base.errors import InputError
from factors.base.schema import DATA_DIR, read_yaml
from factors.formats.webfire.rows import WebfireRow
from factors.library import Parameter
from factors.library.substances import Substance, bundled_substances, cas_number

HEAT_INPUT = "heat input"
UNNAMED = "EPA material"
_MULTIPLIER = re.compile(r"(?:e([1-9])|1(0+) |(thousand|million) )?(.*)")
_ALIASES = {"sulfur oxides (sox)": "SOX", "total organic compounds (toc)": "TOC"}


@cache
def _words() -> dict[str, Any]:
    words: dict[str, Any] = read_yaml(DATA_DIR / "webfire.yaml")
    return words


@cache
def _ours(section: str) -> dict[str, str]:
    return {theirs: ours for ours, spellings in _words()[section].items() for theirs in spellings}


def slug(text: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", text.lower()))[:40].strip("-")


def unit_and_basis(row: WebfireRow, materials: Mapping[str, str]) -> tuple[str, str]:
    """Give the factor's unit, and what it is per as a noun phrase."""
    parts = _MULTIPLIER.fullmatch(row.measure.lower().replace(",", ""))
    exponent, zeros, word, measure = parts.groups("") if parts else ("", "", "", "")
    power = int(exponent or 0) or len(zeros) or {"thousand": 3, "million": 6}.get(word, 0)
    material = row.material.lower()
    if material.isdecimal():
        material = materials.get(material, "").lower() or _words()["materials"].get(material, f"{UNNAMED} {material}")
    # A barrel of beer is not the 42-gallon barrel.
    counted = "brewers' barrels" if "beer" in material and _ours("measures").get(measure) == "bbl" else None
    counted = counted or _ours("counted").get(measure)
    mass, per = _ours("masses").get(row.unit.lower()), "item" if counted else _ours("measures").get(measure)
    if not mass or not per or power > 15:
        raise InputError(f"Its unit, '{row.unit}' per '{row.measure}', is not one that Fluebook can convert.")
    if not material:
        raise InputError("It does not say what material the factor is per.")
    if per == "dscf" and "natural gas" in material:
        per = "scf"  # pipeline gas is dry, and AP-42 publishes these same factors per scf
    basis = f"{material} {_words()['actions'].get(row.action.lower(), row.action.lower())}".strip()
    multiplier = "" if not power else f"{10**power} " if power < 6 else f"1e{power} "
    unit = f"{mass}/{multiplier}{per}".replace("1e6 Btu", "MMBtu").replace("1e6 scf", "MMscf")
    return unit, f"{counted} of {basis}" if counted else HEAT_INPUT if basis == "heat used" else basis


def control(line: str) -> tuple[str, str, str]:
    """Give a control's device, its part of a source's key, and EPA's name for it if the row has one."""
    code, _, name = line.partition(" ")
    device = _ours("devices").get(code, "other")
    is_usual = device != "other" and _words()["devices"][device][0] == code
    return device, device if is_usual else f"{device}-{slug(code or name)}", name


@lru_cache(maxsize=4096)
def substance(code: str, cas: str, name: str) -> Substance:
    """Find the pollutant in the substance table, or failing that describe it as the row does."""
    table = bundled_substances()
    for spelling in filter(None, (code.upper(), cas, _ALIASES.get(name.lower(), name))):
        with suppress(InputError):
            if (found := table.find(spelling)).code in table:
                return found
    if not slug(name):
        raise InputError("It names no pollutant.")
    number = cas_number(cas) or ""
    ours = number or f"EPA-{slug(code or name).upper()}"
    return Substance(code=ours, name=name, cas=number, epa_code=code, unclassified=("voc", "hap"))


def parameter(name: str, row: WebfireRow) -> Parameter:
    """Describe a variable as the row defines it, or else by its usual meaning."""
    pairs = (definition.partition("=") for definition in row.definitions.split(";"))
    if label := next((meaning.strip() for variable, _, meaning in pairs if variable.strip() == name), ""):
        is_percent = bool(re.search(r"%|percent", label, re.IGNORECASE))
        return Parameter.model_validate({"label": label} | ({"unit": "%", "max": 100} if is_percent else {}))
    if name not in _words()["variables"]:
        raise InputError(f"Its formula or condition uses '{name}', which the file does not define.")
    return Parameter.model_validate(_words()["variables"][name])


def industry(scc: str) -> str:
    industries: dict[str, str] = _words()["industries"]
    return next((industries[scc[:n]] for n in range(6, 0, -1) if scc[:n] in industries), "Other")
