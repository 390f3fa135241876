"""The substance table: names, CAS numbers, what contains what, and which lists each is on."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from functools import cache, cached_property
from typing import Any, Literal

from factors.base.errors import InputError
from factors.base.schema import DATA_DIR, StrictModel

_CAS = re.compile(r"0*([1-9][0-9]{1,6})-?([0-9]{2})-?([0-9])")


class Substance(StrictModel):
    code: str
    name: str
    synonyms: tuple[str, ...] = ()
    cas: str = ""
    epa_code: str = ""
    formula: str = ""
    group: Literal["", "voc", "metals", "particles"] = ""
    part_of: str = ""
    hap: str = ""  # the listed hazardous air pollutant it counts toward
    hap_from: int | None = None
    hap_until: int | None = None
    npi: str = ""
    note: str = ""
    compound_of: tuple[str, ...] = ()  # the elements or ions it counts toward, by the weights in its formula
    voc_exempt_from: int | None = None  # a volatile organic compound that US rules do not count from this year on
    unclassified: tuple[Literal["voc", "hap"], ...] = ()  # what is not known of it, so the operator is asked

    def is_hap(self, year: int) -> bool:
        return bool(self.hap) and (self.hap_from or year) <= year <= (self.hap_until or year)


def cas_number(text: str) -> str | None:
    """Give the CAS number with its dashes, or None if the text is not one or fails its check digit."""
    if not (found := _CAS.fullmatch(text.strip())):
        return None
    checksum = sum(place * int(digit) for place, digit in enumerate(reversed(found[1] + found[2]), start=1))
    return "-".join(found.groups()) if checksum % 10 == int(found[3]) else None


def _fold(name: str) -> str:
    plain = unicodedata.normalize("NFKC", name).replace("_", "-")  # so that SO₂ is SO2
    return " ".join(plain.casefold().replace("sulph", "sulf").replace("&", "and").split())


class SubstanceTable:
    def __init__(self, substances: Iterable[Substance]) -> None:
        self._by_code: dict[str, Substance] = {}
        self.graphs: dict[tuple[object, ...], Any] = {}  # kept by factors.library.relations
        for substance in substances:
            self._by_code.setdefault(substance.code, substance)

    def __iter__(self) -> Iterator[Substance]:
        return iter(self._by_code.values())

    def __contains__(self, code: str) -> bool:
        return code in self._by_code

    def __getitem__(self, code: str) -> Substance:
        """Look up a code. One that the table lacks stands for itself, and may or may not be on any list."""
        if found := self._by_code.get(code):
            return found
        cas = cas_number(code) or ""
        return Substance(code=code, name=code, cas=cas, unclassified=("voc", "hap") if cas else ())

    @cached_property
    def _by_spelling(self) -> dict[str, Substance]:
        spellings: dict[str, Substance] = {_fold(code): substance for code, substance in self._by_code.items()}
        for substance in self:
            for name in (substance.name, *substance.synonyms, substance.npi, substance.cas, substance.epa_code):
                if name:
                    spellings.setdefault(_fold(name), substance)
        return spellings

    def find(self, text: str) -> Substance:
        """Look up a code, name, synonym or CAS number, as typed."""
        if text.strip() == "Co":
            raise InputError("'Co' could be either of two substances. Write 'cobalt' or 'CO'.")
        if found := self._by_code.get(text) or self._by_spelling.get(_fold(text)):
            return found
        if cas := cas_number(text):
            return self._by_spelling.get(cas) or self[cas]
        if _CAS.fullmatch(text.strip()):
            raise InputError(f"'{text}' fails the CAS number's check digit. Look for a mistyped digit.")
        near = get_close_matches(_fold(text)[:80], self._by_spelling, n=1, cutoff=0.8)
        fix = f"Did you mean '{self._by_spelling[near[0]].name}'?" if near else "Give its name or CAS number."
        raise InputError(f"'{text[:80]}' is not a substance that Fluebook knows. {fix}")

    def code_of(self, text: str) -> str:
        """Give a substance's code or, for one that is not known, the text as it stands."""
        try:
            return self.find(text).code
        except InputError:
            return text

    @cached_property
    def _parts(self) -> dict[str, list[Substance]]:
        parts: dict[str, list[Substance]] = {}
        for substance in self:
            parts.setdefault(substance.part_of, []).append(substance)
        return parts

    def parts_of(self, code: str) -> list[Substance]:
        return self._parts.get(code, [])

    def containing(self, code: str) -> list[str]:
        """List the wholes that already include this substance, nearest first."""
        substance, wholes = self[code], []
        in_voc = substance.group == "voc"
        while substance.part_of and substance.part_of not in wholes:
            wholes.append(substance.part_of)
            substance = self[substance.part_of]
        return [*wholes, "VOC"] if in_voc and code != "VOC" and "VOC" not in wholes else wholes


def _read_rows() -> Iterator[Substance]:
    # The main table is read first, so that it wins over a supplement.
    for path in sorted((DATA_DIR / "substances").glob("*.csv"), key=lambda path: (path.stem != "substances", path)):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                synonyms = [name.strip() for name in row["synonyms"].split(";") if name.strip()]
                yield Substance.model_validate(
                    {key: text for key, text in row.items() if text} | {"synonyms": synonyms}
                )


@cache
def bundled_substances() -> SubstanceTable:
    return SubstanceTable(_read_rows())
