"""Gathering WebFIRE's rows into sources: one for each SCC and set of controls."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from factors.base.errors import InputError
from factors.formats.webfire import vocabulary
from factors.formats.webfire.entries import Entry, read_entry
from factors.formats.webfire.rivals import offer_choice, without_repeats
from factors.formats.webfire.rows import WebfireRow
from factors.formats.webfire.vocabulary import HEAT_INPUT, UNNAMED
from factors.library import Parameter, Source
from factors.library.devices import bundled_devices
from factors.library.substances import Substance, bundled_substances
from factors.units.display import listing

_KINDS = {"kiln": "kiln", "dryer": "dryer", "boiler": "boiler", "engine": "engine", "furnace": "furnace"}
_KINDS |= {"crush": "crushing", "road": "road"}
_FUELS = {"natural gas": "natural-gas", "coal": "coal", "lignite": "coal", "anthracite": "coal", "diesel": "diesel"}
_FUELS |= {"oil": "fuel-oil", "wood": "wood", "bark": "wood", "propane": "lpg", "butane": "lpg", "lpg": "lpg"}
_FUGITIVE = ("fugitive", "road", "stockpile", "storage pile", "wind erosion", "blasting", "bulldoz")


@dataclass
class Built:
    sources: list[Source] = field(default_factory=list)
    substances: dict[str, Substance] = field(default_factory=dict)  # those that the bundled table lacks
    reasons: dict[str, str] = field(default_factory=dict)  # why each unused row is unused, by factor id


@dataclass(frozen=True)
class _Process:
    scc: str
    levels: list[str]
    basis: str

    @property
    def name(self) -> str:
        return ", ".join(dict.fromkeys(self.levels)) or f"SCC {self.scc}"


def _burns_fuel(scc: str) -> bool:
    return scc.startswith(("1", "2", "390") if len(scc) == 8 else "21")


def _assign_activities(scc: str, entries: list[Entry]) -> str:
    """Choose the commonest basis as the main one. Rows per anything else need a quantity of their own."""
    counts = Counter(entry.basis for entry in entries)
    ranked = sorted(counts, key=lambda basis: (-counts[basis], basis))
    fuels = [basis for basis in ranked if basis != HEAT_INPUT and basis.endswith((" used", " burned"))]
    # A boiler's heat input is its fuel in another unit, which the heating value converts.
    main, same = (fuels[0], HEAT_INPUT) if fuels and _burns_fuel(scc) else (ranked[0], "")
    for entry in entries:
        if entry.basis not in (main, same):
            row = entry.row
            name = vocabulary.slug(f"{row.material} {row.action}" + (" count" if " of " in entry.basis else ""))
            entry.factor = entry.factor.model_copy(update={"activity": f"per_{name.replace('-', '_')}"})
    return main


def _settle(entries: list[Entry], reasons: dict[str, str]) -> tuple[list[Entry], dict[str, Parameter]]:
    by_substance = defaultdict(list)
    for entry in entries:
        by_substance[entry.factor.substance].append(entry)
    kept: list[Entry] = []
    options, deciding = {}, defaultdict(list)
    for rows in by_substance.values():
        kept += (rows := without_repeats(rows, reasons))
        if choice := offer_choice(rows):
            options[choice[0]] = choice[1]
            deciding[choice[0]].append(rows[0].substance.name)
    parameters = {name: parameter for entry in kept for name, parameter in entry.parameters.items()}
    for name, substances in deciding.items():
        named = listing(substances if len(substances) < 5 else [*substances[:3], f"{len(substances) - 3} others"])
        help_text = "WebFIRE has more than one factor. Choose the one that describes this process."
        parameters[name] = Parameter(label=f"Which case applies for {named}?", help=help_text, choices=options[name])
    return kept, parameters


def _caveats(entries: list[Entry], devices: tuple[str, ...]) -> Iterable[str]:
    if "other" in devices:
        yield "A control here is not one of the listed kinds. Check each factor's note against your own equipment."
    if any(UNNAMED in entry.basis for entry in entries):
        yield "The file gives a material only by its code. Ask the agency to load EPA's list of materials."
    if unknown := sorted({e.substance.name for e in entries if e.substance.code not in bundled_substances()}):
        yield f"These are not in Fluebook's substance table, so count toward no threshold: {listing(unknown)}."


def _source(process: _Process, variant: str, entries: list[Entry], has_plain: bool, reasons: dict[str, str]) -> Source:
    controls = [vocabulary.control(line) for line in entries[0].row.controls.splitlines()]
    devices = tuple(dict.fromkeys(device for device, _, _ in controls))
    fitted = listing(name or bundled_devices()[device].name for device, _, name in controls)
    entries, parameters = _settle(entries, reasons)
    key, words, particular = f"webfire/{process.scc}", process.name.lower(), " ".join(process.levels[3:]).lower()
    described = words if _burns_fuel(process.scc) else particular
    fuel = next((fuel for word, fuel in _FUELS.items() if word in process.basis), "other")
    return Source.model_validate(
        {
            "key": f"{key}/{variant}" if variant else key,
            "name": f"{process.name}, with {fitted}" if variant else process.name,
            "publication": "US EPA WebFIRE",
            "industry": vocabulary.industry(process.scc),
            "provenance": "Loaded by the agency from EPA's WebFIRE download, and not otherwise checked.",
            "scc": [process.scc],
            "keywords": [bundled_devices()[device].name for device in devices],
            "kind": next((kind for word, kind in _KINDS.items() if word in described), "other"),
            "fuel": fuel if _burns_fuel(process.scc) else "",
            "release": "fugitive" if any(word in particular for word in _FUGITIVE) else "point",
            "basis": process.basis,
            "after": devices,
            "uncontrolled": key if variant and has_plain else "",
            "caveats": list(_caveats(entries, devices)),
            "extra_activities": {entry.factor.activity: entry.basis for entry in entries if entry.factor.activity},
            "parameters": parameters,
            "factors": [entry.factor for entry in entries],
        }
    )


def build_sources(rows: Iterable[WebfireRow], scc_levels: Mapping[str, str], materials: Mapping[str, str]) -> Built:
    """Use every row or give its reason. The order of the rows makes no difference."""
    built, by_scc = Built(), defaultdict(list)
    for row in sorted(rows, key=lambda row: (row.scc, len(row.factor_id), row.factor_id)):
        try:
            by_scc[row.scc].append(entry := read_entry(row, materials))
        except InputError as error:
            built.reasons[row.factor_id] = error.message
            continue
        if entry.substance.code not in bundled_substances():
            built.substances.setdefault(entry.substance.code, entry.substance)
    for scc, entries in by_scc.items():
        if not entries:
            continue
        levels = scc_levels.get(scc) or max(entry.row.levels for entry in entries)
        process, variants = _Process(scc, levels.splitlines(), _assign_activities(scc, entries)), defaultdict(list)
        for entry in entries:
            parts = {vocabulary.control(line)[1] for line in entry.row.controls.splitlines()}
            variants["-and-".join(sorted(parts))].append(entry)
        for variant in sorted(variants):
            built.sources.append(_source(process, variant, variants[variant], "" in variants, built.reasons))
    return built
